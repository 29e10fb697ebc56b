// Finds the user's own TypeScript without loading it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { resolveRequired } from "../resolve.ts";

/** A project that has version 7 beside version 6 has it under the second name. */
const PACKAGES = ["typescript", "@typescript/native"];

export interface Installed {
  manifest: string;
  version: string;
}

/** The newest TypeScript that the file's package has, or else the newest that the working directory has. */
export function installedFor(file: string): Installed | undefined {
  for (const from of [file, join(process.cwd(), "package.json")]) {
    const found = PACKAGES.flatMap((name) => resolveRequired(`${name}/package.json`, from) ?? []).map(
      (manifest) => ({
        manifest,
        version: (JSON.parse(readFileSync(manifest, "utf8")) as Installed).version,
      }),
    );
    if (found.length > 0) return found.sort((a, b) => parseFloat(b.version) - parseFloat(a.version))[0];
  }
  return undefined;
}
