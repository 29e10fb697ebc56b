// The tabs for the generated code and the inferred types.
import { javascript } from "@codemirror/lang-javascript";
import { EditorState } from "@codemirror/state";
import { EditorView } from "@codemirror/view";
import { effect } from "@preact/signals-core";
import { reading } from "../editor/base.ts";
import type { Tab } from "../state/state.ts";
import type { App } from "./app.ts";
import { button, byId, el, emptyState, fill } from "./dom.ts";
import { copy, toast } from "./toast.ts";
import { count, kilobytes, OBSTACLES } from "./words.ts";

interface Listing {
  text: string;
  summary: string;
}

/** What Download gives. TypeScript finds `x.d.ts` beside `x.js`. */
interface Download {
  extension: string;
  make(): Promise<string | undefined>;
}

export function showCode(app: App): void {
  const download = { extension: ".js", make: () => app.session.compile() };
  showListing(app, "code", "Generated code", download, () => {
    const compiled = app.session.analysis.last.value?.output?.compiled;
    if (!compiled) return undefined;
    const { code, bytes, gzippedBytes } = compiled;
    const lines = count(code.trimEnd().split("\n").length, "line");
    const summary = `${kilobytes(bytes)}, ${kilobytes(gzippedBytes)} gzipped, ${lines}`;
    return { text: code, summary };
  });
}

export function showTypes(app: App): void {
  const { types, firstTypes } = app.session;
  const download = { extension: ".d.ts", make: async () => (await app.session.declare()).text };
  showListing(app, "types", "Inferred types", download, () => {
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
    };
  });
}

/** `read` gives a string for a failure, and nothing while the listing is in the works. */
function showListing(
  { store, session }: App,
  tab: Tab,
  label: string,
  download: Download,
  read: () => Listing | string | undefined,
): void {
  const panel = byId(tab);
  const view = new EditorView({
    extensions: [reading(label), javascript({ typescript: tab === "types" }), EditorState.readOnly.of(true)],
  });
  const [summary, openTab] = [el("p", { className: "summary" }), store.select("tab")];
  let listing: Listing;
  const actions = el(
    "div",
    { className: "actions" },
    button("quiet", () => void copy(listing.text, "Copied"), "Copy"),
    button("quiet", () => void save(store.state.peek().files[0].name, download), "Download"),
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

async function save(grammarName: string, { extension, make }: Download): Promise<void> {
  try {
    const text = await make();
    if (text === undefined) throw new Error(OBSTACLES.faulty[0]);
    const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }));
    el("a", { href, download: grammarName.replace(/(\.\w+)?$/, extension) }).click();
    URL.revokeObjectURL(href);
  } catch (error) {
    toast(`Not downloaded: ${(error as Error).message}`);
  }
}
