import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap, showDialog } from "@codemirror/view";
import type { Edit, LocationRange } from "@pegsmith/core";
import { effect } from "@preact/signals-core";
import { type Span, spanOf } from "../engine/run.ts";
import type { Session } from "../session.ts";
import type { Store } from "../state/store.ts";
import { toast } from "../views/toast.ts";
import { assistance } from "./assist.ts";
import { applyFix, editing, reveal, select, underline } from "./base.ts";
import { Documents } from "./documents.ts";
import { highlighting, tokenizer } from "./highlight.ts";

export class GrammarEditor {
  readonly #store: Store;
  readonly #session: Session;
  readonly #view: EditorView;
  readonly #colours = new Compartment();
  readonly #documents: Documents;

  constructor(parent: HTMLElement, store: Store, session: Session) {
    this.#store = store;
    this.#session = session;
    this.#view = new EditorView({ parent });
    this.#documents = new Documents(this.#view, store, (name) => this.#extensions(name));
    const openFile = store.select("openFile");

    effect(() => {
      void openFile.value;
      this.#view.dispatch({ effects: this.#colours.reconfigure(highlighting(tokenizer.value)) });
    });
    effect(() => {
      const analysis = session.analysis.current.value;
      if (!analysis) return;
      const own = (analysis.output?.diagnostics ?? []).filter(
        ({ location }) => location.source === openFile.value,
      );
      underline(
        this.#view,
        own.map(({ severity, message, code, location, fixes }) => ({
          severity,
          message,
          source: code,
          actions: fixes.map(({ title, edits }) => ({
            name: title,
            apply(view) {
              // An underline outlasts an edit for a moment, and its offsets do not.
              if (session.analysis.current.peek() === analysis) applyFix(view, edits);
            },
          })),
          ...spanOf(location),
        })),
      );
    });
  }

  reveal(location: LocationRange): void {
    this.#reveal(String(location.source), spanOf(location));
  }

  fix(file: string, edits: Edit[]): void {
    this.#store.view({ openFile: file });
    applyFix(this.#view, edits);
  }

  /** Asks for a new name for the one at the cursor. */
  rename(): void {
    this.#rename().catch(({ message }: Error) => toast(`Not renamed: ${message}`));
  }

  async #rename(): Promise<void> {
    const view = this.#view;
    const { files, openFile } = this.#store.state.peek();
    const offset = view.state.selection.main.head;
    const { start, end } = await this.#session.prepareRename(openFile, offset);
    const input = { name: "name", value: view.state.sliceDoc(start, end) };
    const dialog = showDialog(view, { label: "Rename to", input, submitLabel: "Rename", focus: true });
    const form = await dialog.result;
    view.dispatch({ effects: dialog.close });
    view.focus();
    if (!form) return;

    const edits = await this.#session.rename(openFile, offset, String(new FormData(form).get("name")).trim());
    if (this.#store.state.peek().files !== files) throw new Error("The grammar has changed meanwhile");
    if (edits.size > 0) this.#documents.edit(edits);
  }

  #reveal(file: string, span: Span): void {
    if (!this.#store.state.peek().files.some(({ name }) => name === file)) return;
    this.#store.view({ openFile: file });
    reveal(this.#view, span);
  }

  /** Formats the open file, unless an edit comes in the meantime. Rejects for a grammar that cannot be formatted. */
  async format(): Promise<"formatted" | "unchanged" | "overtaken"> {
    const view = this.#view;
    const { doc, selection } = view.state;
    const { text, cursor } = await this.#session.format(doc.toString(), selection.main.head);
    if (view.state.doc !== doc) return "overtaken";
    if (text === doc.toString()) return "unchanged";
    this.#documents.edit(
      new Map([[this.#store.state.peek().openFile, [{ start: 0, end: doc.length, text }]]]),
    );
    select(view, { from: cursor, to: cursor });
    return "formatted";
  }

  #extensions(name: string): Extension {
    const goTo = (offset: number | null): boolean => {
      if (offset !== null) void this.#goToDefinition(name, offset);
      return true;
    };
    return [
      keymap.of([
        ...closeBracketsKeymap,
        { key: "F12", run: ({ state }) => goTo(state.selection.main.head) },
        { key: "F2", run: () => (this.rename(), true) },
      ]),
      editing("Grammar"),
      this.#colours.of(highlighting(tokenizer.peek())),
      closeBrackets(),
      assistance(name, this.#session),
      EditorState.languageData.of(() => [
        { commentTokens: { line: "//", block: { open: "/*", close: "*/" } } },
      ]),
      EditorView.domEventHandlers({
        mousedown: (event, view) => (event.ctrlKey || event.metaKey) && goTo(view.posAtCoords(event)),
      }),
    ];
  }

  async #goToDefinition(path: string, offset: number): Promise<void> {
    const found = await this.#session.definition(path, offset);
    if (found) this.#reveal(found.path, { from: found.start, to: found.end });
  }
}
