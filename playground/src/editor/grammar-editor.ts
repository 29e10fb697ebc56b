import {
  autocompletion,
  closeBrackets,
  closeBracketsKeymap,
  type CompletionSource,
} from "@codemirror/autocomplete";
import { isolateHistory } from "@codemirror/commands";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { EditorView, keymap } from "@codemirror/view";
import type { LocationRange } from "@pegsmith/core";
import { effect } from "@preact/signals-core";
import type { Span } from "../engine/run.ts";
import type { Session } from "../session.ts";
import { withText } from "../state/state.ts";
import type { Store } from "../state/store.ts";
import { editing, reveal, underline } from "./base.ts";
import { highlighting, tokenizer } from "./highlight.ts";

const spanOf = ({ start, end }: LocationRange): Span => ({ from: start.offset, to: end.offset });

export class GrammarEditor {
  readonly #store: Store;
  readonly #session: Session;
  readonly #view: EditorView;
  readonly #colours = new Compartment();
  /** Of the files that are not open, with their cursors and undo histories. */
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
        own.map(({ severity, message, code, location }) => ({
          severity,
          message,
          source: code,
          ...spanOf(location),
        })),
      );
    });
  }

  reveal(location: LocationRange): void {
    if (!this.#store.state.peek().files.some(({ name }) => name === location.source)) return;
    this.#store.view({ openFile: String(location.source) });
    reveal(this.#view, spanOf(location));
  }

  /** An edit made in the meantime overtakes it. Rejects for a grammar that cannot be formatted. */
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
    const goToRule = (offset: number | null): boolean => {
      if (offset !== null) void this.#goToRuleAt(offset);
      return true;
    };
    return [
      keymap.of([
        ...closeBracketsKeymap,
        { key: "F12", run: ({ state }) => goToRule(state.selection.main.head) },
      ]),
      editing("Grammar", (text) => store.edit(withText(store.state.peek(), name, text))),
      this.#colours.of(highlighting(tokenizer.peek())),
      closeBrackets(),
      autocompletion({ override: [this.#completeRule], activateOnTyping: false, icons: false }),
      EditorState.languageData.of(() => [
        { commentTokens: { line: "//", block: { open: "/*", close: "*/" } } },
      ]),
      EditorView.domEventHandlers({
        mousedown: (event, view) => (event.ctrlKey || event.metaKey) && goToRule(view.posAtCoords(event)),
      }),
    ];
  }

  async #goToRuleAt(offset: number): Promise<void> {
    const { output } = await this.#session.analysis.settled();
    // The last one is the innermost, in the arguments of another.
    const reference = output?.references.findLast(
      ({ location: { source, start, end } }) =>
        source === this.#name && start.offset <= offset && offset <= end.offset,
    );
    if (reference) this.reveal(reference.target);
  }

  readonly #completeRule: CompletionSource = (context) => {
    const rules = this.#session.analysis.last.peek()?.output?.rules ?? [];
    return {
      from: context.matchBefore(/\w+/)?.from ?? context.pos,
      options: rules
        .filter(({ location }) => location.source === this.#name)
        .map(({ name }) => ({ label: name })),
      validFor: /^\w*$/,
    };
  };
}
