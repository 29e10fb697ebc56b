// The lists and status lines below the two editors.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { LocationRange, SourceMap } from "@pegsmith/core";
import { effect } from "@preact/signals-core";
import { MAX_ERRORS } from "../editor/input-language.ts";
import { type Remark, spanOf, type Thrown } from "../engine/run.ts";
import type { State } from "../state/state.ts";
import type { App } from "./app.ts";
import { button, byId, type Child, el, fill } from "./dom.ts";
import { count, duration, OBSTACLES } from "./words.ts";

type Severity = "error" | "warning" | "info" | "note";

function problem(severity: Severity, place: string, reveal: () => void, ...message: Child[]): HTMLElement {
  const label = el("span", { className: "severity" }, severity);
  const text = el("span", { className: "message" }, ...message);
  return el(
    "li",
    { className: severity },
    button("", reveal, label, text, el("span", { className: "place" }, place)),
  );
}

/** The fixes are also in the underline's tooltip, which a touch screen cannot open. */
function withFixes<Fix extends { title: string }>(
  item: HTMLElement,
  fixes: Fix[],
  apply: (fix: Fix) => void,
): HTMLElement {
  item.append(...fixes.map((fix) => button("fix", () => apply(fix), fix.title)));
  return item;
}

function setStatus(id: string, tone: "good" | "bad" | "idle", text: string): void {
  Object.assign(byId(id), { className: `status ${tone}`, textContent: text });
}

/** What is out of date fades, if it stays so for long. */
function markBusy(ids: string[], isBusy: boolean): void {
  for (const id of ids) byId(id).ariaBusy = String(isBusy);
}

function grammarProblem(
  app: App,
  severity: Severity,
  location: LocationRange,
  ...message: Child[]
): HTMLElement {
  const file = app.store.state.peek().files.length > 1 ? `${location.source}:` : "";
  const place = `${file}${location.start.line}:${location.start.column}`;
  return problem(severity, place, () => app.grammar.reveal(location), ...message);
}

export function showDiagnostics(app: App): void {
  effect(() => markBusy(["grammar-status"], !app.session.analysis.current.value));
  app.session.analysis.last.subscribe((analysis) => {
    if (!analysis) return;
    const { diagnostics = [], compiled, rules = [], milliseconds = 0 } = analysis.output ?? {};
    const [errors, warnings, infos] = ["error", "warning", "info"].map((wanted) =>
      diagnostics.filter(({ severity }) => severity === wanted),
    ) as [typeof diagnostics, typeof diagnostics, typeof diagnostics];
    const items = [...errors, ...warnings, ...infos]
      .slice(0, MAX_ERRORS)
      .flatMap(({ severity, location, message, code, notes, fixes }) => [
        withFixes(
          grammarProblem(app, severity, location, message, " ", el("small", {}, code)),
          fixes,
          ({ edits }) => {
            // The list outlasts an edit for a moment, and the offsets of its fixes do not.
            if (app.session.analysis.current.peek() === analysis)
              app.grammar.fix(String(location.source), edits);
          },
        ),
        ...notes.map((note) => grammarProblem(app, "note", note.location, note.message)),
      ]);
    fill(byId("diagnostics"), ...items);

    const warned = warnings.length > 0 ? `, with ${count(warnings.length, "warning")}` : "";
    const success = `Compiled ${count(rules.length, "rule")} in ${duration(milliseconds)}${warned}`;
    if (compiled && errors.length === 0) setStatus("grammar-status", "good", success);
    else if (compiled)
      setStatus(
        "grammar-status",
        "bad",
        `${success}; ${count(errors.length, "error")} in files that it does not import`,
      );
    else setStatus("grammar-status", "bad", analysis.failure ?? count(errors.length, "error"));
  });
}

export function showParseErrors(app: App): void {
  const { session, input } = app;
  const inputProblem = (severity: Severity, { location, message }: Remark): HTMLElement =>
    problem(severity, input.describe(location.start.offset), () => input.reveal(spanOf(location)), message);

  effect(() =>
    markBusy(["input-status", "result", "tree"], !session.obstacle.value && !session.outcome.current.value),
  );
  effect(() => {
    const obstacle = session.obstacle.value;
    const finished = obstacle ? undefined : session.outcome.last.value;
    const { errors = [], thrown, value, milliseconds = 0 } = finished?.output ?? {};
    const items = errors.slice(0, MAX_ERRORS).flatMap((error) => [
      withFixes(inputProblem("error", error), error.fix ? [error.fix] : [], ({ edits }) => {
        if (session.outcome.current.peek() === finished) input.fix(edits);
      }),
      ...error.notes.map((note) => inputProblem("note", note)),
    ]);
    fill(byId("parse-errors"), ...items, thrown && thrownProblem(app, thrown));

    if (!finished) setStatus("input-status", "idle", obstacle ? OBSTACLES[obstacle][0] : "Parsing…");
    else if (finished.failure) setStatus("input-status", "bad", finished.failure);
    else if (thrown) setStatus("input-status", "bad", "The grammar's code threw");
    else if (errors.length === 0) setStatus("input-status", "good", `Parsed in ${duration(milliseconds)}`);
    else
      setStatus("input-status", "bad", `${value ? "Recovered from " : ""}${count(errors.length, "error")}`);
  });
}

function thrownProblem(app: App, thrown: Thrown): HTMLElement {
  const analysis = app.session.analysis.last.peek();
  const map = analysis?.output?.forInput?.map;
  const location = map && locate(thrown, map, analysis.input.files);
  return location
    ? grammarProblem(app, "error", location, thrown.message)
    : problem("error", "", () => undefined, thrown.message);
}

/** The place in the grammar, through the parser's source map. */
function locate({ frames }: Thrown, map: SourceMap, files: State["files"]): LocationRange | undefined {
  const traced = new TraceMap(JSON.stringify(map));
  for (const frame of frames) {
    const { source, line, column } = originalPositionFor(traced, {
      line: frame.line,
      column: frame.column - 1,
    });
    const file = files.find(({ name }) => name === source);
    if (!file || line === null) continue;
    const above = file.text.split("\n", line - 1);
    const start = {
      line,
      column: column + 1,
      offset: above.reduce((sum, text) => sum + text.length + 1, column),
    };
    return { source, start, end: start };
  }
  return undefined;
}
