// Cuts src/runtime into snippets that the emitter can link. See src/runtime/README.md.
import { existsSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import ts from "typescript";

const runtime = new URL("../src/runtime/", import.meta.url);
const output = new URL("../src/emit/link/snippets.generated.ts", import.meta.url);

/** The globals that the runtime needs and that a grammar's own variable might hide. */
const GLOBALS = new Set(
  "Array Error Infinity JSON Map Math Number Object Promise RegExp Set String SyntaxError TextEncoder TypeError Uint8Array".split(
    " ",
  ),
);

const parse = (text) => ts.createSourceFile("snippet.ts", text, ts.ScriptTarget.ES2020, true);
const tidy = async (code) => (await format(code, { parser: "typescript", printWidth: 110 })).trimEnd();
const variableOf = (statement) => statement.declarationList?.declarations[0];
const nameOf = (statement) => (variableOf(statement) ?? statement).name.text;

function stripTypes(code) {
  const compilerOptions = { target: ts.ScriptTarget.ES2020, alwaysStrict: false, ignoreDeprecations: "6.0" };
  return ts.transpileModule(code, { compilerOptions }).outputText.replace(/^"use strict";/, "");
}

/** What is only declared, the emitter writes itself. */
const statements = readdirSync(runtime)
  .filter((name) => name.endsWith(".ts"))
  .sort()
  .flatMap((name) => [...parse(readFileSync(new URL(name, runtime), "utf8")).statements])
  .filter(({ modifiers }) => !modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword));
const names = new Set(statements.map(nameOf));
const [features, instructions] = [new Set(), new Set()];

/** The `budget` of `if (peg$with.budget)`. */
function featureOf(node) {
  const test = ts.isIfStatement(node) ? node.expression : undefined;
  return test?.expression?.text === "peg$with" ? test.name.text : undefined;
}

/** Splits a declaration where the linker has something to decide. The pieces are typed in src/emit/link/pieces.ts. */
function cut(text, own) {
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
      const feature = featureOf(node);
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
        } else if (GLOBALS.has(node.text)) replace(node.getStart(), node.end, { global: node.text });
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

async function inBothLanguages(code, name) {
  return { ts: cut(await tidy(code), name), js: cut(await tidy(stripTypes(code)), name) };
}

const printer = ts.createPrinter({ removeComments: true });
const snippets = {};
for (const statement of statements) {
  const [name, variable] = [nameOf(statement), variableOf(statement)];
  const isState = variable !== undefined && (statement.declarationList.flags & ts.NodeFlags.Let) !== 0;
  const code = printer.printNode(ts.EmitHint.Unspecified, statement, statement.getSourceFile());
  snippets[name] = {
    // The engine checks every use of a `let` for being too early, and none of a `var`.
    code: await inBothLanguages(isState ? `var${code.slice("let".length)}` : code, name),
    ...(isState && { reset: await inBothLanguages(`${name} = ${variable.initializer.getText()};`, name) }),
    isVariable: variable !== undefined,
    // A list that is declared empty is there to be filled, by one parser at a time.
    isStateful: isState || variable?.initializer.getText() === "[]",
  };
}

const usesState = (piece) =>
  snippets[piece.snippet]?.isStateful ||
  [piece.present, piece.absent, piece.body].some((inner) => inner?.some(usesState));
const isUnmarked = ({ code, isStateful }) => !isStateful && code.js.some(usesState);
for (let next; (next = Object.values(snippets).find(isUnmarked));) next.isStateful = true;

const union = (members) => [...members].map((each) => JSON.stringify(each)).join(" | ") || "never";
const generated = `// Generated from ../../runtime by scripts/embed-runtime.js.
export type SnippetName = ${union(names)};
export type Feature = ${union(features)};
export type Instruction = ${union(instructions)};
export const SNIPPETS_JSON: string = ${JSON.stringify(JSON.stringify(snippets))};
`;
// An untouched file starts no watcher.
if (!existsSync(output) || readFileSync(output, "utf8") !== generated) writeFileSync(output, generated);
