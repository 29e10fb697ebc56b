// Places the grammar's own code in the parser.
import { decides } from "../../analyze/effects/deciding.ts";
import { analyzeHoisting, type Hoisting } from "../../analyze/effects/hoisting.ts";
import { editsForJoined } from "../../analyze/effects/joins.ts";
import { stateKeys } from "../../analyze/effects/state.ts";
import type { Code } from "../../ir/nodes.ts";
import { uses } from "../../ir/program.ts";
import type { Edit } from "../../js/edits.ts";
import { HELPERS } from "../../js/provided.ts";
import { readsOwnArguments, readsOwnThis } from "../../js/scope.ts";
import { type Binding, findProvided } from "../../resolve/environment.ts";
import { MergedScopes } from "../../resolve/merge.ts";
import type { Script } from "../../resolve/scripts.ts";
import { getOrCreate, memoize, numbering } from "../../support/collections.ts";
import { asIdentifierPart, NameSupply } from "../../support/names.ts";
import type { TypeAnnotations } from "../annotations.ts";
import type { Emission } from "../emission.ts";
import { isSnippet, type Runtime } from "../link/index.ts";
import { planRematch } from "../rematch.ts";
import { at, block, type Fragment, js, paragraphs } from "../template.ts";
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
  readonly skippedOnRematch: Set<Code> | undefined;
  readonly #emission: Emission;
  readonly #runtime: Runtime;
  readonly #types: TypeAnnotations | undefined;
  /** None where the whole parser is made anew for each parse. */
  readonly #hoisting: Hoisting | undefined;
  readonly #scopes: MergedScopes;
  readonly #names = new NameSupply();
  /** The instances of a rule share a function, where they would write the same one. */
  readonly #variants = memoize((_script: Script) => new Map<string, string>());
  readonly #scriptNumber = numbering<Script>();
  readonly #functions = new Map<string, Code>();
  readonly #written = new Set<Script>();

  constructor(emission: Emission, runtime: Runtime, isPooled: boolean) {
    const { program, types } = emission;
    const { effects } = emission.facts;
    this.imports = new Imports(emission, runtime);
    this.skippedOnRematch = planRematch(emission);
    this.#emission = emission;
    this.#runtime = runtime;
    this.#types = types;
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
  readonly nameOf = memoize((code: Code): string => {
    const timestamps = this.#emission.facts.staleness.timestampsOf(code).join();
    const joined = code.labels.map(({ isJoined }) => isJoined).join();
    const variant = `${timestamps} ${this.skippedOnRematch?.has(code)} ${this.#parameters(code)} ${joined}`;
    return getOrCreate(this.#variants(code.script), variant, () =>
      this.#names.claim(`peg$${code.script.role}$${asIdentifierPart(code.ruleName)}`),
    );
  });

  /** What the answers of `code` are filed under, if it steers a parse that may have to be retraced. */
  answerId(code: Code): number | undefined {
    const {
      outline,
      facts: { effects },
    } = this.#emission;
    return outline && decides(code, effects) ? this.#scriptNumber(code.script) : undefined;
  }

  /** Declares a function that runs `code`, and gives its name. */
  functionFor(code: Code): string {
    const name = this.nameOf(code);
    this.#functions.set(name, code);
    return name;
  }

  /** A function that runs `code`, for a place that can see the initializer. */
  expressionFor(code: Code): Fragment {
    return this.#function(
      code,
      readsOwnArguments(code.script.scopes) || readsOwnThis(code.script.scopes) ? "" : undefined,
    );
  }

  /** To be called once the rules are written. */
  place(): PlacedCode {
    const { initializers } = this.#emission.program;
    const functions = [...this.#functions.values()];
    const bound = functions.filter(({ script }) => this.#hoisting?.isPerParse(script));
    const free = functions.filter(({ script }) => !this.#hoisting?.isPerParse(script));
    const parts = initializers
      .filter(({ role }) => role === "initializer")
      .flatMap((script) => this.#split(script));
    return {
      topLevel: paragraphs(
        ...initializers.filter(({ role }) => role === "top-level").map((script) => this.#write(script)),
      ),
      perParser: paragraphs(
        ...parts.filter(({ isHoisted }) => isHoisted).map(({ code }) => code),
        ...free.map((code) => this.#function(code, this.nameOf(code))),
        bound.map((code) => `var ${this.nameOf(code)}${this.#runtime.type("peg$Value")};`),
      ),
      perParse: paragraphs(
        ...parts.filter(({ isHoisted }) => !isHoisted).map(({ code }) => code),
        ...bound.map((code) => js`${this.nameOf(code)} = ${this.#function(code, "")};`),
        ...this.#droppedBlocks().map((code) => js`void ${this.#function(code, "")};`),
      ),
      reset: bound.length > 0 && `${bound.map(this.nameOf).join(" = ")} = undefined;`,
    };
  }

  /** In TypeScript, code that never runs is still written, or `noUnusedLocals` would report what only it uses. */
  #droppedBlocks(): Code[] {
    const blocks = this.#types?.blocks ?? [];
    const reachable = new Set(blocks.length > 0 ? this.#emission.facts.effects.environment.scripts : []);
    return blocks.filter(({ script }) => reachable.has(script) && !this.#written.has(script));
  }

  #parameters(code: Code): string {
    const type = (label: Code["labels"][number]): string =>
      this.#types ? `: ${this.#types.label(label)}` : "";
    return code.labels.map((label) => label.name + type(label)).join(", ");
  }

  /** Without a name, an arrow function. */
  #function(code: Code, name: string | undefined): Fragment {
    this.#written.add(code.script);
    const timestamps = this.#emission.facts.staleness
      .timestampsOf(code)
      .map((name) => this.#runtime.use(name));
    const unjoin = code.labels
      .filter(({ isJoined }) => isJoined)
      .flatMap((label) => editsForJoined(code, label, this.#emission.facts.effects.environment)!);
    const parameters = this.#parameters(code);
    const id = this.answerId(code);
    let body = this.#write(code.script, unjoin);
    if (code.script.role === "binding") body = [body, `return ${this.#runtime.use("peg$checkState")}();`];
    if (id !== undefined) {
      const key = uses(this.#emission.program, "with") ? `${this.#runtime.use("peg$withState")}(${id})` : id;
      const args = code.labels.map((label) => label.name).join(", ");
      body = js`return ${this.#runtime.use("peg$answer")}(${key}, peg$currPos, (${block(`(${parameters}) =>`, body)})(${args}));`;
    }
    const head = name === undefined ? `(${parameters}) =>` : `function ${name}(${parameters})`;
    return at(
      code.script.location,
      block(head, [
        this.skippedOnRematch?.has(code) && `if (${this.#runtime.use("peg$isRematching")}) return undefined;`,
        timestamps.length > 0 && `${timestamps.join(" = ")} = ++${this.#runtime.use("peg$clock")};`,
        body,
      ]),
    );
  }

  /** Runs of statements that are hoisted and that are not, each with the comments before it. */
  #split(script: Script): { isHoisted: boolean; code: Fragment }[] {
    const statements = script.program.body;
    if (script.declaresState) {
      const withoutLet = this.#write(
        script,
        [],
        script.scopes.declared.values().next().value!.occurrences[0]!.start,
      );
      return [{ isHoisted: false, code: [withoutLet, `${this.#runtime.use("peg$checkState")}();`] }];
    }
    const isHoisted = statements.map((statement) => this.#hoisting?.isHoisted(script, statement) ?? false);
    if (!isHoisted.includes(true)) return [{ isHoisted: false, code: this.#write(script) }];
    let from = 0;
    return statements.flatMap(({ end, type }, index) => {
      if (isHoisted[index] === isHoisted[index + 1]) return [];
      const code = this.#write(script, [], from, (from = end));
      // What comes next in the output is not what came next in the grammar.
      const isOpen = type !== "FunctionDeclaration" && script.javascript[end - 1] !== ";";
      return { isHoisted: isHoisted[index]!, code: isOpen ? js`${code};` : code };
    });
  }

  readonly #editsOf = memoize((script: Script): Edit[] => {
    const { environment } = this.#emission.facts.effects;
    script.scopes.free.forEach((references, name) => {
      if (name === "eval") for (const each of [...HELPERS].filter(isSnippet)) this.#runtime.use(each);
      if (!isSnippet(name)) return;
      const kind = environment.bindingOf(script, references[0]!.identifier)?.kind;
      if (kind === "helper" || kind === "internal") this.#runtime.use(name);
    });
    return [...this.#scopes.edits(script), ...this.imports.edits(script, environment)];
  });

  #write(script: Script, edits: Edit[] = [], from?: number, to?: number): Fragment {
    return verbatim(
      script,
      this.#types ? script.text : script.javascript,
      [...this.#editsOf(script), ...edits],
      from,
      to,
    );
  }
}
