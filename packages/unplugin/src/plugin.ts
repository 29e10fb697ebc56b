import { createUnplugin } from "unplugin";
import { setUpEsbuild } from "./hosts/esbuild.ts";
import { rolldownHooks } from "./hosts/rolldown.ts";
import { loadHook } from "./hosts/rollup.ts";
import { viteHooks } from "./hosts/vite.ts";
import { addRule } from "./hosts/webpack.ts";
import { rollupHooks } from "./hosts/required-modules.ts";
import { type Options, setUp } from "./options.ts";

// unplugin's common `load` hook cannot ask the host's resolver, which grammar imports need, so each family of hosts
// has a hook of its own.
export const unplugin = createUnplugin<Options | undefined, false>((options) => {
  const setup = setUp(options);
  return {
    name: "pegsmith",
    enforce: "pre",
    vite: viteHooks(setup),
    rollup: { load: loadHook(setup), ...rollupHooks(setup) },
    rolldown: rolldownHooks(setup),
    esbuild: { setup: (build) => setUpEsbuild(build, setup) },
    webpack: (compiler) => addRule(compiler, setup),
    rspack: (compiler) => addRule(compiler, setup),
  };
});
