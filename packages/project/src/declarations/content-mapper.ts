// The process that TypeScript 7.1 starts for `contentMappers`.
import { createHash } from "node:crypto";
import { dirname, resolve } from "node:path";
import {
  findOptionFaults,
  GRAMMAR_EXTENSIONS,
  isGrammarPath,
  PARSER_OPTIONS,
  type ParserOptions,
  VERSION,
} from "@pegsmith/core";
import { type MappedContent, mapContent } from "@pegsmith/types";
import { globSync } from "tinyglobby";
import { createMessageConnection } from "vscode-jsonrpc/node";
import { importsIn } from "../code-imports.ts";
import { readIfPresent } from "../read.ts";
import { isInstalled } from "../report.ts";
import { pathOf, resolveGrammar, withSlashes } from "../resolve.ts";
import { readTsconfig } from "../tsconfig.ts";
import { findTypeScript } from "./typescript.ts";

interface ProjectParams {
  projectHandle: string;
  configFileName: string;
  options?: ParserOptions;
}

interface TransformParams {
  projectHandle: string;
  fileName: string;
  content: string;
}

interface Mapping {
  content: string;
  result: MappedContent;
  /** The other files that the result depends on. A missing grammar is among them. */
  inputs: string[];
}

/** The options of each open project, and the mappings that were made as it was opened. */
const projects = new Map<string, { options: ParserOptions; prepared: Map<string, Mapping> }>();

function map(source: string, content: string, options: ParserOptions): Mapping {
  const imported: string[] = [];
  const loadGrammar = (written: string, importer: string) => {
    const specifier = withSlashes(written);
    const path = resolveGrammar(specifier, importer) ?? pathOf(specifier, importer);
    if (path === undefined) return undefined;
    imported.push(path);
    return readIfPresent(path);
  };
  const typescript = findTypeScript(source);
  const result = mapContent(
    { source, text: content },
    { ...options, format: "es", loadGrammar },
    { typescript },
  );
  return { content, result, inputs: [...imported, ...(typescript?.inputs ?? [])] };
}

/** TypeScript does not say which grammars a project has. These are the ones among its files, or imported by those. */
function grammarsOf(tsconfig: string): string[] {
  const { include = [], files = [], exclude = [] } = readTsconfig(tsconfig)?.config ?? {};
  const search = { cwd: dirname(tsconfig), absolute: true, ignore: ["**/node_modules/**", ...exclude] };
  const found = globSync(["**/*", ...include, ...files], search);
  const modules = found.filter((path) => /\.[cm]?[jt]sx?$/.test(path));
  const imported = importsIn(modules, GRAMMAR_EXTENSIONS).flatMap(
    ({ specifier, importer }) => resolveGrammar(specifier, importer) ?? [],
  );
  return [...new Set([...found.filter(isGrammarPath), ...imported].map((path) => resolve(path)))].sort();
}

/**
 * TypeScript maps a grammar again only if its own text or `configIdentity` has changed. A mapping also depends on the
 * grammars and modules that the grammar imports, so the identity is a hash of all the mappings.
 */
function openProject({ projectHandle, configFileName, options: given }: ProjectParams): object {
  const entries = Object.entries(given ?? {}).map(([name, value]) => ({
    name,
    value,
    faults: findOptionFaults({ [name]: value }, PARSER_OPTIONS),
  }));
  const sound = entries.filter(({ faults }) => faults.length === 0);
  const options = Object.fromEntries(sound.map(({ name, value }) => [name, value]));

  const prepared = new Map<string, Mapping>();
  const identity = createHash("sha256").update(VERSION);
  for (const path of configFileName ? grammarsOf(configFileName) : []) {
    const mapping = map(path, readIfPresent(path)?.text ?? "", options);
    prepared.set(path, mapping);
    identity.update(JSON.stringify(mapping.result));
  }
  projects.set(projectHandle, { options, prepared });
  const inputs = [...prepared].flatMap(([path, mapping]) => [path, ...mapping.inputs]);
  return {
    configIdentity: identity.digest("hex"),
    watchedFiles: [...new Set(inputs)].filter((path) => !isInstalled(path)),
    optionDiagnostics: entries.flatMap(({ name, faults }) =>
      faults.map((messageText) => ({ path: [name], messageText, code: 1 })),
    ),
  };
}

function transform({ projectHandle, fileName, content }: TransformParams): MappedContent {
  const { options, prepared } = projects.get(projectHandle)!;
  const source = resolve(fileName);
  const known = prepared.get(source);
  prepared.delete(source);
  return (known?.content === content ? known : map(source, content, options)).result;
}

const connection = createMessageConnection(process.stdin, process.stdout);
connection.onRequest("initialize", () => ({ positionEncoding: "utf-16", diagnosticSource: "pegsmith" }));
connection.onRequest("openProject", openProject);
connection.onRequest(
  "closeProject",
  ({ projectHandle }: ProjectParams) => void projects.delete(projectHandle),
);
connection.onRequest("transform", transform);
connection.onClose(() => process.exit());
connection.listen();
