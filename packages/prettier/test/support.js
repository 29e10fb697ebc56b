import * as prettier from "prettier";
import plugin from "../src/index.ts";

export const format = (text, options) =>
  prettier.format(text, { filepath: "grammar.pegjs", plugins: [plugin], ...options });

/** A template of lines, less the indentation of the first. */
export function lines({ raw: [text] }) {
  const [, indentation] = /^\n( *)/.exec(text);
  return `${text.replaceAll(`\n${indentation}`, "\n").slice(1).trimEnd()}\n`;
}

/** A syntax tree without positions, and with `describe(code)` in place of each code block. */
export function shape(tree, describe = () => undefined) {
  return JSON.parse(
    JSON.stringify(tree, function (key, value) {
      if (key === "code" || (key === "value" && this.type === "function")) return describe(value);
      return /location$/i.test(key) ? undefined : value;
    }),
  );
}
