// Takes turns between inference and TypeScript, until the answers are those that inference went by.
import {
  type Diagnostic,
  diagnostic,
  type Inference,
  type Oracle,
  type Question,
  type Solution,
  type Solutions,
} from "@pegsmith/core";
import { LENIENT, modulePath } from "./module/code.ts";
import { type Questionnaire, writeQuestions } from "./module/questions.ts";
import type { OpenModule, TypeScript } from "./typescript/interface.ts";

/** After so many, an answer that still changes is given up. */
const MOST_ROUNDS = 12;

/** The types have to be true for a user of `strict`, whatever this project asks of its own code. */
export const STRICT = { ...LENIENT, strict: true, strictNullChecks: true, noImplicitAny: true };

/** They need no looking up. */
const STANDARD = /^(Date|RegExp|Set<…>|Map<…, …>)$/;

export interface Solved extends Solutions {
  diagnostics: Diagnostic[];
}

export function solve(inference: Inference, typescript: TypeScript | undefined): Solved {
  const rejected = new Map<string, string>();
  const once = (recovers: boolean): Solution =>
    typescript
      ? consult(inference, typescript, recovers, rejected)
      : inference.solve(NO_TYPESCRIPT, recovers);
  const solutions = { parse: once(false), tryParse: inference.recovers ? once(true) : undefined };
  const diagnostics = [...inference.comments].flatMap(([{ name }, { declared }]) => {
    const reason = [...rejected].find(([spelling]) => declared?.type.includes(spelling.split("…")[0]!))?.[1];
    return reason ? diagnostic("invalid-type", declared!.location, { name, reason }) : [];
  });
  return { ...solutions, diagnostics };
}

const NO_TYPESCRIPT: Oracle = {
  answer: () => "any",
  accepts: () => true,
  excuse: "it takes TypeScript to tell, which is not installed",
};

/** `rejected` collects the named types that TypeScript finds fault with, and why. */
function consult(
  inference: Inference,
  typescript: TypeScript,
  recovers: boolean,
  rejected: Map<string, string>,
): Solution {
  const answers = new Map<number, string | undefined>();
  const givenUp = new Set<number>();
  let round = 0;
  const oracle: Oracle = {
    answer: ({ id }) => (givenUp.has(id) ? "any" : answers.get(id)),
    accepts: (spelling) => !rejected.has(spelling),
    excuse: "TypeScript has no type for a part of it",
  };

  /** Whether anything was learnt. */
  function learn(module: OpenModule, questions: Question[], { ranges, named }: Questionnaire): boolean {
    let changed = false;
    const types = module.typesAt(ranges);
    questions.forEach((question, index) => {
      // An `any` that is due to an operand with no type yet would feed itself through a recursive rule.
      const answer = types[index] === "any" && isPremature(question) ? undefined : types[index];
      if (givenUp.has(question.id) || answers.get(question.id) === answer) return;
      answers.set(question.id, answer);
      if (round >= MOST_ROUNDS) givenUp.add(question.id);
      changed = true;
    });
    if (changed || named.every(({ spelling }) => STANDARD.test(spelling))) return changed;
    const { size } = rejected;
    for (const { start, message } of module.faults()) {
      const site = named.find((each) => each.start <= start && start < each.end);
      if (site && !STANDARD.test(site.spelling)) rejected.set(site.spelling, message.replace(/\.$/, ""));
    }
    return rejected.size > size;
  }

  for (; ; round++) {
    const solution = inference.solve(oracle, recovers);
    const { questions } = solution;
    const questionnaire = writeQuestions(inference, solution);
    if (questions.length === 0 && questionnaire.named.every(({ spelling }) => STANDARD.test(spelling)))
      return solution;
    if (round >= 2 * MOST_ROUNDS) return inference.solve({ ...oracle, answer: () => "any" }, recovers);
    const use = (module: OpenModule): boolean => learn(module, questions, questionnaire);
    if (!typescript.withModule(modulePath(inference), questionnaire.text, STRICT, use)) return solution;
  }
}

const isPremature = (question: Question): boolean =>
  question.kind === "expression" && [...question.operands.values()].some(({ size }) => size === 0);
