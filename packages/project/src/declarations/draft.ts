// Works out the declaration of one grammar.
import { resolve } from "node:path";
import type { Diagnostic } from "@pegsmith/core";
import { declareGrammar } from "@pegsmith/types";
import { exempt } from "./exempt.ts";
import { placeOf } from "./place.ts";
import { optionsOf, type Request } from "./request.ts";
import { findTypeScript } from "./typescript.ts";

export interface Draft {
  grammar: string;
  folder: string | undefined;
  path: string;
  rival: string;
  /** Undefined for a faulty grammar. */
  text: string | undefined;
  tsconfig: string | undefined;
  diagnostics: Diagnostic[];
  /** The files besides grammars that it may change with. */
  inputs: string[];
}

/** This is the slow part. It changes nothing, so a draft that is overtaken can be dropped. */
export function draft(request: Request, folder: string | undefined): Draft {
  const { path, rival, tsconfig } = placeOf(request.path, folder);
  const typescript = findTypeScript(request.path);
  const options = { ...optionsOf(request), format: "es" } as const;
  const declared = declareGrammar(request.roots, options, { typescript, path });
  const text = declared.text && exempt(declared.text, path);
  const inputs = [...(typescript?.inputs ?? []), ...(tsconfig ? [tsconfig] : [])].map((each) =>
    resolve(each),
  );
  const { diagnostics } = declared;
  return { grammar: request.path, folder, path, rival, text, tsconfig, diagnostics, inputs };
}
