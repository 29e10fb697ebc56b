// Takes from the runtime what a parser refers to, and nothing else.
import { memoize } from "../support/collections.ts";
import { reachable, reversed } from "../support/graph.ts";
import { SNIPPETS } from "./snippets.generated.ts";
import { type Fragment, paragraphs } from "./template.ts";

export type Language = "js" | "ts";

export interface LinkedRuntime {
  /** For the top of the module. */
  shared: Fragment;
  /** For the inside of `peg$createParser`. */
  perParser: Fragment;
  /** Statements that make a parser let go of its last parse. */
  reset: Fragment;
}

/** `peg$currPos` in `{ peg$currPos: 0 }` or `options.peg$currPos` is no reference. */
const REFERENCE = /(?<![\w$]|[^.]\.)peg\$\w+(?![\w$])(?<!^\s*peg\$\w+(?=: ))/gm;

const referencesIn = (text: string): string[] =>
  (text.match(REFERENCE) ?? []).filter((name) => name in SNIPPETS);

const USES = {
  js: memoize((name: string) => referencesIn(SNIPPETS[name]!.js)),
  ts: memoize((name: string) => referencesIn(SNIPPETS[name]!.ts)),
};

const ALL = Object.keys(SNIPPETS);
const STATEFUL = reachable(
  ALL.filter((name) => SNIPPETS[name]!.reset || SNIPPETS[name]!.isBuffer),
  reversed(ALL, USES.js),
);

const GLOBALS =
  /(?<![\w$."'])(?:Array|Error|Infinity|JSON|Map|Math|Number|Object|RegExp|Set|String|SyntaxError|Uint8Array)(?![\w$"'])/g;

export class Runtime {
  readonly language: Language;
  readonly #used = new Set<string>();
  readonly #shadowed: ReadonlySet<string>;
  readonly #replacements = new Map<string, string>();

  /** `shadowed` holds the names that the grammar declares, which may hide the globals that the runtime needs. */
  constructor(language: Language, shadowed: ReadonlySet<string>) {
    this.language = language;
    this.#shadowed = new Set([...shadowed].join(" ").match(GLOBALS));
  }

  /** Links a snippet, and gives its name. */
  use(name: string): string {
    if (!(name in SNIPPETS)) throw new Error(`The runtime has no ${name}`);
    this.#used.add(name);
    return name;
  }

  /** Whether generated code or the grammar's own has asked for a snippet directly. */
  has(name: string): boolean {
    return this.#used.has(name);
  }

  /** Links `name$variant` wherever `name` is needed. */
  prefer(name: string, variant: string): void {
    this.rewrite(name, () =>
      SNIPPETS[`${name}$${variant}`]![this.language].replace(`${name}$${variant}`, name),
    );
  }

  rewrite(name: string, change: (code: string) => string): void {
    this.#replacements.set(name, change(SNIPPETS[name]![this.language]));
  }

  /** Links what a piece of the runtime's own code refers to, and gives it ready to be written. */
  adopt(code: string): string {
    for (const name of referencesIn(code)) this.#used.add(name);
    return this.#unshadowed(code);
  }

  #unshadowed(code: string): string {
    return this.#shadowed.size === 0
      ? code
      : code.replace(GLOBALS, (name) => (this.#shadowed.has(name) ? `globalThis.${name}` : name));
  }

  /** An annotation, in TypeScript only. */
  type(name: string): string {
    return this.language === "ts" ? `: ${this.adopt(name)}` : "";
  }

  /** To be called once everything else is written. */
  link(): LinkedRuntime {
    const replaced = this.#replacements;
    const linked = reachable(this.#used, (name) =>
      replaced.has(name) ? referencesIn(replaced.get(name)!) : USES[this.language](name),
    );
    const names = ALL.filter((name) => linked.has(name));
    const write = (isStateful: boolean): Fragment => {
      const texts = names
        .filter((name) => STATEFUL.has(name) === isStateful)
        .map((name) => this.#unshadowed(replaced.get(name) ?? SNIPPETS[name]![this.language]));
      const isVariable = (text: string): boolean => /^(let|const) .*$/.test(text);
      // The engine checks every use of a `let` for being too early, and none of a `var`.
      return paragraphs(
        texts.filter(isVariable).map((text) => text.replace(/^let/, "var")),
        ...texts.filter((text) => !isVariable(text)),
      );
    };
    const reset = names.flatMap((name) => SNIPPETS[name]!.reset?.[this.language] ?? []);
    if (linked.has("peg$resets")) reset.push("for (const peg$reset of peg$resets) peg$reset();");
    return { shared: write(false), perParser: write(true), reset };
  }
}
