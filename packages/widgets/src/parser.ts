// What the adapters know of a parser: its exports with `editor: true`, or a stand-in that answers later.

export type Eventually<Value> = Value | Promise<Value>;

export interface Span {
  start: number;
  end: number;
}

export interface TreeNode extends Span {
  rule: string;
  label?: string;
  children: TreeNode[];
}

export interface Token extends Span {
  kind: string;
  rule: string;
}

export interface Remark {
  message: string;
  location: { start: { offset: number }; end: { offset: number } };
}

export interface TextError extends Remark {
  notes?: Remark[];
  fix?: { title: string; edits: (Span & { text: string })[] };
}

export interface Analysis {
  tree: TreeNode;
  tokens: Token[];
  errors: TextError[];
}

export interface Suggestion {
  expected: { type: string; text?: string; ignoreCase?: boolean };
  offset: number;
}

/** A parser whose grammar was compiled with the option `editor: true`. */
export interface ParserWithEditorOption {
  analyze: {
    (text: string, options?: never): Eventually<Analysis>;
    comments?: { line?: string; block?: { open: string; close: string } };
  };
  complete(prefix: string, options?: never): Eventually<Suggestion[]>;
}

export interface SuggestContext {
  /** The text from the suggestion's offset to the cursor, which a completion replaces. */
  typed: string;
  /** Whether the user asked for completion, as with Ctrl+Space. */
  explicit: boolean;
}

/** `Item` is the editor's own type of completion. */
export interface CommonConfig<Parser extends ParserWithEditorOption, Item> {
  /** Gives the names or values that fit one of the suggestions of the parser's `complete`. */
  suggest?(
    suggestion: Awaited<ReturnType<Parser["complete"]>>[number],
    context: SuggestContext,
  ): Eventually<readonly (string | Item)[] | null | undefined>;
  /** The options of `parse`, such as `startRule`. */
  options?: Parameters<Parser["analyze"]>[1];
}

export function assertEditorOption(parser: Partial<ParserWithEditorOption> | undefined): void {
  if (typeof parser?.analyze === "function" && typeof parser.complete === "function") return;
  throw new TypeError(
    'An editor needs a parser with the option "editor: true". Add this line to the grammar: // @pegsmith { "editor": true }',
  );
}
