// The tabs for the generated code and the inferred types.
import { javascript } from "@codemirror/lang-javascript";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { effect } from "@preact/signals-core";
import { reading } from "../editor/base.ts";
import type { Tab } from "../state/state.ts";
import type { App } from "./app.ts";
import { button, byId, el, emptyState, fill } from "./dom.ts";
import { copy } from "./toast.ts";
import { count, kilobytes, OBSTACLES } from "./words.ts";

interface Listing {
  text: string;
  summary: string;
  /** What Download gives, and how it is named after the grammar's file. */
  file: { text: string; rename(name: string): string };
}

export function showCode(app: App): void {
  showListing(app, "code", "Generated code", () => {
    const compiled = app.session.analysis.last.value?.output?.compiled;
    if (!compiled) return undefined;
    const { code, bytes, gzippedBytes } = compiled;
    const lines = count(code.trimEnd().split("\n").length, "line");
    const summary = `${kilobytes(bytes)}, ${kilobytes(gzippedBytes)} gzipped, ${lines}`;
    return { text: code, summary, file: { text: code, rename: (name) => name.replace(/(\.\w+)?$/, ".js") } };
  });
}

export function showTypes(app: App): void {
  const { types, firstTypes } = app.session;
  showListing(app, "types", "Inferred types", () => {
    const full = types.last.value;
    const declared = full?.output ?? firstTypes.last.value?.output;
    if (declared?.text === undefined) return full?.failure;
    const inferred = `The types of ${count(declared.rules.length, "rule")}`;
    const remarks = declared.diagnostics
      .map(({ message }) => `// ${message.replaceAll("\n", " ")}\n`)
      .join("");
    return {
      text: `${full?.output && remarks ? `${remarks}\n` : ""}${declared.ruleTypes}`,
      summary: full ? (full.failure ?? inferred) : "Loading TypeScript…",
      file: { text: declared.text, rename: (name) => `${name}.d.ts` },
    };
  });
}

/** `read` gives a string for a failure, and nothing while the listing is in the works. */
function showListing(
  { store, session }: App,
  tab: Tab,
  label: string,
  read: () => Listing | string | undefined,
): void {
  const panel = byId(tab);
  const view = new EditorView({
    extensions: [reading(label), javascript({ typescript: tab === "types" }), EditorState.readOnly.of(true)],
  });
  const [summary, openTab] = [el("p", { className: "summary" }), store.select("tab")];
  let listing: Listing;
  const download = (): void => {
    const href = URL.createObjectURL(new Blob([listing.file.text], { type: "application/octet-stream" }));
    el("a", { href, download: listing.file.rename(store.state.peek().files[0].name) }).click();
    URL.revokeObjectURL(href);
  };
  const actions = el(
    "div",
    { className: "actions" },
    button("quiet", () => void copy(listing.text, "Copied"), "Copy"),
    button("quiet", download, "Download"),
  );
  const content = [
    el("div", { className: "toolbar" }, summary, actions),
    el("div", { className: "editor" }, view.dom),
  ];

  effect(() => {
    if (openTab.value !== tab) return;
    const analysis = session.analysis.last.value;
    if (analysis && !analysis.output?.compiled) return fill(panel, emptyState(...OBSTACLES.faulty));
    const found = read() ?? "Working…";
    if (typeof found === "string") return fill(panel, emptyState(found));
    listing = found;
    summary.textContent = found.summary;
    if (!panel.contains(view.dom)) fill(panel, ...content);
    const { doc } = view.state;
    if (doc.toString() === found.text) return;
    const { scrollTop } = view.scrollDOM;
    view.dispatch({ changes: { from: 0, to: doc.length, insert: found.text } });
    view.scrollDOM.scrollTop = scrollTop;
  });
}
