// `node --import pegsmith/register`: lets Node import and require grammars. Bun and Deno preload it.
import { createRequire } from "node:module";
import { GRAMMAR_EXTENSIONS } from "@pegsmith/core";
import { withInlineMap } from "@pegsmith/project";
import { installHooks } from "@pegsmith/runner/node";
import { commonJsLoader } from "../commonjs/load.ts";
import { bunPlugin } from "../hosts/bun.ts";
import { openRelay, resolveAndWatch } from "../hosts/node-watch.ts";
import { DECLARE_QUIETLY } from "../hosts/run-time.ts";
import { setUp } from "../options.ts";
import { load, resolve } from "./register-hooks.ts";

interface Compilable {
  _compile(code: string, path: string): void;
}

declare const Bun: { plugin(plugin: object): void };

const loadCommonJs = commonJsLoader({});

function requireGrammar(module: Compilable, path: string): void {
  const { code, map } = loadCommonJs(path, {
    resolve: resolveAndWatch,
    isUnbundled: true,
    warn: (text) => process.emitWarning(text, "PegsmithWarning"),
    types: DECLARE_QUIETLY,
  });
  module._compile(withInlineMap(code, map), path);
}

function hookIntoNode(): void {
  // A stack would otherwise name the grammar with the line numbers of its parser.
  process.setSourceMapsEnabled(true);
  installHooks({ resolve, load }, new URL("register-hooks.js", import.meta.url), openRelay());

  // The hooks leave `require` to these handlers. They are not enumerable, so Node does not try their extensions on a
  // name that has none.
  for (const extension of GRAMMAR_EXTENSIONS) {
    Object.defineProperty(createRequire(import.meta.url).extensions, extension, {
      value: requireGrammar,
      configurable: true,
      writable: true,
    });
  }
}

// Bun has Node's module hooks, but they do nothing.
if (process.versions.bun) Bun.plugin(bunPlugin(setUp()));
else hookIntoNode();
