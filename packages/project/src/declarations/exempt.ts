// No one layout passes every project's formatter and linter, so a declaration tells them to pass over it.
import { dirname, join } from "node:path";
import { inlineMapComment, parseTyped, type SourceMap } from "@pegsmith/core";
import { readIfPresent } from "../read.ts";

/** ESLint reports a directive that silences nothing. The rule that is turned on here gives it something to silence. */
const DIRECTIVES = [
  '/* eslint-disable */ /* eslint no-restricted-syntax: ["warn", "ExportNamedDeclaration"] */',
  ...["lint", "format", "assist"].map((tool) => `// biome-ignore-all ${tool}: generated`),
];

/** Prettier has no comment for a whole file that works without a flag. */
const PER_STATEMENT = "// prettier-ignore";

const PRETTIER_CONFIGS = [
  "package.json",
  ...["", ".json", ".yaml", ".yml", ".json5", ".toml"].map((extension) => `.prettierrc${extension}`),
  ...["js", "ts", "mjs", "mts", "cjs", "cts"].flatMap((extension) => [
    `.prettierrc.${extension}`,
    `prettier.config.${extension}`,
  ]),
];

const INLINE_MAP = /^\/\/# sourceMappingURL=data:.*base64,(.*)\n/m;

export function mapOf(declaration: string): SourceMap | undefined {
  const encoded = INLINE_MAP.exec(declaration)?.[1];
  return encoded ? (JSON.parse(Buffer.from(encoded, "base64").toString()) as SourceMap) : undefined;
}

export function withoutMap(declaration: string): string {
  return declaration.replace(INLINE_MAP, "");
}

/** Prettier adds or removes the semicolon even of a statement that it ignores. Its own search for options is asynchronous. */
function omitsSemicolons(folder: string): boolean {
  for (const name of PRETTIER_CONFIGS) {
    const text = readIfPresent(join(folder, name))?.text;
    if (text === undefined || (name === "package.json" && !/"prettier"\s*:\s*\{/.test(text))) continue;
    return /\bsemi["']?\s*[:=]\s*false/.test(text);
  }
  return dirname(folder) !== folder && omitsSemicolons(dirname(folder));
}

/** Lines are added, and the source map is moved with them. The first line stays first. */
export function exempt(declaration: string, path: string): string {
  const text = withoutMap(declaration);
  const statements = parseTyped(text) ?? [];
  const starts = new Set(statements.map(({ start }) => start));
  const bareEnds = new Set(omitsSemicolons(dirname(path)) ? statements.map(({ end }) => end) : []);
  const map = mapOf(declaration);
  const segments = map?.mappings.split(";") ?? [];
  let offset = 0;
  const lines = text.split("\n").flatMap((line, index) => {
    const added = index === 1 ? DIRECTIVES : starts.has(offset) ? [PER_STATEMENT] : [];
    const kept = bareEnds.has(offset + line.length) ? line.replace(/;$/, "") : line;
    offset += line.length + 1;
    return [...added.map((each) => [each, ""]), [kept, segments[index] ?? ""]];
  });
  const mappings = lines
    .map(([, segment]) => segment)
    .join(";")
    .replace(/;+$/, "");
  const comment = map ? `${inlineMapComment({ ...map, mappings }).trim()}\n` : "";
  return lines.map(([line]) => line).join("\n") + comment;
}
