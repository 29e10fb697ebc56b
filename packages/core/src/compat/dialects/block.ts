// A block of old code while it is being translated.
import { type AnyNode, type Identifier, Parser, type Program } from "acorn";
import { isShorthand, readsOwnArguments, readsParameter } from "../../js/context.ts";
import { applyEdits, type Edit, traceBack } from "../../js/edits.ts";
import { type CodeParser, findTooDeep } from "../../js/parse.ts";
import { resolveScopes, type Scopes } from "../../js/scope.ts";
import { type Locate, locator } from "../../support/location.ts";
import { tryOrUndefined } from "../../support/try.ts";
import type * as ast from "../../syntax/ast.ts";

export type BlockNode = Extract<ast.Node, ast.CodeBlock>;

export class Block {
  readonly node: BlockNode;
  /** The tree of the code. It is empty for faulty code, which is left as it is for the compiler to report. */
  readonly program: Program;
  readonly scopes: Scopes;
  /** The labels that the old version passed to the block, in order. */
  labels: ReadonlyMap<string, ast.Labeled> = new Map();
  /** The place in the grammar of a range of offsets in the code, as it was before the translation. */
  readonly place: Locate;
  readonly #edits: Edit[] = [];
  readonly #variables: string[] = [];

  constructor(node: BlockNode, parser: CodeParser) {
    const strict = parser.parse(node.code, "body");
    this.node = node;
    const { source, start } = node.codeLocation;
    this.place = node.locate ?? locator({ source, text: node.code }, start);
    this.program = "program" in strict ? strict.program : (parseSloppy(node.code) ?? parseSloppy("")!);
    this.scopes = resolveScopes(this.program);
  }

  mentions(name: string): boolean {
    return readsParameter(name, this.scopes, this.readsArguments);
  }

  get readsArguments(): boolean {
    return !this.labels.has("arguments") && readsOwnArguments(this.scopes);
  }

  /** The identifiers that refer to `name` further out than the block and its labels. */
  outerUses(name: string): Identifier[] {
    return this.labels.has(name)
      ? []
      : (this.scopes.free.get(name) ?? []).map(({ identifier }) => identifier);
  }

  /** Adds a variable before the first statement. */
  declare(name: string, value?: string): void {
    this.#variables.push(value === undefined ? name : `${name} = ${value}`);
  }

  replace(node: AnyNode, text: string): void {
    const key = isShorthand(node, this.scopes) ? `${this.node.code.slice(node.start, node.end)}: ` : "";
    this.#edits.push({ start: node.start, end: node.end, text: key + text });
  }

  surround({ start, end }: AnyNode, before: string, after: string): void {
    this.#edits.push({ start, end: start, text: before }, { start: end, end, text: after });
  }

  /** Writes the translation into the node, with the way back to what the author wrote. */
  finish(): void {
    const { node, program } = this;
    const first = program.body[0]?.start;
    if (first === undefined || this.#edits.length + this.#variables.length === 0) return;
    const prologue = this.#variables.length > 0 ? `var ${this.#variables.join(", ")}; ` : "";
    const edits = [{ start: first, end: first, text: prologue }, ...this.#edits];
    const originOf = traceBack(edits);
    node.code = applyEdits(node.code, edits).toString();
    node.locate = (start, end) => this.place(originOf(start), originOf(end));
  }
}

function parseSloppy(code: string): Program | undefined {
  const program = tryOrUndefined(() =>
    Parser.parse(code, { ecmaVersion: "latest", allowReturnOutsideFunction: true }),
  );
  return program && !findTooDeep(program) ? program : undefined;
}
