// Signs that a grammar was written for an old version. Each is something that cannot work today.
import type { AnyNode, Identifier } from "acorn";
import { diagnostic, type Diagnostic } from "../../diagnostics/diagnostic.ts";
import { isCalled, isProbed } from "../../js/context.ts";
import { findNode, isFunction, stringValue } from "../../js/estree.ts";
import { CodeParser } from "../../js/parse.ts";
import type { Settings } from "../../options/options.ts";
import type { Occurrence } from "../../resolve/environment.ts";
import type { GrammarFile } from "../../resolve/files.ts";
import type { ResolvedGrammar } from "../../resolve/index.ts";
import { locateInScript, type Script } from "../../resolve/scripts.ts";
import type { LocationRange, SourceText } from "../../support/location.ts";
import type * as ast from "../../syntax/ast.ts";
import { Block } from "./block.ts";
import { type OldDialect, parseOldGrammar } from "./syntax.ts";
import { expressionsOf } from "./tree.ts";

interface Sign {
  sign: string;
  dialect: OldDialect;
  location: LocationRange;
}

/** For each name of a label in a rule, whether all the labels of that name are on an optional. */
type Labels = Map<string, boolean>;

/** Labels that only sloppy code can use. */
const SLOPPY_NAMES =
  /^(arguments|await|eval|implements|interface|let|package|private|protected|public|static|yield)$/;

/** Gives at most one hint, for a file that was read as Peggy's. */
export function hintAtDialect(file: GrammarFile, grammar: ResolvedGrammar, settings: Settings): Diagnostic[] {
  if (settings.dialect !== "peggy") return [];
  const found = file.isIntact
    ? signInCode(file, grammar, settings)
    : file.texts.map(signInSyntax).find(Boolean);
  return found ? [diagnostic("old-dialect", found.location, found)] : [];
}

function signInCode(file: GrammarFile, grammar: ResolvedGrammar, settings: Settings): Sign | undefined {
  const initializers = grammar.initializers.filter((each) => each.file === file);
  const blocks = initializers.map((script) => ({ script, labels: new Map() as Labels }));
  for (const node of file.grammar.rules) {
    const rule = grammar.rules.get(node)!;
    const labels: Labels = new Map();
    for (const { name, node } of rule.labels)
      labels.set(name, labels.get(name) !== false && node.expression.type === "optional");
    rule.code.forEach(({ script }) => blocks.push({ script, labels }));
  }

  /** The uses of a name. There are none if the grammar declares the name, assigns to it, or asks whether it exists. */
  function usesOf(name: string): Occurrence[] {
    if (name in settings.dependencies || initializers.some(({ scopes }) => scopes.declared.has(name)))
      return [];
    const uses = blocks
      .filter(({ script, labels }) => script.scopes.free.has(name) && !labels.has(name))
      .flatMap(({ script }) => script.scopes.free.get(name)!.map((each) => ({ ...each, script })));
    return uses.some((use) => use.isWrite || isProbed(use.identifier, use.script.scopes)) ? [] : uses;
  }

  /** Today's `offset` function may well be handed to a helper that the grammar does not show. */
  function isPlainValue({ script, identifier }: Occurrence): boolean {
    const parent = script.scopes.parentOf.get(identifier)!;
    if (parent.type !== "CallExpression")
      return parent.type !== "VariableDeclarator" || script.role !== "initializer";
    return parent.callee.type === "MemberExpression" || helperFor(parent.callee, initializers) !== undefined;
  }

  const at = ({ script, identifier }: Occurrence, dialect: OldDialect, how: string): Sign => ({
    sign: `The code uses "${identifier.name}" as a ${how}`,
    dialect,
    location: locateInScript(script, identifier),
  });
  const lines = [...usesOf("line"), ...usesOf("column")];
  const [variable] = [...lines, ...usesOf("offset").filter(isPlainValue), ...usesOf("pos")];
  const of07 = variable
    ? at(variable, "0.7", "variable")
    : blocks.map(({ script, labels }) => comparesMissedOptional(script, labels)).find(Boolean);
  if (!of07) return undefined;

  const isFunctionHere = (use: Occurrence): boolean =>
    isCalled(use.identifier, use.script.scopes) || isCalledByHelper(use, initializers);
  const isAfter07 =
    file.grammar.rules.flatMap(expressionsOf).some(({ type }) => type === "text") ||
    ["text", "location", "range", "error", "expected", "options"].some((name) => usesOf(name).length > 0) ||
    [...lines, ...usesOf("offset")].some(isFunctionHere) ||
    hasNewSyntax(file.grammar);
  if (!isAfter07) return of07;
  const use = lines.find(isFunctionHere) ?? (hasNewSyntax(file.grammar) ? undefined : lines[0]);
  return use && at(use, "0.8", "function");
}

