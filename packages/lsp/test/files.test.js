// Which files the server knows of, and by which names.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, expect, test } from "vitest";
import { PATIENCE } from "../../../fixtures/test/patience.js";
import { createProject, startEditor } from "./editor.js";

const TOKENS = 'First = "a"\nInt = [0-9]\n';
const user = (from) => `import { First } from "${from}/tokens.pegjs"\nS = First`;

let project, editor;
beforeAll(async () => {
  project = createProject({
    "real/tokens.pegjs": TOKENS,
    "real/first.pegjs": user("."),
    "real/v1.0/main.pegjs": user("..").replaceAll("First", "Int"),
  });
  for (const name of ["opened", "other"])
    symlinkSync(join(project.folder, "real"), join(project.folder, name), "junction");
  const capabilities = { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } };
  editor = await startEditor(join(project.folder, "opened"), { capabilities });
  await editor.type("tokens.pegjs", TOKENS);
});
afterAll(async () => {
  await editor.quit();
  project.remove();
});

async function usersOfInt() {
  const found = await editor.at("references", "tokens.pegjs", "Int", {
    context: { includeDeclaration: false },
  });
  return [...new Set(found.map(({ uri }) => uri))];
}

test("a file that is not open is named by way of the editor's folder, even if that is a link", async () => {
  expect(await usersOfInt()).toEqual([editor.uri("v1.0/main.pegjs")]);
});

test("the grammars in a folder are followed as it is renamed, moved out and moved back", async () => {
  const isUsed = (diagnostics) => diagnostics.length === 0;
  await expect.poll(() => editor.watchers, { timeout: PATIENCE }).not.toEqual([]);
  await editor.rename("v1.0", "v2.0");
  expect(await usersOfInt()).toEqual([editor.uri("v2.0/main.pegjs")]);
  await editor.rename("v2.0", "../away");
  expect(await editor.diagnostics("tokens.pegjs", (all) => !isUsed(all))).toMatchObject([
    { code: "unused-rule" },
  ]);
  await editor.rename("../away", "back");
  await editor.diagnostics("tokens.pegjs", isUsed);
});

test("a file that is open under two names answers for each by its own text, and stays open for the last", async () => {
  const outline = async (name) => (await editor.ask("documentSymbol", name)).map((each) => each.name);
  await editor.type("tokens.pegjs", "Unsaved = .");
  await editor.type("../other/tokens.pegjs", "Twin = .");
  expect([await outline("tokens.pegjs"), await outline("../other/tokens.pegjs")]).toEqual([
    ["Unsaved"],
    ["Twin"],
  ]);
  await editor.close("../other/tokens.pegjs");
  expect(await editor.link.sendRequest("workspace/symbol", { query: "Unsaved" })).toHaveLength(1);
});
