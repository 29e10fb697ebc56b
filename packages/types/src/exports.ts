// The statements that give the types of a grammar's module.
import { exportedNames, type LocationRange } from "@pegsmith/core";
import {
  type Declaration,
  declareValues,
  type Description,
  type Finish,
  type Inference,
  surfaceOf,
  writeDeclaration,
  writeValueExports,
} from "@pegsmith/core/infer";
import type { ModuleText } from "./module/text.ts";

/** Each rule's name is mapped to the rule. */
export function writeExports(
  module: ModuleText,
  inference: Inference,
  description: Description,
  finish: Finish = String,
): void {
  const { settings } = inference.grammar;
  const { names, rules, helpers, shared, results } = description;
  const surface = surfaceOf(names, settings, results, names.fixed("SyntaxError", true).local);
  const values = declareValues(names, settings, surface);
  const hasDefault = settings.format === "es" && !exportedNames(inference.grammar.program).has("default");

  function write(declaration: Declaration & { location?: LocationRange }): void {
    const { text, nameOffset } = writeDeclaration(declaration, true, finish);
    const nameEnd = nameOffset + declaration.name.local.length;
    module.add(text.slice(0, nameOffset));
    module.add(text.slice(nameOffset, nameEnd), declaration.location);
    module.add(`${text.slice(nameEnd)}\n`);
  }

  for (const group of [rules, helpers, values, [...surface.types, ...shared]].filter(
    ({ length }) => length > 0,
  )) {
    module.add("\n");
    group.forEach(write);
  }
  const last = writeValueExports(values, hasDefault ? names.claim("parser").local : undefined);
  module.add(`\n${last.map(finish).join("\n")}\n`);
}
