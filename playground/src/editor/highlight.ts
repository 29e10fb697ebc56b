import { typescriptLanguage } from "@codemirror/lang-javascript";
import { RangeSetBuilder } from "@codemirror/state";
import {
  Decoration,
  type DecorationSet,
  type EditorView,
  ViewPlugin,
  type ViewUpdate,
} from "@codemirror/view";
import { classHighlighter, highlightTree } from "@lezer/highlight";
import { signal } from "@preact/signals-core";
import * as tokens from "./tokens.pegjs";

export type Tokenizer = (typeof tokens)["parse"];
type Token = ReturnType<Tokenizer>[number];

export const tokenizer = signal(tokens.parse);

import.meta.hot?.accept("./tokens.pegjs", (updated) => {
  if (updated) tokenizer.value = updated.parse as Tokenizer;
});

/** A code block with more characters than this stays plain. */
const LONGEST_CODE = 50_000;

export function readTokens(tokenize: Tokenizer, text: string): Token[] {
  try {
    return tokenize(text);
  } catch {
    // The parser refuses braces that nest thousands deep.
    return [];
  }
}

export function highlighting(tokenize: Tokenizer): ViewPlugin<{ decorations: DecorationSet }> {
  const read = (view: EditorView): Token[] => readTokens(tokenize, view.state.doc.toString());
  const create = (view: EditorView) => {
    let all = read(view);
    return {
      decorations: decorate(view, all),
      update({ docChanged, viewportChanged }: ViewUpdate): void {
        if (docChanged) all = read(view);
        if (docChanged || viewportChanged) this.decorations = decorate(view, all);
      },
    };
  };
  return ViewPlugin.define(create, { decorations: ({ decorations }) => decorations });
}

function decorate({ state, viewport }: EditorView, all: Token[]): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  const mark = (from: number, to: number, name: string): void =>
    builder.add(from, to, Decoration.mark({ class: name }));
  for (const { kind, start, end } of all) {
    if (end <= viewport.from || start >= viewport.to) continue;
    if (kind !== "code") mark(start, end, `peg-${kind}`);
    else if (end - start <= LONGEST_CODE) {
      const tree = typescriptLanguage.parser.parse(state.sliceDoc(start, end));
      highlightTree(tree, classHighlighter, (from, to, name) => mark(start + from, start + to, name));
    }
  }
  return builder.finish();
}
