// The models of one language, and their analyses.
import type * as monaco from "monaco-editor";
import { pauseFor, SHORTEST_PAUSE, sleep } from "../pace.ts";
import type { Analysis, Eventually, Span } from "../parser.ts";

export type Monaco = Pick<typeof monaco, "editor" | "languages" | "MarkerSeverity" | "Range">;
export type Model = monaco.editor.ITextModel;

/** Gives undefined if the model has changed, or is gone, by the time that the answer comes. */
export type Analyze = (model: Model) => Promise<Analysis | undefined>;

export function toRange({ Range }: Monaco, model: Model, { start, end }: Span): monaco.Range {
  return Range.fromPositions(model.getPositionAt(start), model.getPositionAt(end));
}

/** Analyzes each version of a model once, for all the features that ask. */
export function analyzer(analyze: (text: string) => Eventually<Analysis>): Analyze {
  const latest = new WeakMap<Model, { version: number; answer: Eventually<Analysis> }>();
  return async (model) => {
    const version = model.getVersionId();
    if (latest.get(model)?.version !== version)
      latest.set(model, { version, answer: analyze(model.getValue()) });
    const analysis = await latest.get(model)!.answer;
    return isAt(model, version) ? analysis : undefined;
  };
}

/** Monaco's own delays are too short for a long text. */
export function inPauses(analyze: Analyze): Analyze {
  const pauses = new WeakMap<Model, { version: number; over: Promise<void> }>();
  return async (model) => {
    const version = model.getVersionId();
    if (pauses.get(model)?.version !== version) {
      const over = sleep(pauses.has(model) ? pauseFor(model.getValueLength()) : 0);
      pauses.set(model, { version, over });
    }
    await pauses.get(model)!.over;
    return isAt(model, version) ? analyze(model) : undefined;
  };
}

const isAt = (model: Model, version: number): boolean =>
  !model.isDisposed() && model.getVersionId() === version;

/** Shows something of a model's analysis, and takes it away when it is given none. */
export type Show = (model: Model, analysis?: Analysis) => void;

/** Calls `show` for each model of the language: at first, after each pause in the typing, and when the model leaves. */
export function watchModels(
  { editor }: Monaco,
  id: string,
  analyze: Analyze,
  show: Show,
): monaco.IDisposable {
  const stops = new Map<Model, () => void>();

  function watch(model: Model): void {
    stops.get(model)?.();
    if (model.getLanguageId() !== id) return;
    async function refresh(): Promise<void> {
      const analysis = await analyze(model);
      if (analysis && stops.has(model)) show(model, analysis);
    }
    let timer = setTimeout(refresh);
    const edits = model.onDidChangeContent(() => {
      clearTimeout(timer);
      timer = setTimeout(refresh, SHORTEST_PAUSE);
    });
    stops.set(model, () => {
      stops.delete(model);
      clearTimeout(timer);
      edits.dispose();
      show(model);
    });
  }

  editor.getModels().forEach(watch);
  return allOf([
    editor.onDidCreateModel(watch),
    editor.onDidChangeModelLanguage(({ model }) => watch(model)),
    editor.onWillDisposeModel((model) => stops.get(model)?.()),
    { dispose: () => stops.forEach((stop) => stop()) },
  ]);
}

export function allOf(parts: monaco.IDisposable[]): monaco.IDisposable {
  return { dispose: () => parts.splice(0).forEach((part) => part.dispose()) };
}

/** Gives a function that calls `visit` for each line's part of a span, with columns from 0. */
export function lineSplitter(
  model: Model,
  visit: (line: number, from: number, to: number) => void,
): (span: Span) => void {
  // The last line is kept, because asking the model for the place of each token is slow.
  let [line, lineStart, lineEnd] = [0, 0, -1];
  function moveTo(lineNumber: number): void {
    line = lineNumber;
    lineStart = model.getOffsetAt({ lineNumber, column: 1 });
    lineEnd = lineStart + model.getLineLength(line);
  }
  return ({ start, end }) => {
    if (start < lineStart || start > lineEnd) moveTo(model.getPositionAt(start).lineNumber);
    for (; ; moveTo(line + 1)) {
      const [from, to] = [Math.max(start, lineStart), Math.min(end, lineEnd)];
      if (from < to) visit(line, from - lineStart, to - lineStart);
      if (end <= lineEnd || line === model.getLineCount()) return;
    }
  };
}
