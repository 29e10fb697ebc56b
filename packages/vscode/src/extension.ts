import * as vscode from "vscode";
import { SELECTOR, Server } from "./server.ts";
import { TryPanel } from "./try/panel.ts";

let server: Server | undefined;

export function activate(context: vscode.ExtensionContext): void {
  const { commands, languages, window, workspace } = vscode;
  const started = (server = new Server(context));
  const panel = new TryPanel(context, started);
  const lensesChanged = new vscode.EventEmitter<void>();

  /** The rules that can be tried, which are those without parameters. */
  async function rulesOf({ uri }: vscode.TextDocument): Promise<vscode.DocumentSymbol[]> {
    await started.ready;
    const symbols = await commands.executeCommand<vscode.DocumentSymbol[] | undefined>(
      "vscode.executeDocumentSymbolProvider",
      uri,
    );
    return (symbols ?? []).filter(
      ({ kind, detail }) => kind === vscode.SymbolKind.Function && !detail.startsWith("<"),
    );
  }

  /** From the palette there are no arguments, and the rule is the one at the cursor. */
  async function tryRule(uri?: vscode.Uri, name?: string): Promise<void> {
    if (!workspace.isTrusted)
      return void window.showWarningMessage(
        "Trying a rule runs the grammar's code, so it needs a trusted workspace.",
      );
    const editor = window.activeTextEditor;
    const document = uri ? await workspace.openTextDocument(uri) : editor?.document;
    if (!document) return;
    const rule =
      name ?? (await rulesOf(document)).find(({ range }) => range.contains(editor!.selection.active))?.name;
    if (rule) panel.show(document, rule);
    else void window.showInformationMessage("Put the cursor in a rule that has no parameters.");
  }

  async function provideCodeLenses(document: vscode.TextDocument): Promise<vscode.CodeLens[]> {
    if (!workspace.isTrusted || !workspace.getConfiguration("pegsmith").get("codeLens")) return [];
    return (await rulesOf(document)).map(
      ({ name, selectionRange }) =>
        new vscode.CodeLens(selectionRange, {
          title: "Try this rule",
          command: "pegsmith.tryRule",
          arguments: [document.uri, name],
        }),
    );
  }

  started.restart();
  context.subscriptions.push(
    panel,
    lensesChanged,
    commands.registerCommand("pegsmith.tryRule", tryRule),
    commands.registerCommand("pegsmith.restart", () => started.restart()),
    languages.registerCodeLensProvider(SELECTOR, {
      provideCodeLenses,
      onDidChangeCodeLenses: lensesChanged.event,
    }),
    window.onDidChangeActiveTextEditor((editor) => started.follow(editor?.document)),
    workspace.onDidOpenTextDocument(() => started.follow(window.activeTextEditor?.document)),
    workspace.onDidGrantWorkspaceTrust(() => {
      started.restart();
      lensesChanged.fire();
    }),
    workspace.onDidChangeConfiguration((change) => {
      if (change.affectsConfiguration("pegsmith.typeErrors")) started.restart();
      if (change.affectsConfiguration("pegsmith.codeLens")) lensesChanged.fire();
    }),
  );
}

export function deactivate(): Promise<void> | undefined {
  return server?.stop();
}
