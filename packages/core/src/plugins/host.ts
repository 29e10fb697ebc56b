// Sets plugins up and runs their passes.
import type { Severity } from "../diagnostics/catalogue.ts";
import { type Diagnostic, diagnostic } from "../diagnostics/diagnostic.ts";
import { OptionError } from "../options/validate.ts";
import type { Grammar } from "../syntax/ast.ts";
import { RESERVED_WORDS } from "../syntax/reserved-words.ts";
import type { Pass, Plugin, PluginConfig, Session, Stage } from "./protocol.ts";

const TREE_STAGES = ["prepare", "check", "transform", "semantic", "generate"] as const;

/** What Peggy's generator leaves on the tree, for the passes after it. */
const GENERATOR_OUTPUT = ["bytecode", "consts", "literals", "classes", "expectations", "functions", "code"];

export class PluginHost {
  readonly config: PluginConfig;
  readonly #options: Record<string, unknown>;
  readonly #owners = new Map<Pass, string>();
  /** Stand for the two passes of Peggy's generator, so that a plugin's changes to them can be seen. */
  readonly #generator: Pass[] = [function generateBytecode(): void {}, function generateJS(): void {}];

  constructor(plugins: readonly Plugin[], parser: PluginConfig["parser"], options: Record<string, unknown>) {
    const passes = { prepare: [], check: [], transform: [], semantic: [], generate: [...this.#generator] };
    this.config = { parser, passes, reservedWords: [...RESERVED_WORDS] };
    this.#options = options;
    plugins.forEach((plugin, index) => {
      plugin.use(this.config, options);
      const added = this.#passes().filter(
        (pass) => !this.#owners.has(pass) && !this.#generator.includes(pass),
      );
      const name = nameOf(plugin, index, added);
      for (const pass of added) this.#owners.set(pass, name);
      const { generate = [] } = this.config.passes;
      if (!this.#generator.every((pass, at) => generate.at(at - this.#generator.length) === pass)) {
        const isExtended = this.#generator.every((pass) => generate.includes(pass));
        throw refusal(
          name,
          isExtended ? "works on Peggy's bytecode or generated code" : "replaces Peggy's generator",
        );
      }
    });
  }

  /** As in Peggy, a stage with an error is the last. `isSound` tells whether the compiler's own checks would pass. */
  run(grammar: Grammar, diagnostics: Diagnostic[], isSound: () => boolean): void {
    if (this.#owners.size === 0) return;
    const report =
      (severity: Severity): Session["error"] =>
      (message, location = grammar.location, notes = []) => {
        diagnostics.push({ ...diagnostic("plugin", location, { message }, notes), severity });
        if (severity === "error") session.errors++;
      };
    const session: Session = {
      stage: "prepare",
      errors: 0,
      error: report("error"),
      warning: report("warning"),
      info: report("info"),
    };
    const allowedStartRules = (this.#options.allowedStartRules as string[] | undefined)?.length
      ? this.#options.allowedStartRules
      : [grammar.rules[0]?.name];
    const options = Object.assign(this.#options, { allowedStartRules });

    for (const stage of new Set([...TREE_STAGES, ...Object.keys(this.config.passes)] as Stage[])) {
      session.stage = stage;
      for (const pass of this.config.passes[stage] ?? []) {
        if (!this.#owners.has(pass)) continue;
        try {
          withoutGeneratorOutput(grammar, this.#owners.get(pass)!, () => pass(grammar, options, session));
        } catch (error) {
          // In Peggy a pass may count on the checks before it, so a faulty grammar is to blame first.
          if (error instanceof OptionError || isSound()) throw error;
          return;
        }
      }
      if (session.errors > 0) return;
    }
  }

  #passes(): Pass[] {
    return Object.values(this.config.passes).flat();
  }
}

function nameOf(plugin: Plugin, index: number, passes: Pass[]): string {
  const className = plugin.constructor === Object ? undefined : plugin.constructor?.name;
  const name = plugin.name || className;
  if (name) return `"${name}"`;
  const pass = passes.find((each) => each.name);
  return `plugins[${index}]${pass ? ` (with the pass "${pass.name}")` : ""}`;
}

function refusal(name: string, reason: string): OptionError {
  return new OptionError(
    `Plugin ${name} ${reason}, which Pegsmith does not have. Only passes on the syntax tree are supported.`,
  );
}

/** Runs a pass, and refuses it if it reaches for what only Peggy's generator makes. */
function withoutGeneratorOutput(grammar: Grammar, owner: string, run: () => void): void {
  const refuse = (): never => {
    throw refusal(owner, "needs Peggy's bytecode or generated code");
  };
  const traps = [grammar, ...grammar.rules].flatMap((node) =>
    (node === grammar ? GENERATOR_OUTPUT : ["bytecode"]).map((key) => [node, key] as const),
  );
  for (const [node, key] of traps)
    Object.defineProperty(node, key, { get: refuse, set: refuse, configurable: true });
  try {
    run();
  } finally {
    for (const [node, key] of traps) Reflect.deleteProperty(node, key);
  }
}
