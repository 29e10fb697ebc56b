// Finds the installed packages that ship a grammar for the bundler to compile.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { GRAMMAR_EXTENSIONS } from "@pegsmith/core/options";

/** Many packages ship a grammar only beside the parser that was made of it. Those must be left alone. */
const IMPORTS_GRAMMAR =
  /^\s*(?:import|export|\})[^"'\n]*\bfrom\s*["'][^"'\n]+\.(?:pegjs|peggy|peg)["']|[;}]from["'][^"'\n]+\.(?:pegjs|peggy|peg)["']/m;

/** Folders below a package's own that are searched. */
const DEPTH = 4;

/** The names of those direct dependencies of the project at `root` whose ES modules import a grammar. */
export async function findPackagesWithGrammars(root: string): Promise<string[]> {
  const names = dependenciesOf(resolve(root));
  const answers = await Promise.all(
    names.map((name) => {
      const folder = findUp(resolve(root), join("node_modules", name));
      return folder !== undefined && importsGrammar(realpathSync(folder));
    }),
  );
  return names.filter((_, index) => answers[index]);
}

function dependenciesOf(root: string): string[] {
  try {
    const manifest = JSON.parse(readFileSync(findUp(root, "package.json") ?? "", "utf8")) as Record<
      string,
      object
    >;
    return Object.keys({ ...manifest.dependencies, ...manifest.devDependencies });
  } catch {
    return [];
  }
}

async function importsGrammar(cwd: string): Promise<boolean> {
  const { glob } = await import("tinyglobby");
  const search = { cwd, absolute: true, deep: DEPTH, ignore: ["**/node_modules/**"] };
  if ((await glob(`**/*{${GRAMMAR_EXTENSIONS.join()}}`, search)).length === 0) return false;
  for (const path of await glob("**/*.{js,mjs}", {
    ...search,
    ignore: [...search.ignore, "{test,tests,examples}/**"],
  })) {
    if (IMPORTS_GRAMMAR.test(await readFile(path, "utf8"))) return true;
  }
  return false;
}

function findUp(folder: string, name: string): string | undefined {
  const path = join(folder, name);
  if (existsSync(path)) return path;
  return dirname(folder) === folder ? undefined : findUp(dirname(folder), name);
}
