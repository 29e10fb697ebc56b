// Declarations as statements of a module.
import type { Declaration } from "./surface.ts";

export interface Statement {
  text: string;
  /** Where the declared name begins in `text`. */
  nameOffset: number;
}

function writeComment(comment: string): string {
  const lines = comment.split(/\r\n?|\n/);
  return lines.length > 1
    ? `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`
    : `/** ${comment} */\n`;
}

/** Gives the last form to a statement that has no comment. It may put text before it, and drop its semicolon. */
export type Finish = (statement: string) => string;

export function writeDeclaration(
  { name, keyword, text, comment, isValue }: Declaration,
  isModule = true,
  finish: Finish = String,
): Statement {
  const exported = isModule ? name.exported : undefined;
  const head = `${exported === name.local ? "export " : ""}${keyword} `;
  const doc = comment ? writeComment(comment) : "";
  const isRenamed = exported !== undefined && exported !== name.local && !isValue;
  const renaming = isRenamed ? `\n${finish(`export type { ${name.local} as ${exported} };`)}` : "";
  return { text: doc + finish(head + name.local + text) + renaming, nameOffset: (doc + finish(head)).length };
}

/** The statements that are left once `values` are written, with the default export if there is to be one. */
export function writeValueExports(values: Declaration[], defaultName: string | undefined): string[] {
  const names = [...new Set(values.map(({ name }) => name))];
  const renamed = names.filter(({ local, exported }) => exported !== undefined && exported !== local);
  const members = names.map(({ local, exported = local }) => `  ${exported}: typeof ${local};\n`);
  return [
    ...renamed.map(({ local, exported }) => `export { ${local} as ${exported} };`),
    ...(defaultName
      ? [`declare const ${defaultName}: {\n${members.join("")}};`, `export default ${defaultName};`]
      : []),
  ];
}
