// Keeps one language server running: that of the project which the grammar in front belongs to.
import * as vscode from "vscode";
import { LanguageClient, TransportKind } from "vscode-languageclient/node";
import { findProjectCommand } from "./installation.ts";

export const SELECTOR = ["file", "untitled"].map((scheme) => ({ scheme, language: "pegjs" }));

export class Server {
  readonly #bundled: string;
  readonly #log = vscode.window.createOutputChannel("Pegsmith", { log: true });
  readonly #status = vscode.languages.createLanguageStatusItem("pegsmith.server", SELECTOR);
  #module: string | undefined;
  #client: Promise<LanguageClient | undefined> = Promise.resolve(undefined);

  constructor(context: vscode.ExtensionContext) {
    this.#bundled = context.asAbsolutePath("server/main.js");
    this.#status.command = { title: "Restart", command: "pegsmith.restart" };
    context.subscriptions.push(this.#log, this.#status);
  }

  /** Changes the server only if `document` needs another. */
  follow(document: vscode.TextDocument | undefined): void {
    if (!document || !vscode.languages.match(SELECTOR, document)) return;
    if (document.isUntitled && this.#module) return;
    const own =
      vscode.workspace.isTrusted && !document.isUntitled ? findProjectCommand(document.fileName) : undefined;
    const module = own ?? this.#bundled;
    if (module === this.#module) return;
    this.#module = module;
    this.#status.text = own ? "The project's Pegsmith" : "Bundled Pegsmith";
    this.#status.detail = own;
    this.#client = this.stop().then(() => this.#start(module));
  }

  restart(): void {
    this.#module = undefined;
    const { window, workspace } = vscode;
    const documents = [window.activeTextEditor?.document ?? [], workspace.textDocuments].flat();
    this.follow(documents.find((each) => vscode.languages.match(SELECTOR, each)));
  }

  async stop(): Promise<void> {
    await (await this.#client)?.dispose().catch((error: Error) => this.#log.error(error));
  }

  async compileRule(
    { uri }: vscode.TextDocument,
    rule: string,
  ): Promise<{ code: string } | { fault: string }> {
    const client = await this.#client;
    if (!client) return { fault: "The language server is not running" };
    return client.sendRequest("pegsmith/compileRule", { textDocument: { uri: uri.toString() }, rule });
  }

  /** Settles when the server answers. */
  get ready(): Promise<unknown> {
    return this.#client;
  }

  /** The client tells the user itself of a server that does not start. */
  async #start(module: string): Promise<LanguageClient | undefined> {
    this.#log.info(`Starting ${module}`);
    const initializationOptions = {
      trusted: vscode.workspace.isTrusted,
      typeErrors: vscode.workspace.getConfiguration("pegsmith").get("typeErrors"),
    };
    const client = new LanguageClient(
      "pegsmith",
      "Pegsmith",
      { module, args: ["lsp"], transport: TransportKind.stdio },
      { documentSelector: SELECTOR, outputChannel: this.#log, initializationOptions },
    );
    return client.start().then(
      () => client,
      () => undefined,
    );
  }
}
