// The user's own TypeScript. It is loaded only once there is something to ask it.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { getOrCreate, memoize } from "@pegsmith/core";
import { classicTypeScript, type NativeModules, nativeTypeScript, type TypeScript } from "@pegsmith/types";
import { resolveRequired, withSlashes } from "../resolve.ts";
import { findTsconfig } from "./tsconfig.ts";

/** A project that has version 7 beside version 6 has it under the second name. */
const PACKAGES = ["typescript", "@typescript/native"];

interface Installed {
  manifest: string;
  major: number;
  minor: number;
}

function installedFor(grammar: string): Installed[] {
  return (
    [grammar, join(process.cwd(), "package.json")]
      .map((from) =>
        PACKAGES.flatMap((specifier) => {
          const manifest = resolveRequired(`${specifier}/package.json`, from);
          if (!manifest) return [];
          const { version } = JSON.parse(readFileSync(manifest, "utf8")) as { version: string };
          const [major = 0, minor = 0] = version.split(".").map(Number);
          return { manifest, major, minor };
        }),
      )
      .find(({ length }) => length > 0) ?? []
  );
}

/** Version 7.0 has no API. */
const isNative = ({ major, minor }: Installed): boolean => major > 7 || (major === 7 && minor >= 1);
const isClassic = ({ major }: Installed): boolean => major === 5 || major === 6;

/** One for each copy of TypeScript, with a program's worth of state for each tsconfig. */
const loaded = new Map<string, (tsconfig: string | undefined) => TypeScript>();

function load(installed: Installed): (tsconfig: string | undefined) => TypeScript {
  const require = createRequire(installed.manifest);
  if (isClassic(installed)) {
    const ts = require("./") as Parameters<typeof classicTypeScript>[0];
    return memoize((tsconfig) => classicTypeScript(ts, ts.sys, tsconfig));
  }
  const modules = { sync: require("typescript/sync"), fs: require("typescript/fs") } as NativeModules;
  const api = new modules.sync.API();
  return memoize((tsconfig) => nativeTypeScript(modules, api, tsconfig));
}

export interface FoundTypeScript extends TypeScript {
  /** The project's files that it has read so far. */
  inputs: Set<string>;
}

/** `importer` is the file that the imports in the grammar's code start from. */
export function findTypeScript(importer: string): FoundTypeScript | undefined {
  const all = installedFor(importer);
  const installed = all.find(isNative) ?? all.find(isClassic);
  if (!installed) return undefined;
  const inputs = new Set<string>();
  const tsconfigOf = memoize(findTsconfig);
  return {
    inputs,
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
        // Its process may have died. The next question starts another.
        loaded.delete(installed.manifest);
        throw error;
      }
    },
  };
}
