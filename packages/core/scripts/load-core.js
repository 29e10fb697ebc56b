// Node 20 runs no TypeScript, so scripts get the compiler from a bundle of its source.
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const stdin = {
  contents: 'export * from "./index.ts"; export { compile } from "./public.ts";',
  resolveDir: fileURLToPath(new URL("../src", import.meta.url)),
};
const [bundle] = buildSync({ stdin, bundle: true, format: "esm", write: false }).outputFiles;

export default await import(`data:text/javascript;base64,${Buffer.from(bundle.contents).toString("base64")}`);
