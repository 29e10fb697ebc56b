import { type LoaderContext, runLoader } from "../hosts/webpack/loader.ts";

/** The loader for `module.rules` in webpack and Rspack, and for `turbopack.rules`. */
function pegsmithLoader(this: unknown, content: Uint8Array): void {
  runLoader(this as LoaderContext, content);
}

// The host would otherwise decode the file as UTF-8.
pegsmithLoader.raw = true;

export default pegsmithLoader;
