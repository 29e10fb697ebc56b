// Signs that a grammar was written for an old version. Each is something that cannot work today.
import type { AnyNode, Identifier } from "acorn";
import { isFunction, stringValue } from "../../js/estree.ts";
import { CodeParser } from "../../js/parse.ts";
import { type Diagnostic, diagnostic } from "../../diagnostics/diagnostic.ts";
import type { GrammarFile } from "../../resolve/files.ts";
import type { ResolvedGrammar } from "../../resolve/index.ts";
import { locateInScript, type Script } from "../../resolve/scripts.ts";
import type { Settings } from "../../options/options.ts";
import type * as ast from "../../syntax/ast.ts";
import type { LocationRange, SourceText } from "../../support/location.ts";
import { type OldDialect, parseOldGrammar } from "./syntax.ts";
import { expressionsOf } from "./tree.ts";

interface Sign {
  sign: string;
  dialect: OldDialect;
  location: LocationRange;
}

/** A name in code that nothing declares. */
interface Use {
  script: Script;
  identifier: Identifier;
  parent: AnyNode;
}

/** Labels that only sloppy code can use. */
const SLOPPY_NAMES =
  /^(arguments|await|eval|implements|interface|let|package|private|protected|public|static|yield)$/;

/** At most one hint, for a file that was read as Peggy's. */
export function hintAtDialect(
  file: GrammarFile,
  { scripts }: ResolvedGrammar,
  settings: Settings,
): Diagnostic[] {
  if (settings.dialect !== "peggy") return [];
  const found = file.isIntact
    ? signInCode(file, scripts, Object.keys(settings.dependencies))
    : file.texts.map(signInSyntax).find(Boolean);
  return found ? [diagnostic("old-dialect", found.location, found)] : [];
}

function signInCode(
  file: GrammarFile,
  scripts: ResolvedGrammar["scripts"],
  known: string[],
): Sign | undefined {
  const initializers = [...scripts.values()].filter(
    (each) => each.file === file && /^(top|init)/.test(each.role),
  );
  if (![...scripts.values()].some(mayShowSign)) return undefined;
  const rules = file.grammar.rules.map(expressionsOf);
  const blocks = [
    ...initializers.map((script) => ({ script, labels: [] as ast.Labeled[] })),
    ...rules.flatMap((nodes) => {
      const labels = nodes.filter((node) => node.type === "labeled");
      return nodes.flatMap((node) => ("code" in node ? { script: scripts.get(node)!, labels } : []));
    }),
  ];

  /** None if the grammar declares the name, assigns to it, or asks whether it exists. */
  function usesOf(name: string): Use[] {
    if (known.includes(name) || initializers.some(({ scopes }) => scopes.declared.has(name))) return [];
    const uses = blocks.flatMap(({ script, labels }) => {
      const references = script.scopes.free.get(name);
      if (!references || labels.some(({ label }) => label === name)) return [];
      return references.map((each) => ({
        ...each,
        script,
        parent: script.scopes.parentOf.get(each.identifier)!,
      }));
    });
    const isProbe = ({ parent }: Use): boolean =>
      parent.type === "UnaryExpression" && parent.operator === "typeof";
    return uses.some((use) => use.isWrite || isProbe(use)) ? [] : uses;
  }

  const at = (use: Use, dialect: OldDialect, how: string): Sign => ({
    sign: `The code uses "${use.identifier.name}" as a ${how}`,
    dialect,
    location: locateInScript(use.script, use.identifier.start, use.identifier.end),
  });
  const isCalled = (use: Use): boolean =>
    isCallee(use.identifier, use.parent) || isCalledByHelper(use, initializers);
  const lines = [...usesOf("line"), ...usesOf("column")];
  const isAfter07 =
    rules.flat().some(({ type }) => type === "text") ||
    ["text", "location", "range", "error", "expected", "options"].some((name) => usesOf(name).length > 0) ||
    [...lines, ...usesOf("offset")].some(isCalled) ||
    hasNewSyntax(file.grammar);
  if (isAfter07) {
    const use = lines.find(isCalled) ?? (hasNewSyntax(file.grammar) ? undefined : lines[0]);
    return use && at(use, "0.8", "function");
  }
  const variable = [...lines, ...usesOf("offset").filter(isPlainValue), ...usesOf("pos")][0];
  if (variable) return at(variable, "0.7", "variable");
  return blocks.map(({ script, labels }) => comparesMissedOptional(script, labels)).find(Boolean);

  /** Today's `offset` function may well be handed to a helper that the grammar does not show. */
  function isPlainValue({ script, parent }: Use): boolean {
    if (parent.type !== "CallExpression")
      return parent.type !== "VariableDeclarator" || script.role !== "initializer";
    return parent.callee.type === "MemberExpression" || helperFor(parent.callee, initializers) !== undefined;
  }
}

