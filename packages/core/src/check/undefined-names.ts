// Names in code that nothing defines.
import type { Identifier } from "acorn";
import { type Diagnostic, diagnostic, type Note, withSuggestion } from "../diagnostics/diagnostic.ts";
import { suggest } from "../diagnostics/suggest.ts";
import { HELPERS, PARSE_ARGUMENTS } from "../js/provided.ts";
import { isShorthand } from "../js/scope.ts";
import type { ResolvedCode, ResolvedLabel, ResolvedRule } from "../resolve/bodies.ts";
import type { Occurrence, Provided } from "../resolve/environment.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { locateInScript, type Script } from "../resolve/scripts.ts";
import type { LocationRange } from "../support/location.ts";
import { expressionsIn } from "../syntax/walk.ts";
import type { ReadGrammar } from "./index.ts";
import { COMMON_GLOBALS, OTHER_GLOBALS } from "./globals.generated.ts";

/** Each hint looks at every name, so a grammar with a flood of faults gets only this many. */
const MAX_HINTS = 50;

/** What old versions of PEG.js gave to code, by the last version that did. */
const OLD_NAMES = new Map(Object.entries({ line: "0.8", column: "0.8", pos: "0.7" }));

/** Those of other generators have a warning of their own, and `__NAME__` is what bundlers fill in. */
const EXEMPT = /^(arguments$|peg\$|__\w+__$)/;

/** Ways for code to say that a global exists. Each captures one name or a list. */
const VOUCHERS = [
  /\b(?:globalThis|global|window|self)(?:\.|\[["']|,\s*["'])([\w$]+)/g,
  /\bdeclare\s+(?:const|let|var|function|class)\s+([\w$]+)/g,
  /\/\*\s*globals?\s([^*]*)/g,
];

const wordsIn = (text: string): string[] => text.match(/[\p{ID_Continue}$]+/gu) ?? [];
const isIn = (list: string, name: string): boolean => ` ${list} `.includes(` ${name} `);

interface Block {
  rule: ResolvedRule;
  code: ResolvedCode;
}

/** Once for each block that uses one. */
export function* reportUndefinedNames({
  resolved,
  settings,
  diagnostics,
}: ReadGrammar): Iterable<Diagnostic> {
  const suspects = resolved
    .environment()
    .provided.filter(
      ({ kind, name }) => kind === "global" && !EXEMPT.test(name) && !isIn(COMMON_GLOBALS, name),
    );
  if (suspects.length === 0) return;

  const vouched = new Set([...Object.keys(settings.dependencies), ...vouchedFor(resolved)].flatMap(wordsIn));
  const blocks = new Map<Script, Block>();
  for (const rule of resolved.rules.values())
    for (const code of rule.code.values()) blocks.set(code.script, { rule, code });
  const told = diagnostics.filter(({ code }) => code === "old-dialect" || code === "unknown-internal");
  let hints = 0;

  for (const global of suspects.filter(
    (each) => !vouched.has(each.name) && !each.occurrences.some(isProbe),
  )) {
    const { name } = global;
    const written = new Set(global.writes.map(({ script }) => script));
    for (const { script, identifier } of firstInEachBlock(global)) {
      const block = blocks.get(script);
      const location = locateInScript(script, identifier.start, identifier.end);
      const label = block && nearestLabel(block.rule, name, location);
      // Browsers have `name`, `top` and `length`. These are hardly meant where they are assigned, or are labels too.
      if (isIn(OTHER_GLOBALS, name) && !(/^[a-z]/.test(name) && (label || written.has(script)))) continue;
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

function vouchedFor({ scripts }: ResolvedGrammar): string[] {
  const text = [...scripts.values()].map((script) => script.text).join("\n;");
  return VOUCHERS.flatMap((pattern) => [...text.matchAll(pattern)].map(([, names]) => names!));
}

/** Code that asks `typeof name` knows that it may be missing. */
function isProbe({ script, identifier }: Occurrence): boolean {
  const parent = script.scopes.parentOf.get(identifier);
  return parent?.type === "UnaryExpression" && parent.operator === "typeof";
}

function firstInEachBlock({ occurrences }: Provided): Iterable<Occurrence> {
  return new Map(occurrences.toReversed().map((each) => [each.script, each])).values();
}

/** Whether a hint at a dialect, or at one of its internals, has said it all. */
function covers({ code, location }: Diagnostic, name: string, { source, start }: LocationRange): boolean {
  if (location.source !== source) return false;
  return code === "old-dialect" ? OLD_NAMES.has(name) : location.start.offset === start.offset;
}

/** The last of that name before the code, or else the first after it. */
function nearestLabel({ labels }: ResolvedRule, name: string, use: LocationRange): ResolvedLabel | undefined {
  const namesakes = labels.filter((label) => label.name === name);
  return namesakes.findLast(({ node }) => node.location?.start.offset < use.start.offset) ?? namesakes[0];
}

/** Why code cannot see a label of its own rule. */
function whereIs({ node }: ResolvedLabel, { rule }: Block, use: LocationRange): string {
  const holds = (outer: LocationRange | undefined, { start, end }: LocationRange): boolean =>
    outer !== undefined && outer.start.offset <= start.offset && end.offset <= outer.end.offset;
  if (!node.location) return "is out of scope";
  if (holds(node.location, use)) return "has no value until its own expression has matched";
  const common = expressionsIn(rule.definition.node.expression).findLast(
    ({ location }) => holds(location, node.location) && holds(location, use),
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
  // A declaration in its place serves only if it is the first use, at the top of a block that all the others can see.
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
  const edits = [{ start: offset, end: offset, text: "let " }];
  return canDeclare ? { ...found, fix: { title: `Declare "${name}" with let`, edits } } : found;
}

/** For a name that does mean something, but somewhere else. */
function explain(
  name: string,
  script: Script,
  resolved: ResolvedGrammar,
): { remark?: string; notes?: Note[] } {
  if (HELPERS.has(name) || PARSE_ARGUMENTS.has(name))
    return { remark: "it belongs to a parse, and the top-level initializer runs before any" };
  const owner = resolved.initializers.find(({ scopes }) => scopes.declared.has(name));
  if (owner) {
    const { start, end } = owner.scopes.declared.get(name)!.occurrences[0]!;
    return {
      remark:
        owner.file === script.file
          ? "the top-level initializer cannot see the variables of a parse"
          : "each grammar file has variables of its own",
      notes: [{ message: `"${name}" is declared here`, location: locateInScript(owner, start, end) }],
    };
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
