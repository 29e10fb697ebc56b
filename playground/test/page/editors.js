import { expect, test } from "vitest";
import { click, expectSoon, expectAll, expectText, openTab, selection, textOf, write } from "../support.js";

export function editors(open) {
  test("every example compiles and parses its sample", async () => {
    const page = await open();
    await expectText(page, "#result").toBe("42");
    for (const [example, result] of [
      ["JSON", "latitude"],
      ["Template language", "type"],
      ["SQL", "create table"],
      ["SQL dialect", "truncate"],
      ["Empty grammar", '""'],
    ]) {
      await page.getByLabel("Example").selectOption(example);
      await expectText(page, "#result").toContain(result);
      await expectText(page, "#input-status").toMatch(/^Parsed in/);
      await expectAll(page, "#diagnostics li").toEqual([]);
    }
  });

  test("the grammar is coloured, and its faults are underlined and listed as it is typed", async () => {
    const page = await open();
    await write(page, "#grammar", 'S = n:Nmber "}" { return "}"; } // done\nNumber = [0-9]');
    await expectAll(page, "#grammar .peg-definition").toEqual(["S", "Number"]);
    await expectAll(
      page,
      "#grammar :is(.peg-label, .peg-string, .tok-keyword, .peg-comment, .peg-class)",
    ).toEqual(["n:", '"}"', "return", "// done", "[0-9]"]);
    await expectAll(page, "#grammar .cm-lintRange-error").toEqual(["Nmber"]);
    await expectText(page, "#result").toContain("The grammar has errors");

    await page.locator("#diagnostics .error button:first-child").click();
    await expectSoon(() => selection(page)).toBe("Nmber");
    await page.keyboard.insertText("Number");
    await expectText(page, "#grammar-status").toMatch(/^Compiled 2 rules/);
    await expectAll(page, "#grammar .cm-lintRange-error").toEqual([]);
  });

  test("goes to a rule by its name and from a reference, in any file", async () => {
    const page = await open();
    const openFile = "#file-tabs [aria-selected=true]";
    await page.getByLabel("Example").selectOption("SQL");
    await page
      .locator("#grammar .peg-reference", { hasText: /^CreateTable$/ })
      .last()
      .click({ modifiers: ["ControlOrMeta"] });
    await expectText(page, openFile).toBe("create-table.pegjs");
    await expectSoon(() => selection(page)).toBe("CreateTable");

    await page.keyboard.press("Control+k");
    await page.keyboard.type("Statement");
    await page.keyboard.press("Enter");
    await expectText(page, openFile).toBe("sql.pegjs");
    await expectSoon(() => selection(page)).toBe("Statement");

    await page
      .locator("#grammar .peg-reference", { hasText: /^Semicolon$/ })
      .first()
      .click();
    await page.keyboard.press("F12");
    await expectSoon(() => selection(page)).toBe("Semicolon");
  });

  test("shows a label's type, fixes a mistake, and renames across files", async () => {
    const page = await open();
    await write(page, "#grammar", "S = n:N { [n] }\nN = [0-9] { return 1 + 1; }");
    await page.locator("#grammar .peg-label").hover();
    await expectText(page, "#grammar .hover").toBe("(label) n: number");

    await page.locator("#grammar .cm-lintRange-warning").first().hover();
    await page.locator("#grammar").getByRole("button", { name: 'Add "return"' }).click();
    await expectSoon(() => textOf(page, "#grammar")).toContain("{ return [n] }");
    await expectSoon(() => page.evaluate(() => document.activeElement.ariaLabel)).toBe("Grammar");

    await page.getByLabel("Example").selectOption("SQL");
    async function rename(from, to) {
      await page
        .locator("#grammar .peg-reference", { hasText: RegExp(`^${from}$`) })
        .last()
        .click();
      await page.keyboard.press("F2");
      await page.getByLabel("Rename to").fill(to);
      await page.keyboard.press("Enter");
    }
    await rename("CreateTable", "Statement");
    await expectText(page, "#toast").toContain("already defined");
    await rename("CreateTable", "MakeTable");
    await expectSoon(() => textOf(page, "#grammar")).toContain("{ MakeTable }");
    await page.keyboard.press("F12");
    await expectText(page, "#file-tabs [aria-selected=true]").toBe("create-table.pegjs");
    await expectSoon(() => selection(page)).toBe("MakeTable");
  });

  test("completes a label in code", async () => {
    const page = await open();
    await write(page, "#grammar", "S = digits:. { return dig }");
    for (const key of ["ArrowLeft", "ArrowLeft", "Control+Space"]) await page.keyboard.press(key);
    await page.locator("#grammar [role=option]", { hasText: "digits" }).click();
    expect(await textOf(page, "#grammar")).toBe("S = digits:. { return digits }");
  });

  test("Format formats, can be undone, and says why when it cannot", async () => {
    const page = await open();
    await write(page, "#grammar", "S='a'{return 1}/'b'");
    await click(page, "Format");
    await expectSoon(() => textOf(page, "#grammar")).toBe('S\n  = "a" { return 1; }\n  / "b"\n');
    await page.locator("#grammar .cm-content").press("ControlOrMeta+z");
    await expectSoon(() => textOf(page, "#grammar")).toBe("S='a'{return 1}/'b'");

    await write(page, "#grammar", "S = (");
    await page.keyboard.press("Shift+Alt+F");
    await expectText(page, "#toast").toMatch(/^Not formatted: .*\(1:5\)/);
  });

  test("files can be added, renamed and removed", async () => {
    const page = await open();
    await write(page, "#input", "ab");
    await write(page, "#grammar", 'import { Word } from "./word.pegjs"\nS = Word');
    await click(page, "Files");
    await click(page, "Add a file");
    await page.keyboard.type("word.pegjs\n");
    await click(page, "Done");
    await write(page, "#grammar", "Word = $[a-z]+");
    await expectText(page, "#result").toBe('"ab"');

    await click(page, "Files");
    await click(page, "Remove");
    await expectText(page, "#diagnostics").toContain("./word.pegjs");
    await page.goBack();
    await expectText(page, "#result").toBe('"ab"');
  });

  test("a parse error is underlined, in the wording and from the rule that are chosen", async () => {
    const page = await open();
    await write(page, "#grammar", 'S = "let " Word\nWord = "in"');
    await write(page, "#input", "let onward");
    await expectAll(page, "#input .cm-lintRange-error").toEqual(["onward"]);

    await click(page, "Options");
    await page.locator("select[name=errors]").selectOption("peggy");
    await click(page, "Done");
    await expectText(page, "#parse-errors .message").toBe('Expected "in" but "o" found.');

    await page.getByLabel("Start rule").selectOption("Word");
    await write(page, "#input", "in");
    await expectText(page, "#result").toBe('"in"');
    await expectAll(page, "#input .cm-lintRange-error").toEqual([]);
  });

  test("SQL is completed, and every error that it recovers from is underlined", async () => {
    const page = await open();
    await page.getByLabel("Example").selectOption("SQL");
    await write(page, "#input", "SELECT # FROM a;\nSELECT 1;\nDELETE b;\n");
    await expectText(page, "#input-status").toBe("Recovered from 2 errors");
    await expectAll(page, "#input .cm-lintRange-error").toEqual(["#", "b"]);

    await page.keyboard.type("upd");
    await expectAll(page, "#input [role=option]").toEqual(["update"]);
    await page.locator("#input [role=option]").click();
    expect(await textOf(page, "#input")).toMatch(/;\nupdate$/);

    await write(page, "#input", "DELETE ");
    await page.keyboard.press("Control+Space");
    await expectSoon(() => page.locator("#input [role=option]").first().textContent()).toMatch(/^from$/i);
  });

  test("an exception is traced back to its place in the grammar", async () => {
    const page = await open();
    await write(page, "#grammar", "S = .* {\n  throw new RangeError('no');\n}");
    await expectText(page, "#parse-errors").toMatch(/RangeError: no\s+2:9/);
  });

  test("a runaway action is stopped, and the page goes on working", async () => {
    const page = await open();
    await write(page, "#input", "!");
    await write(page, "#grammar", 'S = "!" { for (;;); } / "ok"');
    await openTab(page, "Diagrams");
    await expectAll(page, "#diagrams figcaption").toEqual(["S"]);
    await expectText(page, "#input-status").toBe("Stopped after 3 seconds");
    await openTab(page, "Result");
    await write(page, "#input", "ok");
    await expectText(page, "#result").toBe('"ok"');
  });
}