/** Spares most grammars the search. */
function mayShowSign({ scopes: { free }, javascript }: Script): boolean {
  return ["line", "column", "offset", "pos"].some((name) => free.has(name)) || /=\s*(""|'')/.test(javascript);
}

function isCallee(node: AnyNode, parent: AnyNode | undefined): boolean {
  return parent?.type === "CallExpression" && parent.callee === node;
}

function helperFor(callee: AnyNode, initializers: Script[]): [Script, AnyNode[]] | undefined {
  for (const script of initializers) {
    const definition = callee.type === "Identifier" && script.scopes.declared.get(callee.name)?.definition;
    if (definition && isFunction(definition)) return [script, definition.params];
  }
  return undefined;
}

/** As in `node("key", line)`, with `function node(type, line) { … line() … }`. */
function isCalledByHelper({ identifier, parent }: Use, initializers: Script[]): boolean {
  if (parent.type !== "CallExpression") return false;
  const [script, parameters] = helperFor(parent.callee, initializers) ?? [];
  const variable = script?.scopes.variableOf.get(
    parameters![parent.arguments.indexOf(identifier)] as Identifier,
  );
  return variable?.occurrences.some((use) => isCallee(use, script!.scopes.parentOf.get(use))) ?? false;
}

/** `sign:"-"? { return sign !== "" ? … }`, and no other look at whether the label is null. */
function comparesMissedOptional(script: Script, labels: ast.Labeled[]): Sign | undefined {
  const { free, parentOf } = script.scopes;
  for (const [name, references] of free) {
    const namesakes = labels.filter(({ label }) => label === name);
    if (namesakes.length === 0 || namesakes.some(({ expression }) => expression.type !== "optional"))
      continue;
    const [first] = references;
    const test = parentOf.get(first!.identifier)!;
    if (
      test.type !== "BinaryExpression" ||
      !/^[!=]==?$/.test(test.operator) ||
      stringValue(test.right) !== ""
    )
      continue;
    if (parentOf.get(test)!.type === "LogicalExpression" || /\bnull\b/.test(script.javascript)) continue;
    const sign = `The code expects a missed "?" to give ""`;
    return { sign, dialect: "0.7", location: locateInScript(script, test.start, test.end) };
  }
  return undefined;
}

/** For a text with syntax errors, of which an old version would have found none. */
function signInSyntax(input: SourceText): Sign | undefined {
  for (const dialect of ["0.8", "0.7"] as const) {
    const { grammar, faults } = parseOldGrammar(
      input,
      { reservedWords: [], code: new CodeParser() },
      dialect,
    );
    if (faults.length > 0 || hasNewSyntax(grammar)) continue;
    const nodes = grammar.rules.flatMap(expressionsOf);
    const dollar = grammar.rules.find(({ name }) => name.startsWith("$"));
    if (dollar) return { sign: 'A name begins with "$"', dialect, location: dollar.nameLocation };

    const label = nodes.find((node) => node.type === "labeled" && SLOPPY_NAMES.test(node.label!));
    if (label?.type === "labeled") {
      const isAfter07 = nodes.some(
        (node) => node.type === "text" || ("code" in node && /\b(text|line)\(/.test(node.code)),
      );
      return {
        sign: `A label is called "${label.label}"`,
        dialect: isAfter07 ? "0.8" : "0.7",
        location: label.labelLocation,
      };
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
