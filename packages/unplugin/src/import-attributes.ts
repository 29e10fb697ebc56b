/** A parser imports JSON with an attribute, which Node needs and older bundlers cannot parse. No mapped text moves. */
export function withoutJsonAttributes(code: string): string {
  return code.replace(/^(import .* from ".*") with \{ type: "json" \};$/gm, "$1;");
}
