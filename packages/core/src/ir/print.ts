// The IR as text, in a notation close to the grammar's. docs/architecture.md has the key.
import { memoize } from "../support/collections.ts";
import { applyEdits, type Edit } from "../js/edits.ts";
import { NameSupply } from "../support/names.ts";
import { classFlags, classPattern, setPattern } from "./char-set.ts";
import type { Bound, Choice, Code, Expected, Expression, Label, Repeat, Rule, RuleSet } from "./nodes.ts";

/** How tightly a form binds. A part that binds less tightly than its place asks for gets brackets. */
const [CHOICE, ACTION, SEQUENCE, LABELED, PREFIXED, SUFFIXED, PRIMARY] = [0, 1, 2, 3, 4, 5, 6];

type Printed = [text: string, level: number];

export function printIr({ rules }: RuleSet): string {
  const supply = new NameSupply();
  const nameOf = memoize((rule: Rule) => supply.claim(rule.name, "'"));
  rules.forEach(nameOf);

  function at(least: number, node: Expression): string {
    const [text, level] = print(node);
    return level < least ? `(${text})` : text;
  }

  function print(node: Expression): Printed {
    switch (node.kind) {
      case "literal":
        return terminal(node, JSON.stringify(node.text) + (node.ignoreCase ? "i" : ""));
      case "class":
        return terminal(node, classPattern(node) + classFlags(node));
      case "any":
        return terminal(node, ".");
      case "constant":
        return [JSON.stringify(node.value), PRIMARY];
      case "sequence": {
        const picked = [node.pick].flat();
        const isTuple = typeof node.pick !== "number" && picked.length === node.items.length;
        const items = node.items.map(
          (item, index) => (!isTuple && picked.includes(index) ? "@" : "") + at(LABELED, item),
        );
        return [items.join(" "), SEQUENCE];
      }
      case "choice":
        return [alternatives(node).join(" / "), CHOICE];
      case "repeat":
        return [at(PRIMARY, node.item) + repetition(node), SUFFIXED];
      case "lookahead":
        return [(node.negated ? "!" : "&") + at(SUFFIXED, node.expression), PREFIXED];
      case "text":
        return [`$${at(SUFFIXED, node.expression)}`, PREFIXED];
      case "named":
        return terminal(node, `named(${JSON.stringify(node.name)}, ${at(CHOICE, node.expression)})`);
      case "skippable":
        return form(node.kind, at(CHOICE, node.expression));
      case "with": {
        const binding = node.code?.script.text.trim() ?? "indentation";
        return [`with(${binding}) ${at(PREFIXED, node.expression)}`, PREFIXED];
      }
      case "bind":
        return [`${node.label.name}:${at(PREFIXED, node.expression)}`, LABELED];
      case "action":
        return [`${at(SEQUENCE, node.expression)} ${code(node.code, node.edits)}`, ACTION];
      case "predicate":
        return [(node.negated ? "!" : "&") + code(node.code), PREFIXED];
      case "call":
        return [nameOf(node.rule) + labels(node.labels), PRIMARY];
      case "foreign":
        return form("import", JSON.stringify(node.library?.specifier ?? null), node.name);
      case "recover":
        return form("recover", at(CHOICE, node.attempt), at(CHOICE, node.sync));
      case "fold":
        return form(node.isOnce ? "fold-once" : "fold", at(CHOICE, node.base), at(CHOICE, node.step));
      case "seed":
        return [node.kind, PRIMARY];
      case "held":
        return form("held", node.label?.name ?? "position");
      case "intrinsic": {
        const { operation } = node;
        return "how" in operation ? form(operation.name, operation.how) : [operation.name, PRIMARY];
      }
      case "report":
        return form("report", ...expectations(node.expected));
    }
  }

  function alternatives({ alternatives: all, guards = [] }: Choice): string[] {
    return all.map((alternative, index) => {
      const guard = guards[index];
      const otherwise = guard?.expected.length
        ? ` else ${form("report", ...expectations(guard.expected))[0]}`
        : "";
      return (guard ? `on ${setPattern(guard.chars)}${otherwise}: ` : "") + at(ACTION, alternative);
    });
  }

  function repetition({ min, max, delimiter, collects, scan, onStall, checkpoint }: Repeat): string {
    const range = min === null ? bound(max) : `${bound(min)}..${bound(max)}`;
    const isPlain = !delimiter && max === Infinity && (min === 0 || min === 1);
    const operator = isPlain ? "*+"[min] : `|${range}${delimiter ? `, ${at(CHOICE, delimiter)}` : ""}|`;
    const notes = [
      collects !== "array" && (collects === "joined" ? "joined" : "no value"),
      scan && `scan ${setPattern(scan.chars)}`,
      onStall && `${onStall} on a stall`,
      checkpoint !== undefined && "checkpoint",
    ];
    return operator + annotate(notes);
  }

  function expectations(expected: Expected): string[] {
    return expected.flatMap((each) => {
      if (!("kind" in each))
        return each[0] && "chars" in each[0] ? `(${expectations(each).join(" ")})` : expectations(each);
      if (each.kind === "unless") return `unless ${setPattern(each.chars)}:`;
      return each.kind === "named" ? `<${each.name}>` : at(PRIMARY, each);
    });
  }

  const printRule = (rule: Rule): string => {
    const notes = [
      ...rule.layers,
      rule.keyedBy && `keyed by ${rule.keyedBy.join(" and ")}`,
      !rule.hasValue && "no value",
    ];
    const head = nameOf(rule) + labels(rule.parameters) + annotate(notes);
    const { body } = rule;
    return body.kind === "choice"
      ? `${head}\n  = ${alternatives(body).join("\n  / ")}\n`
      : `${head} = ${at(CHOICE, body)}\n`;
  };
  return rules.map(printRule).join("");
}

function terminal({ isSuppressed }: { isSuppressed?: boolean }, text: string): Printed {
  return [isSuppressed ? `~${text}` : text, PRIMARY];
}

function form(name: string, ...args: (string | undefined)[]): Printed {
  return [`${name}(${args.filter(Boolean).join(", ")})`, PRIMARY];
}

const labels = (list: readonly Label[]): string =>
  list.length > 0 ? `(${list.map(({ name }) => name).join(", ")})` : "";

const code = ({ script }: Code, edits: readonly Edit[] = []): string =>
  `{ ${applyEdits(script.text, edits).toString().trim().replace(/\s+/g, " ")} }`;

const bound = (value: Bound): string =>
  typeof value !== "number" ? code(value) : value === Infinity ? "" : String(value);

function annotate(notes: (string | false | undefined)[]): string {
  const present = notes.filter(Boolean);
  return present.length > 0 ? `<${present.join(", ")}>` : "";
}
