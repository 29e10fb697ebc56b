import { expect, test } from "vitest";
import { click, expectSoon, expectText, openTab } from "../support.js";

const isDark = (page) =>
  page.evaluate(() => Number(getComputedStyle(document.body).backgroundColor.match(/\d+/)[0]) < 128);

export function reach(open) {
  test("the theme follows the system until the button changes it", async () => {
    const page = await open("", { colorScheme: "dark" });
    await expectSoon(() => isDark(page)).toBe(true);
    await page.emulateMedia({ colorScheme: "light" });
    await expectSoon(() => isDark(page)).toBe(false);
    await click(page, "Switch to the dark theme");
    await page.reload();
    await expectSoon(() => isDark(page)).toBe(true);
  });

  test("Tab reaches every control and leaves every editor, and arrows move between tabs", async () => {
    const page = await open();
    await expectText(page, "#result").toBe("42");
    const stops = [];
    while (stops.at(-1) !== "Result" && stops.length < 30) {
      await page.keyboard.press("Tab");
      stops.push(
        await page.evaluate(() =>
          (({ id, ariaLabel, textContent }) => id || ariaLabel || textContent)(document.activeElement),
        ),
      );
    }
    expect(stops.join(" ")).toBe(
      "example open-options open-keys theme share open-file open-rules rename format Grammar columns start-rule Input rows Result",
    );
    await page.keyboard.press("ArrowLeft");
    await expectText(page, "#profile").toContain("tries");
  });

  test("nothing overflows a narrow screen", async () => {
    const page = await open("", { viewport: { width: 340, height: 640 } });
    await page.getByLabel("Example").selectOption("SQL");
    for (const [tab, text] of [
      ["Result", "statement"],
      ["Code", "gzipped"],
      ["Diagrams", "Script"],
      ["Profile", "tries"],
    ]) {
      await openTab(page, tab);
      await expectText(page, `#${tab.toLowerCase()}`).toContain(text);
      const overflowing = await page.evaluate(() =>
        [...document.querySelectorAll("html, header, #output-tabs")]
          .filter((element) => element.scrollWidth > element.clientWidth)
          .map((element) => element.outerHTML.slice(0, 60)),
      );
      expect(overflowing).toEqual([]);
    }
  });
}
