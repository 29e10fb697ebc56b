// What the parts of the emitter share while they write one parser.
import type { Effects } from "../analyze/effects/index.ts";
import type { SharedState } from "../analyze/effects/shared-state.ts";
import { analyzeCertainty, type Certainty } from "../analyze/grammar/certainty.ts";
import type { Rehearsal } from "../analyze/rehearsal.ts";
import type { Staleness } from "../analyze/staleness.ts";
import type { Code, Expected, Expression, Foreign, Intrinsic, Program, Recover, Rule } from "../ir/nodes.ts";
import { grows, uses } from "../ir/program.ts";
import { isRetraced, type Outline } from "../normalize/outline.ts";
import type { Settings } from "../options/options.ts";
import type { Tuning } from "../options/tuning.ts";
import { getOrCreate, memoize, numbering } from "../support/collections.ts";
import { asIdentifierPart, NameSupply } from "../support/names.ts";
import { CharTests } from "./char-tests.ts";
import type { Emission } from "./emission.ts";
import { Expectations } from "./expectations.ts";
import { Runtime } from "./link/index.ts";
import { quote } from "./template.ts";
import { UserCode } from "./user-code/index.ts";

export class EmitContext {
  readonly program: Program;
  readonly outline: Outline | undefined;
  readonly staleness: Staleness;
  readonly recovers: boolean;
  readonly sharedState: () => SharedState;
  readonly rehearsal: Rehearsal | undefined;
  readonly settings: Settings;
  readonly tuning: Tuning;
  readonly effects: Effects;
  readonly runtime: Runtime;
  readonly expectations: Expectations;
  readonly chars: CharTests;
  readonly userCode: UserCode;
  /** Whether one instance of the parser serves parse after parse. */
  readonly isPooled: boolean;
  /** Whether rules read the input as bytes. See runtime/characters.ts. */
  readonly readsBytes: boolean;
  readonly certainty: (node: Expression) => Certainty;
  /** The names of the functions that carry out a `recover`, by the arguments that each is made from. */
  readonly recoverers = new Map<string, string>();
  readonly #foreignNumber = numbering<string>();
  readonly #names = new NameSupply();
  #branches = 0;

  constructor(emission: Emission) {
    const { program, outline, effects, settings, tuning, staleness } = emission;
    this.program = program;
    this.outline = outline;
    this.staleness = staleness;
    this.recovers = uses(program, "recover");
    this.sharedState = emission.sharedState;
    this.rehearsal = emission.rehearsal;
    this.settings = settings;
    this.tuning = tuning;
    this.effects = effects;
    const declared = effects.environment.shared.map(({ name }) => name);
    this.runtime = new Runtime(
      settings.language,
      new Set([...declared, ...Object.keys(settings.dependencies)]),
    );
    this.expectations = new Expectations(this.runtime, tuning.runtime === "fast");
    this.chars = new CharTests(this.runtime);
    this.isPooled = tuning.pools && !effects.positions.escapes;
    this.readsBytes = tuning.testsCodes && !effects.environment.scripts.some(effects.positions.moves);
    this.certainty = analyzeCertainty(effects.canFail, new Set(program.rules.filter(grows)));
    this.userCode = new UserCode(emission, this.runtime, this.isPooled);
  }

