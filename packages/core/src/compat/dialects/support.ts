// Adds to a translated grammar the parts of runtime/dialects that its code uses.
import type { Language } from "../../emit/link/pieces.ts";
import { startOf } from "../../support/location.ts";
import type * as ast from "../../syntax/ast.ts";
import { asList } from "../../syntax/walk.ts";
import { type Fact, type Helper, HELPERS_JSON } from "./helpers.generated.ts";
import type { OldDialect } from "./syntax.ts";

/** Text, a reference to another helper, or an `if (peg$dialect.fact) … else …`. */
type Piece = string | { snippet: Helper } | { feature: Fact; present: Piece[]; absent: Piece[] };

/** The helpers, in the order in which they are written. */
const HELPERS = JSON.parse(HELPERS_JSON) as Record<
  Helper,
  { code: Record<Language, Piece[]>; isTopLevel: boolean }
>;

/** The code of the helpers that are wanted and of those that they refer to, for each kind of initializer. */
function link(wanted: Iterable<Helper>, facts: Record<Fact, boolean>, language: Language) {
  const used = new Set(wanted);
  function write(piece: Piece): string {
    if (typeof piece === "string") return piece;
    if ("feature" in piece) return (facts[piece.feature] ? piece.present : piece.absent).map(write).join("");
    used.add(piece.snippet);
    return piece.snippet;
  }
  const texts = new Map<string, string>();
  // Writing a helper adds those that it refers to, which this loop then reaches.
  for (const name of used) texts.set(name, HELPERS[name].code[language].map(write).join(""));

  const section = (isTopLevel: boolean): string[] =>
    Object.entries(HELPERS).flatMap(
      ([name, helper]) => (helper.isTopLevel === isTopLevel && texts.get(name)) || [],
    );
  return { topLevel: section(true), perParse: section(false) };
}

interface TranslatedFile {
  dialect: OldDialect;
  /** The names that the initializers declare, which may hide today's helpers. */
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
  readonly #helpers = new Set<Helper>();

  use(helper: Helper): string {
    this.#helpers.add(helper);
    return helper;
  }

  /** An expression for the `this` or the arguments of `parse`, while the initializer runs. */
  ofCall(part: "self" | "arguments"): string {
    return `${this.use("peg$oldCall")}?.${part}`;
  }

  /** Adds the helpers' code to the grammar's initializers. Only the root file decides how `parse` is called. */
  addTo(grammar: ast.Grammar, { dialect, shared, isRoot, isTyped }: TranslatedFile): void {
    if (isRoot) this.use("peg$parse");
    const facts = {
      is07: dialect === "0.7",
      keepsCall: this.#helpers.has("peg$oldCall"),
      hidesOffset: shared.has("offset"),
      hidesRange: shared.has("range"),
    };
    const linked = link(this.#helpers, facts, isTyped ? "ts" : "js");
    const perParse = [...this.variables.map((name) => `var ${name};`), ...linked.perParse];
    const topLevel = [
      ...this.globals.map(
        (name) => `if (!("${name}" in globalThis)) Reflect.set(globalThis, "${name}", undefined);`,
      ),
      ...linked.topLevel,
    ];

    const location = startOf(grammar.location);
    const block = (parts: string[]) => ({
      code: `\n  ${parts.map((part) => part.replaceAll("\n", "\n  ")).join("\n\n  ")}\n`,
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