function helperFor(callee: AnyNode, initializers: Script[]): [Script, AnyNode[]] | undefined {
  for (const script of initializers) {
    const definition = callee.type === "Identifier" && script.scopes.declared.get(callee.name)?.definition;
    if (definition && isFunction(definition)) return [script, definition.params];
  }
  return undefined;
}

/** Whether a helper calls the name, as in `node("key", line)` with `function node(type, line) { … line() … }`. */
function isCalledByHelper({ script, identifier }: Occurrence, initializers: Script[]): boolean {
  const call = script.scopes.parentOf.get(identifier)!;
  if (call.type !== "CallExpression") return false;
  const [home, parameters] = helperFor(call.callee, initializers) ?? [];
  const variable = home?.scopes.variableOf.get(parameters![call.arguments.indexOf(identifier)] as Identifier);
  return variable?.occurrences.some((use) => isCalled(use, home!.scopes)) ?? false;
}

/** Finds code like `sign:"-"? { return sign !== "" ? … }` that has no other test of whether the label is null. */
function comparesMissedOptional(script: Script, labels: Labels): Sign | undefined {
  const { free, parentOf } = script.scopes;
  const isNull = (node: AnyNode): boolean => node.type === "Literal" && node.raw === "null";
  for (const [name, [first]] of free) {
    const test = labels.get(name) ? parentOf.get(first!.identifier) : undefined;
    if (
      test?.type !== "BinaryExpression" ||
      !/^[!=]==?$/.test(test.operator) ||
      stringValue(test.right) !== ""
    )
      continue;
    if (parentOf.get(test)!.type === "LogicalExpression" || findNode(script.program, isNull)) continue;
    const sign = `The code expects a missed "?" to give ""`;
    return { sign, dialect: "0.7", location: locateInScript(script, test) };
  }
  return undefined;
}

/** Finds a sign in a text that has syntax errors today, and had none for an old version. */
function signInSyntax(input: SourceText): Sign | undefined {
  const settings = { reservedWords: [], code: new CodeParser() };
  for (const dialect of ["0.8", "0.7"] as const) {
    const { grammar, faults } = parseOldGrammar(input, settings, dialect);
    if (faults.length > 0 || hasNewSyntax(grammar)) continue;
    const nodes = grammar.rules.flatMap(expressionsOf);
    const dollar = grammar.rules.find(({ name }) => name.startsWith("$"));
    if (dollar) return { sign: 'A name begins with "$"', dialect, location: dollar.nameLocation };

    const label = nodes.find((node) => node.type === "labeled" && SLOPPY_NAMES.test(node.label!));
    if (label?.type === "labeled") {
      const callsHelper = ({ scopes }: Block): boolean =>
        scopes.references.some(({ identifier: id }) => /^(text|line)$/.test(id.name) && isCalled(id, scopes));
      const isAfter07 = nodes.some(
        (node) => node.type === "text" || ("code" in node && callsHelper(new Block(node, settings.code))),
      );
      const sign = `A label is called "${label.label}"`;
      return { sign, dialect: isAfter07 ? "0.8" : "0.7", location: label.labelLocation };
    }
    // A rule with nothing in it is more likely unfinished.
    const bodies = new Set(grammar.rules.map(({ expression }) => expression));
    const empty = nodes.find(
      (node) => node.type === "sequence" && node.elements.length === 0 && !bodies.has(node),
    );
    if (empty) return { sign: "A sequence is empty", dialect, location: empty.location };

    const crowded = grammar.rules.find(({ location: { start } }, index) => {
      const end = grammar.rules[index - 1]?.location.end;
      return end?.line === start.line && end.column > 1 && input.text[end.offset - 1] !== ";";
    });
    if (crowded) return { sign: "Two rules share a line", dialect, location: crowded.nameLocation };
  }
  return undefined;
}

function hasNewSyntax({ imports, topLevelInitializer, rules }: ast.Grammar): boolean {
  const isNew = (node: ast.Expression): boolean =>
    node.type === "repeated" || "pick" in node || "arguments" in node;
  return imports.length > 0 || Boolean(topLevelInitializer) || rules.flatMap(expressionsOf).some(isNew);
}
