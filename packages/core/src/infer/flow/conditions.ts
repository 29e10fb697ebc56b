// Narrowing: what a condition says about the variables and properties that it tests.
import type { AnyNode, BinaryExpression } from "acorn";
import { propertyName } from "../../js/estree.ts";
import type { Activation } from "./activation.ts";
import { get } from "./members.ts";
import { ATOMS_PER_STEP } from "./solver.ts";
import { join, PATH, type State, withFact } from "./state.ts";
import {
  type Atom,
  BIGINT,
  BOOLEAN,
  FALSE,
  filter,
  isDefined,
  isNullish,
  isOpaque,
  mayBeFalsy,
  mayBeTruthy,
  NEVER,
  NULL,
  NUMBER,
  only,
  type Primitive,
  some,
  type TypeSet,
  UNDEFINED,
  union,
  unionOf,
} from "./values.ts";
import { globalPath, slotOf } from "./variables.ts";

export interface Branches {
  value: TypeSet;
  /** The states in which the condition was truthy and falsy. */
  yes: State;
  no: State;
}

type Test = (atom: Atom) => boolean;

/** The key in the state of a variable, or of a path such as `a.b[c]`. */
export function keyOf(run: Activation, node: AnyNode): string | undefined {
  if (node.type === "Identifier") return slotOf(run, node)?.key;
  if (node.type !== "MemberExpression" || node.optional) return undefined;
  const object = keyOf(run, node.object);
  const name = object && propertyName(node);
  const property = name === undefined ? object && keyOf(run, node.property) : JSON.stringify(name);
  return object && property && `${PATH}${object}[${property}]`;
}

/** The state in which `node`, which has just given `value`, passes `test`. */
function narrow(run: Activation, node: AnyNode, value: TypeSet, test: Test): State {
  run.world.solver.spend(value.size / ATOMS_PER_STEP);
  const kept = filter(value, test);
  if (kept.size === 0) return undefined;
  const key = kept === value ? undefined : keyOf(run, node);
  if (key === undefined) return run.state;
  const name = node.type === "MemberExpression" ? propertyName(node) : undefined;
  if (node.type !== "MemberExpression" || name === undefined) return withFact(run.state, key, kept);
  const holds: Test = (atom) => isOpaque(atom) || some(get(run, node, atom, name), test);
  return withFact(narrow(run, node.object, run.evaluate(node.object), holds), key, kept);
}

function split(run: Activation, node: AnyNode, value: TypeSet, passes: Test, fails: Test): Branches {
  return { value, yes: narrow(run, node, value, passes), no: narrow(run, node, value, fails) };
}

const negated = ({ yes, no }: Branches): Branches => ({ value: BOOLEAN, yes: no, no: yes });

export function branch(run: Activation, node: AnyNode): Branches {
  if (node.type === "UnaryExpression" && node.operator === "!") return negated(branch(run, node.argument));
  if (node.type === "LogicalExpression") return logical(run, node.operator, node.left, node.right);
  if (node.type === "BinaryExpression" && /^[=!]==?$/.test(node.operator)) return equality(run, node);
  const [operand] = node.type === "CallExpression" ? node.arguments : [];
  if (node.type === "CallExpression" && operand && globalPath(run, node.callee) === "Array.isArray") {
    const isList: Test = (atom) => atom.kind === "list" || isOpaque(atom);
    return {
      ...split(run, operand, run.evaluate(operand), isList, ({ kind }) => kind !== "list"),
      value: BOOLEAN,
    };
  }
  return split(run, node, run.evaluate(node), mayBeTruthy, mayBeFalsy);
}

