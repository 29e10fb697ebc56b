import { GrammarEditor } from "./editor/grammar-editor.ts";
import { InputEditor } from "./editor/input-editor.ts";
import { Session } from "./session.ts";
import { Store } from "./state/store.ts";
import type { App } from "./views/app.ts";
import { showCode, showTypes } from "./views/code.ts";
import { showCommands } from "./views/commands.ts";
import { showDiagrams } from "./views/diagrams.ts";
import { byId } from "./views/dom.ts";
import { showFiles } from "./views/files.ts";
import { showMasthead } from "./views/masthead.ts";
import { showOptions } from "./views/options.ts";
import { showDiagnostics, showParseErrors } from "./views/problems.ts";
import { showProfile } from "./views/profile.ts";
import { showResult } from "./views/result.ts";
import { showRulePalette } from "./views/rule-palette.ts";
import { showSplitters } from "./views/splitters.ts";
import { showOutputTabs } from "./views/tabs.ts";
import { showTree } from "./views/tree.ts";

const store = new Store();
const session = new Session(store);
const app: App = {
  store,
  session,
  grammar: new GrammarEditor(byId("grammar"), store, session),
  input: new InputEditor(byId("input"), store, session),
};

for (const show of [
  showMasthead,
  showOptions,
  showFiles,
  showCommands,
  showRulePalette,
  showDiagnostics,
  showParseErrors,
  showOutputTabs,
  showResult,
  showTree,
  showCode,
  showTypes,
  showDiagrams,
  showProfile,
  showSplitters,
]) {
  show(app);
}
