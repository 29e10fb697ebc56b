// Puts a parser together from its rules, its user code and the runtime.
import { allExpressions } from "../ir/walk.ts";
import type { Context } from "./context.ts";
import { block, type Fragment, inLine, isEmpty, js, paragraphs, quote } from "./template.ts";

/** What a back end gives. */
export interface Rules {
  shared: Fragment;
  perParser: Fragment;
  /** An expression for the function of each start rule. */
  starts: string[];
  canOverflow: boolean;
}

export interface ParserBody {
  imports: Fragment;
  code: Fragment;
  /** From public names to the module's own. */
  exports: Map<string, string>;
}

/**
 * All state lives in an instance that `peg$createParser` makes. One instance serves parse after parse, which lets the
 * engine treat its functions as constants; an action that parses again gets another.
 */
export function assembleParser(context: Context, rules: Rules): ParserBody {
  const { runtime, settings, optimized, effects } = context;
  const { program } = optimized;
  const user = context.userCode.place();
  const recovers = allExpressions(program).some(({ kind }) => kind === "recover");
  const isReused = !effects.positions.escapes;
  const parameters = `input${runtime.type("string")}, options${runtime.type("peg$Options")}`;
  const any = runtime.type("peg$Value");

  const run = writeRun(context, user.perParse, parameters);
  const runCall = run ? "peg$run(input, options, start, pos)" : `${runtime.use("peg$finish")}(start(pos))`;
  const attempt = [
    recovers && `if (recovers) return ${runtime.use("peg$tryRun")}(() => ${runCall});`,
    `return ${runCall};`,
  ];
  const blame = rules.canOverflow && block("catch (thrown)", `throw ${runtime.use("peg$blame")}(thrown);`);
  const begin = js`
    const start = peg$starts[options.startRule ? peg$StartRules.indexOf(options.startRule) : 0];
    if (!start) throw new ${runtime.global("Error")}("Can't start parsing from rule \\"" + options.startRule + '".');
    const pos = ${runtime.use("peg$begin")}(input, options);
  `;

  const exports = new Map([
    ["StartRules", "peg$StartRules"],
    ["SyntaxError", runtime.use("peg$SyntaxError")],
    ["parse", "peg$parse"],
  ]);
  if (settings.trace) exports.set("DefaultTracer", runtime.use("peg$DefaultTracer"));
  if (recovers) exports.set("tryParse", "peg$tryParse");
  const instance = isReused ? "(peg$idle.pop() || peg$createParser())" : "peg$createParser()";
  const entryPoint = (name: string, extra: string): Fragment =>
    block(`function ${name}(${parameters} = {})${any}`, `return ${instance}(input, options${extra});`);

  const expectations = context.expectations.write();
  const linked = runtime.link();
  const release = isReused && block("finally", [linked.reset, user.reset, "peg$idle.push(peg$match);"]);
  const match = js`
    return function peg$match(${parameters}${recovers && `, recovers${runtime.type("boolean")} = false`})${any} {
      ${begin}
      ${blame || release ? inLine(block("try", attempt), blame, release) : attempt}
    };
  `;

  const code = paragraphs(
    user.topLevel,
    linked.shared,
    expectations,
    context.chars.write(),
    rules.shared,
    `const peg$StartRules = [${[...program.startRules.keys()].map(quote).join(", ")}];`,
    block(
      "function peg$createParser()",
      paragraphs(
        linked.perParser,
        user.perParser,
        rules.perParser,
        `const peg$starts = [${rules.starts.join(", ")}];`,
        run,
        match,
      ),
    ),
    isReused && `const peg$idle${runtime.type("ReturnType<typeof peg$createParser>[]")} = [];`,
    entryPoint("peg$parse", ""),
    recovers && entryPoint("peg$tryParse", ", true"),
  );
  return { imports: context.userCode.imports.write(), code, exports };
}

/** The scope of one parse, if any code needs it. As in Peggy, an initializer that returns ends the parse. */
function writeRun(
  { runtime, effects, optimized }: Context,
  perParse: Fragment,
  parameters: string,
): Fragment {
  const { positions } = effects;
  if (isEmpty(perParse) && !positions.escapes && !positions.readsStale) return undefined;
  const initializers = optimized.program.initializers.filter(({ role }) => role === "initializer");
  const readsSpan = positions.readsStale || positions.escapes || initializers.some(positions.reads);
  const mayChangeInput =
    !positions.replacesInput &&
    initializers.some(({ scopes }) => scopes.free.has("input") || scopes.declared.has("input"));
  const from = initializers.some(positions.moves) ? "peg$currPos" : "peg$pos";
  return block(
    `function peg$run(${parameters}, peg$start${runtime.type("peg$Rule")}, peg$pos${runtime.type("number")})${runtime.type("peg$Value")}`,
    paragraphs(
      readsSpan && `${runtime.use("peg$savedPos")} = ${runtime.use("peg$currPos")} = peg$pos;`,
      perParse,
      [mayChangeInput && "peg$input = input;", `return ${runtime.use("peg$finish")}(peg$start(${from}));`],
    ),
  );
}
