// The modules that a parser imports: compiled parsers, and in an ES module whatever its code requires.
import type { AnyNode } from "acorn";
import { ancestors, isProbed } from "../../js/context.ts";
import type { Edit } from "../../js/edits.ts";
import { propertyName, stringValue } from "../../js/estree.ts";
import type { Format } from "../../options/options.ts";
import { chainOf } from "../../resolve/bases.ts";
import type { Environment } from "../../resolve/environment.ts";
import { fromRoot, type GrammarFile, type Library } from "../../resolve/files.ts";
import type { Script } from "../../resolve/scripts.ts";
import { getOrCreate } from "../../support/collections.ts";
import type { Emission } from "../emission.ts";
import type { Runtime } from "../link/index.ts";
import { type Fragment, quote } from "../template.ts";

export class Imports {
  readonly #root: GrammarFile;
  readonly #format: Format;
  readonly #complete: (specifier: string) => string;
  readonly #runtime: Runtime;
  readonly #namespaces = new Map<string, string>();
  readonly #required = new Map<string, string>();

  constructor({ program: { root }, settings, completeImport }: Emission, runtime: Runtime) {
    this.#root = root;
    this.#format = settings.format;
    this.#complete = (this.#format === "es" && completeImport) || ((specifier) => specifier);
    this.#runtime = runtime;
    // An import may be there for its side effects.
    for (const { imports } of chainOf(root).toReversed())
      for (const from of imports.values()) if (from.kind === "library") this.library(from);
  }

  library({ specifier, importer }: Library): string {
    return this.#namespace(this.#complete(fromRoot(specifier, importer, this.#root)));
  }

  /** Turns static `require` calls into imports, and makes the paths in an imported grammar's code start at the root. */
  edits(script: Script, environment: Environment): Edit[] {
    const edits: Edit[] = [];
    const repoint = (node: AnyNode | null | undefined): void => {
      const specifier = stringValue(node);
      if (specifier === undefined || script.file === this.#root) return;
      edits.push({
        start: node!.start,
        end: node!.end,
        text: quote(fromRoot(specifier, script.file, this.#root)),
      });
    };
    const uses = (script.scopes.free.get("require") ?? []).filter(
      ({ identifier }) => environment.bindingOf(script, identifier)?.kind === "global",
    );
    const typeTests: Edit[] = [];
    let imported = 0;
    for (const { identifier } of uses) {
      const user = script.scopes.parentOf.get(identifier)!;
      const { start, end } = user;
      if (isProbed(identifier, script.scopes)) typeTests.push({ start, end, text: '"function"' });
      if (user.type !== "CallExpression" || user.callee !== identifier) continue;
      const specifier = stringValue(user.arguments[0]);
      if (specifier === undefined || this.#format !== "es" || isGuarded(user, script)) {
        repoint(user.arguments[0]);
      } else {
        const path = fromRoot(specifier, script.file, this.#root);
        edits.push({ start, end, text: this.#require(path, readsDefault(user, script, environment)) });
        imported++;
      }
    }
    // Code that asks whether it can require has to hear that it can, if all the calls that it relies on now work.
    const relied = uses.filter(({ identifier }) => !isGuarded(identifier, script));
    if (imported > 0 && imported + typeTests.length === relied.length) edits.push(...typeTests);
    if (script.file !== this.#root) {
      for (const node of script.scopes.parentOf.keys()) {
        if (node.type === "ImportDeclaration" || node.type === "ImportExpression") repoint(node.source);
      }
    }
    return edits;
  }

  write(): Fragment {
    const declare = ([specifier, name]: [string, string]): string => {
      if (this.#format !== "es") return `const ${name} = require(${quote(specifier)});`;
      return isJson(specifier)
        ? `import ${name} from ${quote(specifier)} with { type: "json" };`
        : `import * as ${name} from ${quote(specifier)};`;
    };
    return [
      [...this.#namespaces].map(declare),
      [...this.#required].map(([value, name]) => `const ${name} = ${value};`),
    ];
  }

  #namespace(specifier: string): string {
    return getOrCreate(this.#namespaces, specifier, () => `peg$import${this.#namespaces.size + 1}`);
  }

  #require(written: string, wantsDefault: boolean): string {
    const specifier = this.#complete(written);
    const namespace = this.#namespace(specifier);
    if (isJson(specifier) || /\.m[jt]s$/.test(specifier)) return namespace;
    const value = `${this.#runtime.use("peg$required")}(${namespace}${wantsDefault ? ", true" : ""})`;
    return getOrCreate(this.#required, value, () => `peg$module${this.#required.size + 1}`);
  }
}

const isJson = (specifier: string): boolean => specifier.endsWith(".json");

/** In a `try`, or in its `catch`, the module may well be missing. */
function isGuarded(use: AnyNode, { scopes }: Script): boolean {
  return ancestors(use, scopes).some(({ type }) => type === "TryStatement");
}

/** Whether any code takes `default` from what `call` gives, at once or through a variable. */
function readsDefault(call: AnyNode, script: Script, environment: Environment): boolean {
  const user = script.scopes.parentOf.get(call)!;
  if (user.type !== "VariableDeclarator" || user.id.type !== "Identifier") return takesDefault(user);
  const own = script.scopes.variableOf
    .get(user.id)!
    .occurrences.map((identifier) => ({ script, identifier }));
  const uses = environment.bindingOf(script, user.id)?.occurrences ?? own;
  return uses.some((use) => takesDefault(use.script.scopes.parentOf.get(use.identifier)!));
}

function takesDefault(user: AnyNode): boolean {
  if (user.type === "MemberExpression") return propertyName(user) === "default";
  if (user.type !== "VariableDeclarator" || user.id.type !== "ObjectPattern") return false;
  return user.id.properties.some((each) => each.type === "Property" && propertyName(each) === "default");
}
