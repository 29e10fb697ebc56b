import { expect, test } from "vitest";
import { toFragment } from "../../src/state/link.ts";
import { click, expectAll, expectSoon, expectText, openTab, textOf, write } from "../support.js";

const MAIN = `import { Word } from './word.pegjs'\nS = Word / "./word.pegjs"\nTwo = $(Word " " Word)`;
const WORD = "Word = $[a-z]+";
const TABS = "#file-tabs [role=tab]";

export function files(open) {
  async function openFiles(more = {}, options = {}) {
    const texts = { "main.pegjs": MAIN, "word.pegjs": WORD, ...more };
    const all = Object.entries(texts).map(([name, text]) => ({ name, text }));
    const page = await open(toFragment({ files: all, input: "a b", startRule: "Two" }), options);
    await click(page, "Run it");
    await expectText(page, "#result").toBe('"a b"');
    return page;
  }

  async function rename(page, from, to) {
    await page.locator("#grammar .cm-content").getByText(from, { exact: true }).last().tap();
    await page.locator("#rename").tap();
    await page.getByLabel("Rename to").fill(to);
    await page.locator("#grammar").getByRole("button", { name: "Rename" }).tap();
    await expectSoon(() => textOf(page, "#grammar")).toContain(to);
  }

  test("imports follow a file that is renamed", async () => {
    const page = await openFiles();
    await click(page, "Files");
    await page.getByLabel("Name of file 2").fill("letters.pegjs");
    await click(page, "Done");
    await expectSoon(() => textOf(page, "#grammar")).toBe(MAIN.replace("word.pegjs", "letters.pegjs"));
    await write(page, "#input", "c d");
    await expectText(page, "#result").toBe('"c d"');
  });

  test("an extension starts where its base does, links %super, and follows the base's new name", async () => {
    const main = '%extend "./word.pegjs"\nWord = "?" / %super';
    const base = `// @pegsmith { "errors": "readable" }\nOne = Word\nTwo = $(Word " " Word)\n${WORD}`;
    const page = await openFiles({ "main.pegjs": main, "word.pegjs": base });
    await expectAll(page, "#start-rule option").toEqual(["One", "Two", "Word"]);
    await click(page, "Files");
    await page.getByLabel("Name of file 2").fill("base.pegjs");
    await click(page, "Done");
    await expectSoon(() => textOf(page, "#grammar")).toBe(main.replace("word.pegjs", "base.pegjs"));
    await write(page, "#input", "? 1");
    await expectText(page, "#result").toContain("a lowercase letter");
    await openTab(page, "Diagrams");
    await page.getByRole("link", { name: "%super" }).click();
    await expectAll(page, "#diagrams figcaption").toEqual(["One", "Two", "Word"]);
  });

  test("a name that is refused keeps the dialog open, with the reason", async () => {
    const page = await openFiles();
    await click(page, "Files");
    for (const [name, reason] of [
      ["word", "A name ends in"],
      ["main.pegjs", "Another file"],
    ]) {
      await page.getByLabel("Name of file 2").fill(name);
      for (const button of ["Done", "Done"]) await click(page, button);
      await page.mouse.click(1, 1);
      await expectText(page, "#files-dialog[open]").toContain(reason);
    }
    await page.getByLabel("Name of file 2").fill("fine.peg");
    await click(page, "Done");
    await expectAll(page, TABS).toEqual(["main.pegjs", "fine.peg"]);
  });

  test("a double click removes one file", async () => {
    const page = await openFiles({ "a.pegjs": "", "b.pegjs": "", "c.pegjs": "" });
    await click(page, "Files");
    await page.getByRole("button", { name: "Remove" }).nth(1).dblclick();
    await expectAll(page, TABS).toEqual(["main.pegjs", "word.pegjs", "b.pegjs", "c.pegjs"]);
  });

  test("a file that nothing imports has its diagnostics, whose fixes a touch applies", async () => {
    const more = { "apart.pegjs": "A = Nmber\nNumber = [0-9]", "empty.pegjs": "", "lib.pegjs": "L<T> = T+" };
    const page = await openFiles(more, { hasTouch: true });
    await expectAll(page, "#diagnostics .error .place").toEqual(["apart.pegjs:1:5"]);
    await page.locator("#diagnostics .error .fix").first().tap();
    await expectSoon(() => textOf(page, "#grammar")).toBe("A = Number\nNumber = [0-9]");
    await expectAll(page, "#diagnostics li").toEqual([]);
  });

  test("the start rule follows a rename, its undoing, and a name that is typed", async () => {
    const page = await openFiles({}, { hasTouch: true });
    const expectStart = (name) => expectSoon(() => page.getByLabel("Start rule").inputValue()).toBe(name);
    await rename(page, "Two", "Pair");
    await expectStart("Pair");
    await page.keyboard.press("ControlOrMeta+z");
    await expectStart("Two");
    await write(page, "#grammar", MAIN.replace("Two", "Both"));
    await expectStart("Both");
    await expectText(page, "#result").toBe('"a b"');
  });

  test("undoing a rename in any file undoes it in all, and keeps later edits", async () => {
    const page = await openFiles({}, { hasTouch: true });
    async function pressIn(file, key) {
      await openTab(page, file);
      await page.locator("#grammar .cm-content").press(key);
    }
    async function expectTexts(main, word) {
      for (const [file, text] of Object.entries({ "main.pegjs": main, "word.pegjs": word })) {
        await openTab(page, file);
        expect(await textOf(page, "#grammar")).toBe(text);
      }
    }
    const renamed = (text) => text.replaceAll("Word", "Term");
    await rename(page, "Word", "Term");
    for (const key of ["ControlOrMeta+Home", "Enter"]) await pressIn("word.pegjs", key);
    await pressIn("main.pegjs", "ControlOrMeta+z");
    await expectTexts(MAIN, `\n${WORD}`);
    await pressIn("main.pegjs", "ControlOrMeta+Shift+Z");
    await expectTexts(renamed(MAIN), `\n${renamed(WORD)}`);
    await pressIn("word.pegjs", "ControlOrMeta+z");
    await expectTexts(MAIN, `\n${WORD}`);
  });
}
