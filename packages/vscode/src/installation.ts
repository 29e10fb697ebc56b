// Which Pegsmith serves a grammar.
import { existsSync, realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";

/**
 * The command line of the Pegsmith that a build of `grammar` would use. Its path is the same for all the packages
 * of a monorepo that link to it, so that they share one server.
 */
export function findProjectCommand(grammar: string): string | undefined {
  // `require.resolve` would remember a version that has since been replaced.
  const folders = createRequire(grammar).resolve.paths("pegsmith") ?? [];
  const manifest = folders.map((folder) => join(folder, "pegsmith/package.json")).find(existsSync);
  return manifest && join(realpathSync.native(dirname(manifest)), "dist/cli.js");
}
