// Hover, completion and rename in the grammar editor, from the language service.
import { autocompletion, type CompletionSource, pickedCompletion } from "@codemirror/autocomplete";
import type { ChangeSpec, Extension } from "@codemirror/state";
import { type EditorView, hoverTooltip, keymap, showDialog } from "@codemirror/view";
import { applyEdits, type Edit } from "@pegsmith/core";
import type { Session } from "../session.ts";
import { withText } from "../state/state.ts";
import type { Store } from "../state/store.ts";
import { el } from "../views/dom.ts";
import { toast } from "../views/toast.ts";

export const toChanges = (edits: Edit[]): ChangeSpec =>
  edits.map(({ start, end, text }) => ({ from: start, to: end, insert: text }));

/** The extensions for the editor of the file `path`. */
export function assistance(path: string, store: Store, session: Session): Extension {
  const complete: CompletionSource = async ({ pos }) => {
    const { start, items } = await session.completeGrammar(path, pos);
    return {
      from: start,
      validFor: /^[\w%@"-]*$/,
      options: items.map(({ label, detail, edit }) => ({
        label,
        detail: detail?.replace(label, ""),
        boost: edit ? -1 : 0,
        apply(view, completion, from, to) {
          const changes = view.state.changes([{ from, to, insert: label }, toChanges(edit ? [edit] : [])]);
          const annotations = pickedCompletion.of(completion);
          view.dispatch({ changes, selection: { anchor: changes.mapPos(to, 1) }, annotations });
        },
      })),
    };
  };

  const hover = hoverTooltip(
    async (_view, offset) => {
      const found = await session.hover(path, offset).catch(() => undefined);
      if (!found) return null;
      const { start, end, signature, documentation } = found;
      const dom = el(
        "div",
        { className: "hover" },
        el("pre", {}, signature),
        documentation !== "" && el("p", {}, documentation),
      );
      return { pos: start, end, create: () => ({ dom }) };
    },
    { hideOnChange: true },
  );

  async function rename(view: EditorView): Promise<void> {
    const { files } = store.state.peek();
    const offset = view.state.selection.main.head;
    const { start, end } = await session.prepareRename(path, offset);
    const input = { name: "name", value: view.state.sliceDoc(start, end) };
    const dialog = showDialog(view, { label: "Rename to", input, submitLabel: "Rename", focus: true });
    const form = await dialog.result;
    view.dispatch({ effects: dialog.close });
    view.focus();
    if (!form) return;

    const edits = await session.rename(path, offset, String(new FormData(form).get("name")).trim());
    if (store.state.peek().files !== files || store.state.peek().openFile !== path)
      throw new Error("The grammar has changed meanwhile");
    // A rename is one step of the history, which the change of the open file then goes into.
    let state = store.state.peek();
    for (const { name, text } of files)
      if (name !== path)
        state = { ...state, ...withText(state, name, applyEdits(text, edits.get(name) ?? []).toString()) };
    store.step({ files: state.files });
    view.dispatch({ changes: toChanges(edits.get(path) ?? []) });
  }

  function startRename(view: EditorView): boolean {
    rename(view).catch(({ message }: Error) => toast(`Not renamed: ${message}`));
    return true;
  }

  return [
    hover,
    autocompletion({ override: [complete], activateOnTyping: false, icons: false }),
    keymap.of([{ key: "F2", run: startRename }]),
  ];
}
