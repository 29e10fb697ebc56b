// What `pegsmith/prettier` gives: a Prettier 3 plugin.
import { GRAMMAR_EXTENSIONS } from "@pegsmith/core";
import type { Parser, ParserOptions, Printer, SupportLanguage, SupportOptions } from "prettier";
import { utils } from "prettier/doc";
import { formatGrammar, formatWithCode } from "./format.ts";
import { type GrammarFile, parseFile } from "./parse.ts";

const DEFAULT_ACTION_PARSER = "babel-ts";

/** The words that begin with `@` in the comment at the top of the file. */
const pragmasOf = (text: string): string[] =>
  /^\s*(?:\/\/\s*@[\w-]+|\/\*[^]*?\*\/)/.exec(text)?.[0].match(/@[\w-]+/g) ?? [];

const parser: Parser<GrammarFile> = {
  astFormat: "pegsmith",
  parse(text, settings) {
    assertActionParser(settings);
    return parseFile(text);
  },
  hasPragma: (text) => pragmasOf(text).some((word) => word === "@format" || word === "@prettier"),
  hasIgnorePragma: (text) => pragmasOf(text).some((word) => word === "@noformat" || word === "@noprettier"),
  locStart: () => 0,
  locEnd: (file) => file.text.length,
};

// Prettier sees the file as one node: comments are placed by us, and `embed` is where code can be formatted.
const printer: Printer<GrammarFile> = {
  getVisitorKeys: () => [],
  print: ({ node }, settings) => utils.replaceEndOfLine(formatGrammar(node, settings).text),
  embed:
    () =>
    async (textToDoc, _print, { node }, given) => {
      const settings = given as ParserOptions;
      const toDoc = (code: string) => textToDoc(code, { parser: settings.actionParser as string });
      return utils.replaceEndOfLine(await formatWithCode(node, settings, toDoc));
    },
  insertPragma: (text) => `// @format\n\n${text}`,
};

/** Under `prettier/standalone` the default may be absent, and code is then left as it is. */
function assertActionParser({ actionParser, plugins }: ParserOptions<GrammarFile>): void {
  const name = String(actionParser);
  const provides = (plugin: (typeof plugins)[number]): boolean =>
    typeof plugin === "object" && "parsers" in plugin && Object.hasOwn(plugin.parsers ?? {}, name);
  if (name === DEFAULT_ACTION_PARSER || plugins.some(provides)) return;
  throw new Error(
    `Option "actionParser" is "${name}", but no plugin that Prettier has loaded has that parser`,
  );
}

export const languages: SupportLanguage[] = [
  {
    name: "PEG.js",
    aliases: ["pegjs", "peggy"],
    parsers: ["pegjs"],
    extensions: [...GRAMMAR_EXTENSIONS],
    vscodeLanguageIds: ["pegjs", "peggy"],
  },
];

export const parsers: { pegjs: Parser } = { pegjs: parser };

export const printers: { pegsmith: Printer } = { pegsmith: printer };

export const options: SupportOptions = {
  actionParser: {
    type: "string",
    category: "Pegsmith",
    default: DEFAULT_ACTION_PARSER,
    description: "The parser for the code blocks of a grammar.",
  },
};

export default { languages, parsers, printers, options };
