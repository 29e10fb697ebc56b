// All that can be said about a grammar without running its code.
import {
  type ast,
  compile,
  type Diagnostic,
  forEachExpression,
  type LocationRange,
  type ParserOptions,
  readGrammar,
  type ReadGrammar,
  type SourceMap,
} from "@pegsmith/core";
import { gzipSync, strToU8 } from "fflate";
import type { Project } from "../state/state.ts";
import { toRequest } from "./project.ts";

export interface Compiled {
  code: string;
  map: SourceMap;
  bytes: number;
  gzippedBytes: number;
}

export interface Reference {
  location: LocationRange;
  /** The name of the rule that it means. */
  target: LocationRange;
}

export interface Analysis {
  /** Absent if there is an error. */
  compiled?: Compiled;
  diagnostics: Diagnostic[];
  /** Of every file that is imported, too. */
  rules: ast.Rule[];
  references: Reference[];
  startRules: string[];
  declared: ParserOptions;
  milliseconds: number;
}

export function analyze(project: Project): Analysis {
  const { text, options, declared, startRules } = toRequest(project);
  const start = performance.now();
  const { code, map, diagnostics } = compile(text, options);
  const milliseconds = performance.now() - start;
  const { linked } = readGrammar(text, options);
  return {
    ...(code !== undefined && map && { compiled: { code, map, ...measure(code) } }),
    diagnostics,
    rules: linked.files.flatMap(({ grammar }) => grammar.rules),
    references: findReferences(linked),
    startRules,
    declared,
    milliseconds,
  };
}

export function compileTraced(project: Project): string | undefined {
  const { text, options } = toRequest(project);
  return compile(text, { ...options, trace: true }).code;
}

function measure(code: string): Pick<Compiled, "bytes" | "gzippedBytes"> {
  const bytes = strToU8(code);
  return { bytes: bytes.length, gzippedBytes: gzipSync(bytes).length };
}

function findReferences({ files, names }: ReadGrammar["linked"]): Reference[] {
  const references: Reference[] = [];
  for (const file of files) {
    const add = (location: LocationRange, target: ReturnType<typeof names.resolve>): void => {
      if (target?.kind === "rule") references.push({ location, target: target.node.nameLocation });
    };
    for (const { binding, location } of file.grammar.imports.flatMap(({ what }) => what)) {
      add(location, names.lookUp(file, binding));
    }
    for (const rule of file.grammar.rules) {
      forEachExpression(rule.expression, (node) => {
        if (node.type !== "rule_ref" && node.type !== "library_ref") return;
        const parameter = node.type === "rule_ref" && rule.parameters?.find(({ name }) => name === node.name);
        if (parameter) references.push({ location: node.location, target: parameter.location });
        else add(node.location, names.resolve(file, node));
      });
    }
  }
  return references;
}
