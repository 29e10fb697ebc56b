// Cuts src/runtime into snippets that the emitter can link. See src/runtime/README.md.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import ts from "typescript";

const source = new URL("../src/", import.meta.url);

/** The globals that the runtime needs and that a grammar's own variable might hide. */
const GLOBALS = new Set(
  "Array Error Infinity JSON Map Math Number Object Promise RegExp Set String SyntaxError TypeError Uint8Array".split(
    " ",
  ),
);

/** An editor may have saved a file with CRLF, which must not reach parsers. */
const read = (path) => readFileSync(new URL(path, source), "utf8").replaceAll("\r\n", "\n");
const parse = (text, name = "snippet.ts") => ts.createSourceFile(name, text, ts.ScriptTarget.ES2020, true);
const tidy = async (code) => (await format(code, { parser: "typescript", printWidth: 110 })).trimEnd();
const variableOf = (statement) => statement.declarationList?.declarations[0];
const isContainer = (node) => ts.isNewExpression(node) || node.elements?.length === 0;

/** The name that a statement declares, or that it assigns to as in `(name as unknown) = …`. */
function nameOf(statement) {
  if (ts.isExpressionStatement(statement)) return statement.expression.left.expression.expression.text;
  return (variableOf(statement) ?? statement).name.text;
}

function stripTypes(code) {
  const compilerOptions = { target: ts.ScriptTarget.ES2020, alwaysStrict: false, ignoreDeprecations: "6.0" };
  return ts.transpileModule(code, { compilerOptions }).outputText.replace(/^"use strict";/, "");
}

/** The statements in a folder, without those that are only declared: the emitter writes those itself. */
function statementsIn(folder) {
  return readdirSync(new URL(folder, source))
    .filter((name) => name.endsWith(".ts"))
    .sort()
    .flatMap((name) => [...parse(read(folder + name), name).statements])
    .filter(({ modifiers }) => !modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword));
}

/** Statements that are linked together. `switches` names the object whose properties the linker decides. */
function library(statements, switches, globals) {
  const names = new Set(statements.map(nameOf));
  return { statements, names, switches, globals, features: new Set(), instructions: new Set() };
}

/** The `budget` of `if (peg$with.budget)`. */
function featureOf(node, switches) {
  const test = ts.isIfStatement(node) ? node.expression : undefined;
  return test?.expression?.text === switches ? test.name.text : undefined;
}

/** Splits a declaration where the linker has something to decide. The pieces are typed in src/emit/link/pieces.ts. */
function cut(text, own, { names, switches, globals, features, instructions }) {
  const file = parse(text);
  const [, variantOf] = /^(peg\$\w+)\$\w+$/.exec(own) ?? [];

  /** `depth` is the number of `if` statements around `nodes` that are not shipped, and whose indentation goes too. */
  function piecesOf(nodes, from, to, depth) {
    const pieces = [];
    let copied = from;
    const replace = (start, end, ...replacements) => {
      pieces.push(text.slice(copied, start).replaceAll(`\n${"  ".repeat(depth)}`, "\n"), ...replacements);
      copied = end;
    };

    function branch(statement, outer) {
      if (!statement) return [];
      const body = ts.isBlock(statement) ? statement.statements : [statement];
      const [first, last] = [body[0], body.at(-1)];
      if (text.slice(first.pos, first.getStart()).includes("\n"))
        return piecesOf(body, first.pos, last.end, depth + 1);
      return [
        ...piecesOf([], outer.pos, outer.getStart(), depth),
        ...piecesOf(body, first.getStart(), last.end, depth),
      ];
    }

    function visit(node) {
      const feature = featureOf(node, switches);
      if (feature) {
        features.add(feature);
        const [present, absent] = [node.thenStatement, node.elseStatement].map((each) => branch(each, node));
        replace(node.pos, node.end, { feature, present, absent });
      } else if (ts.isCaseClause(node) && own === "peg$execute") {
        const instruction = node.expression.text;
        instructions.add(instruction);
        const indent = text.slice(node.pos, node.getStart());
        const body = piecesOf(node.statements, node.statements.pos, node.end, depth);
        replace(node.pos, node.end, { instruction, indent, body });
      } else if (ts.isIdentifier(node)) {
        const isShorthand = ts.isShorthandPropertyAssignment(node.parent);
        if (node.parent.name === node && !isShorthand) {
          if (node.text === own && variantOf) replace(node.getStart(), node.end, variantOf);
        } else if (globals.has(node.text)) replace(node.getStart(), node.end, { global: node.text });
        else if (node.text.startsWith("peg$") && names.has(node.text))
          replace(node.getStart(), node.end, { snippet: node.text });
      } else {
        ts.forEachChild(node, visit);
      }
    }
    nodes.forEach(visit);
    replace(to, to);
    return pieces.filter((piece) => piece !== "");
  }
  return piecesOf(file.statements, 0, text.length, 0);
}

