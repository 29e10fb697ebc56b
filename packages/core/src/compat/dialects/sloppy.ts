// Sloppy code to strict code, as far as the text shows what it meant.
import type { AnyNode, Identifier } from "acorn";
import { isCalled, ownerOf } from "../../js/context.ts";
import { isFunction } from "../../js/estree.ts";
import { RESERVED_WORDS } from "../../syntax/reserved-words.ts";
import type { Block } from "./block.ts";
import type { Naming } from "./labels.ts";

const RESERVED = new Set(RESERVED_WORDS);
const OCTAL_ESCAPE = /(?<!\\)(?:\\\\)*\\(?:[1-9]|0\d)/;

export interface Surroundings {
  blocks: Block[];
  /** The names that the initializers declare. */
  shared: Set<string>;
  naming: Naming;
}

export function makeStrict(block: Block, surroundings: Surroundings): void {
  const { parentOf, variableOf, references, free } = block.scopes;
  for (const identifier of new Set([...variableOf.keys(), ...references.map((each) => each.identifier)])) {
    if (RESERVED.has(identifier.name) && !isBuiltIn(identifier, block, surroundings))
      block.replace(identifier, surroundings.naming.strict(identifier.name));
  }
  for (const [node, parent] of parentOf) {
    if (node.type === "Literal" && isOctal(node.value, node.raw!)) {
      block.replace(node, typeof node.value === "string" ? JSON.stringify(node.value) : String(node.value));
    } else if (node.type === "ThisExpression" && isGlobalObject(node, block, surroundings)) {
      block.replace(node, "globalThis");
    } else if (
      node.type === "FunctionDeclaration" &&
      parent.type !== "Program" &&
      isSeenOutside(node.id!, parent)
    ) {
      block.surround(node, `var ${surroundings.naming.strict(node.id!.name)} = `, ";");
    }
  }

  /** A function that is declared in braces was a variable of the whole function around it. */
  function isSeenOutside({ name }: Identifier, parent: AnyNode): boolean {
    if (parent.type === "IfStatement") return true;
    if (isFunction(parentOf.get(parent))) return false;
    const isForOthers = block.node.type === "initializer" && !ownerOf(parent, block.scopes);
    return (
      free.has(name) || (isForOthers && surroundings.blocks.some((other) => other.outerUses(name).length > 0))
    );
  }
}

function isOctal(value: unknown, raw: string): boolean {
  return typeof value === "number" ? /^0\d/.test(raw) : typeof value === "string" && OCTAL_ESCAPE.test(raw);
}

/**
 * Whether a name is the real `eval`, or an inner function's `arguments`. The block's own `arguments` become a variable.
 */
function isBuiltIn(identifier: Identifier, block: Block, { shared }: Surroundings): boolean {
  const variable = block.scopes.variableOf.get(identifier);
  if (identifier.name === "eval") return !variable && !block.labels.has("eval") && !shared.has("eval");
  const owner = identifier.name === "arguments" ? ownerOf(identifier, block.scopes) : undefined;
  return owner !== undefined && (variable?.owner === undefined || variable.owner.start < owner.start);
}

/** Whether `this` was the global object: in an action, a predicate, or a function that is only called directly. */
function isGlobalObject(node: AnyNode, block: Block, { blocks }: Surroundings): boolean {
  const owner = ownerOf(node, block.scopes);
  if (!owner) return block.node.type !== "initializer";
  if (owner.type !== "FunctionDeclaration") return isCalled(owner, block.scopes);
  const variable = block.scopes.variableOf.get(owner.id!)!;
  const others = block.node.type === "initializer" && !variable.owner ? blocks : [];
  return (
    variable.occurrences.every((use) => use === owner.id || isCalled(use, block.scopes)) &&
    others.every((other) => other.outerUses(variable.name).every((use) => isCalled(use, other.scopes)))
  );
}
