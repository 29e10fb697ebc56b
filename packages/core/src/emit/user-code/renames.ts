// The initializers of all files end up in one scope. A variable is renamed where that would change what a name means.
import type { Identifier } from "acorn";
import { type Binding, type Environment, findProvided } from "../../resolve/environment.ts";
import type { GrammarFile } from "../../resolve/files.ts";
import type { Script } from "../../resolve/scripts.ts";
import { stateKeys } from "../../analyze/effects/state.ts";
import { getOrCreate } from "../../support/collections.ts";
import { NameSupply } from "../../support/names.ts";
import type { Edit } from "./verbatim.ts";

/** With `replacesInput`, code that assigns to `input` has to reach the variable that the rules read. */
export function planRenames(
  environment: Environment,
  root: GrammarFile,
  replacesInput: boolean,
): Map<Script, Edit[]> {
  const edits = new Map<Script, Edit[]>();
  const rename = ({ occurrences }: Binding, name: string): void => {
    for (const { script, identifier } of occurrences) {
      const text = respell(identifier, name, script);
      getOrCreate(edits, script, () => []).push({
        start: identifier.start,
        end: identifier.start + identifier.name.length,
        text,
      });
    }
  };
  const states = stateKeys(environment);
  for (const [variable, key] of states) rename(variable, `peg$state.${key}`);
  if (replacesInput) rename(findProvided(environment, "argument", "input")!, "peg$input");
  if (environment.scripts.every(({ file }) => file === root)) return edits;

  const usedBy = new Map<string, Set<GrammarFile>>();
  const claim = (name: string, file: GrammarFile): unknown =>
    getOrCreate(usedBy, name, () => new Set()).add(file);
  for (const { name, occurrences } of environment.provided)
    for (const { script } of occurrences) claim(name, script.file);
  const supply = new NameSupply(
    environment.scripts.flatMap(({ javascript }) => javascript.match(/[\w$]+/g) ?? []),
  );
  const rootFirst = environment.shared.toSorted(
    (a, b) => Number(b.script.file === root) - Number(a.script.file === root),
  );
  for (const variable of rootFirst) {
    if (states.has(variable)) continue;
    const { name, script } = variable;
    const clashes = [...(usedBy.get(name) ?? [])].some((file) => file !== script.file);
    if (clashes) rename(variable, supply.claim(name));
    else claim(name, script.file);
  }
  return edits;
}

/** A shorthand has to be spelt out, so that the name that others see stays. */
function respell(identifier: Identifier, name: string, { scopes: { parentOf } }: Script): string {
  const parent = parentOf.get(identifier)!;
  const holder =
    parent.type === "AssignmentPattern" && parent.left === identifier ? parentOf.get(parent)! : parent;
  if (holder.type === "Property" && holder.shorthand) return `${identifier.name}: ${name}`;
  if (parent.type === "ImportSpecifier" && parent.imported.start === identifier.start)
    return `${identifier.name} as ${name}`;
  if (parent.type === "ExportSpecifier" && parent.exported.start === identifier.start)
    return `${name} as ${identifier.name}`;
  return name;
}

/** An imported grammar's code is not a module of its own, so its exports go. */
export function removeExports({ program, javascript }: Script): Edit[] {
  return program.body.flatMap((node): Edit[] => {
    if (!node.type.startsWith("Export")) return [];
    const declaration = "declaration" in node ? node.declaration : undefined;
    if (!declaration) return [{ start: node.start, end: node.end, text: ";" }];
    const isNamed =
      declaration.type === "VariableDeclaration" ||
      ("id" in declaration && declaration.id && declaration.type.endsWith("Declaration"));
    const [keywords] = /^export(?:\s+default\b)?/.exec(javascript.slice(node.start))!;
    return [{ start: node.start, end: node.start + keywords.length, text: isNamed ? ";" : ";null," }];
  });
}
