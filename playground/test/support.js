import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";
import { chromium } from "playwright-core";
import { afterAll, afterEach, beforeEach, expect } from "vitest";
import { PATIENCE } from "../../fixtures/test/patience.js";

export const root = fileURLToPath(new URL("..", import.meta.url));

const executablePath =
  process.env.CHROME_PATH ||
  (process.env.PATH ?? "")
    .split(delimiter)
    .flatMap((folder) =>
      ["chromium", "chromium-browser", "google-chrome", "chrome"].map((name) => join(folder, name)),
    )
    .find(existsSync);

const NO_BROWSER = "No Chromium on PATH or in CHROME_PATH";

/**
 * Gives the tests of a file `open(fragment, contextOptions)`, for the site that `serve` starts. A test fails if a page
 * throws, or asks another origin for anything.
 */
export function useBrowser(serve) {
  let browser, site;
  let [faults, contexts] = [[], []];

  beforeEach(async ({ skip }) => {
    if (!executablePath && process.env.CI) throw new Error(NO_BROWSER);
    if (!executablePath) skip(NO_BROWSER);
    browser ??= await chromium.launch({ executablePath, timeout: PATIENCE });
    site ??= await serve();
  });
  afterEach(async () => {
    for (const context of contexts) await context.close();
    const seen = faults;
    [faults, contexts] = [[], []];
    expect(seen).toEqual([]);
  });
  afterAll(async () => {
    await browser?.close();
    await site?.close();
  });

  return async function open(fragment = "", options = {}) {
    const context = await browser.newContext({
      permissions: ["clipboard-read", "clipboard-write"],
      ...options,
    });
    contexts.push(context);
    context.setDefaultTimeout(PATIENCE);
    context.on("weberror", (event) => faults.push(event.error().stack));
    context.on("requestfinished", (request) => {
      if (new URL(request.url()).origin !== new URL(site.url).origin) faults.push(request.url());
    });
    const page = await context.newPage();
    await page.goto(site.url + fragment);
    return page;
  };
}

export const expectSoon = (read) => expect.poll(read, { timeout: PATIENCE, interval: 25 });

/** The visible text of an element, once it passes the matcher that follows. */
export const expectText = (page, selector) => expectSoon(() => page.locator(selector).innerText());

export const expectAll = (page, selector) => expectSoon(() => page.locator(selector).allTextContents());

export const click = (page, name) => page.getByRole("button", { name, exact: true }).click();

export const openTab = (page, name) => page.getByRole("tab", { name, exact: true }).click();

/** Replaces the text of the editor `#grammar` or `#input`. */
export async function write(page, editor, text) {
  await page.locator(`${editor} .cm-content`).focus();
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.insertText(text);
}

export const textOf = async (page, editor) =>
  (await page.locator(`${editor} .cm-line`).allTextContents()).join("\n");

export const selection = (page) => page.evaluate(() => String(getSelection()));
