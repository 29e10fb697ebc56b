// A rule as a railroad diagram. It shows what is matched, and leaves out labels and actions.
import type { ast } from "@pegsmith/core";
import railroad, { Options, type Track } from "@prantlf/railroad-diagrams/lib/index.mjs";

const { Choice, Comment, Diagram, Group, NonTerminal, OneOrMore, Optional, Sequence, Skip, Stack, Terminal } =
  railroad;

// These widths fit the font sizes in diagrams.css.
Object.assign(Options, { CHAR_WIDTH: 7.6, COMMENT_CHAR_WIDTH: 6.8, INTERNAL_ALIGNMENT: "left" });

/** What the curves around a track take of its width, and the rails between two tracks. */
const CURVES = 40;
const RAILS = 20;

/** `text` is that of the rule's file. A reference has the offset of the rule's name in `data-offset`. */
export function drawRule(rule: ast.Rule, text: string, width: number): SVGSVGElement {
  const written = ({ location }: Pick<ast.Node, "location">): string => {
    const all = text.slice(location.start.offset, location.end.offset).replace(/[\r\n]\s*/g, " ");
    return all.length > 48 ? `${all.slice(0, 47)}…` : all;
  };

  function draw(node: ast.Expression, room: number): Track {
    const inner = (child: ast.Expression): Track => draw(child, room - CURVES);
    switch (node.type) {
      case "choice":
        return Choice(0, ...node.alternatives.map(inner));
      case "sequence":
        return wrap(node.elements.map(inner), room);
      case "optional":
        return Optional(inner(node.expression));
      case "zero_or_more":
        return Optional(OneOrMore(draw(node.expression, room - 2 * CURVES)));
      case "one_or_more":
        return OneOrMore(inner(node.expression));
      case "repeated": {
        const back = [node.delimiter && inner(node.delimiter), describeCount(node)].filter(
          (track) => track !== null,
        );
        const loop = OneOrMore(inner(node.expression), back.length > 0 ? Sequence(...back) : undefined);
        return node.min?.value === 0 ? Optional(loop) : loop;
      }
      case "simple_and":
        return Group(inner(node.expression), "followed by");
      case "simple_not":
        return Group(inner(node.expression), "not followed by");
      case "semantic_and":
      case "semantic_not":
        return Comment(written(node));
      case "rule_ref":
      case "library_ref":
      case "super_ref": {
        const track = NonTerminal(written(node));
        track.attrs["data-offset"] = String(
          node.location.start.offset + (node.type === "library_ref" ? node.library.length + 1 : 0),
        );
        return track;
      }
      case "literal":
        return node.value === "" ? Skip() : Terminal(written(node));
      case "class":
        return Terminal(written(node));
      case "level":
        return Sequence(Comment(`%${node.marker}`), inner(node.expression));
      case "after":
        return Sequence(Comment(`after ${written(node.operator)}`), inner(node.expression));
      case "operand":
        return NonTerminal("%operand");
      case "next":
        return Sequence(Comment("next line"), inner(node.arguments[0]!));
      case "with":
        return Group(inner(node.expression), `with ${node.code.trim()}`);
      case "lines":
      case "block": {
        const lines = OneOrMore(draw(node.arguments[0]!, room - 2 * CURVES), Comment("next line"));
        return Group(lines, node.type === "block" ? "indented lines" : "lines");
      }
      case "error":
        return Terminal("…");
      case "any":
        return Terminal("any character");
      case "action":
      case "group":
      case "labeled":
      case "named":
      case "text":
        return draw(node.expression, room);
    }
  }

  return Diagram(draw(rule.expression, width - 2 * CURVES))
    .format(10, 4, 10, 4)
    .toSVG();
}

function wrap(tracks: Track[], room: number): Track {
  const lines: Track[][] = [];
  let used = Infinity;
  for (const track of tracks) {
    used += track.width + RAILS;
    if (used > room) {
      lines.push([]);
      used = track.width + RAILS;
    }
    lines.at(-1)!.push(track);
  }
  const sequences = lines.map((line) => Sequence(...line));
  return sequences.length > 1 ? Stack(...sequences) : (sequences[0] ?? Skip());
}

/** The label of a repetition's count. It is null where the loop alone says it all. */
function describeCount({ min, max }: ast.Repeated): Track | null {
  const name = ({ type, value }: ast.Boundary): string => (type === "function" ? "{…}" : String(value));
  if (!min) return Comment(`${name(max)} times`);
  if (max.value !== null) return Comment(`${name(min)} to ${name(max)} times`);
  return min.value === 0 || min.value === 1 ? null : Comment(`${name(min)} or more times`);
}
