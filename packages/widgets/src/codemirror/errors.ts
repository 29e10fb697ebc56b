import { type Action, type Diagnostic, forEachDiagnostic, linter } from "@codemirror/lint";
import type { EditorState, Extension, Text } from "@codemirror/state";
import type { EditorView } from "@codemirror/view";
import { SHORTEST_PAUSE } from "../pace.ts";
import type { Remark, TextError } from "../parser.ts";
import { shownAnalysis } from "./syntax.ts";

/** This class tells our diagnostics from those of other linters. */
const MARK = "cm-pegsmith";

export const errors = (): Extension =>
  linter(findDiagnostics, {
    delay: SHORTEST_PAUSE,
    needsRefresh: ({ state, startState }) => shownAnalysis(state) !== shownAnalysis(startState),
  });

function findDiagnostics({ state }: EditorView): Diagnostic[] {
  const { doc } = state;
  const analysis = shownAnalysis(state);
  if (!analysis) return earlierDiagnostics(state);

  function mark({ message, location }: Remark, severity: Diagnostic["severity"]): Diagnostic {
    // A grammar's code can give an error any location.
    const from = Math.max(0, Math.min(location.start.offset, doc.length));
    return {
      from,
      to: Math.max(from, Math.min(location.end.offset, doc.length)),
      severity,
      message,
      markClass: MARK,
    };
  }
  return analysis.errors.flatMap((error) => [
    { ...mark(error, "error"), actions: error.fix && !state.readOnly ? [toAction(error.fix, doc)] : [] },
    ...(error.notes ?? []).map((note) => mark(note, "info")),
  ]);
}

/** The underlines stay, where the edits have moved them, until the next analysis. */
function earlierDiagnostics(state: EditorState): Diagnostic[] {
  const kept: Diagnostic[] = [];
  forEachDiagnostic(state, (diagnostic, from, to) => {
    if (diagnostic.markClass === MARK) kept.push({ ...diagnostic, from, to });
  });
  return kept;
}

function toAction({ title, edits }: NonNullable<TextError["fix"]>, doc: Text): Action {
  return {
    name: title,
    apply(view) {
      // An underline outlasts an edit for a moment, and the offsets of its fix do not.
      if (view.state.doc !== doc) return;
      const changes = edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));
      view.dispatch({ changes, scrollIntoView: true });
      view.focus();
    },
  };
}
