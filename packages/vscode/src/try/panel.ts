// "Try this rule": an input beside the grammar, and what the rule makes of it.
import { homedir } from "node:os";
import { join } from "node:path";
import * as vscode from "vscode";
import type { Server } from "../server.ts";
import { page, type Shown } from "./page.ts";
import { type TrialOutcome, run } from "./run.ts";

const DELAY = 150;

interface Subject {
  document: vscode.TextDocument;
  rule: string;
  /** The key under which the rule's input is remembered. */
  key: string;
  /** The parser is kept until a grammar changes. */
  compiled?: ReturnType<Server["compileRule"]> | undefined;
}

export class TryPanel implements vscode.Disposable {
  readonly #context: vscode.ExtensionContext;
  readonly #server: Server;
  #panel: vscode.WebviewPanel | undefined;
  #subject!: Subject;
  #running = new AbortController();

  constructor(context: vscode.ExtensionContext, server: Server) {
    this.#context = context;
    this.#server = server;
  }

  show(document: vscode.TextDocument, rule: string): void {
    this.#subject = { document, rule, key: `${document.uri.toString()}#${rule}` };
    const panel = (this.#panel ??= this.#create());
    panel.title = `Try ${rule}`;
    panel.reveal();
    this.#introduce();
  }

  dispose(): void {
    this.#panel?.dispose();
  }

  get #input(): string {
    return this.#context.workspaceState.get(this.#subject.key, "");
  }

  #create(): vscode.WebviewPanel {
    const options = { enableScripts: true, localResourceRoots: [] };
    const panel = vscode.window.createWebviewPanel("pegsmith.try", "Try", vscode.ViewColumn.Beside, options);
    panel.webview.html = page();
    // The page is loaded anew each time that it comes into view, and then says so.
    panel.webview.onDidReceiveMessage((message: "loaded" | { input: string }) => {
      if (message === "loaded") return this.#introduce();
      void this.#context.workspaceState.update(this.#subject.key, message.input || undefined);
      this.#update();
    });
    const edits = vscode.workspace.onDidChangeTextDocument(({ document, contentChanges }) => {
      if (document.languageId !== "pegjs" || contentChanges.length === 0) return;
      this.#subject.compiled = undefined;
      this.#update();
    });
    panel.onDidDispose(() => {
      edits.dispose();
      this.#running.abort();
      this.#panel = undefined;
    });
    return panel;
  }

  #introduce(): void {
    this.#post({ rule: this.#subject.rule, input: this.#input });
    this.#update();
  }

  #update(): void {
    this.#running.abort();
    const { signal } = (this.#running = new AbortController());
    setTimeout(async () => {
      if (signal.aborted || !this.#panel?.visible) return;
      const outcome = await this.#parse(signal).catch(({ message }: Error) => ({ error: message }));
      if (!signal.aborted) this.#post({ outcome });
    }, DELAY);
  }

  async #parse(signal: AbortSignal): Promise<TrialOutcome> {
    const { document, rule } = this.#subject;
    const compiled = await (this.#subject.compiled ??= this.#server.compileRule(document, rule));
    if ("fault" in compiled) return { error: `The grammar does not compile: ${compiled.fault}` };
    signal.throwIfAborted();
    const path = document.isUntitled ? join(homedir(), "untitled.pegjs") : document.fileName;
    return run(
      this.#context.asAbsolutePath("server/runner.js"),
      { code: compiled.code, path, input: this.#input },
      signal,
    );
  }

  #post(message: Shown): void {
    void this.#panel?.webview.postMessage(message);
  }
}
