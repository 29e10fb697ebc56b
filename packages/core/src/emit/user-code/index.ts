// Places the grammar's own code in the parser.
import { decides } from "../../analyze/effects/deciding.ts";
import { analyzeHoisting, type Hoisting } from "../../analyze/effects/hoisting.ts";
import { editsForJoined } from "../../analyze/effects/joins.ts";
import { stateKeys } from "../../analyze/effects/state.ts";
import type { Code } from "../../ir/nodes.ts";
import { uses } from "../../ir/program.ts";
import { readsOwnCall } from "../../js/context.ts";
import type { Edit } from "../../js/edits.ts";
import { HELPERS } from "../../js/provided.ts";
import { isRetraced } from "../../normalize/outline.ts";
import { type Binding, findProvided } from "../../resolve/environment.ts";
import { MergedScopes } from "../../resolve/merge.ts";
import type { Script } from "../../resolve/scripts.ts";
import { getOrCreate, memoize, numbering } from "../../support/collections.ts";
import { asIdentifierPart, NameSupply } from "../../support/names.ts";
import type { Emission } from "../emission.ts";
import { isSnippet, type Runtime } from "../link/index.ts";
import { rematches } from "../rematch.ts";
import { at, block, type Fragment, js, paragraphs, quote } from "../template.ts";
import { Imports } from "./imports.ts";
import { verbatim } from "./verbatim.ts";

export interface PlacedCode {
  /** For the top of the module. */
  topLevel: Fragment;
  /** What is the same for every parse. */
  perParser: Fragment;
  /** The rest of the initializer, and the blocks that need it, `input` or `options`. */
  perParse: Fragment;
  /** Lets go of `perParse`. */
  reset: Fragment;
}

export class UserCode {
  readonly imports: Imports;
  /** See ../rematch.ts. */
  readonly rematches: boolean;
  /** The blocks that a rematch or a rehearsal leaves out. */
  readonly #skipped: Set<Code> | undefined;
  readonly #emission: Emission;
  readonly #runtime: Runtime;
  /** None where the whole parser is made anew for each parse. */
  readonly #hoisting: Hoisting | undefined;
  readonly #scopes: MergedScopes;
  readonly #names = new NameSupply();
  /** The instances of a rule share a function, where they would write the same one. */
  readonly #variants = memoize((_script: Script) => new Map<string, string>());
  readonly #scriptNumber = numbering<Script>();
  readonly #functions = new Map<string, { name: string; code: Code; edits: readonly Edit[] }>();
  readonly #written = new Set<Script>();

  constructor(emission: Emission, runtime: Runtime, isPooled: boolean) {
    const { program, types, effects } = emission;
    this.imports = new Imports(emission, runtime);
    this.rematches = rematches(emission);
    this.#skipped = emission.rehearsal?.skipped ?? (this.rematches ? effects.skippedOnRematch : undefined);
    this.#emission = emission;
    this.#runtime = runtime;
    // In TypeScript, any block may use a type that the initializer declares.
    const canHoist = !types || !program.initializers.some(({ role }) => role === "initializer");
    this.#hoisting = isPooled ? analyzeHoisting(effects, canHoist) : undefined;
    const { environment, positions } = effects;
    const aliases = new Map<Binding, string>();
    for (const [variable, key] of stateKeys(environment)) aliases.set(variable, `peg$state.${key}`);
    // Code that assigns to `input` has to reach the variable that the rules read.
    if (positions.replacesInput) aliases.set(findProvided(environment, "argument", "input")!, "peg$input");
    this.#scopes = new MergedScopes(environment, program.root, { isTyped: types !== undefined, aliases });
  }

  /** The same for blocks that can share a function. */
  nameOf(code: Code, edits: readonly Edit[] = []): string {
    const joined = code.labels.map(({ isJoined }) => isJoined).join();
    const variant = `${this.#bookkeeping(code)} ${this.#skipped?.has(code)} ${this.#parameters(code)} ${joined} ${JSON.stringify(edits)}`;
    return getOrCreate(this.#variants(code.script), variant, () =>
      this.#names.claim(`peg$${code.script.role}$${asIdentifierPart(code.ruleName)}`),
    );
  }

  /** The key under which a parse records what `code` returns, if a retrace will need that. */
  answerId(code: Code): number | undefined {
    const { settings, effects } = this.#emission;
    return isRetraced(settings) && decides(code, effects) ? this.#scriptNumber(code.script) : undefined;
  }

  /** Declares a function that runs `code`, and gives its name. */
  functionFor(code: Code, edits: readonly Edit[] = []): string {
    const name = this.nameOf(code, edits);
    this.#functions.set(name, { name, code, edits });
    return name;
  }

  /** A function expression that runs `code`, for a place where the initializer's variables are in scope. */
  expressionFor(code: Code): Fragment {
    return this.#function(code, readsOwnCall(code.script.scopes) ? "" : undefined);
  }

