// The grammars on disk, under the editor's unsaved text.
import { readdirSync, statSync } from "node:fs";
import { dirname, isAbsolute, join, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { getOrCreate, isGrammarPath, tryOrUndefined } from "@pegsmith/core";
import { findGrammars, isInstalled, readIfPresent, resolveGrammar, withSlashes } from "@pegsmith/project";
import { canonicalPath, isInside, stampOf } from "@pegsmith/project/system";
import type { WorkspaceHost, Range, Span } from "@pegsmith/service";
import type * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";

/**
 * A path is a canonical one, so that a file is the same however an editor or an import spells it. A document that is
 * not a file has its URI for a path.
 */
export class Files implements WorkspaceHost {
  /** The open documents by path. Of a file that is open under two URIs, this has the one that was used last. */
  readonly open = new Map<string, TextDocument>();
  /** An open file keeps its path, even if it is deleted or a link to it changes. */
  readonly #openByUri = new Map<string, { path: string; document: TextDocument }>();
  /** The editor's own spelling of each of its folders, by path. */
  readonly #folders = new Map<string, string>();
  #found: string[] = [];
  #scan: Promise<void> = Promise.resolve();
  #isScanWaiting = false;
  readonly #saved = new Map<string, { stamp: string; document: TextDocument | undefined }>();
  /** What the disk has said during the present question. */
  readonly #answers = new Map<string, unknown>();

  pathOf(uri: string): string {
    return this.#openByUri.get(uri)?.path ?? tryOrUndefined(() => canonicalPath(fileURLToPath(uri))) ?? uri;
  }

  /** An editor would open a file a second time if it were given another spelling than that of its folder. */
  uriOf(path: string): string {
    const known = this.open.get(path);
    if (known) return known.uri;
    const folder = this.folderOf(path);
    return pathToFileURL(folder ? join(this.#folders.get(folder)!, relative(folder, path)) : path).href;
  }

  /** Takes a document that was opened or changed. */
  update(document: TextDocument): void {
    this.#openByUri.set(document.uri, { path: this.pathOf(document.uri), document });
    this.focus(document.uri);
  }

  /** Makes the document at `uri` the one that is read for its file, and gives that file's path. */
  focus(uri: string): string {
    const known = this.#openByUri.get(uri);
    if (known) this.open.set(known.path, known.document);
    return this.pathOf(uri);
  }

  close(uri: string): void {
    const path = this.pathOf(uri);
    this.#openByUri.delete(uri);
    if (this.open.get(path)?.uri !== uri) return;
    this.open.delete(path);
    for (const other of this.#openByUri.values())
      if (other.path === path) this.open.set(path, other.document);
  }

  addFolder(uri: string): void {
    tryOrUndefined(() => this.#folders.set(this.pathOf(uri), fileURLToPath(uri)));
  }

  removeFolder(uri: string): void {
    this.#folders.delete(this.pathOf(uri));
  }

  folderOf(path: string): string | undefined {
    return [...this.#folders.keys()].findLast((folder) => isAbsolute(path) && isInside(folder, path));
  }

  /** Whether a scan may find other grammars now that a file or a folder has come or gone at `path`. */
  mayChangeScan(path: string): boolean {
    if (isInstalled(path + sep)) return false;
    const isFolder = tryOrUndefined(() => statSync(path).isDirectory());
    return isGrammarPath(path) || (isFolder ?? this.#found.some((each) => isInside(path, each)));
  }

  /** Looks for grammars in the folders, and beside each open file that is in none. */
  rescan(): Promise<void> {
    // A scan that has yet to begin will see this change too.
    if (this.#isScanWaiting) return this.#scan;
    this.#isScanWaiting = true;
    return (this.#scan = this.#scan.then(async () => {
      this.#isScanWaiting = false;
      const folders = [...this.#folders.keys()];
      const inFolders = await Promise.all(folders.map((folder) => findGrammars(folder).catch(() => [])));
      const strays = [...this.open.keys()].filter((path) => isAbsolute(path) && !this.folderOf(path));
      const beside = strays.flatMap((path) =>
        (tryOrUndefined(() => readdirSync(dirname(path))) ?? [])
          .filter(isGrammarPath)
          .map((name) => join(dirname(path), name)),
      );
      this.#found = [...inFolders.flat(), ...beside].map(canonicalPath);
    }));
  }

  /** Settles once every scan that has been asked for is done. */
  get scanned(): Promise<void> {
    return this.#scan;
  }

  paths(): Iterable<string> {
    // Other open documents are old versions in a diff, or have no name yet.
    return new Set([...this.#found, ...[...this.open.keys()].filter((path) => isAbsolute(path))]);
  }

  read(path: string): string | undefined {
    return this.#documentAt(path)?.getText();
  }

  resolve(written: string, importer: string): string | undefined {
    if (!isAbsolute(importer)) return undefined;
    const specifier = withSlashes(written);
    const unsaved = resolve(dirname(importer), specifier);
    const found = this.#ask(`${importer}\0${specifier}`, () => {
      const path = resolveGrammar(specifier, importer);
      return path && canonicalPath(path);
    });
    return found ?? (specifier.startsWith(".") && this.open.has(unsaved) ? unsaved : undefined);
  }

  offsetOf(path: string, position: lsp.Position): number {
    return this.#documentAt(path)?.offsetAt(position) ?? 0;
  }

  rangeOf(path: string, { start, end }: Range): lsp.Range {
    const document = this.#documentAt(path);
    const at = (offset: number): lsp.Position => document?.positionAt(offset) ?? { line: 0, character: 0 };
    return { start: at(start), end: at(end) };
  }

  locationOf(span: Span): lsp.Location {
    return { uri: this.uriOf(span.path), range: this.rangeOf(span.path, span) };
  }

  /** A file that cannot be read is as good as missing. */
  #documentAt(path: string): TextDocument | undefined {
    return this.open.get(path) ?? this.#ask(path, () => tryOrUndefined(() => this.#load(path)));
  }

  /** Not every editor watches files, so each is looked at whenever it is needed. */
  #load(path: string): TextDocument | undefined {
    const stamp = stampOf(path);
    if (this.#saved.get(path)?.stamp !== stamp) {
      const file = readIfPresent(path);
      const document = file && !file.fault ? TextDocument.create(path, "pegjs", 0, file.text) : undefined;
      this.#saved.set(path, { stamp, document });
    }
    return this.#saved.get(path)!.document;
  }

  #ask<T>(question: string, answer: () => T): T {
    if (this.#answers.size === 0) queueMicrotask(() => this.#answers.clear());
    return getOrCreate(this.#answers, question, answer) as T;
  }
}
