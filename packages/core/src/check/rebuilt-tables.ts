// Reports the large tables that the per-parse initializer builds for every input, which can take most of a short parse.
import type { AnyNode } from "acorn";
import { analyzeHoisting } from "../analyze/effects/hoisting.ts";
import type { Facts } from "../analyze/facts.ts";
import { diagnostic, type Diagnostic } from "../diagnostics/diagnostic.ts";
import type { Program } from "../ir/nodes.ts";
import { findNode, forEachChild, isClass, isFunction, methodCall, stringValue } from "../js/estree.ts";
import type { Environment } from "../resolve/environment.ts";
import { locateInScript, type Script } from "../resolve/scripts.ts";
import { lazy } from "../support/collections.ts";

const MIN_ENTRIES = 50;

export function* reportRebuiltTables({ initializers }: Program, facts: Facts): Iterable<Diagnostic> {
  const { effects, settings, tuning } = facts;
  // The old dialects have no top-level initializer.
  if (settings.dialect !== "peggy") return;
  const canHoist = tuning.pools && !effects.positions.escapes && settings.language !== "ts";
  const hoisting = lazy(() => analyzeHoisting(effects, canHoist));
  for (const script of initializers.filter(
    ({ role, declaresState }) => role === "initializer" && !declaresState,
  )) {
    for (const statement of script.program.body) {
      const entries = countEntries(statement);
      if (entries < MIN_ENTRIES || hoisting().isHoisted(script, statement)) continue;
      if (!belongsToOneParse(statement, script, effects.environment))
        yield diagnostic("rebuilt-table", locateInScript(script, statement), { entries });
    }
  }
}

/** The items of the arrays, objects and split strings that running `node` makes. */
function countEntries(node: AnyNode): number {
  if (isFunction(node) || isClass(node)) return 0;
  let count = ownEntries(node);
  forEachChild(node, (child) => (count += countEntries(child)));
  return count;
}

function ownEntries(node: AnyNode): number {
  if (node.type === "ArrayExpression") return node.elements.length;
  if (node.type === "ObjectExpression") return node.properties.length;
  const split = methodCall(node, "split");
  const [text, separator] = [stringValue(split?.callee.object), stringValue(split?.arguments[0])];
  return text?.split(separator ?? /\s+/).length ?? 0;
}

/** Whether the statement names what only a parse has, or a variable that is assigned again. */
function belongsToOneParse(statement: AnyNode, script: Script, { bindingOf }: Environment): boolean {
  const isTied = (node: AnyNode): boolean => {
    const binding = node.type === "Identifier" ? bindingOf(script, node) : undefined;
    return binding?.kind === "shared"
      ? !binding.isConstant
      : binding !== undefined && binding.kind !== "global";
  };
  return findNode(statement, isTied) !== undefined;
}
