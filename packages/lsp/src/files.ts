// The grammars on disk, under the editor's unsaved text.
import { readdirSync } from "node:fs";
import { dirname, isAbsolute, join, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { getOrCreate, isGrammarPath, tryOrUndefined } from "@pegsmith/core";
import { findGrammars, readIfPresent, realPath, resolveGrammar, withSlashes } from "@pegsmith/project";
import { stampOf } from "@pegsmith/project/system";
import type { WorkspaceHost, Range, Span } from "@pegsmith/service";
import type * as lsp from "vscode-languageserver";
import { TextDocument } from "vscode-languageserver-textdocument";

/** A path is a real one, as imports resolve to, or else the URI of a document that is not a file. */
export class Files implements WorkspaceHost {
  readonly open = new Map<string, TextDocument>();
  folders: string[] = [];
  #found: string[] = [];
  #scan: Promise<void> = Promise.resolve();
  readonly #saved = new Map<string, { stamp: string; document: TextDocument | undefined }>();
  /** What the disk has said during the present question. */
  readonly #answers = new Map<string, unknown>();

  /** An open file keeps its path, even if it is deleted or a link to it changes. */
  pathOf(uri: string): string {
    for (const [path, document] of this.open) if (document.uri === uri) return path;
    const path = tryOrUndefined(() => fileURLToPath(uri));
    return path === undefined ? uri : (realPath(path) ?? path);
  }

  uriOf(path: string): string {
    return this.open.get(path)?.uri ?? pathToFileURL(path).href;
  }

  folderOf(path: string): string | undefined {
    return this.folders.findLast((folder) => path.startsWith(folder + sep));
  }

  /** Looks for grammars in the folders, and beside each open file that is in none. */
  rescan(): Promise<void> {
    return (this.#scan = this.#scan.then(async () => {
      const inFolders = await Promise.all(this.folders.map((folder) => findGrammars(folder).catch(() => [])));
      const strays = [...this.open.keys()].filter((path) => isAbsolute(path) && !this.folderOf(path));
      const beside = strays.flatMap((path) =>
        (tryOrUndefined(() => readdirSync(dirname(path))) ?? [])
          .filter(isGrammarPath)
          .map((name) => join(dirname(path), name)),
      );
      this.#found = [...inFolders.flat(), ...beside].flatMap((path) => realPath(path) ?? []);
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
    const found = this.#ask(`${importer}\0${specifier}`, () => resolveGrammar(specifier, importer));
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
