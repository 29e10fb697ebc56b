// `pegsmith/monaco`. It imports only Monaco's types, and works through the copy that it is given.
import type * as monaco from "monaco-editor";
import { CLOSING, OPENING } from "../brackets.ts";
import { findFolds } from "../folds.ts";
import { assertEditorOption, type CommonConfig, type ParserWithEditorOption } from "../parser.ts";
import { provideColours } from "./colours.ts";
import { type CompletionItem, provideCompletions } from "./completion.ts";
import { allOf, type Analyze, analyzer, inPauses, type Monaco, watchModels } from "./documents.ts";
import { markErrors, provideFixes } from "./errors.ts";
import { hideProseBrackets } from "./prose.ts";

export type { Analysis, ParserWithEditorOption } from "../parser.ts";

export interface RegisterConfig<
  Parser extends ParserWithEditorOption = ParserWithEditorOption,
> extends CommonConfig<Parser, CompletionItem> {
  /** The names that a theme has for kinds of tokens, where they differ. */
  themeTokens?: Record<string, string>;
}

export interface Registration extends monaco.IDisposable {
  /** The analysis of the model's text. It is undefined if the text changes before the parser answers. */
  analysisOf: Analyze;
}

/** Makes `id` the language of a parser: colours, errors with fixes, completion, brackets, folds and comments. */
export function register<Parser extends ParserWithEditorOption>(
  api: Monaco,
  id: string,
  parser: Parser,
  config: RegisterConfig<Parser> = {},
): Registration {
  assertEditorOption(parser);
  if (!api.languages.getLanguages().some((known) => known.id === id)) api.languages.register({ id });
  const analysisOf = analyzer((text) => parser.analyze(text, config.options));
  const analyze = inPauses(analysisOf);
  const prose = hideProseBrackets(api, id);
  const { dispose } = allOf([
    api.languages.setLanguageConfiguration(id, configurationOf(parser)),
    watchModels(api, id, analyze, (model, analysis) => {
      markErrors(api, model, analysis?.errors ?? []);
      prose.show(model, analysis);
    }),
    prose,
    provideColours(api, id, analyze, config.themeTokens),
    provideFixes(api, id, analyze),
    provideCompletions(api, id, parser, config),
    provideFolds(api, id, analyze),
  ]);
  return { dispose, analysisOf };
}

function configurationOf({ analyze }: ParserWithEditorOption): monaco.languages.LanguageConfiguration {
  const { line, block } = analyze.comments ?? {};
  return {
    comments: { lineComment: line, blockComment: block && [block.open, block.close] },
    brackets: [...OPENING].map((open, index) => [open, CLOSING[index]!]),
    // These colours would reach a bracket in a string before the analysis does.
    colorizedBracketPairs: [],
  };
}

function provideFolds({ languages }: Monaco, id: string, analyze: Analyze): monaco.IDisposable {
  return languages.registerFoldingRangeProvider(id, {
    async provideFoldingRanges(model) {
      const analysis = await analyze(model);
      if (!analysis) return undefined;
      return findFolds(analysis, model.getValue()).map(({ start, end }) => {
        const { lineNumber, column } = model.getPositionAt(end);
        // Monaco hides whole lines, so a last line that goes on, as with a closing bracket, stays in view.
        const goesOn = column < model.getLineLastNonWhitespaceColumn(lineNumber);
        return { start: model.getPositionAt(start).lineNumber, end: goesOn ? lineNumber - 1 : lineNumber };
      });
    },
  });
}
