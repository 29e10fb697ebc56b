// Calls each plugin's `use`, and finds out what it has done to Peggy's list of passes.
import type { DiagnosticCode } from "../../diagnostics/catalogue.ts";
import type { Pass, Plugin, PluginConfig, Stage } from "../../options/plugin.ts";
import { assertOptions, COMPILE_OPTIONS, OptionError } from "../../options/validate.ts";
import { words } from "../../support/text.ts";
import { RESERVED_WORDS } from "../../syntax/reserved-words.ts";

/** Peggy's own passes. A plugin finds a stand-in for each, so that it can place its passes among them by name. */
const PEGGY_PASSES: Record<Stage, string> = {
  prepare: "addImportedRules reportInfiniteRecursion",
  check: `reportUndefinedRules reportDuplicateRules reportDuplicateLabels reportInfiniteRepetition
    reportIncorrectPlucking reportDuplicateImports`,
  transform:
    "fixLibraryNumbers removeProxyRules mergeCharacterClasses removeUnusedRules inferenceMatchResult",
  semantic: "reportUnreachable",
  generate: "generateBytecode generateJS",
};

/** The checks without which Peggy still makes a working parser, and what each stands for here. */
const OPTIONAL_CHECKS: Record<string, DiagnosticCode[]> = {
  reportInfiniteRecursion: ["endless-recursion"],
  reportDuplicateRules: ["duplicate-rule"],
  reportDuplicateLabels: ["duplicate-label"],
  reportInfiniteRepetition: ["empty-loop", "empty-repetition"],
  reportDuplicateImports: ["duplicate-import"],
  reportUnreachable: ["unreachable-alternative", "constant-lookahead"],
};

export interface OwnedPass {
  pass: Pass;
  stage: Stage;
  /** The name of the plugin that added the pass. */
  owner: string;
}

export interface Setup {
  config: PluginConfig;
  /** The caller's options, with the changes that the plugins make. */
  options: Record<string, unknown>;
  /** The plugins' passes before Peggy's generator. `textPasses` are the passes after the generator. */
  treePasses: OwnedPass[];
  textPasses: OwnedPass[];
  /** The diagnostics whose checks a plugin has taken out. */
  waived: ReadonlySet<string>;
}

export function setUpPlugins(
  plugins: readonly Plugin[],
  parser: PluginConfig["parser"],
  given: object,
): Setup {
  const config = { parser, passes: standIns(), reservedWords: [...RESERVED_WORDS] };
  const listPasses = (): Pass[] => Object.values(config.passes).flat();
  const peggys = listPasses();
  const [generateBytecode, generateJS] = config.passes.generate as [Pass, Pass];
  const options: Record<string, unknown> = { ...given };
  // As in Peggy, the caller sees what a plugin writes, unless the caller's object is frozen.
  const shared = new Proxy(options, {
    set(_, name, value) {
      Reflect.set(given, name, value);
      return Reflect.set(options, name, value);
    },
  });

  const owners = new Map<Pass, string>();
  plugins.forEach((plugin, index) => {
    const name = nameOf(plugin, index);
    plugin.use(config, shared);
    const passes = listPasses();
    const added = passes.filter((pass) => !peggys.includes(pass) && !owners.has(pass));
    if (added.some((pass) => typeof pass !== "function"))
      throw new OptionError(`Plugin ${name} adds a pass that is not a function`);
    const [from, to] = [passes.indexOf(generateBytecode), passes.indexOf(generateJS)];
    if ("tspegjs" in options && added.some(isOfTsPegjs))
      throw new OptionError(`Plugin ${name} is ts-pegjs, ${INSTEAD_OF_TS_PEGJS}`);
    if (from < 0 || to < 0) throw refusal(name, added.at(-1), "replaces Peggy's generator");
    if (to !== from + 1) throw refusal(name, passes[from + 1], "works on Peggy's bytecode");
    for (const pass of added) owners.set(pass, name);
  });
  assertOptions(options, COMPILE_OPTIONS, true);

  const all = Object.entries(config.passes).flatMap(([stage, passes]) =>
    passes.map((pass) => ({ pass, stage: stage as Stage, owner: owners.get(pass) })),
  );
  const isOwned = (each: (typeof all)[number]): each is OwnedPass => each.owner !== undefined;
  const generator = all.findIndex(({ pass }) => pass === generateJS);
  const removed = peggys.filter((pass) => !listPasses().includes(pass));
  const textPasses = all.slice(generator).filter(isOwned);
  // A pass over the text may declare names, so the check for undefined ones has to wait until it has run.
  const postponed = textPasses.length > 0 ? ["undefined-name", "undeclared-assignment"] : [];
  return {
    config,
    options,
    treePasses: all.slice(0, generator).filter(isOwned),
    textPasses,
    waived: new Set([...removed.flatMap(({ name }) => OPTIONAL_CHECKS[name] ?? []), ...postponed]),
  };
}

/** A plugin that only takes out checks. It stands in for the user's plugins on a thread that they cannot be sent to. */
export function waivingPlugin(waived: readonly string[]): Plugin {
  const isKept = ({ name }: Pass): boolean => !OPTIONAL_CHECKS[name]?.some((code) => waived.includes(code));
  return {
    use({ passes }) {
      for (const stage of Object.keys(passes) as Stage[]) passes[stage] = passes[stage].filter(isKept);
    },
  };
}

const isOfTsPegjs = ({ name }: Pass): boolean => name === "generateParser" || name === "generateTS";

const INSTEAD_OF_TS_PEGJS = `which types Peggy's generated code. Leave it out, and set language: "ts" (or -o parser.ts) \
for a TypeScript module, or use --dts for declarations. Types are inferred; returnTypes corrects them, and what \
customHeader held goes into the top-level initializer, {{ … }}.`;

export function refusal(owner: string, pass: Pass | undefined, reason: string): OptionError {
  const cause = pass?.name && pass.name !== "exports" ? ` (with the pass "${pass.name}")` : "";
  return new OptionError(
    `Plugin ${owner}${cause} ${reason}, which Pegsmith does not have. A pass can work on the syntax tree, or on the generated text.`,
  );
}

function standIns(): PluginConfig["passes"] {
  const standIn = (name: string): Pass => Object.defineProperty(() => {}, "name", { value: name });
  return Object.fromEntries(
    Object.entries(PEGGY_PASSES).map(([stage, names]) => [stage, words(names).map(standIn)]),
  ) as PluginConfig["passes"];
}

function nameOf(plugin: Plugin, index: number): string {
  const name = plugin.name || (plugin.constructor !== Object && plugin.constructor?.name);
  return name ? `"${name}"` : `plugins[${index}]`;
}
