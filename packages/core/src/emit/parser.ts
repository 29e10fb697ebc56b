// Puts a parser together from its rules, its user code and the runtime.
import { uses } from "../ir/walk.ts";
import type { Context } from "./context.ts";
import type { LinkedRuntime } from "./link/index.ts";
import { writeOutline } from "./retrace/index.ts";
import { block, type Fragment, isEmpty, js, paragraphs, quote } from "./template.ts";
import type { PlacedCode } from "./user-code/index.ts";

/** What a back end gives. */
export interface Rules {
  shared: Fragment;
  perParser: Fragment;
  /** An expression for the function of each start rule. */
  starts: string[];
}

export interface ParserBody {
  imports: Fragment;
  code: Fragment;
  /** From public names to the module's own. */
  exports: Map<string, string>;
}

export function assembleParser(context: Context, rules: Rules): ParserBody {
  const { runtime, settings, staleness, isPooled } = context;
  const user = context.userCode.place();
  const recovers = context.recovering.size > 0;
  const exports = new Map([
    ["StartRules", "peg$StartRules"],
    ["SyntaxError", runtime.use("peg$SyntaxError")],
    ["parse", "peg$parse"],
  ]);
  if (settings.trace) exports.set("DefaultTracer", runtime.use("peg$DefaultTracer"));
  const modes: Mode[] = [
    ...(recovers ? (["tryParse"] as const) : []),
    ...(settings.completion ? (["complete"] as const) : []),
  ];
  for (const mode of modes) exports.set(mode, `peg$${mode}`);
  if (staleness.hasBudget) runtime.enable("budget");
  if (staleness.stateWriters.size > 0) runtime.enable("matchState");
  if (recovers) runtime.enable("recovery");
  if (runtime.has("peg$countRetry")) runtime.enable("countedRules");
  if (runtime.has("peg$callLibrary")) runtime.enable("libraries");
  if (settings.errors === "readable") runtime.prefer("peg$errorAt$readable");
  const outline = context.outline && writeOutline(context.outline, context);
  if (
    !(["location", "peg$computeLocation", "peg$trace", "peg$recover"] as const).some((name) =>
      runtime.has(name),
    )
  )
    runtime.prefer("peg$place$once");
  if (settings.optimize === "size")
    for (const name of ["memoTable", "memoLookUp", "memoEnter", "memoStore"] as const)
      runtime.prefer(`peg$${name}$small`);

  const pieces = writePieces(context, rules, modes);
  const linked = runtime.link();
  const code = paragraphs(
    user.topLevel,
    linked.shared,
    context.expectations.write(),
    context.chars.write(),
    rules.shared,
    `const peg$StartRules = [${[...context.program.startRules.keys()].map(quote).join(", ")}];`,
    (isPooled ? pooledParser : singleUseParser)(
      { ...pieces, linked, user, rules: paragraphs(rules.perParser, outline), modes },
      context,
    ),
  );
  return { imports: context.userCode.imports.write(), code, exports };
}

/** The entry points besides `parse`. */
type Mode = "tryParse" | "complete";

/** The statements of a parse, before and after the initializer. */
interface Pieces {
  parameters: string;
  result: string;
  begin: Fragment;
  beforeInitializer: Fragment;
  conclude: Fragment;
}

interface Parts extends Pieces {
  linked: LinkedRuntime;
  user: PlacedCode;
  rules: Fragment;
  modes: Mode[];
}

