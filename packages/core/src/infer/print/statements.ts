// Declarations as statements of a module.
import type { Declaration } from "./surface.ts";

export interface Statement {
  text: string;
  /** Where its name begins. */
  nameOffset: number;
}

function writeComment(comment: string): string {
  const lines = comment.split(/\r\n?|\n/);
  return lines.length > 1
    ? `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join("\n")}\n */\n`
    : `/** ${comment} */\n`;
}

export function writeDeclaration(
  { name, keyword, text, comment, isValue }: Declaration,
  isModule = true,
): Statement {
  const exported = isModule ? name.exported : undefined;
  const head = `${comment ? writeComment(comment) : ""}${exported === name.local ? "export " : ""}${keyword} `;
  const isRenamed = exported !== undefined && exported !== name.local && !isValue;
  return {
    text: `${head}${name.local}${text}${isRenamed ? `\nexport type { ${name.local} as ${exported} };` : ""}`,
    nameOffset: head.length,
  };
}

/** What is left to export once `values` are written, with the default export if there is to be one. */
export function writeValueExports(values: Declaration[], defaultName: string | undefined): string[] {
  const names = [...new Set(values.map(({ name }) => name))];
  const renamed = names.filter(({ local, exported }) => exported !== undefined && exported !== local);
  const members = names.map(({ local, exported = local }) => `  ${exported}: typeof ${local};\n`);
  return [
    ...renamed.map(({ local, exported }) => `export { ${local} as ${exported} };`),
    ...(defaultName
      ? [`declare const ${defaultName}: {\n${members.join("")}};\nexport default ${defaultName};`]
      : []),
  ];
}
