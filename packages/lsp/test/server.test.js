import { existsSync, readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { PATIENCE } from "../../../fixtures/test/patience.js";
import { createProject, repository, startEditor } from "./editor.js";

const MAIN =
  'import { Int } from "./lib/int.pegjs"\r\n\r\nSum = "😀"? left:Int "+" right:Int { return { left, right }; }\r\n';
const INT = "/** A whole number. */\nInt = digits:$[0-9]+ { return Number(digits); }\n";
const codes = (diagnostics) => diagnostics.map(({ code }) => code).join();
const range = (line, start, end) => ({ start: { line, character: start }, end: { line, character: end } });

/** The server shows a hover without its type if that takes long, so this asks until the type is there. */
const expectHover = (client, name, word) =>
  expect.poll(async () => (await client.at("hover", name, word)).contents.value, { timeout: PATIENCE });

let project, editor;
beforeAll(async () => {
  const files = {
    "main.pegjs": MAIN,
    "lib/int.pegjs": INT,
    "ast.ts": "export const stamp = (digits: number) => new Date(digits);",
    "tsconfig.json": JSON.stringify({
      compilerOptions: { strict: true, module: "preserve", lib: ["es2020"], types: [] },
    }),
    "prettier.config.mjs": `import { writeFileSync } from "node:fs";
      writeFileSync("config-ran", "");
      console.log("loaded");
      export default { singleQuote: true, plugins: ["pegsmith/prettier"] };`,
    ".prettierignore": "ignored.pegjs",
  };
  project = createProject(files, ["typescript", "prettier"]);
  editor = await startEditor(project.folder);
});
afterAll(async () => {
  await editor.quit();
  project.remove();
});

test("without trust, nothing of the project's is run", async () => {
  const wary = await startEditor(project.folder, { initializationOptions: { trusted: false } });
  await wary.type("a.pegjs", '{{ import { stamp } from "./ast"; }}\nS="a"{return stamp(1)}');
  const edits = await wary.ask("formatting", "a.pegjs", { options: { tabSize: 2, insertSpaces: true } });
  expect(wary.edited("a.pegjs", edits)).toContain('S = "a" { return stamp(1); }');
  await expectHover(wary, "a.pegjs", "S=").toContain("S: unknown");
  expect(existsSync(join(project.folder, "config-ran"))).toBe(false);
  expect(await wary.quit()).toBe(0);
});

test("diagnostics have UTF-16 places, notes, fading and fixes", async () => {
  await editor.type("main.pegjs", MAIN.replace("right:Int", "right:Itn"));
  const [error] = await editor.diagnostics("main.pegjs");
  expect(error).toMatchObject({ severity: 1, code: "undefined-rule", range: range(2, 31, 34) });
  const [fix] = await editor.ask("codeAction", "main.pegjs", {
    range: error.range,
    context: { diagnostics: [] },
  });
  expect([fix.isPreferred, editor.edited("main.pegjs", fix.edit.changes[editor.uri("main.pegjs")])]).toEqual([
    true,
    MAIN,
  ]);

  await editor.type("main.pegjs", "S = (k:.) { return k; }");
  expect(await editor.diagnostics("main.pegjs")).toMatchObject([
    { code: "unused-label", severity: 4, tags: [1] },
    { code: "undefined-name", severity: 2, relatedInformation: [{ location: { range: range(0, 5, 6) } }] },
  ]);
});

test("an importer follows unsaved text, then the disk again", async () => {
  await editor.type("main.pegjs", MAIN);
  await editor.type("lib/int.pegjs", "Other = .");
  await editor.diagnostics("main.pegjs", (all) => codes(all) === "missing-export");
  await editor.close("lib/int.pegjs");
  await editor.diagnostics("main.pegjs", (all) => all.length === 0);

  project.write("lib/int.pegjs", "Int = (");
  await editor.link.sendNotification("workspace/didChangeWatchedFiles", {
    changes: [{ uri: editor.uri("lib/int.pegjs"), type: 2 }],
  });
  expect(codes(await editor.diagnostics("main.pegjs", (all) => all.length > 0))).toBe("syntax-error");
  project.write("lib/int.pegjs", INT);
});

test("navigation and rename reach files that are not open, and one that is new", async () => {
  await editor.type("main.pegjs", MAIN);
  expect(await editor.at("definition", "main.pegjs", "Int")).toEqual({
    uri: editor.uri("lib/int.pegjs"),
    range: range(1, 0, 3),
  });
  expect(
    await editor.at("references", "main.pegjs", "Int", { context: { includeDeclaration: false } }),
  ).toHaveLength(3);
  expect((await editor.at("documentHighlight", "main.pegjs", "left")).map(({ kind }) => kind)).toEqual([
    3, 2,
  ]);
  expect(
    (await editor.link.sendRequest("workspace/symbol", { query: "int" })).map(({ name }) => name),
  ).toEqual(["Int"]);

  project.write("new.pegjs", 'import { Int } from "./lib/int.pegjs"\nS = Int');
  const { changes } = await editor.at("rename", "main.pegjs", "Int", { newName: "Whole" });
  expect(Object.keys(changes).sort()).toEqual(["lib/int.pegjs", "main.pegjs", "new.pegjs"].map(editor.uri));
  await expect(editor.at("rename", "main.pegjs", "left", { newName: "right" })).rejects.toThrow(
    "already defined",
  );
});

test("a file that is opened through a link is the one that imports lead to", async () => {
  symlinkSync(join(project.folder, "lib"), join(project.folder, "linked"), "junction");
  await editor.type("main.pegjs", MAIN);
  await editor.type("linked/int.pegjs", `\n${INT}`);
  expect(await editor.at("definition", "main.pegjs", "Int")).toEqual({
    uri: editor.uri("linked/int.pegjs"),
    range: range(2, 0, 3),
  });
  await editor.close("linked/int.pegjs");
});

test("completion, outline, folding and tokens", async () => {
  await editor.type("untitled:1", "S\n  = a:T\nT = .");
  expect((await editor.ask("documentSymbol", "untitled:1")).map(({ name }) => name)).toEqual(["S", "T"]);
  expect(await editor.ask("foldingRange", "untitled:1")).toEqual([{ startLine: 0, endLine: 1 }]);
  const { data } = await editor.ask("semanticTokens/full", "untitled:1");
  expect(data.slice(5, 10)).toEqual([
    1,
    4,
    1,
    editor.capabilities.semanticTokensProvider.legend.tokenTypes.indexOf("parameter"),
    1,
  ]);

  await editor.type("b.pegjs", "S = . In ;");
  const item = (await editor.at("completion", "b.pegjs", " ;")).find(({ label }) => label === "Int");
  expect(editor.edited("b.pegjs", [item.textEdit, ...item.additionalTextEdits])).toBe(
    'import { Int } from "./lib/int.pegjs"\n\nS = . Int ;',
  );
  expect(
    await editor.at("completion", "b.pegjs", " In", { context: { triggerKind: 2, triggerCharacter: "." } }),
  ).toEqual([]);
});

test("the project's TypeScript gives types and type errors, which keep their place while typing goes on", async () => {
  const text = '{{ import { stamp } from "./ast"; }}\n/** When. */\nS = n:$[0-9]+ { return stamp(n); }';
  await editor.type("typed.pegjs", text.replace("(n)", "(+n)"));
  await expectHover(editor, "typed.pegjs", "S =").toBe("```typescript\n(rule) S: Date\n```\n\nWhen.");
  await editor.type("typed.pegjs", text);
  const hasTypeError = (all) => all.some(({ code }) => code === "type-error");
  expect(await editor.diagnostics("typed.pegjs", hasTypeError)).toContainEqual(
    expect.objectContaining({ range: range(2, 29, 30) }),
  );
  await editor.type("typed.pegjs", `\n${text}`);
  expect(await editor.diagnostics("typed.pegjs")).toContainEqual(
    expect.objectContaining({ range: range(3, 29, 30) }),
  );
});

test("formatting goes by the project's settings, and leaves what is ignored or broken", async () => {
  async function format(name, text) {
    await editor.type(name, text);
    return editor.edited(
      name,
      await editor.ask("formatting", name, { options: { tabSize: 8, insertSpaces: true } }),
    );
  }
  expect(await format("c.pegjs", 'S=.{return "a"}')).toBe("S = . { return 'a'; }\n");
  expect(await format("c.pegjs", "S=(")).toBe("S=(");
  expect(await format("ignored.pegjs", "S=.")).toBe("S=.");
});

test("a grammar's code is never run, and no input ends the server", async () => {
  const code = 'process.getBuiltinModule("fs").writeFileSync("code-ran", "")';
  await editor.type("d.pegjs", `{{ ${code} }}\n{ ${code} }\nS = . { ${code} }`);
  await editor.at("hover", "d.pegjs", "S =");
  const compiled = await editor.link.sendRequest("pegsmith/compileRule", {
    textDocument: { uri: editor.uri("d.pegjs") },
    rule: "S",
  });
  expect([compiled.code.includes("code-ran"), existsSync(join(project.folder, "code-ran"))]).toEqual([
    true,
    false,
  ]);

  project.write("folder.pegjs/empty", "");
  for (const text of [
    "",
    "\0\ud800",
    `S = ${"(".repeat(9999)}`,
    `S = . { ${"[".repeat(9999)} }`,
    'import A from "./folder.pegjs"\nS = A',
  ]) {
    await editor.type("d.pegjs", text);
    expect((await editor.diagnostics("d.pegjs"))[0].severity).toBe(1);
    await editor.ask("completion", "d.pegjs", { position: { line: 99, character: 99 } });
  }
  expect(await editor.ask("hover", "missing.pegjs", { position: { line: 0, character: 0 } })).toBeNull();
  await expect(editor.link.sendRequest("textDocument/hover", {})).rejects.toThrow("failed");
  expect(await editor.ask("documentSymbol", "d.pegjs")).toHaveLength(1);
});

test("a build loads nothing of the server", () => {
  const loaded = new Set(["cli.js", "index.js", "vite.js"]);
  for (const name of loaded) {
    const code = readFileSync(join(repository, "dist", name), "utf8");
    expect(code).not.toMatch(/vscode-languageserver|packages\/service/);
    for (const [, chunk] of code.matchAll(/^(?:import|\})(?:.* from)? "\.\/([^"]+)";$/gm)) loaded.add(chunk);
  }
});
