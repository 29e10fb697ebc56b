// A grammar's code as one TypeScript module: the initializers at its top, and a function for each block.
import { type ir, type LocationRange, parseType, type Script } from "@pegsmith/core";
import {
  type Inference,
  sharedTypes,
  SURFACE_NAMES,
  TypeNames,
  writeDeclaration,
} from "@pegsmith/core/infer";
import { adapt } from "./adapt.ts";
import { ModuleText, type Wrap } from "./text.ts";

export interface CodeTypes {
  names: TypeNames;
  ofLabel(label: ir.Label): string;
  /** What a block has been declared to give. */
  ofResult?(code: ir.Code): { type: string; location: LocationRange } | undefined;
  wraps?(script: Script, code: ir.Code | undefined): Wrap[];
}

/** Where the module would be, for its imports to mean what they do in the grammar. */
export function modulePath({ grammar: { program } }: Inference): string {
  const source = String(program.root.texts[0]!.source ?? "grammar").replaceAll("\\", "/");
  return `${/^(\/|[A-Za-z]:\/)/.test(source) ? "" : "/"}${source}.pegsmith.ts`;
}

/** The names that every parser has, for a module whose other names are of no concern. */
export const fixedNames = ({ annotations }: Inference): TypeNames =>
  new TypeNames(
    { declared: annotations.declaredNames, exported: new Set(), words: new Set() },
    SURFACE_NAMES,
  );

export const writeSharedTypes = (names: TypeNames): string =>
  sharedTypes(names, [])
    .map((each) => `${writeDeclaration(each, false).text}\n`)
    .join("");

export function writeInitializers(
  inference: Inference,
  { names, wraps }: Omit<CodeTypes, "ofLabel">,
): ModuleText {
  const { program, settings } = inference.grammar;
  const module = new ModuleText();
  for (const [name, specifier] of Object.entries(settings.dependencies))
    module.add(`import ${name} from ${JSON.stringify(specifier)};\n`);
  for (const script of program.initializers) {
    module.addScript(script, adapt(inference, script), wraps?.(script, undefined) ?? []);
    module.add("\n;\n");
  }
  const type = inference.options?.type;
  const declared = type && parseType(type) ? `(${type}) & ` : "";
  const range = names.fixed("LocationRange").local;
  for (const [name, declaration] of Object.entries(provided(range, declared)))
    if (!inference.annotations.declares(name)) module.add(`declare ${declaration.replace("…", name)};\n`);
  return module;
}

/** What the caller passes, in `options` or as the `source` of locations, is not checked unless it is declared. */
const provided = (range: string, options: string): Record<string, string> => ({
  text: "function …(): string",
  offset: "function …(): number",
  range: "function …(): { source: any; start: number; end: number }",
  location: `function …(): ${range} & { source: any }`,
  error: `function …(message: string, where?: ${range}): never`,
  expected: `function …(description: string, where?: ${range}): never`,
  input: "let …: string",
  options: `const …: ${options}{ [name: string]: any }`,
  peg$currPos: "let …: number",
  peg$savedPos: "let …: number",
  peg$FAILED: "const …: never",
  peg$computeLocation: `function …(start: number, end: number): ${range}`,
  peg$SyntaxError: "const …: any",
  peg$parse: "let …: any",
  peg$as: "function …<T>(value: unknown): T",
});

export function writeCode(inference: Inference, blocks: ir.Code[], types: CodeTypes): ModuleText {
  const module = writeInitializers(inference, types);
  for (const code of blocks) {
    const { script, labels } = code;
    module.add("void function (");
    labels.forEach((label, index) => {
      module.add(index > 0 ? ", " : "");
      module.add(label.name, label.location);
      module.add(`: ${types.ofLabel(label)}`);
    });
    module.add(")");
    const result = types.ofResult?.(code);
    if (result) module.add(`: ${result.type}`, result.location);
    module.add(" {");
    module.addScript(script, adapt(inference, script), types.wraps?.(script, code) ?? []);
    module.add("\n};\n");
  }
  return module;
}
