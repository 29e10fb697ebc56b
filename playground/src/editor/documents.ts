// The editor states of the grammar's files, with their cursors and undo histories, kept in step with the store.
import { isolateHistory } from "@codemirror/commands";
import { EditorState, type Extension, type TransactionSpec } from "@codemirror/state";
import { EditorView, type ViewUpdate } from "@codemirror/view";
import type { Edit } from "@pegsmith/core";
import { effect, untracked } from "@preact/signals-core";
import { mapFiles, type State } from "../state/state.ts";
import type { Store } from "../state/store.ts";
import { toast } from "../views/toast.ts";
import { replacement, toChanges } from "./base.ts";
import { hasPart, linkedUndo, linksOf, partOf, reversePart } from "./linked-undo.ts";

export class Documents {
  readonly #view: EditorView;
  readonly #store: Store;
  readonly #extensions: (name: string) => Extension;
  readonly #states = new Map<string, EditorState>();
  #open: string | undefined;
  /** The files as the last edit here left them. */
  #edited: State["files"] | undefined;

  constructor(view: EditorView, store: Store, extensions: (name: string) => Extension) {
    this.#view = view;
    this.#store = store;
    this.#extensions = extensions;
    const [files, openFile] = [store.select("files"), store.select("openFile")];
    let last = { files: files.peek(), isTrusted: true };
    effect(() => {
      const now = { files: files.value, isTrusted: store.isTrusted.value };
      const name = openFile.value;
      // Undo must not bring the code of a link into another grammar, which may be allowed to run.
      if (!last.isTrusted && now.files !== last.files && now.files !== this.#edited) this.#states.clear();
      last = now;
      untracked(() => this.#follow(now.files, name));
    });
  }

  /** Edits several files, as one step for Back and one for Undo. */
  edit(edits: Map<string, Edit[]>): void {
    const effects = partOf.of(Symbol());
    for (const [name, own] of edits)
      this.#change(name, { changes: toChanges(own), effects, annotations: isolateHistory.of("full") });
    this.#store.step({ files: this.#files() });
  }

  #follow(files: State["files"], open: string): void {
    const effects = partOf.of(Symbol());
    for (const { name, text } of files) {
      const state = this.#states.get(name);
      if (!state) this.#states.set(name, this.#create(name, text));
      else if (state.doc.toString() !== text) this.#change(name, { ...replacement(state, text), effects });
    }
    const view = this.#view;
    this.#open = open;
    if (view.state === this.#states.get(open)) return;
    view.setState(this.#states.get(open)!);
    view.dispatch({ effects: EditorView.scrollIntoView(view.state.selection.main.head, { y: "center" }) });
  }

  #create(name: string, doc: string): EditorState {
    const listener = EditorView.updateListener.of((update) => this.#record(name, update));
    return EditorState.create({ doc, extensions: [this.#extensions(name), linkedUndo, listener] });
  }

  /** The new state is noted first, which tells `#record` that the change is not the user's. */
  #change(name: string, spec: TransactionSpec): void {
    const transaction = this.#states.get(name)!.update(spec);
    this.#states.set(name, transaction.state);
    if (transaction.startState === this.#view.state) this.#view.dispatch(transaction);
  }

  #record(name: string, { state, docChanged, transactions }: ViewUpdate): void {
    if (this.#states.get(name) === state) return;
    this.#states.set(name, state);
    if (!docChanged) return;
    for (const link of transactions.flatMap(linksOf)) this.#reverseElsewhere(link);
    this.#store.edit({ files: this.#files() });
  }

  #reverseElsewhere(link: symbol): void {
    for (const { name } of this.#store.state.peek().files) {
      const state = this.#states.get(name)!;
      if (name === this.#open || !hasPart(state, link)) continue;
      const reversal = reversePart(state, link);
      if (reversal) this.#change(name, reversal);
      else toast(`${name} has changed since, and stays as it is`);
    }
  }

  #files(): State["files"] {
    this.#edited = mapFiles(this.#store.state.peek().files, ({ name }) => ({
      name,
      text: this.#states.get(name)!.doc.toString(),
    }));
    return this.#edited;
  }
}
