// The module in which TypeScript finds the answers to one round of questions.
import { addTo, allCode, getOrCreate, memoize, wordsIn } from "@pegsmith/core";
import {
  type ExpressionQuestion,
  type Inference,
  isSite,
  isUnknown,
  type Question,
  siteName,
  sitesIn,
  type Solution,
  spellPrimitives,
  spellSite,
  spellUnion,
  type TypeSet,
} from "@pegsmith/core/infer";
import type { AnyNode } from "acorn";
import type { Range } from "../typescript/interface.ts";
import { fixedNames, writeCode, writeSharedTypes } from "./code.ts";
import type { Wrap } from "./text.ts";

export interface Questionnaire {
  text: string;
  /** Where each of the solution's questions stands in `text`, in order. */
  ranges: Range[];
  /** Where each named type is written out, by its text with `…` for the holes. */
  named: (Range & { spelling: string })[];
  /** For the questions whose answers have names in them: the question, and an expression of the answer's type. */
  echoes: Map<Question, [Range, Range]>;
  /** Takes out of an answer the names that mean something only in this round. */
  expand(answer: string): string;
}

const PARTS = `
type peg$item<T> = T extends Iterable<infer Item> ? Item : any;
type peg$flat<T> = T extends readonly (infer Item)[] ? Item : T;
type peg$awaited<T> = Awaited<T>;
type peg$falsy<T> = T extends object | symbol | true ? never : T;
type peg$property<T, Key> = T extends null | undefined ? never
  : Key extends keyof T ? T[Key] | (string extends keyof T ? undefined : never)
  : [T, Key] extends [ArrayLike<infer Item>, \`\${number}\`] ? Item | undefined
  : unknown extends Key ? (T extends ArrayLike<infer Item> ? Item : [keyof T] extends [never] ? any : T[keyof T]) | undefined
  : any;
export {};
`;

const NEEDS_NO_SCOPE =
  /^(any|bigint|boolean|false|never|null|number|readonly|string|symbol|true|undefined|unknown|void|\d.*|peg\$t\d+)$/;

/** A union with more members than this is written once, under a name. */
const MAX_INLINE_MEMBERS = 4;

/** Every site goes by its number, which TypeScript then uses in its answers. */
function spellWith(unions: Map<string, string>): Spell {
  return memoize((value) => {
    const atoms = [...value];
    if (atoms.some((atom) => isUnknown(atom) || atom.kind === "builtin")) return "any";
    const primitives = atoms.filter((atom) => atom.kind === "primitive");
    const members = [...atoms.filter(isSite).map(({ id }) => siteName(id)), ...spellPrimitives(primitives)];
    const text = spellUnion(members);
    return members.length > MAX_INLINE_MEMBERS
      ? getOrCreate(unions, text, () => `peg$u${unions.size}`)
      : text;
  });
}

type Spell = (value: TypeSet) => string;

export function writeQuestions(
  inference: Inference,
  solution: Solution,
  answerTo: (question: Question) => string | undefined,
): Questionnaire {
  const { program } = inference.grammar;
  const { questions } = solution;
  const ranges = new Map<Question, Range>(questions.map((question) => [question, { start: 0, end: 0 }]));
  const byBlock = new Map<unknown, ExpressionQuestion[]>();
  for (const question of questions)
    if (question.kind === "expression") addTo(byBlock, question.code ?? question.script, question);

  const unions = new Map<string, string>();
  const spell = spellWith(unions);
  const names = fixedNames(inference);
  const blocks = allCode(program).filter((code) => byBlock.has(code));
  const module = writeCode(inference, blocks, {
    names,
    ofLabel: (label) => spell(solution.ofLabel(label)),
    wraps(script, code) {
      const own = byBlock.get(code ?? script) ?? [];
      return [
        ...own.flatMap((each) => casts(inference, each, spell)),
        ...own.map((each) => ({ start: each.node.start, end: each.node.end, found: ranges.get(each)! })),
      ];
    },
  });
  for (const question of questions) {
    if (question.kind === "expression") continue;
    const key = question.kind === "property" ? `, ${JSON.stringify(question.key) ?? "unknown"}` : "";
    const type = `peg$${question.kind}<${siteName(question.subject.id)}${key}>`;
    ranges.set(question, module.add(`peg$as<${type}>(0)`));
    module.add(";\n");
  }

  const echo = memoize((answer: string): Range => {
    module.add(";\n");
    return module.add(`peg$as<${answer}>(0)`);
  });
  const echoes: Questionnaire["echoes"] = new Map();
  for (const [question, range] of ranges) {
    const answer = answerTo(question) ?? "";
    if (
      wordsIn(answer.replace(/"(?:[^"\\]|\\.)*"|[\w$]+\??:/g, "")).some((word) => !NEEDS_NO_SCOPE.test(word))
    )
      echoes.set(question, [range, echo(answer)]);
  }
  module.add(";\n");

  const values = [
    solution.options,
    ...program.rules.map(solution.ofRule),
    ...blocks.flatMap(({ labels }) => labels.map(solution.ofLabel)),
    ...questions.flatMap((each) =>
      each.kind === "expression" ? [...each.operands.values()] : new Set([each.subject]),
    ),
  ];
  const named = sitesIn(values).flatMap((site) => {
    const range = module.add(`type ${siteName(site.id)} = ${spellSite(site, spell, "any")};\n`);
    return site.kind === "named" ? { ...range, spelling: site.text.join("…") } : [];
  });
  for (const [text, name] of unions) module.add(`type ${name} = ${text};\n`);
  module.add(`${inference.annotations.supportFor(module.text).join("\n")}\n`);
  const texts = [...unions.keys()];
  return {
    text: module.text + writeSharedTypes(names) + PARTS,
    ranges: [...ranges.values()],
    named,
    echoes,
    expand: (answer) => answer.replace(/peg\$u(\d+)/g, (_, index: string) => `(${texts[Number(index)]})`),
  };
}

/** Gives each operand the type that inference found, as TypeScript's own may be out of date, or `any`. */
function casts({ annotations }: Inference, question: ExpressionQuestion, spell: Spell): Wrap[] {
  const { script, node: asked } = question;
  return [...question.operands].flatMap(([node, value]) => {
    if (node.type === "Literal" || isPlainLabel(question, node, value)) return [];
    const parent = script.scopes.parentOf.get(node)!;
    const isShorthand =
      parent.type === "Property" &&
      parent.shorthand &&
      node.type === "Identifier" &&
      !annotations.scopes.respells(script, node);
    const [open, close] = asked.type === "NewExpression" && asked.callee === node ? "()" : ["", ""];
    const key = isShorthand ? `${script.text.slice(node.start, node.end)}: ` : "";
    return {
      start: node.start,
      end: node.end,
      before: `${key}${open}peg$as<${spell(value)}>(`,
      after: `)${close}`,
    };
  });
}

/**
 * A plain label needs no cast. It has its type already, and TypeScript can narrow a named type where inference cannot.
 */
function isPlainLabel({ script, code }: ExpressionQuestion, node: AnyNode, value: TypeSet): boolean {
  if (node.type !== "Identifier" || !code?.labels.some(({ name }) => name === node.name)) return false;
  const references = script.scopes.free.get(node.name) ?? [];
  return (
    references.some(({ identifier }) => identifier === node) &&
    references.every(({ isWrite }) => !isWrite) &&
    [...value].every(({ kind }) => kind === "named")
  );
}
