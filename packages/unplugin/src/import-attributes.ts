import { applyEdits, type Edit, tryOrUndefined } from "@pegsmith/core";
import { parse } from "acorn";

/** A parser imports JSON with an attribute, which Node needs and older bundlers cannot parse. No mapped text moves. */
export function withoutJsonAttributes(code: string): string {
  if (!code.includes("json")) return code;
  // What a plugin has made unreadable is for the host to report.
  const program = tryOrUndefined(() => parse(code, { ecmaVersion: "latest", sourceType: "module" }));
  const edits = (program?.body ?? []).flatMap((node): Edit[] => {
    if (node.type !== "ImportDeclaration" || !node.attributes.some(({ value }) => value.value === "json"))
      return [];
    const [start, end] = [node.source.end, node.end];
    return [{ start, end, text: `${code.slice(start, end - 1).replace(/./g, " ")};` }];
  });
  return applyEdits(code, edits).toString();
}
