import { expect, test } from "vitest";
import { click, expectAll, expectSoon, expectText, openTab, textOf, write } from "../support.js";

const CALLS = `Calls = _ (@Call _)*
Call = name:Name "(" Number ")" ";"
Name = [a-z]+
Number "number" = [0-9]+
_ = ([ \\n] / "#" [^\\n]*)*`;

export function input(open) {
  test("the input is coloured by its grammar, and has its comments and hints", async () => {
    const page = await open();
    await write(page, "#grammar", CALLS);
    await write(page, "#input", "go(1);\ngo(");
    await expectAll(page, "#input .tok-number").toEqual(["1"]);
    await page.keyboard.press("Control+Space");
    await page.locator("#input .hint", { hasText: "number" }).click();
    await page.keyboard.press("ControlOrMeta+/");
    await expectSoon(() => textOf(page, "#input")).toBe("go(1);\n# go(");
  });

  test("every error is listed in view, and a touch applies its fix", async () => {
    const page = await open("", { hasTouch: true });
    await write(page, "#grammar", CALLS);
    await write(page, "#input", "go(1);\ngo(2)\ngo(3);\n".repeat(6).trim());
    await expectText(page, "#input-status").toBe("6 errors");
    const hidden = (list) => list.scrollHeight - list.clientHeight;
    expect(await page.locator("#parse-errors").evaluate(hidden)).toBe(0);
    await page.getByRole("button", { name: 'Insert ";"' }).first().tap();
    await expectText(page, "#input-status").toBe("5 errors");
    expect(await page.evaluate(() => document.activeElement.ariaLabel)).toBe("Input");
  });

  test("the Tree tab shows the nodes, and marks the text of one", async () => {
    const page = await open();
    await write(page, "#grammar", CALLS);
    await write(page, "#input", "go(12);!");
    await openTab(page, "Tree");
    await expectAll(page, "#tree .node").toEqual([
      "Calls go(12);!",
      "Call go(12);",
      "name: Name go",
      "Number 12",
      "%skipped !",
    ]);
    await click(page, "Number 12");
    const boxOf = (selector) => page.locator(`#input ${selector}`).boundingBox();
    const { x, width } = await boxOf(".tok-number");
    await expectSoon(() => boxOf(".cm-selectionBackground")).toMatchObject({
      x: expect.closeTo(x, 0),
      width: expect.closeTo(width, 0),
    });
  });

  test("a tree can be thousands of nodes deep", async () => {
    const page = await open();
    await write(page, "#input", `1${" + 1".repeat(4000)}`);
    await expectText(page, "#result").toBe("4001");
    await openTab(page, "Tree");
    await expectText(page, "#tree").toMatch(/^Calculation/);
  });
}
