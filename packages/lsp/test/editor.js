// The built server, driven over standard input and output as an editor drives it.
import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import {
  mkdirSync,
  mkdtempSync,
  realpathSync,
  renameSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { createFilter } from "@rollup/pluginutils";
import { createMessageConnection, FileChangeType, WatchKind } from "vscode-languageserver/node";
import { TextDocument } from "vscode-languageserver-textdocument";

export const repository = fileURLToPath(new URL("../../..", import.meta.url));

/** A folder with `files`, in which `packages` are installed. */
export function createProject(files, packages = []) {
  const folder = realpathSync.native(mkdtempSync(join(tmpdir(), "pegsmith-lsp-")));
  const write = (name, text) => {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  };
  for (const [name, text] of Object.entries(files)) write(name, text);
  mkdirSync(join(folder, "node_modules"), { recursive: true });
  for (const name of packages)
    symlinkSync(
      realpathSync(join(repository, "node_modules", name)),
      join(folder, "node_modules", name),
      "junction",
    );
  return { folder, write, remove: () => rmSync(folder, { recursive: true, force: true }) };
}

export async function startEditor(folder, initialize = {}) {
  const server = spawn(process.execPath, [join(repository, "dist/cli.js"), "lsp", "--stdio"], {
    cwd: folder,
    stdio: ["pipe", "pipe", "ignore"],
  });
  const exit = once(server, "exit");
  const link = createMessageConnection(server.stdout, server.stdin);
  const [documents, published, events] = [new Map(), new Map(), new EventEmitter()];
  const uri = (name) => (name.includes(":") ? name : pathToFileURL(join(folder, name)).href);
  link.onNotification("textDocument/publishDiagnostics", (params) => {
    published.set(params.uri, params);
    events.emit("published");
  });
  const watchers = [];
  link.onRequest("client/registerCapability", ({ registrations }) => {
    watchers.push(...registrations.flatMap(({ registerOptions }) => registerOptions.watchers ?? []));
  });
  link.onRequest(() => null);
  link.listen();
  const { capabilities } = await link.sendRequest("initialize", {
    processId: null,
    rootUri: uri(""),
    capabilities: {},
    ...initialize,
  });
  await link.sendNotification("initialized", {});

  const ask = (method, name, more) =>
    link.sendRequest(`textDocument/${method}`, { textDocument: { uri: uri(name) }, ...more });
  return {
    pid: server.pid,
    link,
    capabilities,
    watchers,
    uri,
    ask,
    /** Opens or changes a document, and saves nothing. */
    type(name, text) {
      const textDocument = { uri: uri(name), version: (documents.get(name)?.version ?? 0) + 1 };
      documents.set(name, TextDocument.create(uri(name), "pegjs", textDocument.version, text));
      return textDocument.version > 1
        ? link.sendNotification("textDocument/didChange", { textDocument, contentChanges: [{ text }] })
        : link.sendNotification("textDocument/didOpen", {
            textDocument: { ...textDocument, languageId: "pegjs", text },
          });
    },
    close(name) {
      documents.delete(name);
      return link.sendNotification("textDocument/didClose", { textDocument: { uri: uri(name) } });
    },
    /** Asks about the last place where `word` stands. */
    at(method, name, word, more) {
      const document = documents.get(name);
      return ask(method, name, {
        position: document.positionAt(document.getText().lastIndexOf(word)),
        ...more,
      });
    },
    /** Renames a file or a folder, and reports just that, as far as the server's watchers ask for it. */
    rename(from, to) {
      renameSync(join(folder, from), join(folder, to));
      const isWatched = (name, kind) =>
        watchers.some(
          (each) => (each.kind ?? kind) & kind && createFilter(each.globPattern)(join(folder, name)),
        );
      const changes = [
        ...(isWatched(from, WatchKind.Delete) ? [{ uri: uri(from), type: FileChangeType.Deleted }] : []),
        ...(isWatched(to, WatchKind.Create) ? [{ uri: uri(to), type: FileChangeType.Created }] : []),
      ];
      return link.sendNotification("workspace/didChangeWatchedFiles", { changes });
    },
    /** Waits for those of the present text that pass the test. */
    async diagnostics(name, test = () => true) {
      for (; ; await once(events, "published")) {
        const { version, diagnostics } = published.get(uri(name)) ?? {};
        if (diagnostics && version === documents.get(name)?.version && test(diagnostics)) return diagnostics;
      }
    },
    edited: (name, edits) => TextDocument.applyEdits(documents.get(name), edits),
    /** Gives the exit code. */
    async quit() {
      await link.sendRequest("shutdown");
      await link.sendNotification("exit");
      const [code] = await exit;
      link.dispose();
      return code;
    },
  };
}
