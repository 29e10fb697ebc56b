// Copies of the syntax trees that plugins have edited, for a thread that cannot run those plugins.
import type { ast, GrammarFile } from "@pegsmith/core";

/** Combined sources have one tree, which goes with the first source. Each other source gets an empty tree. */
export function recordTrees({ texts, grammar }: GrammarFile, trees: Map<unknown, ast.Grammar>): void {
  const whole = { ...grammar, comments: grammar.comments ?? [] };
  const empty = {
    ...whole,
    imports: [],
    rules: [],
    comments: [],
    initializer: null,
    topLevelInitializer: null,
  };
  texts.forEach(({ source }, index) =>
    trees.set(source, plainCopy(index === 0 ? whole : empty, new Map()) as ast.Grammar),
  );
}

/** A copy that can go to another thread, whatever a plugin has hung on the tree. */
function plainCopy(value: unknown, copies: Map<object, object>): unknown {
  if (typeof value === "function" || typeof value === "symbol") return undefined;
  if (typeof value !== "object" || value === null) return value;
  if (!copies.has(value)) {
    const copy = Array.isArray(value) ? [] : {};
    copies.set(value, copy);
    for (const [key, part] of Object.entries(value)) Object.assign(copy, { [key]: plainCopy(part, copies) });
  }
  return copies.get(value);
}
