// The front of the compiler: from text and options to a checked program.
import { checkNames, checkTermination, lint } from "./check/index.ts";
import { startRuleNames } from "./check/start-rules.ts";
import { CodeParser } from "./code/parse.ts";
import { type Diagnostic, diagnostic, hasErrors } from "./diagnostics/diagnostic.ts";
import { dialectDefaults, hintAtDialect, parseOldGrammar, translateDialect } from "./dialects/index.ts";
import type { Program } from "./ir/nodes.ts";
import { type GrammarFile, loadFiles } from "./link/files.ts";
import { link, type LinkedGrammar } from "./link/index.ts";
import { lower } from "./lower/lower.ts";
import { type CommentOptions, readOptionComments } from "./options/comment.ts";
import {
  type CompileOptions,
  type ParserOptions,
  resolveSettings,
  type Settings,
} from "./options/options.ts";
import { assertOptions, COMPILE_OPTIONS, findConflict, OptionError } from "./options/validate.ts";
import { parser, parseWith } from "./parser.ts";
import { PluginHost } from "./plugins/host.ts";
import type { SourceText } from "./syntax/location.ts";
import { type ParsedGrammar, parseGrammar } from "./syntax/parse.ts";
import { RESERVED_WORDS } from "./syntax/reserved-words.ts";

/** One grammar, or several that are combined into one. */
export type GrammarInput = string | readonly SourceText[];

export interface ReadGrammar {
  settings: Settings;
  linked: LinkedGrammar;
  /** As written, before any rewrite. With errors it has gaps. */
  program: Program;
  /** In no order, and with none silenced yet. */
  diagnostics: Diagnostic[];
}

/** What the tool that reads a grammar decides, as opposed to its user. */
export interface Reading {
  /** An option of the caller's wins over the grammar's option comment, and that over these. */
  defaults?: ParserOptions | undefined;
  /** False where nobody would hear of them. */
  lints?: boolean;
}

export function readGrammar(
  input: GrammarInput,
  given: CompileOptions = {},
  { defaults = {}, lints = true }: Reading = {},
): ReadGrammar {
  assertOptions(given, COMPILE_OPTIONS, true);
  const options = { ...given };
  const plugins = options.plugins?.length ? new PluginHost(options.plugins, parser, options) : undefined;
  const texts = asSources(input, options.grammarSource);
  const code = new CodeParser();
  const diagnostics: Diagnostic[] = [];
  const comments = new Map<SourceText, CommentOptions>();

  function parse(text: SourceText): ParsedGrammar {
    const { parser: theirs = parser, reservedWords = RESERVED_WORDS } = plugins?.config ?? {};
    const parsed =
      theirs === parser
        ? parseGrammar(text, { reservedWords, code })
        : parseWith(theirs, text, reservedWords);
    const comment = readOptionComments(parsed);
    comments.set(text, comment);
    diagnostics.push(...comment.faults);
    const { dialect } = settingsOf([text]);
    return dialect === "peggy" || theirs !== parser
      ? parsed
      : parseOldGrammar(text, { reservedWords, code }, dialect);
  }

  /** The dialect is a matter of each file. */
  function settingsOf(own: SourceText[]): Settings {
    return layer(
      defaults,
      own.map((text) => comments.get(text)!),
      options,
    );
  }

  const files = loadFiles(texts, parse, options.loadGrammar, diagnostics);
  for (const file of files) {
    const [own, isRoot] = [settingsOf(file.texts), file === files[0]];
    const isSound = (): boolean =>
      own.dialect !== "peggy" || check(files, code, settingsOf(texts), []).isSound;
    if (file.isIntact) plugins?.run(file.grammar, { settings: own, isRoot, isSound }, diagnostics);
    diagnostics.push(...translateDialect(file.grammar, own, code, isRoot));
  }

  const settings = settle(
    defaults,
    texts.map((text) => comments.get(text)!),
    options,
    diagnostics,
  );
  const { linked, program } = check(files, code, settings, diagnostics);
  if (lints && !hasErrors(diagnostics)) for (const each of lint(linked, program)) diagnostics.push(each);
  for (const file of files) diagnostics.push(...hintAtDialect(file, linked, settingsOf(file.texts)));
  return { settings, linked, program, diagnostics };
}

function check(
  files: GrammarFile[],
  code: CodeParser,
  settings: Settings,
  diagnostics: Diagnostic[],
): { linked: LinkedGrammar; program: Program; isSound: boolean } {
  const linked = link(files, code, diagnostics);
  const startNames = startRuleNames(linked, settings.allowedStartRules);
  const program = lower(linked, startNames, diagnostics);
  const faults = [...checkNames(linked, startNames, settings), ...checkTermination(program)];
  for (const fault of faults) diagnostics.push(fault);
  return { linked, program, isSound: !hasErrors(faults) };
}

function layer(defaults: ParserOptions, comments: CommentOptions[], options: ParserOptions): Settings {
  const layers = [...comments.map((comment) => comment.options), options];
  return resolveSettings(defaults, dialectDefaults(resolveSettings(defaults, ...layers).dialect), ...layers);
}

/** Options that do not go together are the grammar's fault if its comment has a part in that. */
function settle(
  defaults: ParserOptions,
  comments: CommentOptions[],
  options: ParserOptions,
  diagnostics: Diagnostic[],
): Settings {
  const settings = layer(defaults, comments, options);
  const message = findConflict(settings);
  if (message === undefined) return settings;
  const location = comments.find((comment) => comment.location)?.location;
  if (!location || findConflict(resolveSettings(defaults, options))) throw new OptionError(message);
  diagnostics.push(diagnostic("invalid-option", location, { message }));
  return settings;
}

function asSources(input: GrammarInput, source: unknown): SourceText[] {
  if (typeof input === "string") return [{ source, text: input }];
  if (
    Array.isArray(input) &&
    input.length > 0 &&
    input.every((each: Partial<SourceText> | null) => typeof each?.text === "string")
  ) {
    return [...input];
  }
  throw new OptionError("The grammar must be a string, or an array of { source, text }");
}
