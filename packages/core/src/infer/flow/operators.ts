// What operators give.
import {
  type Atom,
  BIGINT,
  BOOLEAN,
  isOpaque,
  NEVER,
  NUMBER,
  some,
  STRING,
  union,
  type TypeSet,
} from "./values.ts";

const mayBe =
  (...types: string[]) =>
  (atom: Atom): boolean =>
    atom.kind === "primitive" ? types.includes(atom.type) : isOpaque(atom);

const mayBeNumeric = mayBe("number", "boolean", "null", "undefined");
const mayBeBigInt = mayBe("bigint");
const mayConcatenate = (atom: Atom): boolean => atom.kind !== "primitive" || atom.type === "string";
const mayBecomeNumber = (atom: Atom): boolean => atom.kind !== "primitive" || atom.type !== "bigint";

export function binary(operator: string, left: TypeSet, right: TypeSet): TypeSet {
  if (/^([=!]==?|[<>]=?|in|instanceof)$/.test(operator)) return BOOLEAN;
  if (left.size === 0 || right.size === 0) return NEVER;
  const both = (test: (atom: Atom) => boolean): boolean => some(left, test) && some(right, test);
  return union(
    operator === "+" && (some(left, mayConcatenate) || some(right, mayConcatenate)) ? STRING : NEVER,
    both(operator === "+" ? mayBeNumeric : mayBecomeNumber) ? NUMBER : NEVER,
    operator !== ">>>" && both(mayBeBigInt) ? BIGINT : NEVER,
  );
}

/** What `-`, `~`, `++` and `--` give. */
export const numeric = (operand: TypeSet): TypeSet => binary("-", operand, operand);
