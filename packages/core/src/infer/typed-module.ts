// The types in a module that is generated as TypeScript.
import type { ReadGrammar } from "../check/index.ts";
import type { TypeAnnotations } from "../emit/emission.ts";
import { paragraphs } from "../emit/template.ts";
import { allCode } from "../ir/program.ts";
import { statementsOf } from "../js/typed-tree.ts";
import { namesOf } from "../resolve/merge.ts";
import type { Script } from "../resolve/scripts.ts";
import { wordsIn } from "../support/text.ts";
import { Annotations } from "./annotations.ts";
import { Inference } from "./infer.ts";
import { describe, type Solutions } from "./print/describe.ts";
import { writeDeclaration } from "./print/statements.ts";
import { surfaceOf } from "./print/surface.ts";
import { symbolicOracle } from "./symbolic.ts";

/** Takes the program before it is rewritten. `solve` may ask TypeScript; by default, nothing is asked. */
export function annotateTypes(grammar: ReadGrammar, solve = solveAlone): TypeAnnotations {
  const { program, resolved, settings } = grammar;
  const lifted = liftableTypes(program.initializers);
  const isHidden = (name: string, script: Script, isRenamed: boolean): boolean => {
    const isValue = script.scopes.declared.has(name);
    if (script.role === "initializer") return isRenamed || isValue || !lifted;
    return isRenamed || (isValue && script.file !== program.root);
  };
  const inference = new Inference(grammar, new Annotations(grammar, isHidden));
  const neighbours = [
    ...[...resolved.scripts.values()].map(({ text }) => text),
    ...Object.keys(settings.dependencies),
    RUNTIME_GLOBALS,
  ];
  const description = describe(inference, solve(inference), { unchecked: "peg$Value", neighbours });
  const { names, rules, helpers, shared, results } = description;
  const { types, functions } = surfaceOf(names, settings, results, "peg$SyntaxError");
  grammar.diagnostics.push(...description.diagnostics);

  const write = (declarations: typeof helpers): string[] =>
    declarations.map((each) => writeDeclaration(each).text);
  const own = write([...rules, ...helpers]);
  return {
    blocks: allCode(program),
    label: (label) => (label.isJoined ? "string" : description.ofLabel(label)),
    declarations: paragraphs(
      inference.annotations.supportFor(own.join()),
      lifted,
      own,
      write([...shared, ...types]),
    ),
    entryPoint(name) {
      const signatures = functions.get(name);
      return signatures && `{\n${signatures.map((each) => `  ${each};\n`).join("")}}`;
    },
  };
}

/** The global types that the runtime refers to, which the type of a rule must not hide. */
const RUNTIME_GLOBALS = `Array ArrayLike Error Exclude Extract Function InstanceType Int32Array Iterable Map Omit Parameters
  Partial Pick ReadonlyMap ReadonlySet Record RegExp ReturnType Set Uint8Array Uint16Array Uint32Array`;

function solveAlone(inference: Inference): Solutions {
  const oracle = symbolicOracle(inference);
  return {
    parse: inference.solve(oracle, false),
    tryParse: inference.recovers ? inference.solve(oracle, true) : undefined,
  };
}

/**
 * The types that per-parse initializers declare, for the top of the module. Undefined if one of the types needs its
 * scope.
 */
function liftableTypes(initializers: Script[]): string[] | undefined {
  const perParse = initializers.filter(({ role }) => role === "initializer");
  const values = new Set(perParse.flatMap(({ scopes }) => [...scopes.declared.keys()]));
  const names = initializers.flatMap(namesOf);
  const types = perParse.flatMap((script) =>
    statementsOf(script)
      .filter(({ type }) => /^TS(Interface|TypeAlias)Declaration$/.test(type))
      .map((node) => ({ node, text: script.text.slice(node.start, node.end) })),
  );
  const isBound = ({ node, text }: (typeof types)[number]): boolean =>
    names.indexOf(node.id!.name!) !== names.lastIndexOf(node.id!.name!) ||
    wordsIn(text.replace(/[\w$]+\??:/g, "")).some((word) => values.has(word));
  return types.some(isBound) ? undefined : types.map(({ text }) => text);
}
