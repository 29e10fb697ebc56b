// TypeScript 7.0, whose API is in `typescript/unstable`. It opens only projects that have a tsconfig, and cannot emit.
import type * as Sync from "@typescript/native/sync";
import { DEFAULT_OPTIONS, isAmbient, type TypeScript } from "./interface.ts";
import { openNative } from "./native.ts";

/** The class `API`. A callback of `fs` that gives undefined leaves the answer to the disk. */
export type UnstableApi = new (options: {
  fs: { readFile(path: string): string | undefined; fileExists(path: string): true | undefined };
}) => {
  parseConfigFile(path: string): { fileNames: string[] };
  clearSourceFileCache(): void;
  updateSnapshot(changes: {
    openProjects: string[];
    closeProjects: string[];
    fileChanges: { invalidateAll: true };
  }): { getProject(path: string): Sync.Project; dispose(): void };
};

/** A module and its tsconfig, neither of them on disk. */
export interface ConfiguredModule {
  path: string;
  text: string;
  /** Where the tsconfig has to be for `types` and `${configDir}` to mean what they do in the project's. */
  folder: string;
  /** The tsconfig's `files` leave out the module itself. */
  tsconfig: { files: string[]; compilerOptions: object };
}

export function unstableTypeScript(
  API: UnstableApi,
  emit: (module: ConfiguredModule) => string | undefined,
  projectTsconfig: string | undefined,
): TypeScript {
  const overlay = new Map<string, string>();
  const api = new API({
    fs: { readFile: (path) => overlay.get(path), fileExists: (path) => overlay.has(path) || undefined },
  });
  let rounds = 0;
  let opened: string[] = [];

  return {
    withModule(path, text, overrides, use) {
      const folder = (projectTsconfig ?? path).replaceAll("\\", "/").replace(/\/[^/]*$/, "");
      const tsconfig = {
        extends: projectTsconfig,
        compilerOptions: { ...(projectTsconfig === undefined && DEFAULT_OPTIONS), ...overrides },
        files: projectTsconfig ? api.parseConfigFile(projectTsconfig).fileNames.filter(isAmbient) : [],
        include: [],
      };
      // The server keeps a tsconfig that it has read, so each round's tsconfig has a new name.
      const name = `${folder}/tsconfig.pegsmith-${rounds++}.json`;
      overlay.clear();
      overlay.set(path, text).set(name, JSON.stringify({ ...tsconfig, files: [...tsconfig.files, path] }));
      const changes = { openProjects: [name], closeProjects: opened };
      const snapshot = api.updateSnapshot({ ...changes, fileChanges: { invalidateAll: true } });
      opened = [name];
      api.clearSourceFileCache();
      try {
        const declaration = (): string | undefined => emit({ path, text, folder, tsconfig });
        return use({ ...openNative(snapshot.getProject(name), path), declaration });
      } finally {
        snapshot.dispose();
      }
    },
  };
}
