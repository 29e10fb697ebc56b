// Runs the passes of plugins.
import type { ReadGrammar } from "../../check/index.ts";
import { reportUndefinedNames } from "../../check/undefined-names.ts";
import { type Diagnostic, hasErrors } from "../../diagnostics/diagnostic.ts";
import type { Settings } from "../../options/options.ts";
import type { Session } from "../../options/plugin.ts";
import { assertOptions, COMPILE_OPTIONS, OptionError, PARSER_OPTIONS } from "../../options/validate.ts";
import { append } from "../../support/collections.ts";
import type { Grammar } from "../../syntax/ast.ts";
import { addedWords, TextNode } from "./generated-text.ts";
import { repairTree } from "./repair.ts";
import { createSession, reportThrown } from "./session.ts";
import { type OwnedPass, refusal, type Setup } from "./setup.ts";

type Options = Record<string, unknown>;

/** What the compiler knows of the file whose tree the passes are given. */
export interface PassContext {
  settings: Settings;
  isRoot: boolean;
}

export class PluginHost {
  readonly #setup: Setup;
  /** The options that the passes were given for the root grammar. Later passes see what earlier ones put there. */
  #shown: Options | undefined;

  /** What passes over trees have thrown, other than their reports. */
  readonly #thrown: unknown[] = [];

  constructor(setup: Setup) {
    this.#setup = setup;
  }

  editTree(grammar: Grammar, context: PassContext, diagnostics: Diagnostic[]): void {
    const { treePasses } = this.#setup;
    const options = this.#showOptions(grammar, context);
    if (context.isRoot) this.#shown = options;
    const before = JSON.parse(JSON.stringify(parserOptions(options))) as Options;
    runPasses(treePasses, grammar, options, diagnostics, this.#thrown);
    const owners = new Set(treePasses.map(({ owner }) => owner));
    repairTree(grammar, [...owners].join(" or ") || "with its own parser");
    if (context.isRoot && treePasses.length > 0) this.#keepOptions(options, before, grammar, context);
  }

  /**
   * In Peggy a pass may count on the checks before it. So a pass's exception is thrown only if the grammar has no
   * errors.
   */
  rethrowUnlessFaulty(diagnostics: Diagnostic[]): void {
    if (this.#thrown.length > 0 && !hasErrors(diagnostics)) throw this.#thrown[0];
  }

  /** Gives what the passes after the generator make of the parser's text; nothing if there are none. */
  editText(grammar: ReadGrammar, print: () => string): string | undefined {
    const { resolved, diagnostics } = grammar;
    const { textPasses } = this.#setup;
    if (textPasses.length === 0) return undefined;
    const before = print();
    const tree = { ...resolved.root.grammar, code: new TextNode(before) };
    runPasses(textPasses, tree, this.#shown!, diagnostics, this.#thrown);
    if (this.#thrown.length > 0) throw this.#thrown[0];
    const after = String(tree.code);
    append(diagnostics, reportUndefinedNames(grammar, addedWords(before, after)));
    return after;
  }

  /** The options as Peggy shows them to a pass: with its defaults filled in, and the start rules spelt out. */
  #showOptions(grammar: Grammar, { settings, isRoot }: PassContext): Options {
    const allowed = isRoot ? settings.allowedStartRules : [];
    const names = grammar.rules.flatMap(({ name, parameters }) => (parameters ? [] : name));
    const listed = allowed.length > 0 ? [...allowed] : names.slice(0, 1);
    return {
      output: "parser",
      ...this.#setup.options,
      ...settings,
      allowedStartRules: allowed.includes("*") ? names : listed,
      dependencies: { ...settings.dependencies },
      exportVar: settings.exportVar ?? null,
    };
  }

  #keepOptions(options: Options, before: Options, grammar: Grammar, { settings }: PassContext): void {
    // A rule that a pass puts in front does not become the start rule.
    const [start] = before.allowedStartRules as string[];
    const startsAtFirst =
      settings.allowedStartRules.length === 0 && !grammar.imports.some((each) => each.extends);
    if (startsAtFirst && grammar.rules.some(({ name }) => name === start))
      this.#setup.options.allowedStartRules = [start];
    for (const [name, value] of Object.entries(parserOptions(options)))
      if (JSON.stringify(value) !== JSON.stringify(before[name])) this.#setup.options[name] = value;
    assertOptions(this.#setup.options, COMPILE_OPTIONS, true);
  }
}

/** As in Peggy, a stage with an error is the last. */
function runPasses(
  passes: OwnedPass[],
  grammar: Grammar,
  options: Options,
  diagnostics: Diagnostic[],
  thrown: unknown[],
): void {
  const reported: Diagnostic[] = [];
  const session: Session = createSession(grammar, reported);
  for (const each of passes) {
    if (each.stage !== session.stage && hasErrors(reported)) break;
    session.stage = each.stage;
    try {
      withoutBytecode(grammar, each, () => each.pass(grammar, options, session));
    } catch (error) {
      repairTree(grammar, each.owner);
      if (error instanceof OptionError) throw error;
      if (!reportThrown(error, session)) thrown.push(error);
      break;
    }
  }
  append(diagnostics, reported);
}

function parserOptions(options: Options): Options {
  return Object.fromEntries(Object.keys(PARSER_OPTIONS).map((name) => [name, options[name]]));
}

/** Runs a pass, and refuses it if it reaches for a rule's bytecode. */
function withoutBytecode({ rules }: Grammar, { owner, pass }: OwnedPass, run: () => void): void {
  const refuse = (): never => {
    throw refusal(owner, pass, "needs Peggy's bytecode");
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
