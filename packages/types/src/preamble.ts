// The part of a declaration file that comes from the initializers: what they export, and what the rules' types mention.
import {
  declaredNames,
  descendantsOf,
  exportedNames,
  parseTyped,
  reachable,
  type TypedNode,
  wordsIn,
} from "@pegsmith/core";
import { type Inference, SURFACE_NAMES } from "@pegsmith/core/infer";
import { fixedNames, modulePath, writeInitializers, writeSharedTypes } from "./module/code.ts";
import type { TypeScript } from "./typescript/interface.ts";
import { EMIT } from "./typescript/overrides.ts";

/** `types` is the text of the types that may mention something. */
export function writePreamble(
  inference: Inference,
  types: string[],
  typescript: TypeScript | undefined,
): string[] {
  const { annotations, grammar } = inference;
  const isOwn = (word: string): boolean =>
    annotations.declares(word) || Object.hasOwn(grammar.settings.dependencies, word);
  const needed = [...new Set(types.flatMap(wordsIn))].filter(isOwn);
  const names = fixedNames(inference);
  const { text } = writeInitializers(inference, { names });
  if (needed.length === 0 && exportedNames(inference.grammar.program).size === 0) return [];

  // TypeScript declares only what is exported, and whatever that needs.
  const kept = `export { ${needed.map((name, index) => `${name} as peg$kept${index}`).join(", ")} };\n`;
  const usable = typescript?.unsupportedVersion ? undefined : typescript;
  const emitted = usable?.withModule(
    modulePath(inference),
    text + writeSharedTypes(names) + kept,
    EMIT,
    (module) => module.declaration(),
  );
  const statements = emitted === undefined ? undefined : parseTyped(emitted);
  if (!statements) return declareWithoutTypeScript(text, needed);
  const shared = new Set(SURFACE_NAMES.map((name) => names.fixed(name).local));
  const isScaffolding = (node: TypedNode): boolean =>
    node.specifiers && !node.declaration
      ? node.specifiers.every(({ exported }) => exported?.name?.startsWith("peg$kept"))
      : declaredNames(node).some((name) => shared.has(name) && !annotations.declares(name));
  return statements.filter((node) => !isScaffolding(node)).map((node) => withoutAny(emitted!, node));
}

function withoutAny(text: string, statement: TypedNode): string {
  const holes = descendantsOf(statement)
    .filter(({ type }) => type === "TSAnyKeyword")
    .sort((a, b) => a.start - b.start);
  const parts = [{ end: statement.start }, ...holes].map(({ end }, index) =>
    text.slice(end, holes[index]?.start ?? statement.end),
  );
  return parts.join("unknown");
}

/** Without TypeScript, imports and types are copied, and nothing is known of a value. */
function declareWithoutTypeScript(text: string, needed: string[]): string[] {
  const statements = parseTyped(text) ?? [];
  const isCopied = (node: TypedNode): boolean =>
    /^(Import|ExportAll|TSInterface|TSTypeAlias)Declaration$/.test((node.declaration ?? node).type) ||
    (node.type === "ExportNamedDeclaration" && !node.declaration);
  const uses = (node: TypedNode): TypedNode[] =>
    isCopied(node) ? declaring(wordsIn(text.slice(node.start, node.end))) : [];
  const declaring = (words: string[]): TypedNode[] =>
    statements.filter((node) => declaredNames(node).some((name) => words.includes(name)));
  const wanted = reachable(
    [...declaring(needed), ...statements.filter(({ type }) => type.startsWith("Export"))],
    uses,
  );
  const lines = statements
    .filter((node) => wanted.has(node))
    .flatMap((node) => {
      if (isCopied(node)) return withoutAny(text, node);
      if (node.type === "ExportDefaultDeclaration")
        return ["declare const peg$default: unknown;", "export default peg$default;"];
      const prefix = node.declaration ? "export " : "";
      const isClass = (node.declaration ?? node).type === "ClassDeclaration";
      return declaredNames(node).flatMap((name) => [
        `${prefix}declare const ${name}: unknown;`,
        ...(isClass ? [`${prefix}type ${name} = object;`] : []),
      ]);
    });
  return [...new Set(lines)];
}
