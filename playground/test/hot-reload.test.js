// The dev server, on a copy of the playground that the test can edit.
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readFileSync,
  realpathSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createServer } from "vite";
import { expect, test } from "vitest";
import {
  click,
  expectSoon,
  expectAll,
  expectText,
  openTab,
  root,
  textOf,
  useBrowser,
  write,
} from "./support.js";

let copy;

const open = useBrowser(async () => {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "pegsmith-playground-")));
  mkdirSync((copy = join(folder, "playground")));
  for (const name of [
    "src",
    "public",
    "index.html",
    "package.json",
    "vite.config.js",
    "../fixtures/examples",
  ]) {
    cpSync(join(root, name), join(copy, name), { recursive: true });
  }
  symlinkSync(join(root, "node_modules"), join(copy, "node_modules"), "junction");
  const server = await createServer({
    root: copy,
    cacheDir: join(folder, "cache"),
    logLevel: "error",
    server: { port: 0, fs: { allow: [folder, join(root, "..")] } },
  });
  await server.listen();
  return {
    url: server.resolvedUrls.local[0],
    close: () => server.close().then(() => rmSync(folder, { recursive: true })),
  };
});

test("an edit to the highlighter's grammar shows without a reload, and no worker causes one", async () => {
  const page = await open();
  await page.evaluate(() => (window.isSamePage = true));
  await write(page, "#grammar", "S=all:$.*{return new Date(all)}");
  await expectAll(page, "#grammar .peg-label").toEqual(["all:"]);

  const path = join(copy, "src/editor/tokens.pegjs");
  writeFileSync(path, readFileSync(path, "utf8").replace('token("label"', 'token("string"'));
  await expectAll(page, "#grammar .peg-string").toEqual(["all:"]);

  await expectText(page, "#result").toBe("Invalid Date");
  await click(page, "Format");
  await expectSoon(() => textOf(page, "#grammar")).toContain("S = all:");
  await openTab(page, "Types");
  await expectText(page, "#types").toMatch(/= Date/);
  expect(await page.evaluate(() => window.isSamePage)).toBe(true);
});
