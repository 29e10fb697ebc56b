// Takes from the runtime what a parser refers to, and nothing else.
import { type Fragment, paragraphs } from "../template.ts";
import { type Language, type Piece, SNIPPETS } from "./pieces.ts";
import type { Feature, Instruction, SnippetName } from "./snippets.generated.ts";

export type { Instruction, SnippetName };

export interface LinkedRuntime {
  /** The code for the top of the module. */
  shared: Fragment;
  /** The code for the inside of `peg$createParser`. */
  perParser: Fragment;
  /** Statements that make a parser let go of its last parse. */
  reset: Fragment;
  /** Whether a snippet has been linked, directly or through another. */
  has(name: SnippetName): boolean;
}

/** Which statements under `if (peg$with.feature)` are kept. */
export type Features = Record<Feature, boolean>;

/** `name$variant` is linked wherever `name` is needed. */
export type Variant = Extract<SnippetName, `peg$${string}$${string}`>;

const ALL = Object.keys(SNIPPETS) as SnippetName[];

/**
 * A parser may link these snippets and never read them: it only writes them, or the code that asked for them was
 * dropped.
 */
const MAY_GO_UNREAD: SnippetName[] = [
  "peg$allowance",
  "peg$answers",
  "peg$passed",
  "peg$seeds",
  "peg$codeAt",
  "peg$currPos",
  "peg$savedPos",
];

export function isSnippet(name: string): name is SnippetName {
  return Object.hasOwn(SNIPPETS, name);
}

export class Runtime {
  readonly language: Language;
  /** The instructions that the bytecode interpreter keeps, by opcode. */
  instructions: readonly Instruction[] = [];
  readonly #used = new Set<SnippetName>();
  #features: Partial<Features> = {};
  #variants = new Map<string, Variant>();
  readonly #shadowed: ReadonlySet<string>;

  /** `shadowed` holds the names that the grammar declares, which may hide the globals that the runtime needs. */
  constructor(language: Language, shadowed: ReadonlySet<string>) {
    this.language = language;
    this.#shadowed = shadowed;
  }

  /** Links a snippet, and gives its name. */
  use(name: SnippetName): string {
    this.#used.add(name);
    return name;
  }

  /** Whether generated code or the grammar's own has asked for a snippet directly. */
  has(name: SnippetName): boolean {
    return this.#used.has(name);
  }

  global(name: string): string {
    return this.#shadowed.has(name) ? `globalThis.${name}` : name;
  }

  /** A type annotation, or an empty string in JavaScript. */
  type(name: SnippetName | "number" | "string", suffix = ""): string {
    return this.language === "ts" ? `: ${isSnippet(name) ? this.use(name) : name}${suffix}` : "";
  }

  /** In TypeScript only, a statement that keeps `noUnusedLocals` from reporting a name that may never be read. */
  markRead(name: string): Fragment {
    return this.language === "ts" && `void ${name};`;
  }

  /**
   * Links the runtime. Call this after everything else is written, so that `choose` sees all that the parser asks for.
   */
  link(
    choose: (uses: (...anyOf: SnippetName[]) => boolean) => { features: Features; variants: Variant[] },
  ): LinkedRuntime {
    const { features, variants } = choose((...names) => names.some((name) => this.has(name)));
    this.#features = features;
    this.#variants = new Map(
      variants.map((variant) => [variant.slice(0, variant.lastIndexOf("$")), variant]),
    );
    const { language } = this;
    const texts = new Map<SnippetName, string>();
    // Writing a snippet adds the snippets that it refers to, and this loop then reaches them too.
    for (const name of this.#used)
      texts.set(name, this.#write(SNIPPETS[this.#variants.get(name) ?? name].code[language]));

    const linked = ALL.filter((name) => texts.has(name));
    const section = (isStateful: boolean): Fragment => {
      const names = linked.filter((name) => this.#isStateful(name) === isStateful);
      const textsOf = (isVariable: boolean): Fragment[] =>
        names.filter((name) => SNIPPETS[name].isVariable === isVariable).map((name) => texts.get(name));
      const marks = names.filter((name) => MAY_GO_UNREAD.includes(name)).map((name) => this.markRead(name));
      return paragraphs(textsOf(true), ...textsOf(false), marks);
    };
    const reset = linked.map((name) => this.#write(SNIPPETS[name].reset?.[language] ?? []));
    if (texts.has("peg$resets")) reset.push("for (const peg$reset of peg$resets) peg$reset();");
    return { shared: section(false), perParser: section(true), reset, has: (name) => texts.has(name) };
  }

  #isStateful(name: SnippetName): boolean {
    return SNIPPETS[name].isStateful || SNIPPETS[this.#variants.get(name) ?? name].isStateful;
  }

  #write(pieces: Piece[]): string {
    let text = "";
    for (let at = 0; at < pieces.length; at++) text += this.#decide(pieces[at]!);
    return text;
  }

  #decide(piece: Piece): string {
    if (typeof piece === "string") return piece;
    if ("snippet" in piece) return this.use(piece.snippet);
    if ("global" in piece) return this.global(piece.global);
    if ("feature" in piece) return this.#write(this.#features[piece.feature] ? piece.present : piece.absent);
    const opcode = this.instructions.indexOf(piece.instruction);
    return opcode < 0
      ? ""
      : `${piece.indent}case ${opcode}: // ${piece.instruction}${this.#write(piece.body)}`;
  }
}
