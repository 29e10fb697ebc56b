// The types that a grammar's author gives to rules, with `/** @type {T} */` or the option `returnTypes`, and to
// `options`, with `/** @options {T} */`.
import type { ReadGrammar } from "../check/index.ts";
import { chainOf } from "../resolve/bases.ts";
import type { GrammarFile } from "../resolve/files.ts";
import type { LocationRange } from "../support/location.ts";
import type * as ast from "../syntax/ast.ts";
import { descriptionIn, isDocComment, tagIn } from "../syntax/comments.ts";
import type { Annotations } from "./annotations.ts";
import { findChangedRules } from "./outdated-types.ts";

export interface DeclaredType {
  /** The type as it has to be written at the top of the module. */
  type: string;
  location: LocationRange;
}

/** A type as it is written, and the file whose names it uses. */
type WrittenType = DeclaredType & { scope: GrammarFile };

export interface RuleComment {
  /** The text of the doc comment before its first tag. */
  description: string;
  declared: DeclaredType | undefined;
}

/** The first `@options {T}` in a doc comment of the root grammar, or else of its bases. */
export function readOptionsType(
  { resolved: { root } }: ReadGrammar,
  annotations: Annotations,
): DeclaredType | undefined {
  for (const file of chainOf(root)) {
    const docs = (file.grammar.comments ?? []).filter(isDocComment);
    const [tag] = docs.flatMap((comment) => tagIn(comment, "options") ?? []);
    if (tag) return { ...tag, type: annotations.lift({ file, role: "action" }, tag.type.trim()) };
  }
  return undefined;
}

export function readRuleComments(
  { program, resolved, settings }: ReadGrammar,
  annotations: Annotations,
): Map<ast.Rule, RuleComment> {
  const found = new Map<ast.Rule, RuleComment>();
  const { root, files, names } = resolved;
  const changed = findChangedRules(program, resolved);
  const bases = new Set(files.map(({ base }) => base));
  for (const file of files) {
    const docs = docComments(file.grammar, file.texts);
    for (const rule of file.grammar.rules) {
      const comment = docs.get(rule);
      const listed = (types: Record<string, string> = {}, scope = file): WrittenType | undefined =>
        Object.hasOwn(types, rule.name)
          ? { type: types[rule.name]!, location: rule.nameLocation ?? file.grammar.location, scope }
          : undefined;
      const meant = root.base && names.lookUp(root, rule.name);
      const isRoots = file === root || (meant?.kind === "rule" && meant.node === rule);
      const tag = comment && tagIn(comment, "type");
      const own = (bases.has(file) && listed(file.options.returnTypes)) || (tag && { ...tag, scope: file });
      const written =
        (isRoots && listed(settings.returnTypes, root)) || (changed.has(rule) ? undefined : own);
      found.set(rule, {
        description: comment ? descriptionIn(comment) : "",
        declared: written && {
          location: written.location,
          type: annotations.lift({ file: written.scope, role: "action" }, written.type.trim()),
        },
      });
    }
  }
  return found;
}

/** For each rule, the last doc comment before it with only blanks and other comments in between. */
function docComments(
  { rules, comments = [] }: ast.Grammar,
  texts: ReadGrammar["resolved"]["root"]["texts"],
): Map<ast.Rule, ast.Comment> {
  const docs = new Map<ast.Rule, ast.Comment>();
  for (const { source, text } of texts) {
    const own = comments.filter(({ location }) => location.source === source);
    const byEnd = new Map(own.map((comment) => [comment.location.end.offset, comment]));
    for (const rule of rules.filter(({ location }) => location?.source === source)) {
      for (let at = rule.location?.start.offset ?? 0; at > 0 && !docs.has(rule);) {
        const comment = byEnd.get(at);
        if (comment && isDocComment(comment)) docs.set(rule, comment);
        at = comment ? comment.location.start.offset : /\s/.test(text.charAt(at - 1)) ? at - 1 : 0;
      }
    }
  }
  return docs;
}
