// Node 20 runs no TypeScript, so scripts get the compiler from a bundle of its source.
import { fileURLToPath } from "node:url";
import { buildSync } from "esbuild";

const entryPoints = [fileURLToPath(new URL("../src/index.ts", import.meta.url))];
const [bundle] = buildSync({ entryPoints, bundle: true, format: "esm", write: false }).outputFiles;

export default await import(`data:text/javascript;base64,${Buffer.from(bundle.contents).toString("base64")}`);
