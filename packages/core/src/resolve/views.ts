// One parser can hold a base both as it is and as extended:
//
//   import Plain from "./json.pegjs"        json.pegjs
//   import Loose from "./jsonc.pegjs"       json.pegjs with the replacements of jsonc.pegjs
//
// So what a name means depends on how its file was reached. Without `%extend`, each file has one view.
import { getOrCreate, memoize, numbering } from "../support/collections.ts";
import { chainOf, linksOf, partsOf } from "./bases.ts";
import type { GrammarFile } from "./files.ts";

/** A file, and the extensions whose replacements hold in it. Equal views are the same object. */
export interface View {
  file: GrammarFile;
  /** An extension comes before those that it builds on. */
  extensions: GrammarFile[];
}

export class Views {
  readonly #number = numbering<GrammarFile>();
  readonly #known = new Map<string, View>();

  /** The file as it is by itself. */
  readonly of = memoize((file: GrammarFile): View => this.under([], file));

  /** The file under the extensions `outer`, besides those of its own chain. */
  under(outer: GrammarFile[], file: GrammarFile): View {
    const own = chainOf(file).filter(({ base }) => base);
    const extensions = [...outer.filter((each) => !own.includes(each)), ...own];
    return getOrCreate(this.#known, [file, ...extensions].map(this.#number).join(), () => ({
      file,
      extensions,
    }));
  }

  /**
   * Goes to a file's base, or along one of its imports. Replacements hold in all the files that the base consists of.
   * But an import of the base itself gives it unchanged, unless one of those files imports it back.
   */
  follow({ file, extensions }: View, to: GrammarFile, isImport: boolean): View {
    const holdsOn = (extension: GrammarFile): boolean =>
      !isImport ||
      (chainOf(extension).includes(to) ? partsOf(to).has(file) : partsOf(extension.base!).has(to));
    return extensions.length === 0 ? this.of(to) : this.under(extensions.filter(holdsOn), to);
  }

  /** For each file that `start` leads to, its view on the first way there. A way through a base comes first. */
  readonly from = memoize((start: View): ReadonlyMap<GrammarFile, View> => {
    const views = new Map<GrammarFile, View>();
    for (let view: View | undefined = start, pending: View[] = []; view; view = pending.pop()) {
      if (views.has(view.file)) continue;
      views.set(view.file, view);
      for (const [to, isImport] of linksOf(view.file).toReversed())
        pending.push(this.follow(view, to, isImport));
    }
    return views;
  });
}
