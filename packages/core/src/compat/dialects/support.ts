// The code that a translated grammar is given. To the compiler it is user code, so it is written to be found quiet.
import type * as ast from "../../syntax/ast.ts";
import { asList } from "../../syntax/walk.ts";
import type { OldDialect } from "./syntax.ts";

// Besides "\n", the old versions end a line at "\r", U+2028 and U+2029, with or without a "\n" after them.
const PLACES = String.raw`
  function peg$oldLines(input = "") {
    const starts = [0];
    const lineBreak = /[\r\u2028\u2029]\n?|\n/g;
    for (let found; (found = lineBreak.exec(input)); ) starts.push(found.index + 1);
    return starts;
  }

  function peg$oldPlace(input = "", starts = [0], offset = 0) {
    let line = starts.length;
    for (let low = 1; low < line; ) {
      const middle = (low + line) >> 1;
      if (Number(starts[middle]) > offset) line = middle;
      else low = middle + 1;
    }
    const start = Number(starts[line - 1]);
    const isPastPair = start > 0 && start < offset && input[start] === "\n" && input[start - 1] !== "\n";
    return { offset, line: Number(line), column: offset - start + (isPastPair ? 0 : 1) };
  }
`;

/** `parse` as the old version had it: errors have a line and a column, and in 0.7 a string names the start rule. */
function entryPoint(dialect: OldDialect, keepsCall: boolean, isTyped: boolean): string {
  const head = isTyped
    ? "(peg$parse as unknown) = function (this: unknown, input: string, options: peg$Value)"
    : "peg$parse = function (input, options)";
  const statements = [
    keepsCall &&
      "peg$oldCall = { self: this ?? { parse: peg$parse, SyntaxError: peg$SyntaxError }, arguments };",
    dialect === "0.7"
      ? 'return peg$newParse(input, typeof options === "string" ? { startRule: options } : options ?? {});'
      : "return peg$newParse(input, options);",
  ];
  return `
  const peg$newParse = peg$parse;
  ${head} {
    try {
      ${statements.filter(Boolean).join("\n      ")}
    } catch (error) {
      if (error instanceof peg$SyntaxError && error.location && !("offset" in error))
        Object.assign(error, peg$oldPlace(input, peg$oldLines(input), error.location.start.offset));
      throw error;
    }${keepsCall ? " finally {\n      peg$oldCall = undefined;\n    }" : ""}
  };
`;
}

/** Each may use those after it. `shared` holds the grammar's own names, which may hide today's helpers. */
function helpers(shared: Set<string>, type: string) {
  return {
    line: "function line() { return peg$oldAt(peg$oldStart()).line; }",
    column: "function column() { return peg$oldAt(peg$oldStart()).column; }",
    peg$oldStart: `function peg$oldStart() { return ${shared.has("offset") ? "peg$savedPos" : "offset()"}; }`,
    peg$oldEnd: `function peg$oldEnd() { return ${shared.has("range") ? "peg$currPos" : "+range().end"}; }`,
    peg$oldAt: "function peg$oldAt(at = 0) { return peg$oldPlace(input, peg$oldStarts, at); }",
    peg$oldStarts: "const peg$oldStarts = peg$oldLines(input);",
    peg$oldError: `class peg$oldError extends peg$SyntaxError {
    constructor(...given${type}) {
      const [message, expected, found, offset, line, column] = given;
      const place = { offset, line, column };
      super(message, expected, found, { source: undefined, start: place, end: place });
      Object.assign(this, place);
    }
  }`,
  };
}

export type Helper = keyof ReturnType<typeof helpers>;

interface Host {
  dialect: OldDialect;
  shared: Set<string>;
  isRoot: boolean;
  /** The parser is generated as TypeScript. */
  isTyped: boolean;
}

/** Collects what the blocks of one file ask for. */
export class Support {
  /** Variables that last for one parse, and those that are properties of the global object. */
  readonly variables: string[] = [];
  readonly globals: string[] = [];
  readonly #helpers = new Set<string>();
  #keepsCall = false;

  use(helper: Helper): string {
    this.#helpers.add(helper);
    return helper;
  }

  /** An expression for the `this` or the arguments of `parse`, while the initializer runs. */
  ofCall(part: "self" | "arguments"): string {
    this.#keepsCall = true;
    return `peg$oldCall?.${part}`;
  }

  /** Puts the code before the grammar's own. Only the root file decides how `parse` is called. */
  addTo(grammar: ast.Grammar, { dialect, shared, isRoot, isTyped }: Host): void {
    const type = isTyped ? ": peg$Value" : "";
    const perParse = this.variables.map((name) => `var ${name};`);
    for (const [name, code] of Object.entries(helpers(shared, type))) {
      if (!this.#helpers.has(name)) continue;
      perParse.push(code);
      for (const [needed] of code.matchAll(/peg\$old\w+/g)) this.#helpers.add(needed);
    }
    const topLevel = [
      ...this.globals.map(
        (name) => `if (!("${name}" in globalThis)) Reflect.set(globalThis, "${name}", undefined);`,
      ),
      this.#keepsCall && `let peg$oldCall${type};`,
      (isRoot || this.#helpers.has("peg$oldPlace")) && PLACES,
      isRoot && entryPoint(dialect, this.#keepsCall, isTyped),
    ].filter((code) => code !== false);

    const { source, start } = grammar.location;
    const location = { source, start, end: start };
    const block = (parts: string[]) => ({
      code: `\n  ${parts.map((part) => part.trim()).join("\n\n  ")}\n`,
      location,
      codeLocation: location,
      locate: () => location,
    });
    if (perParse.length > 0)
      grammar.initializer = [{ type: "initializer", ...block(perParse) }, ...asList(grammar.initializer)];
    if (topLevel.length > 0) {
      grammar.topLevelInitializer = [
        ...asList(grammar.topLevelInitializer),
        { type: "top_level_initializer", ...block(topLevel) },
      ];
    }
  }
}
