// Puts a parser together from its rules, its user code and the runtime.
import { readsOwnCall } from "../js/context.ts";
import { bracketPattern } from "./bracket-pattern.ts";
import type { EmitContext } from "./context.ts";
import { chooseFeatures } from "./features.ts";
import type { LinkedRuntime } from "./link/index.ts";
import { writeOutline } from "./retrace/index.ts";
import { needsReentry } from "./retrace/values.ts";
import { block, type Fragment, isEmpty, js, paragraphs, PURE, quote } from "./template.ts";
import type { PlacedCode } from "./user-code/index.ts";
import { changesInput } from "./user-code/input.ts";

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

export function assembleParser(context: EmitContext, rules: Rules): ParserBody {
  const { runtime, settings, isPooled } = context;
  const outline = context.outline && writeOutline(context.outline, context);
  const user = context.userCode.place();
  const exports = new Map([
    ["StartRules", "peg$publicStartRules"],
    ["SyntaxError", runtime.use("peg$SyntaxError")],
    ["parse", "peg$parse"],
  ]);
  if (settings.trace) exports.set("DefaultTracer", runtime.use("peg$DefaultTracer"));
  const modes: Mode[] = context.recovers ? ["tryParse"] : [];
  if (settings.editor) modes.push("analyze");
  if (settings.completion || settings.editor) modes.push("complete");
  for (const mode of modes) exports.set(mode, `peg$${mode}`);

  const pieces = writePieces(context, rules, modes);
  const linked = runtime.link((uses) => chooseFeatures(context, uses));
  const parts = { ...pieces, linked, user, rules: paragraphs(rules.perParser, outline?.code), modes };
  const code = paragraphs(
    user.topLevel,
    linked.shared,
    context.expectations.write(),
    context.chars.write(),
    linked.has("peg$countRetry") && `const peg$PATIENCE = ${context.staleness.patience};`,
    (context.recovers || settings.editor) && `const peg$BRACKETS = ${bracketPattern(context.program)};`,
    rules.shared,
    [
      `const peg$StartRules = [${[...context.program.startRules.keys()].map(quote).join(", ")}];`,
      `const peg$publicStartRules${runtime.type("string", "[]")} = ${PURE} peg$StartRules.slice();`,
    ],
    isPooled ? pooledParser(parts, context) : singleUseParser(parts),
    outline?.comments && `peg$analyze.comments = ${outline.comments};`,
  );
  return { imports: context.userCode.imports.write(), code, exports };
}

/** The entry points besides `parse`. */
type Mode = "tryParse" | "analyze" | "complete";

/** The statements of a parse, before and after the initializer. */
interface Pieces {
  parameters: string;
  result: string;
  /** Whether the initializer reads the `this` or the `arguments` of `parse`. */
  readsCall: boolean;
  /** For a mode that may match more than once: the start of a call that does so, and gives each match `peg$given`. */
  drivers: Partial<Record<Mode, string>>;
  /** Whether `analyze` runs the initializer again for each text that it tries. */
  reenters: boolean;
  begin: Fragment;
  beforeInitializer: Fragment;
  conclude: Fragment;
  /** What an instance does before it waits for the next parse. */
  release: Fragment;
}

interface Parts extends Pieces {
  linked: LinkedRuntime;
  user: PlacedCode;
  rules: Fragment;
  modes: Mode[];
}

function writePieces(context: EmitContext, rules: Rules, modes: Mode[]): Pieces {
  const { runtime, effects, program, userCode, isPooled } = context;
  const { positions } = effects;
  const initializers = program.initializers.filter(({ role }) => role === "initializer");
  const readsSpan = positions.readsLeftoverSpan || positions.escapes || initializers.some(positions.reads);
  const start =
    rules.starts.length === 1
      ? rules.starts[0]
      : `[${rules.starts.join(", ")}][peg$start]${runtime.language === "ts" ? "!" : ""}`;
  const from = initializers.some(positions.moves) ? "peg$currPos" : "peg$pos";
  const run = `${start}(${from})`;
  const finish = (end: string): string => `${runtime.use("peg$finish")}(peg$pos, ${end})`;
  const tryMatch = context.recovers && `${runtime.use("peg$tryMatch")}(${start}, ${from}, peg$given)`;
  const { editor } = context.settings;
  const reenters = editor && needsReentry(context);
  const editorModes = (): Fragment => [
    `if (peg$mode === "analyze") return ${runtime.use("peg$analyzeInput")}(peg$text, peg$given?.thrown);`,
    `if (peg$mode === "complete") return ${runtime.use("peg$completeInput")}(peg$text);`,
  ];
  const drivers: Pieces["drivers"] = {};
  if (context.recovers) {
    drivers.tryParse = `${runtime.use("peg$withPlan")}(false, `;
    drivers.complete = `${runtime.use("peg$withPlan")}(true, `;
  }
  if (editor) drivers.analyze = drivers.complete = `${runtime.use("peg$despiteInitializer")}(`;
  return {
    parameters: `input${runtime.type("string")}, options${runtime.type("peg$Options")}`,
    result: runtime.type("peg$Value"),
    drivers,
    reenters,
    readsCall: initializers.some(({ scopes }) => readsOwnCall(scopes)),
    begin: js`
      const peg$start = options.startRule ? peg$StartRules.indexOf(options.startRule) : 0;
      if (peg$start < 0) throw new ${runtime.global("Error")}(\`Can't start parsing from rule "\${options.startRule}".\`);
      const peg$pos = ${runtime.use("peg$begin")}(input, options);
    `,
    beforeInitializer: [
      readsSpan && `${runtime.use("peg$savedPos")} = ${runtime.use("peg$currPos")} = peg$pos;`,
      editor && "const peg$text = input;",
      editor && initializers.length > 0 && block("if (peg$given?.hasThrown)", editorModes()),
    ],
    conclude: [
      changesInput(context) && "peg$input = input;",
      `${runtime.use("peg$checkInput")}();`,
      editor && editorModes(),
      reenters && `if (peg$mode === "retrace") return peg$given(${runtime.use("peg$retraceHere")});`,
      runtime.has("peg$buffer") && `${runtime.use("peg$loadBytes")}(peg$pos);`,
      tryMatch && `if (peg$mode === "tryParse") return ${tryMatch};`,
      modes.includes("complete") &&
        !editor &&
        `if (peg$mode === "complete") return ${runtime.use("peg$completions")}(() => ${tryMatch || run});`,
      `return ${finish(userCode.rematches ? `${runtime.use("peg$matchWithoutFailures")}(${start}, ${from})` : run)};`,
    ],
    release: isPooled && runtime.has("peg$buffer") && `${runtime.use("peg$releaseBytes")}();`,
  };
}

