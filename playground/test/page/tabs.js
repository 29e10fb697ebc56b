import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { click, expectSoon, expectAll, expectText, openTab, selection, write } from "../support.js";

export function tabs(open) {
  test("the result is a tree, whatever its values, size or cycles", async () => {
    const page = await open();
    await write(
      page,
      "#grammar",
      `S = .* {
        const node = { map: new Map([["k", 1n]]), none: undefined, many: Array.from({ length: 150 }, (_, i) => i) };
        return (node.self = node);
      }`,
    );
    await expectText(page, "#result").toMatch(
      /map: Map \{1 key\}\s+"k": 1n\s+none: undefined\s+many: \[150 items\]/,
    );
    await click(page, "Show more (50 left)");
    await expectText(page, "#result").toContain("149: 149");
    await page.locator("summary", { hasText: /^self:/ }).click();
    await expectSoon(() => page.locator("summary", { hasText: /^self:/ }).count()).toBe(2);
  });

  test("the code comes with its size, and is the parser", async () => {
    const page = await open();
    await openTab(page, "Code");
    await expectText(page, "#code .cm-content").toContain("@generated");
    const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Download")]);
    const code = readFileSync(await download.path());
    expect(download.suggestedFilename()).toBe("calculator.js");
    const [size, gzipped] = (await page.locator("#code .summary").innerText())
      .match(/[\d.]+(?= kB)/g)
      .map(Number);
    expect(Math.abs(size * 1000 - code.length)).toBeLessThanOrEqual(50);
    expect(gzipped).toBeLessThan(size / 2);
    const { parse } = await import(`data:text/javascript;base64,${code.toString("base64")}`);
    expect(parse("1 + 2")).toBe(3);
  });

  test("Download gives the grammar as it is now, as a pair of files that TypeScript finds", async () => {
    const page = await open();
    for (const [tab, name, word] of [
      ["Code", "calculator.js", "first"],
      ["Types", "calculator.d.ts", "second"],
    ]) {
      await openTab(page, tab);
      await page.getByRole("button", { name: "Download" }).waitFor();
      await write(page, "#grammar", `S = "${word}"`);
      const [download] = await Promise.all([page.waitForEvent("download"), click(page, "Download")]);
      expect(download.suggestedFilename()).toBe(name);
      expect(readFileSync(await download.path(), "utf8")).toContain(`"${word}"`);
    }
  });

  test("a grammar in an old dialect runs, and is drawn", async () => {
    const migration = readFileSync(new URL("../../../docs/migration.md", import.meta.url), "utf8");
    const page = await open();
    await write(page, "#grammar", /^\/\/ @pegsmith \{ "dialect": "0.7" \}\n.*/m.exec(migration)[0]);
    await write(page, "#input", "7");
    await expectAll(page, "#result .leaf").toEqual(['0: ""', '1: "7"', "2: 0"]);
    await openTab(page, "Diagrams");
    await expectAll(page, "#diagrams text").toEqual(['"-"', "[0-9]"]);
  });

  test("the types are inferred, by a TypeScript that loads only then", async () => {
    const page = await open();
    const loaded = [];
    page.context().on("request", (request) => loaded.push(request.url()));
    await write(page, "#grammar", "When = t:$.* { return new Date(t); }");
    await expectText(page, "#grammar-status").toMatch(/^Compiled 1 rule/);
    expect(loaded.join()).not.toMatch(/types/);
    await openTab(page, "Types");
    await expectText(page, "#types").toMatch(/type When\w* = Date/);
  });

  test("each rule has a railroad diagram, whose references are links", async () => {
    const page = await open();
    await write(page, "#grammar", 'S "start" = !"x" List<Item>? / .\nList<T> = T|2..3, ","|\nItem = [a-z]+');
    await openTab(page, "Diagrams");
    await expectAll(page, "#diagrams figcaption").toEqual(["S “start”", "List<T>", "Item"]);
    await expectAll(page, "#diagrams text").toEqual([
      '"x"',
      "not followed by",
      "List<Item>",
      "any character",
      "T",
      '","',
      "2 to 3 times",
      "[a-z]",
    ]);
    await page.getByRole("link", { name: "List<Item>" }).press("Enter");
    await page.keyboard.press("Enter");
    await expectSoon(() => selection(page)).toBe("List");
  });

  test("the profile shows which rule is tried again, and where", async () => {
    const page = await open();
    await write(page, "#grammar", 'S = "-" (Word "!" / Word "?" / Word ".")\nWord = [a-z]+');
    await write(page, "#input", "-hi.");
    await openTab(page, "Profile");
    await expectAll(page, "#profile tbody tr:first-child > *").toEqual([
      "Word",
      "3",
      "3",
      "0",
      "2",
      "1:2 ×3",
    ]);
    await expectAll(page, "#input .heat").toEqual(["h"]);

    await write(page, "#grammar", 'S = A "x" / A "y"\nA = "(" S ")" / "k"');
    await write(page, "#input", "(".repeat(60));
    await expectText(page, "#profile .summary").toMatch(/^Cut off after 250,000 tries/);
    await openTab(page, "Result");
    await expectAll(page, "#input .heat").toEqual([]);
  });
}
