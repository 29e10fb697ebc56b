// An expression with all that it leads to, as they are at the time of a build.
import { getOrCreate, GrammarError } from "@pegsmith/core";
import { shapeOf } from "./expression.ts";
import type { Shape } from "./shape.ts";
import type { Vocabulary } from "./tokens.ts";

/** How many lazy expressions may each be found only through the one before. */
const LONGEST_LAZY_CHAIN = 10_000;

export class Graph {
  /** Each shape once, the root first. */
  readonly shapes: Shape[];
  readonly vocabulary: Vocabulary | undefined;
  readonly #uses = new Map<Shape, number>();
  /** Definitions are kept by their function, so that `lazy(rule)` within `function rule()` comes to an end. */
  readonly #definitions = new Map<() => unknown, Shape>();

  constructor(root: Shape) {
    const depths = new Map([[root, 0]]);
    this.#uses.set(root, 1);
    for (const [shape, depth] of depths) {
      if (depth > LONGEST_LAZY_CHAIN || depths.size > 100 * LONGEST_LAZY_CHAIN)
        throw new GrammarError(
          "lazy() makes new expressions without end. Give it a function that returns an existing one.",
        );
      for (const part of this.partsOf(shape)) {
        if (!depths.has(part)) depths.set(part, depth + Number(shape.kind === "lazy"));
        this.#uses.set(part, (this.#uses.get(part) ?? 0) + (shape.kind === "until" ? 2 : 1));
      }
    }
    this.shapes = [...depths.keys()];
    this.vocabulary = findVocabulary(this.shapes);
  }

  partsOf(shape: Shape): readonly Shape[] {
    if (shape.kind !== "lazy") return shape.parts;
    return [getOrCreate(this.#definitions, shape.define, (define) => shapeOf("lazy", define()))];
  }

  isShared(shape: Shape): boolean {
    return this.#uses.get(shape)! > 1;
  }

  /** Shows a shape as it was written in code, cut short. */
  show(shape: Shape, outer: Shape[] = []): string {
    const parts = this.partsOf(shape);
    if (parts.length === 0 && shape.kind !== "choice" && shape.kind !== "sequence") return shape.text;
    if (outer.includes(shape) || outer.length > 4) return "…";
    const shown = parts.slice(0, 4).map((part) => this.show(part, [...outer, shape]));
    return shape.text.replace("%", () => [...shown, ...(parts.length > 4 ? ["…"] : [])].join(", "));
  }
}

function findVocabulary(shapes: Shape[]): Vocabulary | undefined {
  const tokens = shapes.filter((shape) => shape.kind === "token");
  const [first] = tokens;
  if (!first) return undefined;
  const characters = shapes.find(
    (shape) => shape.kind === "class" || (shape.kind === "literal" && shape.value !== ""),
  );
  if (characters)
    throw new GrammarError(
      `The grammar mixes the token ${first.text} with the characters ${characters.text}. Make those a token of the lexer too.`,
    );
  for (const { text, vocabulary, index } of tokens) {
    if (vocabulary !== first.vocabulary)
      throw new GrammarError(`The tokens ${first.text} and ${text} come from different lexers.`);
    if (vocabulary[index]!.isSkipped)
      throw new GrammarError(`The token ${text} is skipped, so it can never match.`);
  }
  return first.vocabulary;
}
