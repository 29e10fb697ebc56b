// Names in code that nothing defines.
import type { Identifier } from "acorn";
import {
  diagnostic,
  type Diagnostic,
  type Note,
  withFix,
  withSuggestion,
} from "../diagnostics/diagnostic.ts";
import { MAX_HINTS, suggest } from "../diagnostics/suggest.ts";
import { isCalled, isProbed, isShorthand } from "../js/context.ts";
import { propertyName, stringValue } from "../js/estree.ts";
import { HELPERS, PARSE_ARGUMENTS, POSITIONS } from "../js/provided.ts";
import { declaredNames, descendantsOf, statementsOf, type TypedNode } from "../js/typed-tree.ts";
import type { ResolvedCode, ResolvedLabel, ResolvedRule } from "../resolve/bodies.ts";
import { firstInEachScript, type Provided } from "../resolve/environment.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { locateInScript, type Script } from "../resolve/scripts.ts";
import { encloses, type LocationRange } from "../support/location.ts";
import { wordsIn } from "../support/text.ts";
import { expressionsIn } from "../syntax/walk.ts";
import { COMMON_GLOBALS, OTHER_GLOBALS } from "./globals.generated.ts";
import type { ReadGrammar } from "./index.ts";

/** What old versions of PEG.js gave to code, by the last version that did. */
const OLD_NAMES = new Map(Object.entries({ line: "0.8", column: "0.8", pos: "0.7" }));

/** Names not to report. ./internals.ts warns of unknown `peg$` names, and bundlers fill in `__NAME__`. */
const EXEMPT = /^(arguments$|peg\$|__\w+__$)/;

const OUTSIDE_PARSE = "it belongs to a parse, and the top-level initializer runs before any";

const GLOBAL_OBJECT = /^(globalThis|global|window|self)$/;

const isIn = (list: string, name: string): boolean => ` ${list} `.includes(` ${name} `);

interface Block {
  rule: ResolvedRule;
  code: ResolvedCode;
}

/** Reports each name once for each block that uses it. `addedNames` are those that a plugin may have declared. */
export function* reportUndefinedNames(grammar: ReadGrammar, addedNames: string[] = []): Iterable<Diagnostic> {
  const { resolved, settings, diagnostics } = grammar;
  const isSuspect = ({ kind, name }: Provided): boolean =>
    kind === "global" && !EXEMPT.test(name) && !isIn(COMMON_GLOBALS, name);
  const { provided } = resolved.environment();
  yield* provided.flatMap(reportInternalOutsideParse);
  const suspects = provided.filter(isSuspect);
  if (suspects.length === 0) return;

  const vouched = new Set([...addedNames, ...[...resolved.scripts.values()].flatMap(globalsVouchedFor)]);
  for (const name of Object.keys(settings.dependencies).flatMap(wordsIn)) vouched.add(name);
  const blocks = new Map<Script, Block>();
  for (const rule of resolved.rules.values())
    for (const code of rule.code.values()) blocks.set(code.script, { rule, code });
  const told = diagnostics.filter(({ code }) => code === "old-dialect" || code === "unknown-internal");
  let hints = 0;

  for (const global of suspects) {
    const { name, occurrences } = global;
    if (
      vouched.has(name) ||
      occurrences.some(({ script, identifier }) => isProbed(identifier, script.scopes))
    )
      continue;
    const written = new Set(global.writes.map(({ script }) => script));
    // Browsers have a `location` too, but theirs cannot be called.
    const calls = occurrences.filter(({ script, identifier }) => isCalled(identifier, script.scopes));
    const isHelper = HELPERS.has(name) && calls.length > 0;
    for (const { script, identifier } of firstInEachScript(
      isHelper ? { ...global, occurrences: calls } : global,
    )) {
      const block = blocks.get(script);
      const location = locateInScript(script, identifier);
      const label = block && nearestLabel(block.rule, name, location);
      // A browser global such as `name` or `top` is accepted, unless the code assigns it or a label has that name.
      const isMeantOtherwise = isHelper || (/^[a-z]/.test(name) && (label || written.has(script)));
      if (isIn(OTHER_GLOBALS, name) && !isMeantOtherwise) continue;
      if (told.some((other) => covers(other, name, location))) continue;

      if (written.has(script) && !label) {
        yield reportAssignment(global, script, identifier, location);
      } else if (label) {
        const remark = `the label of that name ${whereIs(label, block, location)}`;
        const notes = [{ message: "The label is here", location: label.node.labelLocation ?? location }];
        yield diagnostic("undefined-name", location, { name, remark }, notes);
      } else {
        const { remark, notes } = explain(name, script, resolved);
        const suggestion =
          remark || hints++ >= MAX_HINTS ? undefined : suggest(name, namesInScope(script, block, resolved));
        const found = diagnostic("undefined-name", location, { name, remark, suggestion }, notes);
        // One edit mends only one use, and would change the key of `{ name }`.
        const isPlain = script.scopes.free.get(name)!.length === 1 && !isShorthand(identifier, script.scopes);
        yield isPlain ? withSuggestion(found, suggestion) : found;
      }
    }
  }
}

