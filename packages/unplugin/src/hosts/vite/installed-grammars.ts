// Finds the installed packages that ship a grammar for the bundler to compile.
import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { mkdir, readFile, writeFile } from "node:fs/promises";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { GRAMMAR_EXTENSIONS, tryOrUndefined } from "@pegsmith/core/options";

/** Many packages ship a grammar only beside the parser that was made of it. Such packages must be left alone. */
const IMPORTS_GRAMMAR =
  /^\s*(?:import|export|\})[^"'\n]*\bfrom\s*["'][^"'\n]+\.(?:pegjs|peggy|peg)["']|[;}]from["'][^"'\n]+\.(?:pegjs|peggy|peg)["']/m;

/** Folders below a package's own that are searched. */
const DEPTH = 4;

/** The names of those direct dependencies of the project at `root` whose ES modules import a grammar. */
export async function findPackagesWithGrammars(root: string): Promise<string[]> {
  const project = findUp(resolve(root), "package.json");
  if (project === undefined) return [];
  const { dependencies, devDependencies } = readJson<object>(project);
  const names = Object.keys({ ...dependencies, ...devDependencies });
  const modules = findUp(resolve(root), "node_modules") ?? join(project, "../node_modules");

  // A large package takes a while to search, so its answer is kept until it is installed again.
  const cache = join(modules, ".cache/pegsmith/packages.json");
  const [known, current] = [readJson<boolean>(cache), {} as Record<string, boolean>];
  const answers = await Promise.all(
    names.map(async (name) => {
      const manifest = manifestOf(name, project);
      if (manifest === undefined) return false;
      const folder = realpathSync(dirname(manifest));
      // A linked package changes without being installed.
      if (!folder.includes("node_modules")) return importsGrammar(folder);
      const key = `${folder}@${statSync(manifest).ctimeMs}`;
      return (current[key] = known[key] ?? (await importsGrammar(folder)));
    }),
  );
  if (Object.keys(current).some((key) => !(key in known))) await remember(cache, current);
  return names.filter((_, index) => answers[index]);
}

interface PnpApi {
  resolveToUnqualified(request: string, issuer: string): string | null;
}

/** `require.resolve` will not do, since a package's `exports` may hide its manifest. */
function manifestOf(name: string, project: string): string | undefined {
  const request = `${name}/package.json`;
  if (!process.versions.pnp) return findUp(dirname(project), join("node_modules", request));
  // Yarn's Plug'n'Play keeps packages in archives, and lets Node read those as folders.
  return tryOrUndefined(
    () => (createRequire(project)("pnpapi") as PnpApi).resolveToUnqualified(request, project) ?? undefined,
  );
}

/** Gives an empty object for a file that is missing or broken. */
function readJson<Value>(path: string): Record<string, Value> {
  return { ...tryOrUndefined(() => JSON.parse(readFileSync(path, "utf8")) as Record<string, Value>) };
}

/** Where nothing can be written, the search is only repeated. */
function remember(path: string, answers: object): Promise<void> {
  return mkdir(dirname(path), { recursive: true })
    .then(() => writeFile(path, JSON.stringify(answers)))
    .catch(() => undefined);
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
