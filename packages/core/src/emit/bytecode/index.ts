// The back end that writes the rules as one string of bytecode, for runtime/machine.ts.
import type { Rule } from "../../ir/nodes.ts";
import { nodesOf } from "../../ir/program.ts";
import { asIdentifierPart } from "../../support/names.ts";
import type { EmitContext } from "../context.ts";
import { layering } from "../layers.ts";
import type { Rules } from "../parser.ts";
import { type Fragment, js, paragraphs, PURE, quote } from "../template.ts";
import { assemble, type Word } from "./assembler.ts";
import { compileRule, type Linkage } from "./rule.ts";

export function writeRulesAsBytecode(context: EmitContext): Rules {
  const { runtime } = context;
  const { rules, startRules } = context.program;
  const indexOf = new Map(rules.map((rule, index) => [rule, index]));
  const layers = layering(context);
  const number = runtime.type("number");

  const plain = (rule: Rule): string =>
    `${runtime.use("peg$execute")}.bind(null, peg$program[${indexOf.get(rule)}]${runtime.language === "ts" ? "!" : ""})`;
  const write = (rule: Rule): Fragment =>
    layers.isWrapped(rule) ? layers.wrap(rule, plain(rule)) : plain(rule);
  /** Layers have state, so a wrapped rule that is also used outside `peg$functions` is made once, as a constant. */
  const recoveryRules = nodesOf(context.program, "recover").flatMap(({ attempt, sync }) => [
    attempt.rule,
    sync.rule,
  ]);
  const constants = new Set([...startRules.values(), ...recoveryRules].filter(layers.isWrapped));
  const refer = (rule: Rule): string => (constants.has(rule) ? context.nameOf(rule) : plain(rule));

  const functionOf = (rule: Rule): Word => ({
    key: rule,
    write: () => (constants.has(rule) ? refer(rule) : write(rule)),
  });
  const linkage: Linkage = {
    functionOf,
    call: (rule) => (layers.isWrapped(rule) ? ["invoke", functionOf(rule)] : ["call", indexOf.get(rule)!]),
    tableOf: (rule) =>
      layers.ownLayer(rule)
        ? { key: rule.layers, write: () => `${runtime.use("peg$memoTable")}()` }
        : undefined,
    native: (source) => ({ key: source, write: () => `(pos${number}) => ${source}` }),
    recover({ site, attempt, sync }) {
      const source = `${runtime.use("peg$recover")}(${site}, ${refer(attempt.rule)}, ${refer(sync.rule)})`;
      return { key: source, write: () => source };
    },
  };

  const assembly = assemble(rules.map((rule) => compileRule(rule, context, linkage)));
  runtime.instructions = assembly.instructions;
  const lines = assembly.bytecode.map((text, index) => {
    const isLast = index === rules.length - 1;
    return `${quote(isLast ? text : `${text}|`)}${isLast ? "," : " +"} // ${asIdentifierPart(rules[index]!.name)}`;
  });
  return {
    shared: js`
      const peg$program = ${PURE} ${runtime.use("peg$decode")}(
        ${lines}
        [${assembly.constants.join(", ")}],
      );
    `,
    perParser: paragraphs(
      [...constants].map((rule) => js`const ${context.nameOf(rule)} = ${write(rule)};`),
      js`
        const peg$functions${runtime.type("peg$Value", "[]")} = [
          ${assembly.functions.map((each) => js`${each},`)}
        ];
      `,
    ),
    starts: [...startRules.values()].map(refer),
  };
}
