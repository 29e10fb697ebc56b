import { readFileSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { pathToFileURL } from "node:url";
import { transformSync } from "esbuild";
import { chevrotainJson } from "./chevrotain-json.ts";
import { CURRENT, EARLIER } from "./compilers.ts";
import type { Subject } from "./corpus.ts";
import { installed } from "./paths.ts";
import { plainJson } from "./plain-json.ts";

export type Parse = (input: string) => unknown;

interface Generator {
  generate(grammar: string, options: object): string;
}

const GENERATORS = {
  speed: [pathToFileURL(CURRENT).href, {}],
  size: [pathToFileURL(CURRENT).href, { optimize: "size" }],
  cache: [pathToFileURL(CURRENT).href, { cache: true }],
  readable: [pathToFileURL(CURRENT).href, { errors: "readable" }],
  "earlier speed": [pathToFileURL(EARLIER).href, {}],
  "earlier size": [pathToFileURL(EARLIER).href, { optimize: "size" }],
  Peggy: ["peggy", {}],
  "Peggy cache": ["peggy", { cache: true }],
  "PEG.js": ["pegjs", {}],
  "PEG.js size": ["pegjs", { optimize: "size" }],
} satisfies Record<string, [string, object]>;

/** The practical limits: parsers that are written by hand, for one language. */
const BY_HAND = {
  Chevrotain: { subject: "json", load: async (): Promise<Parse> => chevrotainJson() },
  "plain JSON parser": { subject: "json", load: async (): Promise<Parse> => plainJson },
  "JSON.parse": { subject: "json", load: async (): Promise<Parse> => JSON.parse },
  acorn: {
    subject: "javascript",
    async load(): Promise<Parse> {
      const { parse } = await import("acorn");
      return (input) => parse(input, { ecmaVersion: 5 });
    },
  },
};

export type Generated = keyof typeof GENERATORS;
export type Contender = Generated | keyof typeof BY_HAND;

export function isGenerated(contender: Contender): contender is Generated {
  return contender in GENERATORS;
}

export function contendersFor({ name, needsPeggy }: Subject, hasEarlier: boolean): Contender[] {
  const generated = Object.keys(GENERATORS)
    .filter((each) => hasEarlier || !each.startsWith("earlier"))
    .filter((each) => !needsPeggy || !each.startsWith("PEG.js"));
  return [
    ...generated,
    ...Object.keys(BY_HAND).filter((each) => BY_HAND[each as keyof typeof BY_HAND].subject === name),
  ] as Contender[];
}

/** Gives a function that compiles the subject's grammar to a module. */
export async function compilerOf(contender: Generated, subject: Subject): Promise<() => string> {
  const [specifier, options] = GENERATORS[contender];
  const { default: generator } = (await import(specifier)) as { default: Generator };
  const text = readFileSync(installed(subject.grammar), "utf8");
  const format = subject.isModule ? "es" : "commonjs";
  return () => generator.generate(text, { ...options, format, output: "source" });
}

/** `source` is CommonJS. */
export function evaluate(source: string, subject: Subject): Parse {
  const module = { exports: {} as { parse: Parse } };
  new Function("module", "require", source)(module, createRequire(realpathSync(installed(subject.grammar))));
  return module.exports.parse;
}

export async function parserOf(contender: Contender, subject: Subject): Promise<Parse> {
  if (!isGenerated(contender)) return BY_HAND[contender].load();
  const source = (await compilerOf(contender, subject))();
  return evaluate(subject.isModule ? transformSync(source, { format: "cjs" }).code : source, subject);
}
