import type { ast, LocationRange } from "@pegsmith/core";
import { effect, signal } from "@preact/signals-core";
import type { Analysis } from "../engine/analyze.ts";
import type { App } from "./app.ts";
import { button, byId, el, emptyState, fill } from "./dom.ts";
import { drawRule } from "./railroad.ts";
import { OBSTACLES } from "./words.ts";

const PADDING = 32;

const idOf = ({ source, start }: LocationRange): string => `diagram ${source} ${start.offset}`;

/** Draws the rules of the file that is open. */
export function showDiagrams(app: App): void {
  const { store, session } = app;
  const panel = byId("diagrams");
  const [tab, openFile] = [store.select("tab"), store.select("openFile")];
  // The width changes in steps, so that dragging a splitter does not redraw at every pixel.
  const width = signal(0);
  new ResizeObserver(() => (width.value = Math.floor(panel.offsetWidth / 40) * 40 - PADDING)).observe(panel);

  effect(() => {
    const finished = session.analysis.last.value;
    if (tab.value !== "diagrams" || !finished || width.value <= 0) return;
    const analysis = finished.output;
    if (!analysis || analysis.diagnostics.some(({ code }) => code === "syntax-error")) {
      return fill(panel, emptyState(...OBSTACLES.faulty));
    }
    const text = finished.input.files.find(({ name }) => name === openFile.value)?.text ?? "";
    const rules = analysis.rules.filter(({ location }) => location.source === openFile.value);
    if (rules.length === 0)
      return fill(panel, emptyState("No rules to draw", "Nothing imports this file yet."));
    fill(panel, ...rules.map((rule) => figure(app, rule, drawRule(rule, text, width.value))));
    linkReferences(app, panel, analysis, openFile.value);
  });
}

function figure({ grammar }: App, rule: ast.Rule, diagram: SVGSVGElement): HTMLElement {
  const parameters = rule.parameters ? `<${rule.parameters.map(({ name }) => name).join(", ")}>` : "";
  const name = button("link", () => grammar.reveal(rule.nameLocation), rule.name + parameters);
  const displayName = rule.expression.type === "named" && el("small", {}, ` “${rule.expression.name}”`);
  const caption = el("figcaption", {}, name, displayName);
  return el("figure", { id: idOf(rule.nameLocation) }, caption, el("div", {}, diagram));
}

function linkReferences(
  { store }: App,
  panel: HTMLElement,
  { references, rules }: Analysis,
  file: string,
): void {
  const drawn = new Set(rules.map(({ nameLocation }) => idOf(nameLocation)));
  const targets = new Map(
    references
      .filter(({ location, target }) => location.source === file && drawn.has(idOf(target)))
      .map(({ location, target }) => [location.start.offset, target]),
  );
  for (const box of panel.querySelectorAll<SVGElement>("[data-offset]")) {
    const target = targets.get(Number(box.dataset.offset));
    if (!target) continue;
    const follow = (): void => {
      store.view({ openFile: String(target.source) });
      const found = byId(idOf(target));
      found.scrollIntoView({ block: "nearest" });
      found.querySelector("button")!.focus({ preventScroll: true });
    };
    Object.assign(box, { role: "link", tabIndex: 0, onclick: follow });
    box.onkeydown = (event) => {
      if (event.key !== "Enter") return;
      event.preventDefault();
      follow();
    };
  }
}
