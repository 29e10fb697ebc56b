import { expect, test } from "vitest";
import manifest from "../../../package.json" with { type: "json" };
import { VERSION } from "../src/index.ts";

test("VERSION is the version of the package", () => {
  expect(VERSION).toBe(manifest.version);
});
