// Takes turns between inference and TypeScript, until the answers are those that inference went by.
import { type Diagnostic, diagnostic, wordsIn } from "@pegsmith/core";
import {
  type Inference,
  type Oracle,
  type Question,
  sitesIn,
  type Solution,
  type Solutions,
  symbolicOracle,
} from "@pegsmith/core/infer";
import { modulePath } from "./module/code.ts";
import { type Questionnaire, writeQuestions } from "./module/questions.ts";
import type { OpenModule, TypeFault, TypeScript } from "./typescript/interface.ts";
import { STRICT } from "./typescript/overrides.ts";

/** After so many rounds, an answer that still changes is given up. */
const MAX_ROUNDS = 12;

/** These types need no looking up. */
const STANDARD = /^(Date|RegExp|Set<…>|Promise<…>|Map<…, …>)$/;

const CIRCULAR_ALIAS = 2456;

export interface Solved extends Solutions {
  diagnostics: Diagnostic[];
}

export function solve(inference: Inference, typescript: TypeScript | undefined): Solved {
  const rejected = new Map<string, string>();
  const once = (recovers: boolean): Solution =>
    typescript && !typescript.unsupportedVersion
      ? consult(inference, typescript, recovers, rejected)
      : inference.solve(withoutTypeScript(typescript?.unsupportedVersion), recovers);
  const solutions = { parse: once(false), tryParse: inference.recovers ? once(true) : undefined };
  const diagnostics = inference.declaredTypes.flatMap(({ name, type, location }) => {
    const isAbout = (spelling: string): boolean =>
      name === undefined ? spelling.startsWith(`(${type})`) : mentions(type, spelling);
    const reason = [...rejected].find(([spelling]) => isAbout(spelling))?.[1];
    return reason ? diagnostic("invalid-type", location, { name, reason }) : [];
  });
  return { ...solutions, diagnostics };
}

/**
 * Whether `type` uses a named type. The text of `spelling` before its first hole has to stand in `type` as whole words.
 */
function mentions(type: string, spelling: string): boolean {
  const head = spelling.split("…")[0]!;
  const words = wordsIn(type);
  return type.includes(head) && wordsIn(head).every((word) => words.includes(word));
}

const withoutTypeScript = (version: string | undefined): Oracle => ({
  answer: () => "any",
  accepts: () => true,
  excuse: version
    ? `it takes TypeScript 5 or later to tell, and version ${version} is not supported`
    : "it takes TypeScript to tell, which is not installed",
});

/** `rejected` collects the named types that TypeScript finds fault with, and why. */
function consult(
  inference: Inference,
  typescript: TypeScript,
  recovers: boolean,
  rejected: Map<string, string>,
): Solution {
  const answers = new Map<number, string | undefined>();
  /** What stands in for the answers that cannot be used. */
  const substitutes = new Map<number, string>();
  const symbolic = symbolicOracle(inference);
  let round = 0;
  const oracle: Oracle = {
    answer: ({ id }) => substitutes.get(id) ?? answers.get(id),
    accepts: (spelling) => !rejected.has(spelling),
    excuse: "TypeScript has no type for a part of it",
  };

  /** This function and the next two tell whether anything was learnt. */
  function takeAnswers(types: string[], questions: Question[]): boolean {
    const changed = questions.filter((question, index) => {
      // An `any` that is due to an operand with no type yet would feed itself through a recursive rule.
      const answer = types[index] === "any" && isPremature(question) ? undefined : types[index];
      return (
        !substitutes.has(question.id) &&
        answers.get(question.id) !== answer &&
        answers.set(question.id, answer)
      );
    });
    if (round >= MAX_ROUNDS) for (const { id } of changed) substitutes.set(id, "any");
    return changed.length > 0;
  }

  /** TypeScript spells a type that its module does not export by its bare name, which here may mean a global. */
  function replaceMisspelt(
    module: OpenModule,
    echoes: Questionnaire["echoes"],
    faults: () => TypeFault[],
  ): boolean {
    const fits = echoes.size > 0 ? module.fits([...echoes.values()]) : [];
    const wrong = [...echoes].filter(
      ([{ id }, [, { start, end }]], index) =>
        !fits[index] ||
        answers.get(id)!.includes("node_modules/") ||
        faults().some((fault) => start <= fault.start && fault.start < end),
    );
    for (const [question] of wrong) substitutes.set(question.id, symbolic.answer(question)!);
    return wrong.length > 0;
  }

  function reject(
    faults: () => TypeFault[],
    named: Questionnaire["named"],
    counts: (fault: TypeFault) => boolean,
  ): boolean {
    const { size } = rejected;
    for (const fault of named.length > 0 ? faults().filter(counts) : []) {
      const site = named.find(({ start, end }) => start <= fault.start && fault.start < end);
      if (site) rejected.set(site.spelling, fault.message.replace(/\.$/, ""));
    }
    return rejected.size > size;
  }

  for (; ; round++) {
    const solution = inference.solve(oracle, recovers);
    const { questions } = solution;
    const types = sitesIn([solution.options, ...inference.grammar.program.rules.map(solution.ofRule)]);
    const isSure = types.every((site) => site.kind !== "named" || STANDARD.test(site.text.join("…")));
    if (questions.length === 0 && isSure) return solution;
    const { text, ranges, named, echoes, expand } = writeQuestions(inference, solution, ({ id }) =>
      substitutes.has(id) ? undefined : answers.get(id),
    );
    const doubtful = named.filter(({ spelling }) => !STANDARD.test(spelling));
    if (round >= 2 * MAX_ROUNDS) return inference.solve({ ...oracle, answer: () => "any" }, recovers);
    // A circular alias would spoil the answers. Any other fault may yet go away as the answers come in.
    const generic = doubtful.filter(({ spelling }) => spelling.includes("…"));
    const learn = (module: OpenModule): boolean => {
      let found: TypeFault[] | undefined;
      const faults = (): TypeFault[] => (found ??= module.faults());
      return (
        reject(faults, generic, ({ code }) => code === CIRCULAR_ALIAS) ||
        takeAnswers(module.typesAt(ranges).map(expand), questions) ||
        replaceMisspelt(module, echoes, faults) ||
        reject(faults, doubtful, () => true)
      );
    };
    if (!typescript.withModule(modulePath(inference), text, STRICT, learn)) return solution;
  }
}

const isPremature = (question: Question): boolean =>
  question.kind === "expression" && [...question.operands.values()].some(({ size }) => size === 0);
