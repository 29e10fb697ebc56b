// TypeScript 7.1, which runs in a process of its own.
import type { Node } from "@typescript/native/ast";
import type * as Files from "@typescript/native/fs";
import type * as Sync from "@typescript/native/sync";
import { memoize } from "@pegsmith/core";
import {
  type Configuration,
  DEFAULT_OPTIONS,
  findNode,
  isAmbient,
  isInput,
  type OpenModule,
  type Range,
  type TypeScript,
} from "./interface.ts";

/** `typescript/sync` and `typescript/fs`. */
export interface NativeModules {
  sync: typeof Sync;
  fs: typeof Files;
}

/** `NoTruncation` and `UseFullyQualifiedType`. Version 7.0 does not export their enum. */
const TYPE_FORMAT = 1 | 64;

/** The caller starts `api`, and closes it. */
export function nativeTypeScript(
  { fs }: NativeModules,
  api: Sync.API,
  configuration: Configuration = {},
): TypeScript {
  const convert = (compilerOptions: object): Sync.ParsedCommandLine["options"] =>
    api.parseJsonConfigFileContent({ compilerOptions, files: [] }, { configDirectory: "/" }).options;

  // The server shares parsed files between snapshots, for as long as one of them is alive.
  let previous: Sync.Snapshot | undefined;
  return {
    withModule(path, text, overrides, use) {
      const { options, fileNames } =
        typeof configuration === "string"
          ? api.parseConfigFile(configuration)
          : { options: convert({ ...DEFAULT_OPTIONS, ...configuration }), fileNames: [] };
      const rootFiles: string[] = [...fileNames.filter(isAmbient), path];
      const snapshot = api.createSnapshot({
        fileSystem: fs.createFileSystemLayer([[path, text]]),
        fileNotifications: { invalidateAll: true },
        createPrograms: [{ rootFiles, compilerOptions: { ...options, ...convert(overrides) } }],
      });
      previous?.dispose();
      previous = snapshot;
      const project = snapshot.operation.createdPrograms[0].getProject();
      return use({
        ...openNative(project, path),
        declaration: () => [...project.program.getDeclarationEmit([path]).outputFiles.values()][0]?.text,
      });
    },
  };
}

/** What versions 7.0 and 7.1 have in common. */
export function openNative(
  { program, checker }: Sync.Project,
  path: string,
): Omit<OpenModule, "declaration"> {
  const file = (): Node => program.getSourceFile(path)!;
  function typesAt(ranges: Range[]): Sync.Type[] {
    const root = file();
    const nodes = ranges.map((range) => findNode(root, range));
    const types = checker.getTypeAtLocation(nodes.map((node) => node ?? root));
    return types.map((type, index) => (nodes[index] ? type : checker.getAnyType()));
  }
  // Each call is a round trip to the server.
  const spell = memoize((type: Sync.Type) => checker.typeToString(type, file(), TYPE_FORMAT));
  return {
    typesAt: (ranges) => typesAt(ranges).map(spell),
    fits(pairs) {
      const [given, wanted] = ([0, 1] as const).map((side) => typesAt(pairs.map((pair) => pair[side])));
      return given!.map(
        (type, index) => type === wanted![index] || checker.isTypeAssignableTo(type, wanted![index]!),
      );
    },
    faults: () =>
      [...program.getSyntacticDiagnostics(path), ...program.getSemanticDiagnostics(path)].map((each) => ({
        start: each.pos,
        end: each.end,
        code: each.code,
        message: flatten(each, ""),
      })),
    inputs: () => program.getSourceFileNames().filter(isInput),
  };
}

function flatten({ text, messageChain = [] }: Sync.Diagnostic, indent: string): string {
  return [indent + text, ...messageChain.map((each) => flatten(each, `${indent}  `))].join("\n");
}