function writePieces({ runtime, effects, program, settings }: Context, rules: Rules, modes: Mode[]): Pieces {
  const { positions } = effects;
  // Nobody could tell if a whole parse ran twice.
  const canRepeat =
    effects.areAllContained &&
    !settings.trace &&
    !uses(program, "foreign") &&
    !program.rules.some(({ layers }) => layers.includes("cache"));
  const initializers = program.initializers.filter(({ role }) => role === "initializer");
  const readsSpan = positions.readsStale || positions.escapes || initializers.some(positions.reads);
  const mayChangeInput =
    !positions.replacesInput &&
    initializers.some(
      ({ scopes }) =>
        scopes.declared.has("input") || scopes.free.get("input")?.some(({ isWrite }) => isWrite),
    );
  const start =
    rules.starts.length === 1
      ? rules.starts[0]
      : `[${rules.starts.join(", ")}][peg$start]${runtime.language === "ts" ? "!" : ""}`;
  const from = initializers.some(positions.moves) ? "peg$currPos" : "peg$pos";
  const run = `${start}(${from})`;
  const finish = (end: string): string => `${runtime.use("peg$finish")}(peg$pos, ${end})`;
  const recovers = modes.includes("tryParse");
  const complete = (): string => (recovers ? `(${runtime.use("peg$startRecovering")}(), ${run})` : run);
  return {
    parameters: `input${runtime.type("string")}, options${runtime.type("peg$Options")}`,
    result: runtime.type("peg$Value"),
    begin: js`
      const peg$start = options.startRule ? peg$StartRules.indexOf(options.startRule) : 0;
      if (peg$start < 0) throw new ${runtime.global("Error")}(\`Can't start parsing from rule "\${options.startRule}".\`);
      const peg$pos = ${runtime.use("peg$begin")}(input, options);
    `,
    beforeInitializer:
      readsSpan && `${runtime.use("peg$savedPos")} = ${runtime.use("peg$currPos")} = peg$pos;`,
    conclude: [
      mayChangeInput && "peg$input = input;",
      recovers && `if (peg$mode === "tryParse") return ${runtime.use("peg$tryRun")}(() => ${finish(run)});`,
      modes.includes("complete") &&
        `if (peg$mode === "complete") return ${runtime.use("peg$completions")}(() => ${complete()});`,
      `return ${finish(canRepeat ? `${runtime.use("peg$parseWithoutFailures")}(${start}, ${from})` : run)};`,
    ],
  };
}

function entryPoints({ parameters, result, modes }: Parts, match: string): Fragment {
  const entryPoint = (name: string, extra: string): Fragment =>
    block(`function ${name}(${parameters} = {})${result}`, `return ${match}(input, options${extra});`);
  return paragraphs(
    entryPoint("peg$parse", ""),
    ...modes.map((mode) => entryPoint(`peg$${mode}`, `, "${mode}"`)),
  );
}

/**
 * One instance serves parse after parse, which lets the engine treat its functions as constants. An action that
 * parses again gets another. A calling parser may still ask for the error, so its instance is not taken back.
 */
function pooledParser(parts: Parts, { runtime }: Context): Fragment {
  const { parameters, result, linked, user, modes } = parts;
  const mode = modes.length > 0 ? ', peg$mode = "parse"' : "";
  const steps = paragraphs(parts.beforeInitializer, user.perParse, parts.conclude);
  const number = runtime.type("number");
  const scope =
    !isEmpty(user.perParse) &&
    block(`function peg$run(${parameters}, peg$start${number}, peg$pos${number}${mode})${result}`, steps);
  const match = js`
    return function peg$match(${parameters}${mode})${result} {
      ${parts.begin}
      try {
        ${scope ? `return peg$run(input, options, peg$start, peg$pos${mode && ", peg$mode"});` : steps}
      } finally {
        if (!options.peg$library) {
          ${[linked.reset, user.reset, "peg$idle.push(peg$match);"]}
        }
      }
    };
  `;
  return paragraphs(
    block(
      "function peg$createParser()",
      paragraphs(linked.perParser, user.perParser, parts.rules, scope, match),
    ),
    `const peg$idle${runtime.language === "ts" ? ": ReturnType<typeof peg$createParser>[]" : ""} = [];`,
    entryPoints(parts, "(peg$idle.pop() || peg$createParser())"),
  );
}

/** Everything is made anew for each parse. That is less code, and a function that outlives the parse keeps its state. */
function singleUseParser(parts: Parts): Fragment {
  const { parameters, result, linked, user, modes } = parts;
  const body = paragraphs(
    linked.perParser,
    parts.begin,
    parts.beforeInitializer,
    user.perParse,
    user.perParser,
    parts.rules,
    parts.conclude,
  );
  if (modes.length === 0) return block(`function peg$parse(${parameters} = {})${result}`, body);
  return paragraphs(
    block(`function peg$match(${parameters}, peg$mode = "parse")${result}`, body),
    entryPoints(parts, "peg$match"),
  );
}
