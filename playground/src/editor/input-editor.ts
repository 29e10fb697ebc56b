import { autocompletion } from "@codemirror/autocomplete";
import { Compartment, EditorState, type Extension } from "@codemirror/state";
import { Decoration, EditorView, placeholder } from "@codemirror/view";
import { effect } from "@preact/signals-core";
import type { Profile } from "../engine/profile.ts";
import type { Span } from "../engine/run.ts";
import type { Session } from "../session.ts";
import type { Store } from "../state/store.ts";
import { editing, reveal, underline } from "./base.ts";
import { completeInput } from "./completion.ts";

/** More errors than this would slow the page down and tell nobody anything. */
export const MAX_ERRORS = 200;

export class InputEditor {
  readonly #view: EditorView;

  constructor(parent: HTMLElement, store: Store, session: Session) {
    const view = (this.#view = new EditorView({ parent }));
    const heat = new Compartment();
    const extensions = [
      editing("Input", (text) => store.edit({ input: text })),
      placeholder("Text to parse"),
      autocompletion({
        override: [completeInput(session)],
        icons: false,
        optionClass: ({ type }) => type ?? "",
      }),
      heat.of([]),
    ];

    view.setState(EditorState.create({ extensions }));
    store.select("input").subscribe((doc) => {
      if (doc !== view.state.doc.toString()) view.setState(EditorState.create({ doc, extensions }));
    });

    effect(() => {
      const outcome = session.outcome.current.value;
      if (!outcome && !session.obstacle.value) return;
      const errors = (outcome?.output?.errors ?? []).slice(0, MAX_ERRORS);
      const marks = errors.flatMap(({ notes, ...error }) => [
        { ...error, severity: "error" as const },
        ...notes.map((note) => ({ ...note, severity: "info" as const })),
      ]);
      underline(view, marks);
    });
    effect(() => {
      const profile = session.profile.current.value?.output;
      view.dispatch({ effects: heat.reconfigure(profile ? shade(profile, view) : []) });
    });
  }

  reveal(span: Span): void {
    reveal(this.#view, span);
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
