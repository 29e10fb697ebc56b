import { readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { transform } from "sucrase";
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

/**
 * esbuild splits only ES modules into chunks, so they are converted afterwards. tsup's own conversion would turn each
 * `?.` and `??` into slow calls, and its shims would put Node's modules into the chunks that run in a browser.
 */
const commonJsShape: NonNullable<Options["plugins"]>[number] = {
  name: "commonjs-shape",
  renderChunk(code, chunk) {
    if (this.format !== "cjs") return undefined;
    const url = 'require("node:url").pathToFileURL(__filename).href';
    // `cjsInterop` makes an entry with only a default export that value. It keeps it as `default` too.
    const isSingle = chunk.entryPoint !== undefined && chunk.exports?.join() === "default";
    const footer = "\nexports.default.default = exports.default;";
    const converted = transform(exportCopies(code), {
      transforms: ["imports"],
      disableESTransforms: true,
    }).code;
    return { code: converted.replaceAll("__MODULE_URL__", url) + (isSingle ? footer : "") };
  },
};

/**
 * sucrase takes a class field `name = 0` for an assignment to an export of that name, and so overwrites the export. No
 * export is ever reassigned, so a chunk can export copies, under names that no field has.
 */
function exportCopies(code: string): string {
  return code.replace(/^export \{\n([^}]+)\n\};$/m, (_, list: string) => {
    const specifiers = list.split(",").map((each) => each.trim().split(" as "));
    const copies = specifiers.map(([local], index) => `const export$${index} = ${local};`);
    const names = specifiers.map((each, index) => `export$${index} as ${each.at(-1)}`);
    return `${copies.join("\n")}\nexport { ${names.join(", ")} };`;
  });
}

/** These ship only as ES modules, which Jest cannot require. The CommonJS form of the compiler has them inside. */
const ES_ONLY = ["@sveltejs/acorn-typescript", "get-east-asian-width", "magic-string"];

const bundleEsOnlyInCommonJs: NonNullable<Options["esbuildPlugins"]>[number] = {
  name: "es-only",
  setup(build) {
    if (build.initialOptions.outExtension?.[".js"] === ".cjs") return;
    build.onResolve({ filter: new RegExp(`^(${ES_ONLY.join("|")})$`) }, () => ({ external: true }));
  },
};

/** A manifest has no comments, and publint wants each pattern in `exports` to match a file. */
const LOADER_NOTE = `webpack matches "pegsmith/loader?cache=true" against "exports" with its query.
The pattern "./loader*" in package.json carries the query over to loader.cjs.
`;

async function writeNotes(): Promise<void> {
  const licences = ES_ONLY.map((name) => {
    const [path] = globSync("licen[cs]e*", {
      cwd: `node_modules/${name}`,
      absolute: true,
      caseSensitiveMatch: false,
    });
    return `${name}\n\n${readFileSync(path!, "utf8")}`;
  });
  writeFileSync("dist/loader.cjs.txt", LOADER_NOTE);
  writeFileSync("dist/bundled-licences.txt", licences.join("\n\n"));
}

/** tsup also gives `export =` to the declarations of an entry with named exports, which hides its types from CommonJS. */
function keepNamedTypes(): void {
  for (const path of globSync("dist/*.d.cts")) {
    const text = readFileSync(path, "utf8");
    const mended = text.replace(/^\/\/ @ts-ignore\nexport = (\w+);\n/m, "export { $1 as default };\n");
    if (mended !== text) writeFileSync(path, mended);
  }
}

// No hook of tsup's runs after its worker has written the declarations.
process.once("exit", keepNamedTypes);

export default defineConfig({
  entry: Object.fromEntries(entries),
  format: ["esm", "cjs"],
  target: "es2022",
  splitting: false,
  clean: true,
  silent: true,
  removeNodeProtocol: false,
  cjsInterop: true,
  dts: { entry: exported, compilerOptions: { ignoreDeprecations: "6.0" } },
  noExternal: ES_ONLY,
  plugins: [commonJsShape],
  esbuildPlugins: [bundleEsOnlyInCommonJs],
  onSuccess: writeNotes,
  esbuildOptions(options, { format }) {
    Object.assign(options, { splitting: true, format: "esm" });
    if (format !== "cjs") return;
    options.entryPoints = exported;
    options.define = { ...options.define, "import.meta.url": "__MODULE_URL__" };
  },
});