  /** To be called once the rules are written. */
  place(): PlacedCode {
    const { initializers } = this.#emission.program;
    const functions = [...this.#functions.values()];
    const bound = functions.filter(({ code }) => this.#hoisting?.isPerParse(code.script));
    const free = functions.filter(({ code }) => !this.#hoisting?.isPerParse(code.script));
    const parts = initializers.flatMap((script) =>
      script.role === "initializer" ? this.#split(script) : [],
    );
    const topLevel = initializers.filter(({ role }) => role === "top-level");
    return {
      topLevel: paragraphs(...topLevel.map((script) => this.#write(script))),
      perParser: paragraphs(
        ...parts.filter(({ isHoisted }) => isHoisted).map(({ code }) => code),
        ...free.map(({ name, code, edits }) => this.#function(code, name, edits)),
        bound.map(({ name }) => `var ${name}${this.#runtime.type("peg$Value")};`),
      ),
      perParse: paragraphs(
        ...parts.filter(({ isHoisted }) => !isHoisted).map(({ code }) => code),
        ...bound.map(({ name, code, edits }) => js`${name} = ${this.#function(code, "", edits)};`),
        ...this.#droppedBlocks().map((code) => js`void ${this.#function(code, "")};`),
      ),
      reset: bound.length > 0 && `${bound.map(({ name }) => name).join(" = ")} = undefined;`,
    };
  }

  /** In TypeScript, code that never runs is still written, or `noUnusedLocals` would report what only it uses. */
  #droppedBlocks(): Code[] {
    const blocks = this.#emission.types?.blocks ?? [];
    const reachable = new Set(blocks.length > 0 ? this.#emission.effects.environment.scripts : []);
    return blocks.filter(({ script }) => reachable.has(script) && !this.#written.has(script));
  }

  #parameters(code: Code): string {
    const { types } = this.#emission;
    return code.labels
      .map((label) => (types ? `${label.name}: ${types.label(label)}` : label.name))
      .join(", ");
  }

  /** The statements by which a block tells the runtime that memoized results and failed branches may be out of date. */
  #bookkeeping(code: Code): string[] {
    const { timestampOf, writers, tallies } = this.#emission.staleness;
    const runtime = this.#runtime;
    const timestamp = timestampOf(code);
    const statements = timestamp ? [`${runtime.use(timestamp)} = ++${runtime.use("peg$clock")};`] : [];
    const state = writers.get(code) ?? tallies.get(code);
    if (state === undefined) return statements;
    const writer = `rule ${code.ruleName} (line ${code.script.location.start.line}) may change state in "${state}"`;
    return [
      ...statements,
      `${runtime.use(writers.has(code) ? "peg$noteWrite" : "peg$noteTally")}(${quote(writer)});`,
    ];
  }

  /** Without a name, an arrow function. */
  #function(code: Code, name: string | undefined, edits: readonly Edit[] = []): Fragment {
    const { program, effects } = this.#emission;
    const runtime = this.#runtime;
    this.#written.add(code.script);
    for (const { text } of edits)
      for (const [word] of text.matchAll(/peg\$\w+/g)) if (isSnippet(word)) runtime.use(word);
    const joined = code.labels.filter(({ isJoined }) => isJoined);
    const joinEdits = joined.flatMap((label) => editsForJoined(code, label, effects.environment)!);
    const parameters = this.#parameters(code);
    const id = this.answerId(code);
    let body = this.#write(code.script, joinEdits.concat(edits));
    if (code.script.role === "binding") body = [body, `return ${runtime.use("peg$checkState")}();`];
    if (id !== undefined) {
      const key = uses(program, "with") ? `${runtime.use("peg$withState")}(${id})` : id;
      const args = code.labels.map((label) => label.name).join(", ");
      body = js`return ${runtime.use("peg$answer")}(${key}, peg$currPos, (${block(`(${parameters}) =>`, body)})(${args}));`;
    }
    const head = name === undefined ? `(${parameters}) =>` : `function ${name}(${parameters})`;
    return at(
      code.script.location,
      block(head, [
        this.#skipped?.has(code) && `if (${runtime.use("peg$isRematching")}) return undefined;`,
        this.#bookkeeping(code),
        body,
      ]),
    );
  }

  /** Runs of statements that are hoisted and that are not, each with the comments before it. */
  #split(script: Script): { isHoisted: boolean; code: Fragment }[] {
    const statements = script.program.body;
    if (script.declaresState) {
      const [variable] = script.scopes.declared.values();
      const withoutLet = this.#write(script, [], variable!.occurrences[0]!.start);
      return [{ isHoisted: false, code: [withoutLet, `${this.#runtime.use("peg$checkState")}();`] }];
    }
    const isHoisted = statements.map((statement) => this.#hoisting?.isHoisted(script, statement) ?? false);
    if (!isHoisted.includes(true)) return [{ isHoisted: false, code: this.#write(script) }];
    let from = 0;
    return statements.flatMap(({ end, type }, index) => {
      if (isHoisted[index] === isHoisted[index + 1]) return [];
      const code = this.#write(script, [], from, end);
      from = end;
      // Hoisting changes which statement comes next, so this one cannot rely on automatic semicolon insertion.
      const isOpen = type !== "FunctionDeclaration" && script.javascript[end - 1] !== ";";
      return { isHoisted: isHoisted[index]!, code: isOpen ? js`${code};` : code };
    });
  }

  readonly #editsOf = memoize((script: Script): Edit[] => {
    const { environment } = this.#emission.effects;
    script.scopes.free.forEach((references, name) => {
      if (name === "eval") for (const each of [...HELPERS].filter(isSnippet)) this.#runtime.use(each);
      if (!isSnippet(name)) return;
      const kind = environment.bindingOf(script, references[0]!.identifier)?.kind;
      if (kind === "helper" || kind === "internal") this.#runtime.use(name);
    });
    return [...this.#scopes.edits(script), ...this.imports.edits(script, environment)];
  });

  #write(script: Script, edits: Edit[] = [], from?: number, to?: number): Fragment {
    const text = this.#emission.types ? script.text : script.javascript;
    return verbatim(script, text, this.#editsOf(script).concat(edits), from, to);
  }
}
