// No one layout passes every project's formatter and linter, so a declaration tells them to pass over it.
import { inlineMapComment, parseTyped, type SourceMap } from "@pegsmith/core";

/** ESLint reports a directive that silences nothing. The rule that is turned on here gives it something to silence. */
const DIRECTIVES = [
  '/* eslint-disable */ /* eslint no-restricted-syntax: ["warn", "ExportNamedDeclaration"] */',
  ...["lint", "format", "assist"].map((tool) => `// biome-ignore-all ${tool}: generated`),
];

/** Prettier has no comment for a whole file that works without a flag. */
const PER_STATEMENT = "// prettier-ignore";

const INLINE_MAP = /^\/\/# sourceMappingURL=data:.*base64,(.*)\n/m;

export function mapOf(declaration: string): SourceMap | undefined {
  const encoded = INLINE_MAP.exec(declaration)?.[1];
  return encoded ? (JSON.parse(Buffer.from(encoded, "base64").toString()) as SourceMap) : undefined;
}

export function withoutMap(declaration: string): string {
  return declaration.replace(INLINE_MAP, "");
}

/** Only whole lines are added, and the source map is moved with them. The first line stays first. */
export function exempt(declaration: string): string {
  const text = withoutMap(declaration);
  const starts = new Set(parseTyped(text)?.map(({ start }) => start));
  const map = mapOf(declaration);
  const segments = map?.mappings.split(";") ?? [];
  let offset = 0;
  const lines = text.split("\n").flatMap((line, index) => {
    const added = index === 1 ? DIRECTIVES : starts.has(offset) ? [PER_STATEMENT] : [];
    offset += line.length + 1;
    return [...added.map((each) => [each, ""]), [line, segments[index] ?? ""]];
  });
  const mappings = lines
    .map(([, segment]) => segment)
    .join(";")
    .replace(/;+$/, "");
  const comment = map ? `${inlineMapComment({ ...map, mappings }).trim()}\n` : "";
  return lines.map(([line]) => line).join("\n") + comment;
}
