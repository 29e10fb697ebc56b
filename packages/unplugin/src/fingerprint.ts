// Keys for the caches that hosts keep from one process to the next.
import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { inspect } from "node:util";
import type { CompileOptions } from "@pegsmith/core";

const IN_FULL = { depth: null, maxArrayLength: null, maxStringLength: null };

let build: Buffer | undefined;

/** A checkout or a patch changes the code and not the version, so the hash is of the code. */
function hashOfBuild(): Buffer {
  const folder = new URL(".", import.meta.url);
  const hash = createHash("sha256");
  for (const name of readdirSync(folder).sort())
    if (name.endsWith(".js")) hash.update(readFileSync(new URL(name, folder)));
  return hash.digest();
}

/** A short name for this build of Pegsmith and some data. It is the same in every process. */
export function fingerprint(data: unknown): string {
  build ??= hashOfBuild();
  return createHash("sha256").update(build).update(inspect(data, IN_FULL)).digest("hex").slice(0, 16);
}

/**
 * No key can stand for what a function closes over or imports, so a parser is not cached if a user's function helped to
 * make it.
 */
export function isCacheable({ plugins, loadGrammar }: CompileOptions): boolean {
  return !plugins?.length && !loadGrammar;
}
