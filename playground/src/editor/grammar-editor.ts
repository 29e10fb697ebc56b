import { closeBrackets, closeBracketsKeymap } from "@codemirror/autocomplete";
import { isolateHistory } from "@codemirror/commands";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { LocationRange } from "@pegsmith/core";
import { effect } from "@preact/signals-core";
import type { Span } from "../engine/run.ts";
import type { Session } from "../session.ts";
import { withText } from "../state/state.ts";
import type { Store } from "../state/store.ts";
import { assistance, toChanges } from "./assist.ts";
import { editing, reveal, underline } from "./base.ts";
import { highlighting, tokenizer } from "./highlight.ts";

const spanOf = ({ start, end }: LocationRange): Span => ({ from: start.offset, to: end.offset });

export class GrammarEditor {
  readonly #store: Store;
  readonly #session: Session;
  readonly #view: EditorView;
  readonly #colours = new Compartment();
  /** The states of the files that are not open, with their cursors and undo histories. */
  readonly #closed = new Map<string, EditorState>();
  #name: string | undefined;

  constructor(parent: HTMLElement, store: Store, session: Session) {
    this.#store = store;
    this.#session = session;
    this.#view = new EditorView({ parent });
    const [files, openFile] = [store.select("files"), store.select("openFile")];

    effect(() => this.#show(openFile.value, files.value.find(({ name }) => name === openFile.value)!.text));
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
              if (session.analysis.current.peek() === analysis) view.dispatch({ changes: toChanges(edits) });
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
    // Starts a new entry of the history, which the change then goes into.
    this.#store.step({});
    view.dispatch({
      changes: { from: 0, to: doc.length, insert: text },
      selection: { anchor: Math.max(0, Math.min(cursor, text.length)) },
      annotations: isolateHistory.of("full"),
      scrollIntoView: true,
    });
    return "formatted";
  }

  #show(name: string, text: string): void {
    const view = this.#view;
    if (name === this.#name && text === view.state.doc.toString()) return;
    if (this.#name !== undefined) this.#closed.set(this.#name, view.state);
    this.#name = name;
    const kept = this.#closed.get(name);
    view.setState(
      kept?.doc.toString() === text
        ? kept
        : EditorState.create({ doc: text, extensions: this.#extensions(name) }),
    );
    view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head, { y: "center" }) });
  }

  #extensions(name: string): Extension {
    const store = this.#store;
    const goTo = (offset: number | null): boolean => {
      if (offset !== null) void this.#goToDefinition(name, offset);
      return true;
    };
    return [
      keymap.of([
        ...closeBracketsKeymap,
        { key: "F12", run: ({ state }) => goTo(state.selection.main.head) },
      ]),
      editing("Grammar", (text) => store.edit(withText(store.state.peek(), name, text))),
      this.#colours.of(highlighting(tokenizer.peek())),
      closeBrackets(),
      assistance(name, store, this.#session),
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
