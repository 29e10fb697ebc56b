// The language server. The command line loads it only for `pegsmith lsp`.
import { Console } from "node:console";
import { GRAMMAR_EXTENSIONS } from "@pegsmith/core";
import { Workspace } from "@pegsmith/service";
import {
  createConnection,
  DidChangeWatchedFilesNotification,
  FileChangeType,
  TextDocuments,
  TextDocumentSyncKind,
  WatchKind,
} from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";
import { answerRequests, capabilitiesFor } from "./features.ts";
import { Files } from "./files.ts";
import { Publisher } from "./publisher.ts";
import { logFailure, type Session, type Settings } from "./session.ts";

const WATCHERS = [
  // Grammars, and what their types may come from.
  { globPattern: `**/*{${GRAMMAR_EXTENSIONS.join()}}` },
  { globPattern: "**/*.{ts,mts,cts,tsx}" },
  { globPattern: "**/tsconfig*.json" },
  // Of a folder that is renamed, moved or deleted, editors report only the folder. No glob picks out folders.
  { globPattern: "**/*", kind: WatchKind.Create | WatchKind.Delete },
];

/** A name that the first three globs match, or one without an extension, as a folder's is. */
const MAY_CHANGE_TYPES = /(\.peg(js|gy)?|\.[cm]?tsx?|\/tsconfig[^/]*\.json|\/[^/.]*)$/;

/** Talks over standard input and output, and ends the process when the editor says so or goes away. */
export function serve(): void {
  // A project's Prettier config may print, and standard output carries the protocol.
  globalThis.console = new Console(process.stderr);
  const connection = createConnection(process.stdin, process.stdout);
  const files = new Files();
  const settings = { trusted: true, typeErrors: true };
  const session: Session = { connection, files, workspace: new Workspace(files), client: {}, settings };
  const publisher = new Publisher(session);
  const requests = answerRequests(session, publisher);
  const canWatch = (): boolean =>
    session.client.workspace?.didChangeWatchedFiles?.dynamicRegistration ?? false;

  function diskChanged(mayHaveNewGrammars: boolean): void {
    if (mayHaveNewGrammars) void files.rescan();
    publisher.forgetTypes();
    requests.forgetTypes();
    publisher.refresh();
  }

  connection.onInitialize(({ capabilities, workspaceFolders, rootUri, initializationOptions }) => {
    const given = initializationOptions as Partial<Settings> | null | undefined;
    session.client = capabilities;
    session.settings = { trusted: given?.trusted !== false, typeErrors: given?.typeErrors !== false };
    const uris = workspaceFolders?.map(({ uri }) => uri) ?? (rootUri ? [rootUri] : []);
    for (const uri of uris) files.addFolder(uri);
    void files.rescan();
    return {
      serverInfo: { name: "pegsmith" },
      capabilities: {
        ...capabilitiesFor(capabilities),
        textDocumentSync: { openClose: true, change: TextDocumentSyncKind.Incremental, save: true },
        workspace: { workspaceFolders: { supported: true, changeNotifications: true } },
      },
    };
  });

  connection.onInitialized(() => {
    if (canWatch())
      connection.client
        .register(DidChangeWatchedFilesNotification.type, { watchers: WATCHERS })
        .catch((error) => logFailure(session, error));
    if (!session.client.workspace?.workspaceFolders) return;
    connection.workspace.onDidChangeWorkspaceFolders(({ added, removed }) => {
      for (const { uri } of removed) files.removeFolder(uri);
      for (const { uri } of added) files.addFolder(uri);
      diskChanged(true);
    });
  });
  connection.onDidChangeWatchedFiles(({ changes }) => {
    const comeOrGone = changes.filter(({ type }) => type !== FileChangeType.Changed);
    const needsScan = comeOrGone.some(({ uri }) => files.mayChangeScan(files.pathOf(uri)));
    if (needsScan || changes.some(({ uri }) => MAY_CHANGE_TYPES.test(uri))) diskChanged(needsScan);
  });

  const documents = new TextDocuments(TextDocument);
  documents.onDidChangeContent(({ document }) => {
    const path = files.pathOf(document.uri);
    const isNew = !files.open.has(path);
    files.update(document);
    if (isNew && !(canWatch() && files.folderOf(path))) void files.rescan();
    publisher.refresh(path);
  });
  documents.onDidSave(() => canWatch() || diskChanged(true));
  documents.onDidClose(({ document: { uri } }) => {
    const path = files.pathOf(uri);
    files.close(uri);
    publisher.close(path, uri);
    publisher.refresh();
  });
  documents.listen(connection);
  connection.listen();
}
