// What the free names of a code block mean.
import type { AnyNode, Identifier } from "acorn";
import { enclosingFunction } from "../js/context.ts";
import { HELPERS, INTERNALS, PARSE_ARGUMENTS } from "../js/provided.ts";
import type { Variable } from "../js/scope.ts";
import { getOrCreate } from "../support/collections.ts";
import { partsOf } from "./bases.ts";
import type { GrammarFile } from "./files.ts";
import type { Script } from "./scripts.ts";

export interface Occurrence {
  script: Script;
  identifier: Identifier;
}

/** A variable that an initializer declares. */
export interface Shared {
  kind: "shared";
  name: string;
  /** The initializer that declares the variable. */
  script: Script;
  /** Only the declaration gives the variable a value. */
  isConstant: boolean;
  /**
   * The expression or declaration that gives the variable its value, if the variable is a constant and not part of a
   * pattern.
   */
  definition: AnyNode | undefined;
  occurrences: Occurrence[];
}

/** A name that the parser provides, or that is left to the platform. */
export interface Provided {
  kind: "helper" | "argument" | "internal" | "global";
  name: string;
  occurrences: Occurrence[];
  /** The occurrences that assign to the name. */
  writes: Occurrence[];
}

export type Binding = Shared | Provided;

export interface Environment {
  scripts: Script[];
  shared: Shared[];
  provided: Provided[];
  /** What an identifier means. Undefined for a label or a local variable. */
  bindingOf(script: Script, identifier: Identifier): Binding | undefined;
}

/** A code block, and the labels that it reads. */
interface Block {
  script: Script;
  labels: readonly { name: string }[];
}

/** Looks only at `blocks`, so that an assignment in a rule that is never used does not spoil a constant. */
export function buildEnvironment(initializers: Script[], blocks: readonly Block[]): Environment {
  const labelsOf = new Map(blocks.map(({ script, labels }) => [script, labels.map(({ name }) => name)]));
  const scripts = [...initializers, ...labelsOf.keys()];
  const bindings = new Map(scripts.map((script) => [script, new Map<Identifier, Binding>()]));
  const tables = new Map<GrammarFile, Map<string, Shared>>();
  const provided = new Map<string, Provided>();
  const tableOf = (file: GrammarFile): Map<string, Shared> => getOrCreate(tables, file, () => new Map());

  function bind(script: Script, identifier: Identifier, binding: Binding): void {
    bindings.get(script)!.set(identifier, binding);
    binding.occurrences.push({ script, identifier });
  }

  function declare(script: Script, { name, kind, definition, writes, occurrences }: Variable): void {
    const key = `${script.role} ${name}`;
    // `var options` in the initializer is the parameter again.
    const isRedeclared = tableOf(script.file).has(key) || (kind === "var" && PARSE_ARGUMENTS.has(name));
    const create = (): Shared => ({
      kind: "shared",
      name,
      script,
      isConstant: true,
      definition,
      occurrences: [],
    });
    const shared = getOrCreate(tableOf(script.file), key, create);
    if (isRedeclared || writes !== 1) markReassigned(shared);
    for (const identifier of occurrences) bind(script, identifier, shared);
  }

  /** A rule that replaces another has to read and bind the same state. The base's other variables stay its own. */
  function inheritedState({ base }: GrammarFile, name: string): Shared | undefined {
    return (
      base && [...partsOf(base)].map((part) => tables.get(part)?.get(`initializer ${name}`)).find(isState)
    );
  }

  function resolve({ role, file }: Script, name: string): Binding {
    const inParse = role !== "top-level";
    const perParse = inParse ? tableOf(file).get(`initializer ${name}`) : undefined;
    const kind = kindOf(name, inParse);
    return (
      perParse ??
      (kind === "global" ? tableOf(file).get(`top-level ${name}`) : undefined) ??
      (kind === "global" && inParse ? inheritedState(file, name) : undefined) ??
      getOrCreate(provided, `${kind} ${name}`, () => ({ kind, name, occurrences: [], writes: [] }))
    );
  }

  for (const script of initializers)
    for (const variable of script.scopes.declared.values()) declare(script, variable);
  for (const script of scripts) {
    for (const [name, references] of script.scopes.free) {
      if (labelsOf.get(script)?.includes(name)) continue;
      const binding = resolve(script, name);
      for (const { identifier, isWrite } of references) {
        bind(script, identifier, binding);
        if (isWrite && binding.kind === "shared") markReassigned(binding);
        else if (isWrite && binding.kind !== "shared") binding.writes.push({ script, identifier });
      }
    }
  }
  return {
    scripts,
    shared: [...tables.values()].flatMap((table) => [...table.values()]),
    provided: [...provided.values()],
    bindingOf: (script, identifier) => bindings.get(script)?.get(identifier),
  };
}

function kindOf(name: string, inParse: boolean): Provided["kind"] {
  if (INTERNALS.has(name)) return "internal";
  if (inParse && HELPERS.has(name)) return "helper";
  return inParse && PARSE_ARGUMENTS.has(name) ? "argument" : "global";
}

export function isState(binding: Binding | undefined): binding is Shared {
  return binding?.kind === "shared" && binding.script.declaresState;
}

function markReassigned(variable: Shared): void {
  variable.isConstant = false;
  variable.definition = undefined;
}

export function firstInEachScript({ occurrences }: Binding): Iterable<Occurrence> {
  return new Map(occurrences.toReversed().map((each) => [each.script, each])).values();
}

export function findProvided(
  { provided }: Environment,
  kind: Provided["kind"],
  name: string,
): Provided | undefined {
  return provided.find((each) => each.kind === kind && each.name === name);
}

/** Whether the occurrence can run while rules are being matched, and not only while the parse is set up. */
export function runsDuringMatch({ script, identifier }: Occurrence): boolean {
  return script.role !== "initializer" || enclosingFunction(identifier, script.scopes) !== undefined;
}
