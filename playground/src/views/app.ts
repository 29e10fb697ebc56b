import type { GrammarEditor } from "../editor/grammar-editor.ts";
import type { InputEditor } from "../editor/input-editor.ts";
import type { Session } from "../session.ts";
import type { Store } from "../state/store.ts";

/** What each view is given. */
export interface App {
  store: Store;
  session: Session;
  grammar: GrammarEditor;
  input: InputEditor;
}