  /** What the names of a rule's function and of its table end in. */
  readonly stemOf = memoize((rule: Rule): string => this.#names.claim(asIdentifierPart(rule.name)));

  readonly nameOf = memoize((rule: Rule): string => `peg$parse${this.stemOf(rule)}`);

  /** A number for a skippable branch. Its copies each get one, as they may differ in the failures that they report. */
  nextBranch(): number {
    return this.#branches++;
  }

  /** The name of the function that carries out a `recover`. */
  recoverer(node: Recover): string {
    const key = `${node.site}, ${this.nameOf(node.attempt.rule)}, ${this.nameOf(node.sync.rule)}`;
    return getOrCreate(this.recoverers, key, () => `peg$recover${this.recoverers.size + 1}`);
  }

  /** The statement that reports `expected`, if there is anything to report. */
  report(expected: Expected, pos: string): string | undefined {
    const fail = this.tuning.runtime === "fast" ? "peg$fail" : "peg$noteFailure";
    return expected.length === 0
      ? undefined
      : `${this.runtime.use(fail)}(${this.expectations.nameOf(expected)}, ${pos});`;
  }

  /** The call that carries out an intrinsic, or the condition on which it fails. */
  intrinsic({ operation }: Intrinsic): { call: string } | { failsWhen: string } {
    const { runtime } = this;
    switch (operation.name) {
      case "enter-name":
        return { call: `${runtime.use("peg$enterName")}(pos)` };
      case "leave-name":
        return { call: `${runtime.use("peg$leaveName")}()` };
      case "count-try":
        return { call: `${runtime.use("peg$countRetry")}(pos)` };
      case "if-line-start":
        return { failsWhen: `!${runtime.use("peg$isLineStart")}(pos)` };
      case "if-indented":
        return { failsWhen: `!${runtime.use("peg$isIndented")}(pos, "${operation.how}")` };
      case "unless-growing":
        return { failsWhen: `${runtime.use("peg$matchedSeed")}(pos, ${operation.cycle})` };
      case "if-inside":
        return { failsWhen: `!${runtime.use("peg$isInside")}(pos, ${operation.cycle})` };
      case "if-outside":
        return { failsWhen: `${runtime.use("peg$isInside")}(pos, ${operation.cycle})` };
    }
  }

  /** An expression that gives the position after an intrinsic, as a rule would. */
  intrinsicAsMatch(node: Intrinsic): string {
    const code = this.intrinsic(node);
    return "call" in code ? `(${code.call}, pos)` : `${code.failsWhen} ? -1 : pos`;
  }

  readsSpan(code: Code): boolean {
    return this.effects.positions.reads(code.script) || this.userCode.answerId(code) !== undefined;
  }

  /** The statements that tell `code` the span of its match, if it wants to know. */
  setSpan(code: Code, start: string | undefined): string[] {
    if (!this.readsSpan(code)) return [];
    const end = `${this.runtime.use("peg$currPos")} = pos;`;
    return start === undefined ? [end] : [`${this.runtime.use("peg$savedPos")} = ${start};`, end];
  }

  /** The statement that goes on from wherever `code` has left the position, if it may move that. */
  takePosition({ script }: Code): string | undefined {
    return this.effects.positions.moves(script) ? "pos = peg$currPos;" : undefined;
  }

  callLibrary({ library, name }: Foreign, pos: string): string {
    const args = [pos, this.userCode.imports.library(library!), ...(name === undefined ? [] : [quote(name)])];
    return `${this.runtime.use("peg$callLibrary")}(${args.join(", ")})`;
  }

  /** An expression that calls an imported parser. Nothing is known of what that does, so it counts as an effect. */
  callForeign(node: Foreign, pos: string): string {
    let call = this.callLibrary(node, pos);
    if (isRetraced(this.settings))
      call = `${this.runtime.use("peg$answer")}(${this.foreignId(node)}, ${pos}, ${call})`;
    if (this.staleness.skipsBranches) {
      const writer = quote(`import of ${node.library!.specifier} may use state`);
      call = `(${this.runtime.use("peg$noteWrite")}(${writer}), ${call})`;
    }
    return this.staleness.countsEffects
      ? `(${this.runtime.use("peg$lastEffect")} = ++${this.runtime.use("peg$clock")}, ${call})`
      : call;
  }

  /** The key under which a parse records the results of an imported rule, for a retrace. Code blocks have those from 0 up. */
  foreignId({ library, name }: Foreign): number {
    return ~this.#foreignNumber(`${this.userCode.imports.library(library!)} ${name}`);
  }
}
