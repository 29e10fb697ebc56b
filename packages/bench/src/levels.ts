// A table of thirteen operator levels, against the same language as a ladder of left-recursive rules.
import { deepStrictEqual } from "node:assert";
import { pathToFileURL } from "node:url";
import { CURRENT } from "./compilers.ts";
import { race } from "./measure.ts";

const OPERATORS = [..."|&^=<>+-*/%~@"];
const ATOM = (inner: string): string => `$[0-9]+ / "(" @${inner} ")"`;

const binary = (left: string, operator: string, right: string): string =>
  `left:${left} "${operator}" right:${right} { return { operator: "${operator}", left, right }; }`;

const TABLE = `E = ${OPERATORS.map((each) => `%left ${binary("E", each, "E")} / `).join("")}%atom ${ATOM("E")}`;

const LADDER = [
  ...OPERATORS.map((each, at) => `L${at} = ${binary(`L${at}`, each, `L${at + 1}`)} / L${at + 1}`),
  `L${OPERATORS.length} = ${ATOM("L0")}`,
].join("\n");

function expression(depth: number, seed: number): string {
  if (depth === 0) return String(seed % 1000);
  const operator = OPERATORS[seed % OPERATORS.length]!;
  const text = expression(depth - 1, seed * 2 + 1) + operator + expression(depth - 1, seed * 2 + 2);
  return depth % 3 === 0 ? `(${text})` : text;
}

/** How many times as fast as the ladder the table is. */
export async function levels(optimize: "speed" | "size"): Promise<number> {
  const { generate } = (await import(pathToFileURL(CURRENT).href)) as {
    generate(text: string, options: object): { parse(input: string): unknown };
  };
  const input = expression(14, 0);
  const [table, ladder] = [TABLE, LADDER].map((text) => {
    const parser = generate(text, { optimize });
    return (): unknown => parser.parse(input);
  });
  deepStrictEqual(table!(), ladder!());
  const times = race(new Map([["table", table!] as const, ["ladder", ladder!] as const]));
  return times.ladder! / times.table!;
}
