// The initializers of all files end up in one module, so names that would clash or be captured there are renamed.
import { type Identifier, tokenizer } from "acorn";
import type { Edit } from "../js/edits.ts";
import { HELPERS, PARSE_ARGUMENTS } from "../js/provided.ts";
import { childrenOf, declaredNames, descendantsOf, statementsOf, type TypedNode } from "../js/typed-tree.ts";
import { getOrCreate, memoize } from "../support/collections.ts";
import { NameSupply } from "../support/names.ts";
import { wordsIn } from "../support/text.ts";
import type { Binding, Environment } from "./environment.ts";
import type { GrammarFile } from "./files.ts";
import { isInitializer, type Script } from "./scripts.ts";

export type Scope = Pick<Script, "file" | "role">;

export interface MergeOptions {
  /** The code keeps its types, whose names can clash too. */
  isTyped: boolean;
  /** The per-parse initializers stand beside the top-level ones, not in a function. */
  isFlat?: boolean;
  /** Variables that are to be spelt as some other expression. */
  aliases?: ReadonlyMap<Binding, string>;
}

/** The names of the values and types that an initializer declares. */
export const namesOf = (script: Script): string[] => [
  ...new Set([...script.scopes.declared.keys(), ...statementsOf(script).flatMap(declaredNames)]),
];

/** The names that the root grammar's own code exports. `*` stands for all the names of another module. */
export function exportedNames(
  { initializers, root }: { initializers: Script[]; root: GrammarFile },
  withTypes = true,
): Set<string> {
  const own = initializers.filter(({ file }) => file === root);
  const names = own
    .flatMap((script) => statementsIn(script, withTypes))
    .flatMap((node) => {
      if (node.type === "ExportDefaultDeclaration") return "default";
      if (!node.type.startsWith("Export")) return [];
      if (node.type === "ExportAllDeclaration") return node.exported?.name ?? "*";
      if (node.declaration) return declaredNames(node);
      return (node.specifiers ?? []).flatMap(({ exported }) => exported?.name ?? []);
    });
  return new Set(names);
}

const statementsIn = (script: Script, withTypes: boolean): TypedNode[] =>
  withTypes ? statementsOf(script) : (script.program.body as TypedNode[]);

const isProvided = (name: string): boolean => HELPERS.has(name) || PARSE_ARGUMENTS.has(name);

export class MergedScopes {
  readonly #root: GrammarFile;
  readonly #isTyped: boolean;
  /** For each file, the new name of each `role name` that it declares. */
  readonly #names = memoize((_file: GrammarFile) => new Map<string, string>());
  /** For each script, the new spelling of the variable at each offset. */
  readonly #spellings = memoize((_script: Script) => new Map<number, string>());
  #hasClash = false;

  constructor(environment: Environment, root: GrammarFile, { isTyped, isFlat, aliases }: MergeOptions) {
    this.#root = root;
    this.#isTyped = isTyped;
    if (isFlat || environment.scripts.some(({ file }) => file !== root)) this.#plan(environment, isFlat);
    const clashes = environment.shared.flatMap((variable) => {
      const name = this.rename(variable.script, variable.name);
      return name === variable.name ? [] : [[variable, name] as const];
    });
    for (const [{ occurrences }, name] of new Map([...clashes, ...(aliases ?? [])]))
      for (const { script, identifier } of occurrences) this.#spellings(script).set(identifier.start, name);
  }

