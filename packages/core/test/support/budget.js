import { evaluate } from "./outcome.js";

const CONSTANTS = { allowance: "ALLOWANCE", patience: "PATIENCE", free: "FREE_RETRIES", refund: "REFUND" };

/** Evaluates a parser with other limits on backtracking than its own. */
export function withBudget(source, limits) {
  let text = source;
  for (const [name, value] of Object.entries(limits))
    text = text.replace(RegExp(`(const peg\\$${CONSTANTS[name]} = ).*`), `$1${value};`);
  return evaluate(text);
}
