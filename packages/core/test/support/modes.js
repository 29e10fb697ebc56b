import { CodeParser, generate, parseGrammar, readOptionComments } from "../../src/index.ts";

/** A small grammar stays plain code even when tuned for size, so the third mode pads it until it gets bytecode. */
export const MODES = ["speed", "size", "bytecode"];

export function optionsIn(text) {
  return readOptionComments(parseGrammar({ text }, { reservedWords: [], code: new CodeParser() })).options;
}

export function generateIn(mode, text, options = {}) {
  if (mode !== "bytecode") return generate(text, { ...options, optimize: mode });
  const [, firstRule] = /^([^\s<={}/]+) *(?:".*?" *)?=/m.exec(text);
  const allowedStartRules = [
    ...(options.allowedStartRules ?? optionsIn(text).allowedStartRules ?? [firstRule]),
    "Padding",
  ];
  return generate(`${text}\nPadding = ${'"p" '.repeat(60)}`, {
    ...options,
    allowedStartRules,
    optimize: "size",
  });
}
