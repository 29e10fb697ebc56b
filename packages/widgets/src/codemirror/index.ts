// `pegsmith/codemirror`
import { autocompletion, type Completion } from "@codemirror/autocomplete";
import { bracketMatching } from "@codemirror/language";
import { EditorState, type Extension } from "@codemirror/state";
import { assertEditorOption, type CommonConfig, type ParserWithEditorOption } from "../parser.ts";
import { Analyses } from "./analyses.ts";
import { completionSource } from "./completion.ts";
import { errors } from "./errors.ts";
import { syntax } from "./syntax.ts";
import type { TagsByKind } from "./token-tree.ts";

export type { Analysis, ParserWithEditorOption } from "../parser.ts";
export { analysisOf } from "./syntax.ts";

export interface LanguageConfig<
  Parser extends ParserWithEditorOption = ParserWithEditorOption,
> extends CommonConfig<Parser, Completion> {
  /** The highlight tags for kinds of tokens, where the standard ones do not do. */
  tags?: TagsByKind;
}

/** The language of a parser: colours, errors with fixes, completion, brackets, folds and comments. */
export function language<Parser extends ParserWithEditorOption>(
  parser: Parser,
  config: LanguageConfig<Parser> = {},
): Extension {
  assertEditorOption(parser);
  const analyses = new Analyses((doc) => parser.analyze(doc.toString(), config.options));
  const autocomplete = completionSource(parser, config);
  return [
    syntax({ analyses, tags: config.tags ?? {} }),
    errors(),
    autocompletion(),
    bracketMatching(),
    EditorState.languageData.of(() => [{ autocomplete, commentTokens: parser.analyze.comments }]),
  ];
}
