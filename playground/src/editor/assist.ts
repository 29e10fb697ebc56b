// Hover and completion in the grammar editor, from the language service.
import { autocompletion, type CompletionSource, pickedCompletion } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import { hoverTooltip } from "@codemirror/view";
import type { Session } from "../session.ts";
import { el } from "../views/dom.ts";
import { toChanges } from "./base.ts";

/** The extensions for the editor of the file `path`. */
export function assistance(path: string, session: Session): Extension {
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

  return [hover, autocompletion({ override: [complete], activateOnTyping: false, icons: false })];
}
