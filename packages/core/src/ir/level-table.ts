// The levels of operators that a rule is written with. Where `%super` is a whole alternative and the replaced rule has
// levels, those take its place:
//
//   E = %left E "+" E / %left E "*" E / %atom N          the base
//   E = %left E "|" E / %super / %after<"+"> E "-" E     =>   "|", then "+" and "-", then "*", then N
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { ResolvedRule } from "../resolve/bodies.ts";
import type { View } from "../resolve/views.ts";
import { memoize } from "../support/collections.ts";
import type * as ast from "../syntax/ast.ts";
import { expressionsIn, isReference } from "../syntax/walk.ts";
import type { Marker } from "./nodes.ts";

/** A rule, and the view in which its names are read. */
export interface Written {
  rule: ResolvedRule;
  view: View;
}

interface WrittenLevel {
  /** The alternatives before the first marker have no marker, and are an error. */
  marker: Marker | undefined;
  rows: { node: ast.Expression; written: Written }[];
}

export interface LevelTable {
  /** The loosest comes first. */
  levels: WrittenLevel[];
  displayName: string | undefined;
}

const isSuper = (node: ast.Expression): boolean => node.type === "super_ref" && !node.arguments;

/** Gives nothing for a rule without levels. */
export function readLevelTable(
  written: Written,
  replacedBy: (written: Written) => Written | undefined,
  diagnostics: Diagnostic[],
): LevelTable | undefined {
  const { name, expression } = written.rule.definition.node;
  const body = expression.type === "named" ? expression.expression : expression;
  const alternatives = body.type === "choice" ? body.alternatives : [body];
  const whole = alternatives.find(isSuper);
  const replaced = whole && replacedBy(written);
  const inherited = replaced && readLevelTable(replaced, replacedBy, diagnostics);
  if (!inherited && !alternatives.some(({ type }) => type === "level" || type === "after")) return undefined;

  const refuse = ({ location }: ast.Expression, message: string): void => {
    diagnostics.push(diagnostic("invalid-level", location, { message }));
  };
  const levels: WrittenLevel[] = [];
  /** The new levels that follow an inherited one. */
  const following = memoize((_level: WrittenLevel): WrittenLevel[] => []);
  // Where a new level goes, and the level that an alternative without a marker joins.
  let [place, open]: [WrittenLevel[], WrittenLevel | undefined] = [levels, undefined];

  for (const alternative of alternatives) {
    if (alternative === whole) [place, open] = [levels, undefined];
    if (alternative === whole && inherited) {
      levels.push(...inherited.levels);
      continue;
    }
    const node = alternative.type === "after" ? alternative.expression : alternative;
    if (alternative.type === "after") {
      open = inherited?.levels.find((level) => hasOperator(level, alternative.operator));
      if (open) place = following(open);
      else if (inherited)
        refuse(alternative.operator, `The levels that "${name}" inherits have no such operator`);
      else if (!whole || replaced)
        refuse(alternative, "%after needs %super as an alternative, for a rule that has operator levels");
      if (!open) continue;
    }
    if (node.type === "level") {
      place.push((open = { marker: node.marker, rows: [{ node, written }] }));
    } else if (open) {
      open.rows.push({ node, written });
    } else if (!whole) {
      place.push((open = { marker: undefined, rows: [{ node, written }] }));
    } else if (beginsWith(node, name)) {
      refuse(
        node,
        'Beside %super, an operator needs a marker such as %left, or %after<"+"> to join the level of "+"',
      );
    } else {
      place.push({ marker: "atom", rows: [{ node, written }] });
    }
  }
  // After a fault there may be no level left.
  if (levels.length === 0) return undefined;
  return {
    levels: levels.flatMap((level) => [level, ...following(level)]),
    displayName: expression.type === "named" ? expression.name : inherited?.displayName,
  };
}

function hasOperator({ marker, rows }: WrittenLevel, operator: ast.After["operator"]): boolean {
  const isIt = (node: ast.Expression): boolean =>
    operator.type === "literal"
      ? node.type === "literal" && node.value === operator.value
      : isReference(node) && node.name === operator.name;
  return marker !== "atom" && rows.some(({ node }) => expressionsIn(node).some(isIt));
}

function beginsWith(node: ast.Expression, name: string): boolean {
  if (node.type === "sequence") return node.elements.slice(0, 1).some((first) => beginsWith(first, name));
  if (node.type === "action" || node.type === "labeled") return beginsWith(node.expression, name);
  return node.type === "rule_ref" && node.name === name;
}
