import { autocompletion } from "@codemirror/autocomplete";
import { foldGutter, foldKeymap } from "@codemirror/language";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { Decoration, EditorView, keymap, placeholder } from "@codemirror/view";
import type { Edit } from "@pegsmith/core";
import { effect, untracked } from "@preact/signals-core";
import type { Profile } from "../engine/profile.ts";
import type { Span } from "../engine/run.ts";
import type { Session } from "../session.ts";
import type { Store } from "../state/store.ts";
import { applyFix, editing, replacement, reveal, select } from "./base.ts";
import { inputLanguage } from "./input-language.ts";

export class InputEditor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, store: Store, session: Session) {
    const [language, heat] = [new Compartment(), new Compartment()];
    const input = store.select("input");
    const extensions = [
      editing("Input"),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged && state.doc.toString() !== input.peek()) store.edit({ input: state.doc.toString() });
      }),
      placeholder("Text to parse"),
      autocompletion({ icons: false, optionClass: ({ type }) => type ?? "" }),
      foldGutter(),
      keymap.of(foldKeymap),
      language.of([]),
      heat.of([]),
    ];
    const state = EditorState.create({ doc: input.peek(), extensions });
    const view = (this.#view = new EditorView({ parent, state }));

    input.subscribe((text) => {
      if (text !== view.state.doc.toString()) view.dispatch(replacement(view.state, text));
    });
    effect(() => {
      const hasParser = session.analysis.last.value && !session.obstacle.value;
      untracked(() =>
        view.dispatch({ effects: language.reconfigure(hasParser ? inputLanguage(session) : []) }),
      );
    });
    effect(() => {
      const profile = session.profile.current.value?.output;
      view.dispatch({ effects: heat.reconfigure(profile ? shade(profile, view) : []) });
    });
  }

  reveal(span: Span): void {
    reveal(this.#view, span);
  }

  /** Shows a span as selected, and leaves the focus where it is. */
  mark(span: Span): void {
    select(this.#view, span);
  }

  fix(edits: Edit[]): void {
    applyFix(this.#view, edits);
  }

  /** Gives an offset as `line:column`. */
  describe(offset: number): string {
    const { doc } = this.#view.state;
    const at = Math.max(0, Math.min(offset, doc.length));
    const { number, from } = doc.lineAt(at);
    return `${number}:${at - from + 1}`;
  }
}

/** Marks the places where rules were tried again, the more often the darker. */
function shade({ places }: Profile, { state }: EditorView): Extension {
  const most = places.reduce((max, [, repeats]) => Math.max(max, repeats), 1);
  const marks = places
    .filter(([offset]) => offset < state.doc.length)
    .map(([offset, repeats]) => {
      const attributes = { title: `Repeated tries: ${repeats}`, style: `--heat: ${repeats / most}` };
      const width = state.sliceDoc(offset, offset + 2).codePointAt(0)! > 0xffff ? 2 : 1;
      return Decoration.mark({ class: "heat", attributes }).range(offset, offset + width);
    });
  return EditorView.decorations.of(Decoration.set(marks));
}
