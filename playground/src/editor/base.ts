// What the editors share.
import { defaultKeymap, history, historyKeymap, isolateHistory } from "@codemirror/commands";
import { bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintKeymap, setDiagnostics } from "@codemirror/lint";
import { highlightSelectionMatches, searchKeymap } from "@codemirror/search";
import { type ChangeSpec, EditorState, type Extension, type TransactionSpec } from "@codemirror/state";
import {
  drawSelection,
  EditorView,
  highlightActiveLine,
  highlightActiveLineGutter,
  highlightSpecialChars,
  keymap,
  lineNumbers,
  ViewPlugin,
} from "@codemirror/view";
import { classHighlighter } from "@lezer/highlight";
import type { Edit } from "@pegsmith/core";
import type { Span } from "../engine/run.ts";

/** An editor shrinks when a problem is listed below it, which would hide the very line that is being typed. */
const keepCursorInView = ViewPlugin.define((view) => {
  const observer = new ResizeObserver(() => {
    if (view.hasFocus) view.dispatch({ scrollIntoView: true });
  });
  observer.observe(view.dom);
  return { destroy: () => observer.disconnect() };
});

export function reading(label: string): Extension {
  return [
    lineNumbers(),
    highlightSpecialChars(),
    drawSelection(),
    highlightSelectionMatches(),
    syntaxHighlighting(classHighlighter),
    keymap.of([...defaultKeymap, ...searchKeymap]),
    EditorView.contentAttributes.of({ "aria-label": label }),
    // A carriage return in a link stays a character, so that offsets in the editor are the parser's.
    EditorState.lineSeparator.of("\n"),
  ];
}

export function editing(label: string): Extension {
  return [
    reading(label),
    history(),
    bracketMatching(),
    EditorView.lineWrapping,
    keepCursorInView,
    highlightActiveLine(),
    highlightActiveLineGutter(),
    keymap.of([...historyKeymap, ...lintKeymap]),
    EditorView.clipboardInputFilter.of((text) => text.replaceAll("\r\n", "\n")),
  ];
}

export const toChanges = (edits: Edit[]): ChangeSpec =>
  edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));

/** Puts `text` in place of the document, as one change that can be undone. The parts at each end that agree stay. */
export function replacement({ doc }: EditorState, text: string): TransactionSpec {
  const old = doc.toString();
  const shorter = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < shorter && old[head] === text[head]) head++;
  while (head + tail < shorter && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return {
    changes: { from: head, to: old.length - tail, insert: text.slice(head, text.length - tail) },
    annotations: isolateHistory.of("full"),
  };
}

export function applyFix(view: EditorView, edits: Edit[]): void {
  const changes = view.state.changes(toChanges(edits));
  view.dispatch({
    changes,
    selection: { anchor: changes.mapPos(edits[0]?.end ?? 0, 1) },
    scrollIntoView: true,
  });
  view.focus();
}

export function select(view: EditorView, span: Span): void {
  const { from, to } = clamp(view, span);
  view.dispatch({
    selection: { anchor: from, head: to },
    effects: EditorView.scrollIntoView(from, { y: "center" }),
  });
}

export function reveal(view: EditorView, span: Span): void {
  select(view, span);
  view.focus();
}

export function underline(view: EditorView, diagnostics: Diagnostic[]): void {
  view.dispatch(
    setDiagnostics(
      view.state,
      diagnostics.map((each) => ({ ...each, ...clamp(view, each) })),
    ),
  );
}

function clamp({ state }: EditorView, { from, to }: Span): Span {
  const within = (offset: number): number => Math.max(0, Math.min(offset, state.doc.length));
  return { from: within(from), to: within(to) };
}
