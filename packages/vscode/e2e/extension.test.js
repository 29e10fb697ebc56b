// One sitting in VS Code, so each test goes on from the one before. With SCREENSHOT=path, it takes the docs' picture.
import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { createProject, repository } from "../../lsp/test/editor.js";
import { startVsCode } from "./code-server.js";

const project = createProject({
  "settings.pegjs": `import { Name, Value, _ } from "./tokens.pegjs"

Settings = Setting|.., _ "," _|

/** One name and its value. */
Setting
  = key:Name _ "=" _ value:Value { return { key, value }; }

Flag = "--" name:Name { return nmae+"}" }
`,
  "tokens.pegjs": `Name = $[a-z]+
Value = digits:$[0-9]+ { return Number(digits); } / Name
_ = " "* { return require("./helper").blank; }
`,
  "helper.js": "exports.blank = null;",
});
symlinkSync(repository, join(project.folder, "node_modules/pegsmith"));

let vscode, page;
beforeAll(async () => {
  vscode = await startVsCode(project.folder, {
    "security.workspace.trust.startupPrompt": "never",
    "security.workspace.trust.banner": "never",
    "workbench.startupEditor": "none",
    "workbench.colorTheme": "Default Dark Modern",
    "workbench.secondarySideBar.defaultVisibility": "hidden",
    "chat.disableAIFeatures": true,
    "editor.minimap.enabled": false,
    "window.title": "settings",
    "workbench.hover.delay": 60_000,
    "files.autoSave": "off",
  });
  page = vscode.page;
});
afterEach(async ({ task }) => {
  if (task.result.state === "fail")
    await page.screenshot({ path: join(import.meta.dirname, "../dist/failure.png") });
});
afterAll(async () => {
  await vscode?.stop();
  project.remove();
});

const expectSoon = (read) => expect.poll(read, { timeout: 60_000, interval: 250 });
const textOf = async (selector) =>
  (await page.locator(selector).allInnerTexts()).join("\n").replaceAll("\u00a0", " ");
const grammar = () => textOf(".editor-instance .view-line");
const word = (text) => page.locator(".view-line span span", { hasText: RegExp(`^\\s*${text}\\s*$`) });

async function command(title) {
  await page.keyboard.press("F1");
  await page.locator(".quick-input-box input").fill(`>${title}`);
  await page.locator(".quick-input-list .monaco-list-row", { hasText: title }).first().click();
}

async function hover(text, wanted) {
  await word(text).last().click();
  await command("Show or Focus Hover");
  await expectSoon(() => textOf(".monaco-hover")).toContain(wanted);
}

test("without trust, the bundled server checks, types and formats, and no rule can be tried", async () => {
  await page.getByRole("treeitem", { name: "settings.pegjs" }).dblclick();
  await page.locator(".squiggly-warning").first().waitFor();
  await expectSoon(vscode.commandLines).toContain("server/main.js");
  await hover("value", "(label) value: number | string");
  await page.keyboard.press("Escape");
  await command("Format Document");
  await expectSoon(grammar).toContain('{ return nmae + "}"; }');
  expect(await page.locator(".codelens-decoration a").count()).toBe(0);
});

test("with trust, the project's own Pegsmith takes over", async () => {
  await page.locator(".statusbar-item", { hasText: "Restricted Mode" }).click();
  await page
    .locator(".workspace-trust-editor .monaco-button", { hasText: /^Trust/ })
    .first()
    .click();
  await expectSoon(vscode.commandLines).toContain(join(repository, "dist/cli.js lsp"));
  expect(vscode.commandLines()).not.toContain("server/main.js");
  await page.getByText("You trust this folder").click();
  await page.keyboard.press("Escape");
  await expectSoon(() => page.locator(".codelens-decoration a").count()).toBe(3);
});

test("a rule is tried as its input and its grammar are typed", async () => {
  // VS Code redraws the lenses once the new server has answered, and a click during that is lost.
  await expectSoon(async () => {
    await page.getByText("Try this rule").first().click();
    return page.locator("iframe.webview").count();
  }).toBe(1);
  const panel = page.frameLocator("iframe.webview").frameLocator("#active-frame");
  await panel.getByLabel("Input for Settings").fill("width = ");
  await expectSoon(() => panel.locator("#error").innerText()).toContain("input:1:9");
  await panel.getByLabel("Input for Settings").fill("width = 80, theme = dark");
  await expectSoon(() => panel.locator("#value").innerText()).toContain("{ key: 'width', value: 80 }");

  await command("Toggle Primary Side Bar Visibility");
  await hover("Setting", "One name and its value");
  await page.mouse.move(1000, 400);
  if (process.env.SCREENSHOT) await page.screenshot({ path: process.env.SCREENSHOT });
  await page.keyboard.press("Escape");

  await word("key").last().click();
  await page.keyboard.press("End");
  for (let left = 0; left < 4; left++) await page.keyboard.press("ArrowLeft");
  await page.keyboard.insertText(", at: offset() ");
  await expectSoon(() => panel.locator("#value").innerText()).toContain("at: 12");
});

test("a quick fix, and a rename that keeps a key", async () => {
  await word("nmae").click();
  await command("Auto Fix");
  await expectSoon(grammar).toContain('return name + "}"');

  await page.keyboard.press("Home");
  await word("key").first().click();
  await page.keyboard.press("F2");
  await page.locator(".rename-box input").fill("id");
  await page.keyboard.press("Enter");
  await expectSoon(grammar).toMatch(/id:Name .* \{ key: id, value/);
});
