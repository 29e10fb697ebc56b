// The option comment, and the codes after `pegsmith-ignore`.
import { CATALOGUE, type OptionType, PARSER_OPTIONS } from "@pegsmith/core";
import type { Analysis } from "../analysis.ts";
import type { Completion, Completions } from "./item.ts";

const keyword = (label: string): Completion => ({ label, kind: "keyword" });
const value = (label: string): Completion => ({ label, kind: "value" });

export function completeComment(analysis: Analysis, start: number, offset: number): Completions {
  const { text } = analysis;
  const own = text.slice(start, offset);
  const offer = (begun: RegExp, items: Completion[]): Completions => ({
    start: offset - begun.exec(own)![0].length,
    items,
  });

  if (/pegsmith-ignore(-file)?\s[\w\s,-]*$/.test(own)) {
    const entries = Object.entries(CATALOGUE).filter(([, { severity }]) => severity !== "error");
    return offer(
      /[\w-]*$/,
      entries.map(([code, { help }]) => ({ ...value(code), documentation: help })),
    );
  }
  const json = optionsBefore(text, start, offset);
  if (json !== undefined) {
    // An odd quote opens the string that is being typed.
    const isInString = json.split('"').length % 2 === 0;
    const begun = isInString ? /"[^"]*$/ : /\w*$/;
    const items = completeJson(analysis, json.replace(begun, ""));
    // An editor closes the quote as it is opened.
    const isClosed = isInString && /^[\w.*]*"/.test(text.slice(offset));
    if (!begun.test(own)) return { start: offset, items: [] };
    return offer(
      begun,
      isClosed ? items.map((item) => ({ ...item, label: item.label.replace(/"$/, "") })) : items,
    );
  }
  // Prose gets no suggestions.
  const isDirective = /^\/[/*][\s*]*(@\w*|peg[\w-]*)$/.test(own);
  const isInHeader = analysis.ruleAt(offset) === undefined;
  const directives = [...(isInHeader ? ["@pegsmith"] : []), "pegsmith-ignore", "pegsmith-ignore-file"];
  return offer(/[@\w-]*$/, isDirective ? directives.map(keyword) : []);
}

/**
 * The object of the option comment as far as the cursor, if the cursor is inside the object. The object may span
 * several `//` lines.
 */
function optionsBefore(text: string, start: number, offset: number): string | undefined {
  const mark = text.lastIndexOf("@pegsmith", offset);
  const between = text.slice(mark, Math.max(mark, start)).split("\n").slice(1, -1);
  if (mark < 0 || between.some((line) => !line.trimStart().startsWith("//"))) return undefined;
  const json = text.slice(mark + "@pegsmith".length, offset).replace(/\n\s*(\/\/|\*)/g, " ");
  return json.split("{").length > json.split("}").length ? json : undefined;
}

function completeJson({ file, grammar }: Analysis, json: string): Completion[] {
  const options = new Map<string, OptionType>(Object.entries(PARSER_OPTIONS));
  const rules = (): Completion[] =>
    [...grammar.resolved.names.visibleNames(file)].map((name) => ({ label: `"${name}"`, kind: "rule" }));
  if (/"allowedStartRules"\s*:\s*\[[^\]]*$/.test(json)) return [...rules(), value('"*"')];

  const [, name] = /"(\w+)"\s*:\s*$/.exec(json) ?? [];
  if (name) return options.get(name)?.values?.map((each) => value(JSON.stringify(each))) ?? [];
  if (!/[{,]\s*$/.test(json)) return [];
  if (json.split("{").length - json.split("}").length > 1)
    return /"(returnTypes|tokens)"\s*:[^}]*$/.test(json) ? rules() : [];
  return [...options].flatMap(([option, { takes }]) =>
    json.includes(`"${option}"`) ? [] : { label: `"${option}"`, kind: "option", detail: takes },
  );
}
