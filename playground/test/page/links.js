import { once } from "node:events";
import { createServer } from "node:http";
import { expect, onTestFinished, test } from "vitest";
import { fromFragment, toFragment } from "../../src/state/link.ts";
import { click, expectSoon, expectAll, expectText, openTab, textOf, write } from "../support.js";

const linkTo = (text, rest) => toFragment({ files: [{ name: "shared.pegjs", text }], ...rest });

const saved = (page) => (new URL(page.url()).hash ? fromFragment(new URL(page.url()).hash) : undefined);

export function links(open) {
  test("a copied link opens the same state, and a reload keeps it running", async () => {
    const page = await open();
    await write(page, "#grammar", "S = $.*");
    await write(page, "#input", "héllo");
    await openTab(page, "Diagrams");
    await click(page, "Copy link");
    await expectText(page, "#toast").toBe("Link copied");

    const other = await open(new URL(await page.evaluate(() => navigator.clipboard.readText())).hash);
    await expectAll(other, "#diagrams figcaption").toEqual(["S"]);
    expect([await textOf(other, "#grammar"), await textOf(other, "#input")]).toEqual(["S = $.*", "héllo"]);

    await page.reload();
    await expectText(page, "#input-status").toMatch(/^Parsed/);
  });

  test("Back and Forward pass through examples and runs of edits", async () => {
    const page = await open();
    await write(page, "#input", "1 +");
    await page.keyboard.type(" 2");
    await page.getByLabel("Example").selectOption("JSON");
    await expectText(page, "#result").toContain("latitude");
    await page.goBack();
    await expectText(page, "#result").toBe("3");
    await page.goBack();
    await expectText(page, "#result").toBe("42");
    await page.goForward();
    await expectText(page, "#result").toBe("3");
  });

  test("typing after Format or a new file is a step of its own, which Undo can bring back", async () => {
    const page = await open();
    await write(page, "#grammar", "S='a'");
    await click(page, "Format");
    await expectSoon(() => textOf(page, "#grammar")).toBe('S = "a"\n');
    await write(page, "#grammar", 'S = "typed"');
    await expectSoon(() => saved(page).files[0].text).toBe('S = "typed"');
    await page.goBack();
    await expectSoon(() => textOf(page, "#grammar")).toBe('S = "a"\n');
    await page.keyboard.type("x");
    for (const key of ["ControlOrMeta+z", "ControlOrMeta+z"]) await page.keyboard.press(key);
    expect(await textOf(page, "#grammar")).toBe('S = "typed"');

    for (const name of ["Files", "Add a file", "Done"]) await click(page, name);
    await write(page, "#grammar", "T = .");
    await expectSoon(() => saved(page).files[1]?.text).toBe("T = .");
    await page.goBack();
    await expectSoon(() => textOf(page, "#grammar")).toBe("");
    await expectAll(page, "#file-tabs [role=tab]").toEqual(["calculator.pegjs", "part1.pegjs"]);
  });

  test("Back loses neither the last keystroke nor an input that is too large for a link", async () => {
    const page = await open();
    await write(page, "#grammar", "S = all:$.* { return all.length; }");
    await page.locator("#input .cm-content").focus();
    await page.evaluate(() => {
      document.execCommand("selectAll");
      document.execCommand("insertText", false, "abc");
      setTimeout(() => history.back());
    });
    await expectText(page, "#result").toBe("42");
    await page.goForward();
    await expectText(page, "#result").toBe("3");

    await page.locator("#input .cm-content").press("ControlOrMeta+A");
    await page.evaluate(() => {
      const clipboardData = new DataTransfer();
      clipboardData.setData("text/plain", `${"a".repeat(99)}\n`.repeat(43_000));
      document.activeElement.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
    });
    await expectText(page, "#link-fault").toContain("too large");
    await page.getByLabel("Example").selectOption("JSON");
    await expectText(page, "#result").toContain("latitude");
    await page.goBack();
    await expectText(page, "#result").toBe("4300000");
    await expectText(page, "#link-fault").toContain("too large");
  });

  test("Undo does not bring a link's code into an example", async () => {
    const page = await open(toFragment({ files: [{ name: "calculator.pegjs", text: "Shared = .*" }] }));
    await page.getByLabel("Example").selectOption("Calculator");
    await page.locator("#grammar .cm-content").press("ControlOrMeta+z");
    expect(await textOf(page, "#grammar")).toMatch(/^\/\/ Arithmetic/);
  });

  test("two tabs leave each other alone", async () => {
    const first = await open();
    const second = await first.context().newPage();
    await second.goto(first.url());
    await write(first, "#input", "1");
    await write(second, "#input", "2");
    for (const [page, value] of [
      [first, "1"],
      [second, "2"],
    ]) {
      await expectSoon(() => saved(page)?.input).toBe(value);
      await page.reload();
      await expectText(page, "#result").toBe(value);
    }
    expect(await first.context().storageState()).toEqual({ cookies: [], origins: [] });
  });

  test("code from a link runs only after a click", async () => {
    const grammar = (word) => `{{ console.log("${word}"); }}\nS = "a"* { return "${word}"; }`;
    const page = await open(linkTo(grammar("first"), { tab: "profile" }));
    const logged = [];
    page.on("console", (message) => logged.push(message.text()));
    await expectText(page, "#grammar-status").toMatch(/^Compiled/);

    // Neither editing, completing nor reloading is consent.
    await write(page, "#input", "a");
    await page.keyboard.press("Control+Space");
    await expectSoon(() => saved(page).input).toBe("a");
    await page.reload();
    await openTab(page, "Diagrams");
    await expectAll(page, "#diagrams figcaption").toEqual(["S"]);
    await openTab(page, "Result");
    await expectText(page, "#result").toContain("Not run yet");
    expect(logged).toEqual([]);

    await click(page, "Run it");
    await expectText(page, "#result").toBe('"first"');
    expect(logged).toEqual(["first"]);

    // Nor does consent pass to the next link in the same tab, or from an example to the link before it.
    await page.goto(page.url().replace(/#.*/, linkTo(`${grammar("second")}\nT = "t"`)));
    await expectText(page, "#grammar-status").toMatch(/^Compiled 2 rules/);
    await expectText(page, "#result").toContain("Not run yet");
    await page.getByLabel("Example").selectOption("Calculator");
    await expectText(page, "#result").toBe("42");
    await page.goBack();
    await expectText(page, "#result").toContain("Not run yet");
    expect(logged).toEqual(["first"]);
  });

  test("markup in a grammar, an input or a file name is shown as text", async () => {
    const markup = "<b class=injected>x</b>";
    const files = [
      {
        name: `${markup}.pegjs`,
        text: `S "${markup}" = "${markup}" { return { "${markup}": text() }; } / . { error("${markup}"); }`,
      },
      { name: "other.pegjs", text: "" },
    ];
    const page = await open(toFragment({ files, input: markup }));
    await click(page, "Run it");
    await expectText(page, "#result").toContain(`${markup}: "${markup}"`);
    await expectText(page, "#file-tabs").toContain(markup);
    await openTab(page, "Diagrams");
    await expectAll(page, "#diagrams text").toContain(`"${markup}"`);
    await write(page, "#input", "?");
    await expectText(page, "#parse-errors").toContain(markup);
    expect(await page.locator(".injected").count()).toBe(0);
  });

  test("a grammar's code cannot reach another origin", async () => {
    const requests = [];
    const server = createServer((request, response) => response.end(void requests.push(request.url)));
    await once(server.listen(0, "127.0.0.1"), "listening");
    onTestFinished(() => server.close());
    const url = `http://127.0.0.1:${server.address().port}/`;

    const page = await open();
    const attempts = `await Promise.allSettled([fetch("${url}", { mode: "no-cors" }), import("${url}")])`;
    await write(
      page,
      "#grammar",
      `{{ const tried = ${attempts}; }}\nS = .* { return tried.map((each) => each.status).join(); }`,
    );
    await expectText(page, "#result").toBe('"rejected,rejected"');
    expect(requests).toEqual([]);
  });

  test("a damaged link is explained, and left in the address bar", async () => {
    const page = await open("#v1.cut");
    await expectText(page, "#link-fault").toContain("damaged");
    await expectText(page, "#result").toBe("42");
    expect(page.url()).toMatch(/#v1\.cut$/);
  });
}
