import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { VERSION } from "../src/index.ts";

test("VERSION is the version of the package, and the latest in the changelog", () => {
  const changelog = readFileSync(new URL("../../../CHANGELOG.md", import.meta.url), "utf8");
  expect([VERSION, /^## (\d\S*)/m.exec(changelog)[1]]).toEqual([manifest.version, manifest.version]);
});
