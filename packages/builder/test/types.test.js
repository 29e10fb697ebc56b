import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const root = fileURLToPath(new URL("../../..", import.meta.url));

test.each(["tsc", "tsc6"])("%s infers the types of results from the built declarations", (tsc) => {
  const { stdout, status } = spawnSync(`node_modules/.bin/${tsc}`, ["-p", "packages/builder/test/types"], {
    cwd: root,
    encoding: "utf8",
  });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