async function inBothLanguages(code, name, within) {
  return { ts: cut(await tidy(code), name, within), js: cut(await tidy(stripTypes(code)), name, within) };
}

/** Engines look up the `\p{…}` of a literal as soon as they read it, which would double a small parser's load time. */
function deferUnicodeProperties(_hint, node) {
  if (!ts.isRegularExpressionLiteral(node) || !node.text.includes("\\p{")) return node;
  const close = node.text.lastIndexOf("/");
  const parts = [node.text.slice(1, close), node.text.slice(close + 1)];
  return ts.factory.createCallExpression(
    ts.factory.createIdentifier("RegExp"),
    undefined,
    parts.map((part) => ts.factory.createStringLiteral(part)),
  );
}

const printer = ts.createPrinter({ removeComments: true }, { substituteNode: deferUnicodeProperties });
const print = (statement) => printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());

/** `types` are written as unions of strings, and `data` as JSON text. */
function writeModule(path, types, [name, data]) {
  const union = (members) => [...members].map((each) => JSON.stringify(each)).join(" | ") || "never";
  const text = [
    "// Generated by scripts/embed-runtime.js.",
    ...Object.entries(types).map(([type, members]) => `export type ${type} = ${union(members)};`),
    `export const ${name}: string = ${JSON.stringify(JSON.stringify(data))};\n`,
  ].join("\n");
  const output = new URL(path, source);
  // An untouched file starts no watcher.
  if (!existsSync(output) || readFileSync(output, "utf8") !== text) writeFileSync(output, text);
}

/** Each type that every parser has, with what follows its name cut where it refers to another. */
function readSharedTypes() {
  const { statements } = parse(read("shared-types.ts"));
  const references = { names: new Set(), switches: "", globals: new Set(statements.map(nameOf)) };
  return statements.map((statement) => {
    const [first, ...rest] = cut(statement.getText(), "", references);
    return {
      name: nameOf(statement),
      keyword: ts.isInterfaceDeclaration(statement) ? "interface" : "type",
      comment: statement.jsDoc?.[0].comment,
      pieces: [first.slice(statement.name.end - statement.getStart()), ...rest],
    };
  });
}

/** The runtime's copy has names of its own, and does not check what only the caller knows. */
function forRuntime({ name, keyword, pieces }) {
  const spell = (piece) =>
    piece.global ? `peg$${piece.global}` : piece.replaceAll("unknown", () => "peg$Value");
  return parse(`${keyword} peg$${name}${pieces.map(spell).join("")}`).statements[0];
}

async function embedRuntime(sharedTypes) {
  const runtime = library([...statementsIn("runtime/"), ...sharedTypes.map(forRuntime)], "peg$with", GLOBALS);
  const snippets = {};
  for (const statement of runtime.statements) {
    const [name, variable, code] = [nameOf(statement), variableOf(statement), print(statement)];
    const isState = variable !== undefined && (statement.declarationList.flags & ts.NodeFlags.Let) !== 0;
    // An empty list or a new object is there to be filled, by one parser at a time.
    const isStateful = isState || (variable !== undefined && isContainer(variable.initializer));
    snippets[name] = {
      // The engine checks every use of a `let` or a `const` for being too early, and none of a `var`.
      code: await inBothLanguages(isStateful ? code.replace(/^\w+/, "var") : code, name, runtime),
      ...(isState && {
        reset: await inBothLanguages(`${name} = ${variable.initializer.getText()};`, name, runtime),
      }),
      isVariable: variable !== undefined,
      isStateful,
    };
  }

  const usesState = (piece) =>
    snippets[piece.snippet]?.isStateful ||
    [piece.present, piece.absent, piece.body].some((inner) => inner?.some(usesState));
  const isUnmarked = ({ code, isStateful }) => !isStateful && code.js.some(usesState);
  for (let next; (next = Object.values(snippets).find(isUnmarked));) next.isStateful = true;

  const types = { SnippetName: runtime.names, Feature: runtime.features, Instruction: runtime.instructions };
  writeModule("emit/link/snippets.generated.ts", types, ["SNIPPETS_JSON", snippets]);
}

async function embedDialects() {
  const dialects = library(statementsIn("runtime/dialects/"), "peg$dialect", new Set());
  const helpers = {};
  for (const statement of dialects.statements) {
    const name = nameOf(statement);
    helpers[name] = {
      code: await inBothLanguages(print(statement), name, dialects),
      isTopLevel: statement.getSourceFile().fileName === "top-level.ts",
    };
  }
  const types = { Helper: dialects.names, Fact: dialects.features };
  writeModule("compat/dialects/helpers.generated.ts", types, ["HELPERS_JSON", helpers]);
}

const sharedTypes = readSharedTypes();
writeModule("infer/print/shared-types.generated.ts", {}, ["SHARED_TYPES_JSON", sharedTypes]);
await embedRuntime(sharedTypes);
await embedDialects();