function reportInternalOutsideParse(internal: Provided): Diagnostic[] {
  const { name } = internal;
  if (!POSITIONS.has(name) && name !== "peg$computeLocation") return [];
  return [...firstInEachScript(internal)]
    .filter(({ script, identifier }) => script.role === "top-level" && !isProbed(identifier, script.scopes))
    .map(({ script, identifier }) =>
      diagnostic("undefined-name", locateInScript(script, identifier), { name, remark: OUTSIDE_PARSE }),
    );
}

/** The globals that code says exist: as in `globalThis.a` or `f(globalThis, "a")`, with `declare`, or in a comment. */
function globalsVouchedFor(script: Script): string[] {
  const nodes = statementsOf(script).flatMap(descendantsOf);
  const isGlobalObject = (node: TypedNode): boolean => GLOBAL_OBJECT.test((node.property ?? node).name ?? "");
  const properties = [...script.scopes.parentOf.keys()].flatMap((node) => {
    if (node.type === "MemberExpression")
      return isGlobalObject(node.object as TypedNode) ? (propertyName(node) ?? []) : [];
    const [first, second] = node.type === "CallExpression" ? node.arguments : [];
    return (first && isGlobalObject(first as TypedNode) && stringValue(second)) || [];
  });
  const declared = nodes.filter((node) => node.declare);
  const listed = [...script.text.matchAll(/\/\*\s*globals?\s([^*]*)/g)].flatMap(([, list]) => wordsIn(list!));
  return [...properties, ...declared.flatMap(declaredNames), ...listed];
}

/** Whether an `old-dialect` or `unknown-internal` diagnostic explains this use of `name` already. */
function covers({ code, location }: Diagnostic, name: string, { source, start }: LocationRange): boolean {
  if (location.source !== source) return false;
  return code === "old-dialect" ? OLD_NAMES.has(name) : location.start.offset === start.offset;
}

/** The last label of that name before the code, or else the first after the code. */
function nearestLabel({ labels }: ResolvedRule, name: string, use: LocationRange): ResolvedLabel | undefined {
  const namesakes = labels.filter((label) => label.name === name);
  return namesakes.findLast(({ node }) => node.location?.start.offset < use.start.offset) ?? namesakes[0];
}

/** Why code cannot see a label of its own rule. */
function whereIs({ node }: ResolvedLabel, { rule }: Block, use: LocationRange): string {
  if (!node.location) return "is out of scope";
  if (encloses(node.location, use)) return "has no value until its own expression has matched";
  const common = expressionsIn(rule.definition.node.expression).findLast(
    ({ location }) => location && encloses(location, node.location) && encloses(location, use),
  );
  if (common?.type === "choice") return "is in another alternative";
  if (node.location.start.offset > use.start.offset) return "comes later in the sequence";
  return "is inside brackets, where its scope ends";
}

function reportAssignment(
  { name, occurrences }: Provided,
  script: Script,
  identifier: Identifier,
  location: LocationRange,
): Diagnostic {
  const found = diagnostic("undeclared-assignment", location, { name });
  const { parentOf } = script.scopes;
  const assignment = parentOf.get(identifier)!;
  const statement = parentOf.get(assignment);
  // The assignment can become a declaration only if it is the first use, at the top of a block that all uses can see.
  const canDeclare =
    assignment.type === "AssignmentExpression" &&
    assignment.operator === "=" &&
    statement?.type === "ExpressionStatement" &&
    statement.start === identifier.start &&
    parentOf.get(statement) === script.program &&
    occurrences.every((other) =>
      other.script === script
        ? other.identifier === identifier || other.identifier.start >= statement.end
        : script.role === "initializer" &&
          other.script.role !== "top-level" &&
          other.script.file === script.file,
    );
  const { offset } = location.start;
  return canDeclare ? withFix(found, `Declare "${name}" with let`, offset, offset, "let ") : found;
}

/** Explains a name that does mean something, but somewhere else. */
function explain(
  name: string,
  script: Script,
  resolved: ResolvedGrammar,
): { remark?: string; notes?: Note[] } {
  if (HELPERS.has(name) || PARSE_ARGUMENTS.has(name)) return { remark: OUTSIDE_PARSE };
  const owner = resolved.initializers.find(({ scopes }) => scopes.declared.has(name));
  if (owner) {
    const location = locateInScript(owner, owner.scopes.declared.get(name)!.occurrences[0]!);
    const remark =
      owner.file === script.file
        ? "the top-level initializer cannot see the variables of a parse"
        : "each grammar file has variables of its own";
    return { remark, notes: [{ message: `"${name}" is declared here`, location }] };
  }
  const dialect = OLD_NAMES.get(name);
  return dialect
    ? { remark: `PEG.js ${dialect} had it, so use location() or set the option dialect: "${dialect}"` }
    : {};
}

function namesInScope(script: Script, block: Block | undefined, { initializers }: ResolvedGrammar): string[] {
  const inParse = script.role !== "top-level";
  const outer = initializers.filter(
    ({ file, role }) => file === script.file && (inParse || role === "top-level"),
  );
  return [
    ...(block?.code.visible.map(({ name }) => name) ?? []),
    ...[script, ...outer].flatMap(({ scopes }) => [...scopes.declared.keys()]),
    ...(inParse ? [...HELPERS, ...PARSE_ARGUMENTS] : []),
    ...COMMON_GLOBALS.split(" "),
  ];
}
