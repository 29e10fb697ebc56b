import type * as monaco from "monaco-editor";
import type { Remark, TextError } from "../parser.ts";
import { type Analyze, type Model, type Monaco, toRange } from "./documents.ts";

const OWNER = "pegsmith";

function rangeOf(api: Monaco, model: Model, { location }: Remark): monaco.Range {
  return toRange(api, model, { start: location.start.offset, end: location.end.offset });
}

export function markErrors(api: Monaco, model: Model, errors: TextError[]): void {
  const mark = (remark: Remark) => ({ ...rangeOf(api, model, remark).toJSON(), message: remark.message });
  const markers = errors.map((error) => ({
    ...mark(error),
    severity: api.MarkerSeverity.Error,
    relatedInformation: error.notes?.map((note) => ({ ...mark(note), resource: model.uri })),
  }));
  api.editor.setModelMarkers(model, OWNER, markers);
}

export function provideFixes(api: Monaco, id: string, analyze: Analyze): monaco.IDisposable {
  return api.languages.registerCodeActionProvider(id, {
    async provideCodeActions(model, range) {
      const errors = (await analyze(model))?.errors ?? [];
      const actions = errors.flatMap((error) => {
        // By line, since Monaco widens an empty marker to the word beside it.
        const { startLineNumber, endLineNumber } = rangeOf(api, model, error);
        if (!error.fix || endLineNumber < range.startLineNumber || startLineNumber > range.endLineNumber)
          return [];
        const edits = error.fix.edits.map((edit) => ({
          resource: model.uri,
          versionId: model.getVersionId(),
          textEdit: { range: toRange(api, model, edit), text: edit.text },
        }));
        return { title: error.fix.title, kind: "quickfix", isPreferred: true, edit: { edits } };
      });
      return { actions, dispose() {} };
    },
  });
}
