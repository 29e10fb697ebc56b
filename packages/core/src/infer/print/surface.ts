// The types of what a parser exports. Where Peggy's declarations have a name for something, so do these.
import { quote } from "../../emit/template.ts";
import type { Settings } from "../../options/options.ts";
import { words } from "../../support/text.ts";
import { editorTypes, type Vocabulary } from "./editor-surface.ts";
import type { TypeName, TypeNames } from "./names.ts";
import { SHARED_TYPES_JSON } from "./shared-types.generated.ts";
import { spellBody, spellDefinition } from "./spell.ts";

/** A statement, without `export`. */
export interface Declaration {
  name: TypeName;
  keyword: string;
  /** What follows the name. */
  text: string;
  comment?: string;
  isValue?: boolean;
}

/** A statement of src/shared-types.ts, cut where it refers to another. */
type SharedType = Pick<Declaration, "keyword" | "comment"> & {
  name: string;
  pieces: (string | { global: string })[];
};

const SHARED_TYPES = JSON.parse(SHARED_TYPES_JSON) as SharedType[];

export const SURFACE_NAMES = [
  ...SHARED_TYPES.map(({ name }) => name),
  ...words(
    "Completion DefaultTracer Recovered StartRules StartRuleTypes SyntaxError TryParseResult analyze complete parse tryParse",
  ),
];

/** The types that are the same for every parser, but for the names of the start rules. */
export function sharedTypes(names: TypeNames, startRules: string[]): Declaration[] {
  const spell = (piece: SharedType["pieces"][number]): string =>
    typeof piece === "string" ? piece : names.fixed(piece.global).local;
  return SHARED_TYPES.map(({ name, pieces, ...rest }) => ({
    ...rest,
    name: names.fixed(name),
    text:
      name === "StartRuleNames" && startRules.length > 0
        ? ` ${spellDefinition(startRules.map(quote))};`
        : pieces.map(spell).join(""),
  }));
}

export interface Results {
  /** The type of the result for each start rule, with the default rule first. */
  parse: Map<string, string>;
  tryParse: Map<string, string> | undefined;
  /** The name of the type that the grammar has declared for `options`. */
  options: string | undefined;
  vocabulary: Vocabulary;
}

export interface Surface {
  types: Declaration[];
  /** The call signatures of `parse`, `tryParse` and `complete`, and the members of `analyze`. */
  functions: Map<string, string[]>;
}

/** `error` is the local name of the class of parse errors. */
export function surfaceOf(names: TypeNames, settings: Settings, results: Results, error: string): Surface {
  const local = (name: string): string => names.fixed(name).local;
  const [options, rules, table] = [local("ParseOptions"), local("StartRuleNames"), local("StartRuleTypes")];
  const declared = results.options ? ` & ${results.options}` : "";
  const [first, ...others] = results.parse.keys();
  const tabulate = (byRule: Map<string, string>): string =>
    spellBody([...byRule].map(([rule, type]) => `${quote(rule)}: ${type};`));

  /** `startRule` picks the result only where it is sure to be given. */
  function signatures(
    byRule: Map<string, string>,
    lookUp: string,
    wrap = (type: string): string => type,
  ): string[] {
    const byDefault = wrap(byRule.get(first!)!);
    if (others.length === 0) return [`(input: string, options?: ${options}${declared}): ${byDefault}`];
    return [
      `(input: string, options?: ${options}<${quote(first!)}>${declared}): ${byDefault}`,
      `<Rule extends ${rules}>(input: string, options: ${options}${declared} & { startRule: Rule }): ${wrap(`${lookUp}[Rule]`)}`,
      `(input: string, options?: ${options}${declared}): ${wrap(`${lookUp}[${rules}]`)}`,
    ];
  }

  const types: Declaration[] = [
    { name: names.fixed("StartRuleTypes"), keyword: "interface", text: ` ${tabulate(results.parse)}` },
  ];
  const byName =
    settings.dialect === "0.7"
      ? [`<Rule extends ${rules}>(input: string, startRule: Rule): ${table}[Rule]`]
      : [];
  const functions = new Map([["parse", [...byName, ...signatures(results.parse, table)]]]);
  if (results.tryParse) {
    const members = [
      "/** Undefined if nothing recovered from the last error. */",
      "value: Value | undefined;",
      `errors: ${error}[];`,
    ];
    types.push({
      name: names.fixed("TryParseResult"),
      keyword: "interface",
      text: `<Value> ${spellBody(members)}`,
    });
    const lookUp = tabulate(results.tryParse).replace(/\n */g, " ");
    functions.set(
      "tryParse",
      signatures(results.tryParse, lookUp, (type) => `${local("TryParseResult")}<${type}>`),
    );
  }
  const editor = settings.editor ? editorTypes(names, results.vocabulary, settings, error) : undefined;
  if (editor) {
    types.push(...editor.types);
    functions.set("analyze", [
      `(input: string, options?: ${options}${declared}): ${editor.analysis}`,
      "comments: { line?: string; block?: { open: string; close: string } }",
    ]);
  }
  if (settings.completion || editor) {
    const members = [`expected: ${local("Expectation")};`, "/** Where it would begin. */", "offset: number;"];
    if (editor)
      members.push("/** The rules that are open there, outermost first. */", `within: ${editor.openRule}[];`);
    types.push({ name: names.fixed("Completion"), keyword: "interface", text: ` ${spellBody(members)}` });
    functions.set("complete", [
      `(prefix: string, options?: ${options}${declared}): ${local("Completion")}[]`,
    ]);
  }
  return { types, functions };
}