  /** Chooses the new names. The root keeps its names, unless a name would hide a global that another file uses. */
  #plan({ scripts, provided }: Environment, isFlat = false): void {
    const supply = new NameSupply(scripts.flatMap(({ text }) => wordsIn(text)));
    const users = memoize((_name: string) => new Set<GrammarFile>());
    for (const { name, occurrences } of provided)
      for (const { script } of occurrences) users(name).add(script.file);
    const owners = new Map<string, Script>();
    const isRoot = ({ file }: Script): number => Number(file === this.#root);
    for (const script of scripts.filter(isInitializer).toSorted((a, b) => isRoot(b) - isRoot(a))) {
      const { file, role, scopes } = script;
      for (const name of this.#isTyped ? namesOf(script) : scopes.declared.keys()) {
        const owner = getOrCreate(owners, name, () => script);
        const hidesGlobal = scopes.declared.has(name) && [...users(name)].some((user) => user !== file);
        const clashesWhenFlat = owner.role !== role || (role === "top-level" && isProvided(name));
        const clashes = owner.file !== file || hidesGlobal || (isFlat && clashesWhenFlat);
        getOrCreate(this.#names(file), `${role} ${name}`, () => (clashes ? supply.claim(name) : name));
        if (clashes) this.#hasClash = true;
      }
    }
  }

  /** What a name that is free in `scope` is called in the module. */
  rename({ file, role }: Scope, name: string): string {
    const names = this.#names(file);
    if (role === "top-level") return names.get(`top-level ${name}`) ?? name;
    return (
      names.get(`initializer ${name}`) ?? ((!isProvided(name) && names.get(`top-level ${name}`)) || name)
    );
  }

  respells(script: Script, { start }: Identifier): boolean {
    return this.#spellings(script).has(start);
  }

  edits(script: Script): Edit[] {
    // An imported grammar's code is not a module of its own.
    const isUnexported = script.role === "top-level" && script.file !== this.#root;
    return [
      ...(isUnexported ? statementsIn(script, this.#isTyped).flatMap((node) => unexport(node, script)) : []),
      ...this.#renames(script),
    ];
  }

  #renames(script: Script): Edit[] {
    const spellings = this.#spellings(script);
    if (spellings.size === 0 && !this.#hasClash) return [];
    const edits = new Map<number, Edit[]>();
    for (const parent of statementsIn(script, this.#isTyped).flatMap(descendantsOf)) {
      for (const node of childrenOf(parent)) {
        const { name, start } = node;
        if (node.type !== "Identifier" || edits.has(start) || isMemberName(node, parent)) continue;
        // Types are blanked in `javascript`, so their scopes are not resolved. An identifier in a type is renamed by
        // its name alone.
        const isInType = script.javascript[start] !== script.text[start];
        const renamed = isInType ? this.rename(script, name!) : (spellings.get(start) ?? name);
        if (renamed !== name) edits.set(start, respell(node, parent, renamed!));
      }
    }
    return [...edits.values()].flat();
  }
}

function isMemberName(node: TypedNode, parent: TypedNode): boolean {
  if (parent.type.endsWith("Specifier")) return node.start !== parent.local!.start;
  if (parent.type === "TSQualifiedName") return node === parent.right;
  return (node === parent.key || node === parent.property) && !parent.computed && !parent.shorthand;
}

/** A shorthand has to be spelt out, so that other code sees the same name: `{ a }` becomes `{ a: a$2 }`. */
function respell({ name, start }: TypedNode, parent: TypedNode, renamed: string): Edit[] {
  const replace = (text: string): Edit => ({ start, end: start + name!.length, text });
  if (parent.shorthand) return [{ start, end: start, text: `${name}: ` }, replace(renamed)];
  if (parent.imported?.start === start) return [replace(`${name} as ${renamed}`)];
  return [replace(parent.exported?.start === start ? `${renamed} as ${name}` : renamed)];
}

function unexport({ type, start, end, declaration }: TypedNode, { text }: Script): Edit[] {
  if (!type.startsWith("Export")) return [];
  if (!declaration) return [{ start, end, text: ";" }];
  const isNamed =
    type === "ExportNamedDeclaration" || (declaration.type.endsWith("Declaration") && declaration.id);
  // The tree does not say where `default` ends, if a bracket follows it.
  const [keyword, next] = tokenizer(text.slice(start), { ecmaVersion: "latest" });
  const last = type === "ExportDefaultDeclaration" ? next! : keyword!;
  return [{ start, end: start + last.end, text: isNamed ? ";" : ";void 0," }];
}
