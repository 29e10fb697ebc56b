// Colours are semantic tokens, because Monaco's other tokenizers see only one line of a text.
import type * as monaco from "monaco-editor";
import { allOf, type Analyze, lineSplitter, type Model, type Monaco } from "./documents.ts";

/** The kinds that Monaco's themes know by another name. */
const THEME_TOKENS = { name: "identifier", punctuation: "delimiter", property: "key" };

export function provideColours(
  { editor, languages }: Monaco,
  id: string,
  analyze: Analyze,
  own: Record<string, string> = {},
): monaco.IDisposable {
  const names = new Map(Object.entries({ ...THEME_TOKENS, ...own }));
  // A grammar's own kinds show only in its tokens, so the legend grows as they are met.
  const tokenTypes: string[] = [];
  const getLegend = () => ({ tokenTypes, tokenModifiers: [] });

  async function encode(model: Model, range: monaco.Range): Promise<monaco.languages.SemanticTokens> {
    const analysis = await analyze(model);
    // Monaco keeps the colours that it has if a request ends in this error.
    if (!analysis) throw Object.assign(new Error("Canceled"), { name: "Canceled" });
    const [start, end] = [range.getStartPosition(), range.getEndPosition()].map((at) =>
      model.getOffsetAt(at),
    );
    const data: number[] = [];
    let [lastLine, lastFrom, type] = [1, 0, 0];
    const add = lineSplitter(model, (line, from, to) => {
      data.push(line - lastLine, line === lastLine ? from - lastFrom : from, to - from, type, 0);
      [lastLine, lastFrom] = [line, from];
    });
    for (const token of analysis.tokens) {
      if (token.end <= start! || token.start >= end!) continue;
      const name = names.get(token.kind) ?? token.kind;
      if (!tokenTypes.includes(name)) tokenTypes.push(name);
      type = tokenTypes.indexOf(name);
      add(token);
    }
    return { data: Uint32Array.from(data) };
  }

  /** Monaco's own themes leave semantic tokens off. */
  function turnOn(each: monaco.editor.ICodeEditor): void {
    const options: monaco.editor.IEditorOptions & monaco.editor.IGlobalEditorOptions = each.getRawOptions();
    if (options["semanticHighlighting.enabled"] === undefined)
      each.updateOptions({ "semanticHighlighting.enabled": true } as typeof options);
  }

  editor.getEditors().forEach(turnOn);
  return allOf([
    // The event comes from within the editor's constructor.
    editor.onDidCreateEditor((created) => queueMicrotask(() => turnOn(created))),
    languages.registerDocumentRangeSemanticTokensProvider(id, {
      getLegend,
      provideDocumentRangeSemanticTokens: encode,
    }),
    languages.registerDocumentSemanticTokensProvider(id, {
      getLegend,
      provideDocumentSemanticTokens: (model) => encode(model, model.getFullModelRange()),
      releaseDocumentSemanticTokens() {},
    }),
  ]);
}
