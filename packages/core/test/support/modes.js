import {
  build,
  CodeParser,
  parseGrammar,
  readOptionComments,
  toGrammarError,
  toResult,
} from "../../src/index.ts";
import { generate } from "../../src/public.ts";
import { evaluate } from "./outcome.js";

/** A small grammar stays plain code even when tuned for size, so the third mode pads it until it gets bytecode. */
export const MODES = ["speed", "size", "bytecode"];

export function optionsIn(text) {
  return readOptionComments(parseGrammar({ text }, { reservedWords: [], code: new CodeParser() })).options;
}

/** `passes` are the optional passes to run, if not all. */
export function generateIn(mode, text, { passes, ...options } = {}) {
  const make = passes ? (...given) => generateWith(passes, ...given) : generate;
  if (mode !== "bytecode") return make(text, { ...options, optimize: mode });
  const [, firstRule] = /^([^\s<={}/]+) *(?:".*?" *)?=/m.exec(text);
  const allowedStartRules = [
    ...(options.allowedStartRules ?? optionsIn(text).allowedStartRules ?? [firstRule]),
    "Padding",
  ];
  return make(`${text}\nPadding = ${'"p" '.repeat(60)}`, {
    ...options,
    allowedStartRules,
    optimize: "size",
  });
}

function generateWith(passes, text, options) {
  const { code, diagnostics } = toResult(build(text, { ...options, format: "bare" }, { passes }));
  if (code === undefined) throw toGrammarError(diagnostics);
  return evaluate(code);
}
