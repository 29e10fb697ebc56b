// TypeScript 5 and 6, which run in this process, or in a browser.
import { isGrammarPath, rebase } from "@pegsmith/core";
import { basename } from "pathe";
import type * as Classic from "typescript";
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

/**
 * `ts.sys` will do. A file system that has only `readFile` is asked for the standard library's files by their names.
 */
export type FileSystem = Pick<Classic.System, "readFile"> & Partial<Classic.System>;

export function classicTypeScript(
  ts: typeof Classic,
  system: FileSystem,
  configuration: Configuration = {},
): TypeScript {
  const parsed = new Map<string, Classic.SourceFile>();
  const fileExists = (path: string): boolean =>
    system.fileExists?.(path) ?? system.readFile(path) !== undefined;
  const convert = (json: object): Classic.CompilerOptions =>
    ts.convertCompilerOptionsFromJson(json, "/").options;

  function readConfiguration(): Pick<Classic.ParsedCommandLine, "options" | "fileNames"> {
    const found =
      typeof configuration === "string" &&
      ts.getParsedCommandLineOfConfigFile(configuration, undefined, {
        ...(system as Classic.System),
        onUnRecoverableConfigFileDiagnostic() {},
      });
    // `"module": "preserve"` came with version 5.4.
    const defaults = { ...DEFAULT_OPTIONS, ...(!("Preserve" in ts.ModuleKind) && { module: "esnext" }) };
    return (
      found || {
        options: convert({ ...defaults, ...(typeof configuration === "object" && configuration) }),
        fileNames: [],
      }
    );
  }

  function hostFor(path: string, text: string): Classic.CompilerHost {
    const readFile = (name: string): string | undefined => (name === path ? text : system.readFile(name));
    return {
      ...system,
      readFile,
      fileExists: (name) => name === path || fileExists(name),
      getSourceFile(name, options) {
        const content = readFile(name);
        if (content === undefined) return undefined;
        const key = JSON.stringify([name, options]);
        if (parsed.get(key)?.text !== content)
          parsed.set(key, ts.createSourceFile(name, content, options, true));
        return parsed.get(key);
      },
      getDefaultLibFileName: (options) =>
        system.getExecutingFilePath
          ? ts.getDefaultLibFilePath(options)
          : `/${ts.getDefaultLibFileName(options)}`,
      getCurrentDirectory: () => system.getCurrentDirectory?.() ?? "/",
      getCanonicalFileName: (name) =>
        system.useCaseSensitiveFileNames === false ? name.toLowerCase() : name,
      useCaseSensitiveFileNames: () => system.useCaseSensitiveFileNames ?? true,
      getNewLine: () => "\n",
      writeFile() {},
    };
  }

  function open(program: Classic.Program, file: Classic.SourceFile): OpenModule {
    const flags = ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseFullyQualifiedType;
    const checker = program.getTypeChecker();
    const typeAt = (range: Range): Classic.Type => {
      const node = findNode<Classic.Node>(file, range);
      return node ? checker.getTypeAtLocation(node) : checker.getAnyType();
    };
    // Version 5 names a module by its absolute path, without the extension.
    const withRelativeImports = (type: string): string =>
      type.replace(/(?<=\bimport\()"(?:\/|[A-Za-z]:\/)(?:[^"\\]|\\.)*"/g, (literal) => {
        const stem = JSON.parse(literal) as string;
        const kind = ["m", "c"].find((each) =>
          [`${stem}.${each}ts`, `${stem}.d.${each}ts`].some((name) => program.getSourceFile(name)),
        );
        const name = `./${basename(stem)}${isGrammarPath(stem) ? "" : `.${kind ?? ""}js`}`;
        return JSON.stringify(rebase(name, stem, file.fileName));
      });
    return {
      typesAt: (ranges) =>
        ranges.map((range) => withRelativeImports(checker.typeToString(typeAt(range), file, flags))),
      fits: (pairs) =>
        pairs.map(([given, wanted]) => checker.isTypeAssignableTo(typeAt(given), typeAt(wanted))),
      faults: () =>
        [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)].map(
          ({ start = 0, length = 0, code, messageText }) => ({
            start,
            end: start + length,
            code,
            message: ts.flattenDiagnosticMessageText(messageText, "\n"),
          }),
        ),
      inputs: () =>
        program
          .getSourceFiles()
          .map(({ fileName }) => fileName)
          .filter(isInput),
      declaration() {
        let declaration;
        program.emit(file, (_name, text) => (declaration = text), undefined, true);
        return declaration;
      },
    };
  }

  return {
    withModule(path, text, overrides, use) {
      const { options, fileNames } = readConfiguration();
      const roots = [...fileNames.filter(isAmbient), path];
      const program = ts.createProgram(roots, { ...options, ...convert(overrides) }, hostFor(path, text));
      return use(open(program, program.getSourceFile(path)!));
    },
  };
}
