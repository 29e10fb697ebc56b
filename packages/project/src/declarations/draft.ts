// Works out the declaration of one grammar.
import { resolve } from "node:path";
import type { Diagnostic } from "@pegsmith/core";
import { declareGrammar, optionsOf, type Snapshot } from "@pegsmith/types";
import { type DeclarationFolder, placeOf } from "./place.ts";
import { wantsSemicolons } from "./semicolons.ts";
import { findTypeScript } from "./typescript.ts";

export interface Draft {
  grammar: string;
  folder: DeclarationFolder | undefined;
  path: string;
  rival: string;
  /** Undefined for a faulty grammar. */
  text: string | undefined;
  tsconfig: string | undefined;
  diagnostics: Diagnostic[];
  /** The files besides grammars that the declaration depends on. */
  inputs: string[];
}

/** This is the slow part. It changes nothing, so a draft that is overtaken can be dropped. */
export function draft(snapshot: Snapshot, folder: DeclarationFolder | undefined): Draft {
  const { path, rival, tsconfig } = placeOf(snapshot.path, folder);
  const typescript = findTypeScript(snapshot.path);
  const options = { ...optionsOf(snapshot), format: "es" } as const;
  const exempt = { semicolons: wantsSemicolons(path) };
  const { text, diagnostics } = declareGrammar(snapshot.roots, options, { typescript, path, exempt });
  const inputs = [...(typescript?.inputs ?? []), ...(tsconfig ? [tsconfig] : [])].map((each) =>
    resolve(each),
  );
  return { grammar: snapshot.path, folder, path, rival, text, tsconfig, diagnostics, inputs };
}
