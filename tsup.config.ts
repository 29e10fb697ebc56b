import { globSync } from "tinyglobby";
import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { defineConfig } from "tsup";

/** Each package lists the files of `dist/` that it is the source of, under `entries` in its manifest. */
const entry = Object.fromEntries(
  globSync("packages/*/package.json").flatMap((manifest) => {
    const { entries = {} } = JSON.parse(readFileSync(manifest, "utf8")) as {
      entries?: Record<string, string>;
    };
    return Object.entries(entries).map(([name, source]) => [name, join(dirname(manifest), source)]);
  }),
);

export default defineConfig({
  entry,
  format: ["esm", "cjs"],
  target: "es2022",
  splitting: true,
  clean: true,
  silent: true,
  dts: { compilerOptions: { ignoreDeprecations: "6.0" } },
});