export function logical(run: Activation, operator: string, left: AnyNode, right: AnyNode): Branches {
  const first =
    operator === "??"
      ? split(run, left, run.evaluate(left), isDefined, (atom) => isNullish(atom) || isOpaque(atom))
      : branch(run, left);
  run.state = operator === "&&" ? first.yes : first.no;
  const second = branch(run, right);
  const value = (kept: TypeSet): TypeSet =>
    union(kept, run.state || second.yes || second.no ? second.value : NEVER);
  if (operator === "&&") {
    const falsy = unionOf(filter(first.value, mayBeFalsy), (atom) => falsyPart(run, left, atom));
    return { value: value(falsy), yes: second.yes, no: join(first.no, second.no) };
  }
  const kept = filter(first.value, operator === "||" ? mayBeTruthy : isDefined);
  const no = operator === "||" ? second.no : join(first.yes, second.no);
  return { value: value(kept), yes: join(first.yes, second.yes), no };
}

/** What `atom` can be when it is falsy. That is always a primitive, so `...(flag && { … })` copies nothing from it. */
function falsyPart(run: Activation, node: AnyNode, atom: Atom): TypeSet {
  const ofPart = (part: Atom): TypeSet => {
    if (part.kind === "unknown") return union(FALSE, NUMBER, BIGINT, run.heap.literal(""), NULL, UNDEFINED);
    return part.kind === "primitive" && part.type === "string" ? run.heap.literal("") : only(part);
  };
  return atom.kind === "named" ? unionOf(run.askPart(node, "falsy", atom), ofPart) : ofPart(atom);
}

const isConstant = (node: AnyNode): boolean =>
  node.type === "Literal" || (node.type === "Identifier" && node.name === "undefined");

function equality(run: Activation, { operator, left, right }: BinaryExpression): Branches {
  const [subject, other] = isConstant(left) ? [right, left] : [left, right];
  const branches = compare(run, subject, evaluateSubject(run, subject), other, operator.length === 3);
  return operator.startsWith("!") ? negated(branches) : branches;
}

const operandOf = (node: AnyNode): AnyNode =>
  node.type === "UnaryExpression" && node.operator === "typeof" ? node.argument : node;

/** The value that `compare` needs: for `typeof x`, that of `x`. */
export const evaluateSubject = (run: Activation, subject: AnyNode): TypeSet =>
  run.evaluate(operandOf(subject));

export function compare(
  run: Activation,
  subject: AnyNode,
  value: TypeSet,
  other: AnyNode,
  isStrict: boolean,
): Branches {
  const before = run.state;
  const against = run.evaluate(other);
  const undecided = { value: BOOLEAN, yes: run.state, no: run.state };
  const operand = operandOf(subject);
  const primitives = [...against].filter((atom) => atom.kind === "primitive");
  // If evaluating `other` has changed the state, `value` may be out of date.
  if (primitives.length < against.size || run.state !== before) return undecided;
  const constant = primitives.length === 1 ? primitives[0] : undefined;
  let tests: [Test, Test];
  if (operand !== subject) {
    if (!isConstant(other)) return undecided;
    const matches: Test = (atom) => typeOf(atom) === constant?.literal;
    tests = [(atom) => isOpaque(atom) || matches(atom), (atom) => isOpaque(atom) || !matches(atom)];
  } else if (isStrict || isConstant(other)) {
    const mayEqual: Test = (atom) => primitives.some((each) => equals(atom, each, isStrict) !== false);
    tests = [mayEqual, (atom) => primitives.some((each) => equals(atom, each, isStrict) !== true)];
  } else {
    return undecided;
  }
  return { ...split(run, operand, value, ...tests), value: BOOLEAN };
}

function typeOf(atom: Atom): string {
  if (atom.kind === "primitive") return atom.type === "null" ? "object" : atom.type;
  return atom.kind === "closure" || atom.kind === "builtin" ? "function" : "object";
}

/** Whether `atom` equals `other`. The answer is undefined where the comparison could go either way. */
function equals(atom: Atom, other: Primitive, isStrict: boolean): boolean | undefined {
  if (isOpaque(atom)) return undefined;
  if (!isStrict && (isNullish(atom) || isNullish(other))) return isNullish(atom) && isNullish(other);
  if (atom.kind !== "primitive" || atom.type !== other.type) return isStrict ? false : undefined;
  if (isNullish(atom)) return true;
  return atom.literal === undefined || other.literal === undefined
    ? undefined
    : atom.literal === other.literal;
}
