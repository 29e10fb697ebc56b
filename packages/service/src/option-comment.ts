import { locateInScript, type ReadGrammar, readOptionComments, type Use } from "@pegsmith/core";

const RULE_LISTS =
  /"allowedStartRules"\s*:\s*\[[^\]]*|"(?:returnTypes|tokens)"\s*:[^{]*\{(?:"(?:\\.|[^"\\])*"|[^"}])*/g;

/** The rules that the option comment names. */
export function optionUses({ root, names }: ReadGrammar["resolved"], known: Use[]): Use[] {
  const { location } = readOptionComments({ grammar: root.grammar, faults: [] });
  if (!location) return [];
  const text = root.texts[0]!.text.slice(location.start.offset, location.end.offset);
  return [...text.matchAll(RULE_LISTS)].flatMap(({ 0: option, index: base }) => {
    const [, ...strings] = option.matchAll(/"((?:\\.|[^"\\])*)"(\s*:)?/g);
    return strings.flatMap(({ 1: name = "", 2: colon, index }) => {
      const isRuleName = option.startsWith('"allowed') || colon !== undefined;
      // The rule's definition or its import, which knows what the name means in this file; or else the base's.
      const target = names.lookUp(root, name);
      const model =
        known.find(
          (use) => use.kind === "rule" && use.name === name && use.location.source === location.source,
        ) ??
        known.find(
          (use) =>
            target?.kind === "rule" && use.name === name && use.declaration === target.node.nameLocation,
        );
      if (!isRuleName || !model || !target) return [];
      const start = base + index + 1;
      const place = locateInScript({ text, location }, { start, end: start + name.length });
      return { ...model, prefix: undefined, location: place };
    });
  });
}
