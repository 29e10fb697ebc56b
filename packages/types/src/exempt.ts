// No one layout passes every project's formatter and linter, so a declaration tells them to pass over it.
import type { Finish } from "@pegsmith/core/infer";

export interface Exemption {
  semicolons: boolean;
}

/** ESLint reports a directive that silences nothing. The rule that is turned on here gives it something to silence. */
export const EXEMPT_FILE = [
  '/* eslint-disable */ /* eslint no-restricted-syntax: ["warn", "ExportNamedDeclaration"] */\n',
  ...["lint", "format", "assist"].map((tool) => `// biome-ignore-all ${tool}: generated\n`),
].join("");

/** Prettier has no comment for a whole file that works without a flag. */
export function exemptStatements({ semicolons }: Exemption): Finish {
  return (statement) => `// prettier-ignore\n${semicolons ? statement : statement.replace(/;$/, "")}`;
}
