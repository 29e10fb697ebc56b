// Cuts src/runtime into snippets that the emitter can link. See src/runtime/README.md.
import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import ts from "typescript";

const runtime = new URL("../src/runtime/", import.meta.url);
const output = new URL("../src/emit/snippets.generated.ts", import.meta.url);

const paths = readdirSync(runtime).filter((name) => name.endsWith(".ts") && !name.endsWith(".d.ts"));
const files = paths
  .sort()
  .map((path) =>
    ts.createSourceFile(path, readFileSync(new URL(path, runtime), "utf8"), ts.ScriptTarget.ES2020, true),
  );
const printer = ts.createPrinter({ removeComments: true });
const tidy = async (code) => (await format(code, { parser: "typescript", printWidth: 110 })).trimEnd();

function stripTypes(code) {
  const compilerOptions = { target: ts.ScriptTarget.ES2020, alwaysStrict: false, ignoreDeprecations: "6.0" };
  return ts.transpileModule(code, { compilerOptions }).outputText.replace(/^"use strict";/, "");
}

const snippets = {};
for (const file of files) {
  for (const statement of file.statements) {
    // What is only declared, the emitter writes itself.
    if (statement.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.DeclareKeyword)) continue;
    const variable = ts.isVariableStatement(statement)
      ? statement.declarationList.declarations[0]
      : undefined;
    const isState = variable !== undefined && (statement.declarationList.flags & ts.NodeFlags.Let) !== 0;
    const code = printer.printNode(ts.EmitHint.Unspecified, statement, file);
    const reset = () => `${variable.name.text} = ${variable.initializer.getText()};`;
    snippets[(variable ?? statement).name.text] = {
      ts: await tidy(code),
      js: await tidy(stripTypes(code)),
      ...(isState && { reset: { ts: reset(), js: stripTypes(reset()).trim() } }),
      // A list that is declared empty is there to be filled, by one parser at a time.
      ...(variable?.initializer.getText() === "[]" && { isBuffer: true }),
    };
  }
}

writeFileSync(
  output,
  `// Generated from ../runtime by scripts/embed-runtime.js.
type Source = Record<"js" | "ts", string>;
export const SNIPPETS: Record<string, Source & { reset?: Source; isBuffer?: boolean }> = ${JSON.stringify(snippets, null, 2)};
`,
);