/** The parser's exports, for a module that does not hold the parser itself. */
export function declareValues(names: TypeNames, settings: Settings, { functions }: Surface): Declaration[] {
  const local = (name: string): string => names.fixed(name).local;
  const value = (keyword: string, name: string, text: string): Declaration => ({
    name: names.fixed(name, true),
    keyword,
    text,
    isValue: true,
  });
  const [expectations, range] = [`${local("Expectation")}[]`, local("LocationRange")];
  const readable = [
    "/** The display names of the enclosing rules, outermost first. */",
    "context?: string[];",
    "/** Related places, such as a bracket that was never closed. */",
    `notes?: { message: string; location: ${range} }[];`,
    "/** What the message guesses, as data. */",
    'hints?: { code: "misspelt-keyword" | "missing-space" | "reserved-word" | "unclosed"; words: string[] }[];',
  ];
  const fix = [
    "/** One small edit that gets the text past an error of `analyze`. */",
    "fix?: { title: string; edits: { start: number; end: number; text: string }[] };",
  ];
  const error = [
    "/** Null for an error that code raised with `error()`. */",
    `expected: ${expectations} | null;`,
    "found: string | null;",
    `location: ${range};`,
    ...(settings.errors === "readable" || settings.editor ? readable : []),
    ...(settings.editor ? fix : []),
    ...(settings.dialect === "peggy" ? [] : ["offset: number;", "line: number;", "column: number;"]),
    `constructor(message: string, expected: ${expectations} | null, found: string | null, location: ${range});`,
    "/** The message, with the line of the input that it is about. */",
    `format(sources: ${local("SourceText")}[]): string;`,
    `static buildMessage(expected: ${expectations}, found: string | null): string;`,
  ];
  return [
    value("declare class", "SyntaxError", ` extends globalThis.SyntaxError ${spellBody(error)}`),
    value("declare const", "StartRules", `: ${local("StartRuleNames")}[];`),
    ...(settings.trace
      ? [
          value(
            "declare class",
            "DefaultTracer",
            ` ${spellBody([`trace(event: ${local("ParserTracerEvent")}): void;`])}`,
          ),
        ]
      : []),
    ...[...functions].flatMap(([name, signatures]) =>
      name === "analyze"
        ? value("declare const", name, `: ${spellBody(signatures.map((each) => `${each};`))};`)
        : signatures.map((each) => value("declare function", name, `${each};`)),
    ),
  ];
}
