// Where each name is used, for tools that go from a use to its declaration and back.
import type { Identifier } from "acorn";
import type { LocationRange } from "../support/location.ts";
import type { Meaning } from "./bodies.ts";
import type { ResolvedGrammar } from "./index.ts";
import { locateInScript, type Script } from "./scripts.ts";

export interface Use {
  kind: "rule" | "parameter" | "label" | "variable";
  location: LocationRange;
  /** The name where it is declared. Uses of one thing share this object. */
  declaration: LocationRange;
}

export function findUses({ files, names, rules, environment }: ResolvedGrammar): Use[] {
  const uses: Use[] = [];
  const inCode = (script: Script, { start, name }: Identifier): LocationRange =>
    locateInScript(script, start, start + name.length);
  function addReference(location: LocationRange, meaning: Meaning | undefined): void {
    if (meaning?.kind === "rule")
      uses.push({ kind: "rule", location, declaration: meaning.node.nameLocation });
    if (meaning?.kind === "parameter")
      uses.push({ kind: "parameter", location, declaration: meaning.node.location });
  }

  for (const file of files) {
    for (const { binding, location } of file.grammar.imports.flatMap(({ what }) => what))
      addReference(location, names.lookUp(file, binding));
  }
  for (const { references, labels } of rules.values()) {
    for (const { node, meaning } of references.values()) addReference(node.location, meaning);
    for (const { name, node: label, readers } of labels) {
      for (const { node, script } of readers) {
        const places =
          "type" in node && node.type === "variable"
            ? [node.location]
            : (script.scopes.free.get(name) ?? []).map(({ identifier }) => inCode(script, identifier));
        for (const location of places)
          uses.push({ kind: "label", location, declaration: label.labelLocation });
      }
    }
  }
  for (const { occurrences } of environment().shared) {
    const [declaration, ...places] = occurrences.map(({ script, identifier }) => inCode(script, identifier));
    for (const location of places) uses.push({ kind: "variable", location, declaration: declaration! });
  }
  return uses;
}
