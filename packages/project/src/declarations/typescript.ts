// The user's own TypeScript. It is loaded only once there is something to ask it.
import { spawnSync } from "node:child_process";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { getOrCreate, memoize } from "@pegsmith/core";
import {
  classicTypeScript,
  type ConfiguredModule,
  type NativeModules,
  nativeTypeScript,
  type TypeScript,
  type UnstableApi,
  unstableTypeScript,
} from "@pegsmith/types";
import { withSlashes } from "../resolve.ts";
import { findTsconfig } from "../tsconfig.ts";
import { type Installed, installedFor } from "./installed-typescript.ts";

const OLDEST_MAJOR = 5;

/** An entry for each copy of TypeScript, with a program's worth of state for each tsconfig. */
const loaded = new Map<string, (tsconfig: string | undefined) => TypeScript>();

function load({ manifest, version }: Installed): (tsconfig: string | undefined) => TypeScript {
  const require = createRequire(manifest);
  if (parseInt(version) < 7) {
    const ts = require("./") as Parameters<typeof classicTypeScript>[0];
    return memoize((tsconfig) => classicTypeScript(ts, ts.sys, tsconfig));
  }
  if (version.startsWith("7.0.")) {
    const { API } = require("typescript/unstable/sync") as { API: UnstableApi };
    const tsc = join(manifest, "../bin/tsc");
    return memoize((tsconfig) => unstableTypeScript(API, (module) => emitWithTsc(tsc, module), tsconfig));
  }
  const modules = { sync: require("typescript/sync"), fs: require("typescript/fs") } as NativeModules;
  const api = new modules.sync.API();
  return memoize((tsconfig) => nativeTypeScript(modules, api, tsconfig));
}

/** Runs ./tsc.ts. */
function emitWithTsc(tsc: string, module: ConfiguredModule): string | undefined {
  const entry = fileURLToPath(new URL("tsc-emit.js", import.meta.url));
  const options = { input: JSON.stringify(module), encoding: "utf8", maxBuffer: Infinity } as const;
  return spawnSync(process.execPath, [entry, tsc], options).stdout || undefined;
}

export interface FoundTypeScript extends TypeScript {
  /** The files that TypeScript has read so far. */
  inputs: Set<string>;
}

/** `importer` is the file that the imports in the grammar's code start from. */
export function findTypeScript(importer: string): FoundTypeScript | undefined {
  const installed = installedFor(importer);
  if (!installed) return undefined;
  const inputs = new Set<string>();
  const tsconfigOf = memoize(findTsconfig);
  return {
    inputs,
    ...(parseInt(installed.version) < OLDEST_MAJOR && { unsupportedVersion: installed.version }),
    withModule(_path, text, overrides, use) {
      const typescript = getOrCreate(loaded, installed.manifest, () => load(installed))(
        tsconfigOf(importer)?.path,
      );
      try {
        return typescript.withModule(`${withSlashes(importer)}.pegsmith.ts`, text, overrides, (module) => {
          for (const path of module.inputs()) inputs.add(path);
          return use(module);
        });
      } catch (error) {
        // TypeScript's process may have died. The next question starts another.
        loaded.delete(installed.manifest);
        throw error;
      }
    },
  };
}