/** The parameters that say how `peg$match` was called, beyond the input and the options. */
function callParameters({ readsCall, drivers, result, modes }: Parts): { declared: string; passed: string } {
  const parameters = [
    readsCall && ["peg$call", result],
    modes.length > 0 && ["peg$mode", ' = "parse"'],
    Object.keys(drivers).length > 0 && ["peg$given", result && `?${result}`],
  ].filter((parameter) => parameter !== false);
  return {
    declared: parameters.map(([name, rest]) => `, ${name}${rest}`).join(""),
    passed: parameters.map(([name]) => `, ${name}`).join(""),
  };
}

function entryPoints(
  { parameters, result, readsCall, drivers, reenters, modes }: Parts,
  match: string,
): Fragment {
  const [self, call] = readsCall ? [result && `this${result}, `, ", [this, arguments]"] : ["", ""];
  const entryPoint = (name: string, value: string): Fragment =>
    block(`function ${name}(${self}${parameters} = {})${result}`, `return ${value};`);
  const matching = (extra: string): string => `${match}(input, options${call}${extra})`;
  const inMode = (mode: Mode): string =>
    drivers[mode] ? `${drivers[mode]}(given) => ${matching(`, "${mode}", given`)})` : matching(`, "${mode}"`);
  return paragraphs(
    entryPoint("peg$parse", matching("")),
    ...modes.map((mode) => entryPoint(`peg$${mode}`, inMode(mode))),
    reenters &&
      block(
        `function peg$reenter(${parameters}, job${result})${result}`,
        `return ${match}(input, options${readsCall ? ", [undefined, [input, options]]" : ""}, "retrace", job);`,
      ),
  );
}

/** Gives the initializer in `steps` the `this` and the `arguments` that `parse` had. */
function asCalled({ parameters, result, readsCall }: Parts, steps: Fragment): Fragment {
  const head = `function (${result && `this${result}, `}${parameters} = peg$options)`;
  return readsCall ? js`return ${block(head, steps)}.apply(peg$call[0], peg$call[1]);` : steps;
}

/**
 * One instance serves parse after parse, which lets the engine treat its functions as constants. An action that
 * parses again gets another. A parser that imports this one asks for the error after the call, so that instance is not used again.
 */
function pooledParser(parts: Parts, { runtime }: EmitContext): Fragment {
  const { parameters, result, linked, user } = parts;
  const { declared, passed } = callParameters(parts);
  const steps = paragraphs(parts.beforeInitializer, user.perParse, parts.conclude);
  const number = runtime.type("number");
  const scope =
    !isEmpty(user.perParse) &&
    block(
      `function peg$run(${parameters}, peg$start${number}, peg$pos${number}${declared})${result}`,
      asCalled(parts, steps),
    );
  const match = js`
    return (function peg$match(${parameters}${declared})${result} {
      ${parts.begin}
      try {
        ${scope ? `return peg$run(input, options, peg$start, peg$pos${passed});` : steps}
      } finally {
        if (!options.peg$library) {
          ${[linked.reset, user.reset, parts.release, "peg$idle.push(peg$match);"]}
        }
      }
    });
  `;
  const instance = paragraphs(linked.perParser, user.perParser, parts.rules, scope, match);
  return paragraphs(
    // Engines compile a function in parentheses at once. Otherwise the first call would read it a second time.
    js`const peg$createParser = (${block("function ()", instance)});`,
    `const peg$idle${runtime.language === "ts" ? ": ReturnType<typeof peg$createParser>[]" : ""} = [];`,
    entryPoints(parts, "(peg$idle.pop() || peg$createParser())"),
  );
}

/** Everything is made anew for each parse. That is less code, and a function that outlives the parse keeps its state. */
function singleUseParser(parts: Parts): Fragment {
  const { parameters, result, linked, user, modes } = parts;
  const steps = paragraphs(
    parts.beforeInitializer,
    user.perParse,
    user.perParser,
    parts.rules,
    parts.conclude,
  );
  const define = (head: string, body: Fragment): Fragment =>
    block(`function ${head}${result}`, paragraphs(linked.perParser, parts.begin, body));
  const self = parts.readsCall && result ? `this${result}, ` : "";
  if (modes.length === 0) return define(`peg$parse(${self}${parameters} = {})`, steps);
  const match = define(`peg$match(${parameters}${callParameters(parts).declared})`, asCalled(parts, steps));
  return paragraphs(match, entryPoints(parts, "peg$match"));
}
