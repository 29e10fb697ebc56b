import { type Diagnostic, diagnostic, withSuggestion } from "../diagnostics/diagnostic.ts";
import { MAX_HINTS, nearest, suggest } from "../diagnostics/suggest.ts";
import type { Meaning } from "../resolve/bodies.ts";
import type { GrammarFile } from "../resolve/files.ts";
import type { ResolvedGrammar } from "../resolve/index.ts";
import { depthFirst, reachable } from "../support/graph.ts";
import type * as ast from "../syntax/ast.ts";

const asRule = (meaning: Meaning | undefined): ast.Rule[] => (meaning?.kind === "rule" ? [meaning.node] : []);

/** An imported file is a library, of which an importer takes what it needs, so its rules need no use. */
export function* reportUnusedRules(grammar: ResolvedGrammar, startNames: string[]): Iterable<Diagnostic> {
  const { root, files, names, rules } = grammar;
  const views = names.views.from(names.views.of(root));
  function callees(rule: ast.Rule): ast.Rule[] {
    const { definition, references } = rules.get(rule)!;
    const view = views.get(definition.file)!;
    // A name in a base may mean a replacement here.
    return [...references.values()].flatMap(({ node, meaning }) =>
      asRule(
        node.type === "super_ref" || meaning?.kind === "parameter"
          ? meaning
          : names.resolve(view, node)?.target,
      ),
    );
  }
  const used = reachable(
    startNames.flatMap((name) => asRule(names.lookUp(root, name))),
    callees,
  );
  const unused = ({ grammar: { rules: own } }: GrammarFile): ast.Rule[] =>
    own.filter((rule) => rule.nameLocation && !used.has(rule));

  const warned = new Set<ast.Rule>();
  for (const file of files.filter(({ base }) => base)) {
    const known = [...names.visibleNames(file.base!)];
    const suspects = unexplained(unused(file), callees).filter((rule) => !rules.get(rule)!.replaces);
    for (const rule of suspects.slice(0, MAX_HINTS)) {
      const { name, nameLocation } = rule;
      // A library may offer rules to others, so there only a likely slip is reported.
      const slip = suggest(name, known);
      if (file !== root && slip === undefined) continue;
      const found = diagnostic("replaces-nothing", nameLocation, {
        name,
        nearest: slip ?? nearest(name, known)!,
      });
      yield withSuggestion(found, slip);
      warned.add(rule);
    }
  }
  for (const rule of unused(root))
    if (!warned.has(rule)) yield diagnostic("unused-rule", rule.nameLocation, { name: rule.name });
}

/** Leaves out the rules that are unused only because the rules that use them are. */
function unexplained(unused: ast.Rule[], callees: (rule: ast.Rule) => ast.Rule[]): ast.Rule[] {
  const all = new Set(unused);
  const among = (rule: ast.Rule): ast.Rule[] => callees(rule).filter((each) => all.has(each));
  // In this order a rule comes before all that it leads to, except in a cycle, where the first one written leads.
  const ordered = depthFirst(unused, among).postorder.toReversed();
  const explained = new Set<ast.Rule>();
  return ordered.filter((rule) => {
    const isFirst = !explained.has(rule);
    for (const callee of among(rule)) explained.add(callee);
    return isFirst;
  });
}

export function* reportUnusedLabels({ rules }: ResolvedGrammar): Iterable<Diagnostic> {
  for (const { labels } of rules.values()) {
    for (const { name, node, readers } of labels)
      if (readers.length === 0 && !name.startsWith("_"))
        yield diagnostic("unused-label", node.labelLocation ?? node.location, { name });
  }
}
