import { readFileSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transform } from "esbuild";
import { globSync } from "tinyglobby";
import { defineConfig, type Options } from "tsup";
import manifest from "./package.json" with { type: "json" };

/** Each package lists the files of `dist/` that it is the source of, under `entries` in its manifest. */
const entries = globSync("packages/*/package.json").flatMap((path) => {
  const { entries = {} } = JSON.parse(readFileSync(path, "utf8")) as { entries?: Record<string, string> };
  return Object.entries(entries).map(([name, source]) => [name, join(dirname(path), source)] as const);
});

/** The rest, such as the command line, only run. They need neither declarations nor a CommonJS form. */
const exported = Object.fromEntries(
  entries.filter(([name]) => name === "index" || `./${name}` in manifest.exports),
);

/** These have named exports. Each of the others is one function or object, which is what `require` gives. */
const NAMED = ["index", "prettier", "builder", "codemirror", "monaco"];

const MODULE_URL = 'const importMetaUrl = require("node:url").pathToFileURL(__filename).href;';
const SINGLE_EXPORT = "module.exports = module.exports.default;\nmodule.exports.default = module.exports;";

/**
 * esbuild splits only ES modules into chunks, so each chunk is converted afterwards. tsup's own conversion would turn
 * each `?.` and `??` into slow calls, and its shims would put Node's modules into the chunks that run in a browser.
 */
const toCommonJs: NonNullable<Options["plugins"]>[number] = {
  name: "to-commonjs",
  async renderChunk(code, chunk) {
    if (this.format !== "cjs") return undefined;
    const isSingle = chunk.entryPoint !== undefined && chunk.exports?.join() === "default";
    const converted = await transform(code, {
      format: "cjs",
      platform: "node",
      supported: { "dynamic-import": false },
      define: { "import.meta.url": "importMetaUrl" },
      banner: `"use strict";${code.includes("import.meta.url") ? MODULE_URL : ""}`,
      footer: isSingle ? SINGLE_EXPORT : "",
    });
    return { code: converted.code };
  },
};

/** These ship only as ES modules, which Jest cannot require. The CommonJS form of the compiler has them inside. */
const ES_ONLY = [
  "@exodus/bytes",
  "@sveltejs/acorn-typescript",
  "get-east-asian-width",
  "magic-string",
  "stubborn-fs",
];

/** The folders of those packages, and of the one dependency that they bring. */
const BUNDLED = {
  ...Object.fromEntries(ES_ONLY.map((name) => [name, `node_modules/${name}`])),
  "stubborn-utils": join(realpathSync("node_modules/stubborn-fs"), "../stubborn-utils"),
};

const bundleEsOnlyInCommonJs: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "es-only",
  setup(build) {
    if (build.initialOptions.outExtension?.[".js"] === ".cjs") return;
    build.onResolve({ filter: new RegExp(`^(${ES_ONLY.join("|")})($|/)`) }, () => ({ external: true }));
  },
};

/** A manifest has no comments, and publint wants each pattern in `exports` to match a file. */
const LOADER_NOTE = `webpack matches "pegsmith/loader?cache=true" against "exports" with its query.
The pattern "./loader*" in package.json carries the query over to loader.cjs.
`;

async function writeNotes(): Promise<void> {
  const licences = Object.entries(BUNDLED).map(([name, cwd]) => {
    const [path] = globSync("licen[cs]e*", {
      cwd,
      absolute: true,
      caseSensitiveMatch: false,
    });
    return `${name}\n\n${readFileSync(path!, "utf8")}`;
  });
  writeFileSync("dist/loader.cjs.txt", LOADER_NOTE);
  writeFileSync("dist/bundled-licences.txt", licences.join("\n\n"));
}

function declarationsOf(isWanted: (name: string) => boolean) {
  const entry = Object.fromEntries(Object.entries(exported).filter(([name]) => isWanted(name)));
  return { entry, only: true, compilerOptions: { ignoreDeprecations: "6.0" } };
}

const shared = { entry: Object.fromEntries(entries), format: ["esm", "cjs"], silent: true } satisfies Options;

export default defineConfig([
  {
    ...shared,
    target: "es2022",
    splitting: false,
    clean: true,
    removeNodeProtocol: false,
    noExternal: ES_ONLY,
    plugins: [toCommonJs],
    esbuildPlugins: [bundleEsOnlyInCommonJs],
    onSuccess: writeNotes,
    esbuildOptions(options, { format }) {
      Object.assign(options, { splitting: true, format: "esm" });
      if (format === "cjs") options.entryPoints = exported;
    },
  },
  { ...shared, dts: declarationsOf((name) => NAMED.includes(name)) },
  // `cjsInterop` declares a default export with `export =`, which would hide any named exports beside it.
  { ...shared, cjsInterop: true, dts: declarationsOf((name) => !NAMED.includes(name)) },
]);
