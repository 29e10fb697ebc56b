// Sets plugins up and runs their passes.
import { type Diagnostic, hasErrors } from "../../diagnostics/diagnostic.ts";
import type { Settings } from "../../options/options.ts";
import { assertOptions, COMPILE_OPTIONS, OptionError, PARSER_OPTIONS } from "../../options/validate.ts";
import type { Grammar } from "../../syntax/ast.ts";
import { RESERVED_WORDS } from "../../syntax/reserved-words.ts";
import type { Pass, Plugin, PluginConfig, Session, Stage } from "../../options/plugin.ts";
import { repairTree } from "./repair.ts";
import { createSession, reportThrown } from "./session.ts";

/** Peggy's own passes. A plugin finds a stand-in for each, so that it can place its passes among them by name. */
const PEGGY_PASSES: Record<Stage, string> = {
  prepare: "addImportedRules reportInfiniteRecursion",
  check: `reportUndefinedRules reportDuplicateRules reportDuplicateLabels reportInfiniteRepetition
    reportIncorrectPlucking reportDuplicateImports`,
  transform:
    "fixLibraryNumbers removeProxyRules mergeCharacterClasses removeUnusedRules inferenceMatchResult",
  semantic: "reportUnreachable",
  generate: "generateBytecode generateJS",
};

/** What the compiler knows of the file whose tree the passes are given. */
export interface PassContext {
  settings: Settings;
  isRoot: boolean;
  /** Whether the compiler's own checks would pass. */
  isSound(): boolean;
}

export class PluginHost {
  readonly config: PluginConfig;
  readonly #options: Record<string, unknown>;
  /** The name of the plugin that added each pass. */
  readonly #owners = new Map<Pass, string>();

  /** `options` take the changes that plugins make, in `use` and in their passes. */
  constructor(plugins: readonly Plugin[], parser: PluginConfig["parser"], options: Record<string, unknown>) {
    this.config = { parser, passes: standIns(), reservedWords: [...RESERVED_WORDS] };
    this.#options = options;
    const generator = [...this.config.passes.generate];
    const known = new Set(this.#passes());
    plugins.forEach((plugin, index) => {
      plugin.use(this.config, options);
      const passes = this.#passes();
      const added = passes.filter((pass) => !known.has(pass) && !this.#owners.has(pass));
      const name = nameOf(plugin, index, added);
      if (added.some((pass) => typeof pass !== "function"))
        throw new OptionError(`Plugin ${name} adds a pass that is not a function`);
      if (!generator.every((pass) => passes.includes(pass)))
        throw refusal(name, "replaces Peggy's generator");
      if (!generator.every((pass, at) => passes.at(at - generator.length) === pass))
        throw refusal(name, "works on Peggy's bytecode or generated code");
      for (const pass of added) this.#owners.set(pass, name);
    });
    assertOptions(options, COMPILE_OPTIONS, true);
  }

  /** As in Peggy, a stage with an error is the last. */
  run(grammar: Grammar, context: PassContext, diagnostics: Diagnostic[]): void {
    if (this.#owners.size === 0) return;
    const options = this.#showOptions(grammar, context);
    const before = JSON.stringify(parserOptions(options));
    const reported: Diagnostic[] = [];
    const session = createSession(grammar, reported);
    for (const [stage, passes] of Object.entries(this.config.passes)) {
      session.stage = stage as Stage;
      const ran = passes.every((pass) => this.#runPass(pass, grammar, options, session, context));
      if (!ran || hasErrors(reported)) break;
    }
    repairTree(grammar, [...new Set(this.#owners.values())].join(" or "));
    for (const each of reported) diagnostics.push(each);
    if (context.isRoot)
      this.#keepOptions(options, JSON.parse(before) as Record<string, unknown>, grammar, context);
  }

  /** Tells whether the passes can go on. */
  #runPass(
    pass: Pass,
    grammar: Grammar,
    options: Record<string, unknown>,
    session: Session,
    context: PassContext,
  ): boolean {
    const owner = this.#owners.get(pass);
    if (owner === undefined) return true;
    try {
      withoutBytecode(grammar, owner, () => pass(grammar, options, session));
      return true;
    } catch (error) {
      repairTree(grammar, owner);
      // In Peggy a pass may count on the checks before it, so a faulty grammar is to blame first.
      if (error instanceof OptionError || (!reportThrown(error, session) && context.isSound())) throw error;
      return false;
    }
  }

  /** Peggy fills in its defaults, and spells out the start rules. */
  #showOptions(grammar: Grammar, { settings, isRoot }: PassContext): Record<string, unknown> {
    const names = grammar.rules.flatMap(({ name, parameters }) => (parameters ? [] : name));
    const allowed = isRoot ? settings.allowedStartRules : [];
    return {
      output: "parser",
      ...this.#options,
      ...settings,
      allowedStartRules: allowed.includes("*")
        ? names
        : allowed.length > 0
          ? [...allowed]
          : names.slice(0, 1),
      dependencies: { ...settings.dependencies },
      exportVar: settings.exportVar ?? null,
    };
  }

  #keepOptions(
    options: Record<string, unknown>,
    before: Record<string, unknown>,
    grammar: Grammar,
    { settings }: PassContext,
  ): void {
    // A rule that a pass puts in front does not become the start rule.
    const [start] = before.allowedStartRules as string[];
    if (settings.allowedStartRules.length === 0 && grammar.rules.some(({ name }) => name === start))
      this.#options.allowedStartRules = [start];
    for (const [name, value] of Object.entries(parserOptions(options)))
      if (JSON.stringify(value) !== JSON.stringify(before[name])) this.#options[name] = value;
    assertOptions(this.#options, COMPILE_OPTIONS, true);
  }

  #passes(): Pass[] {
    return Object.values(this.config.passes).flat();
  }
}

function parserOptions(options: Record<string, unknown>): Record<string, unknown> {
  return Object.fromEntries(Object.keys(PARSER_OPTIONS).map((name) => [name, options[name]]));
}

function standIns(): PluginConfig["passes"] {
  const standIn = (name: string): Pass => Object.defineProperty(() => {}, "name", { value: name });
  return Object.fromEntries(
    Object.entries(PEGGY_PASSES).map(([stage, names]) => [stage, names.split(/\s+/).map(standIn)]),
  ) as PluginConfig["passes"];
}

function nameOf(plugin: Plugin, index: number, passes: Pass[]): string {
  const className = plugin.constructor === Object ? undefined : plugin.constructor?.name;
  const name = plugin.name || className;
  if (name) return `"${name}"`;
  const pass = passes.find((each) => each?.name && each.name !== "exports");
  return `plugins[${index}]${pass ? ` (with the pass "${pass.name}")` : ""}`;
}

function refusal(name: string, reason: string): OptionError {
  return new OptionError(
    `Plugin ${name} ${reason}, which Pegsmith does not have. Only passes on the syntax tree are supported.`,
  );
}

/** Runs a pass, and refuses it if it reaches for a rule's bytecode. */
function withoutBytecode({ rules }: Grammar, owner: string, run: () => void): void {
  const refuse = (): never => {
    throw refusal(owner, "needs Peggy's bytecode");
  };
  const trapped = [...rules];
  for (const rule of trapped)
    Object.defineProperty(rule, "bytecode", { get: refuse, set: refuse, configurable: true });
  try {
    run();
  } finally {
    for (const rule of trapped) Reflect.deleteProperty(rule, "bytecode");
  }
}
