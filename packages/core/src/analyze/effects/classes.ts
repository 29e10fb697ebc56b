// The grammar's plain classes, whose instances are data with methods that can be found by name.
import type { AnyNode, Class } from "acorn";
import { isCalled } from "../../js/context.ts";
import { isClass, type Keyed, keyIn, propertyName } from "../../js/estree.ts";
import type { Environment, Occurrence, Shared } from "../../resolve/environment.ts";
import { addTo, memoize } from "../../support/collections.ts";
import type { PlacedFunction } from "./constants.ts";

export interface Classes {
  isPlain(node: AnyNode): boolean;
  /** The methods called `name` in all plain classes, as the class of a receiver is not tracked. */
  methods(name: string, isStatic: boolean): PlacedFunction[];
}

/**
 * A class is plain if it is a constant of an initializer, extends nothing or a plain class, has no accessors and no
 * computed names, and is never used in a way that could replace a method.
 */
export function findPlainClasses({ shared, bindingOf }: Environment): Classes {
  const deciding = new Set<Shared>();
  const isPlain = memoize((variable: Shared): boolean => {
    const { definition: node, script, occurrences } = variable;
    if (!isClass(node) || deciding.has(variable)) return false;
    deciding.add(variable);
    const parent = node.superClass?.type === "Identifier" ? bindingOf(script, node.superClass) : undefined;
    return (
      (!node.superClass || (parent?.kind === "shared" && isPlain(parent))) &&
      node.body.body.every(isPlainMember) &&
      occurrences.every(keepsMethods)
    );
  });

  const plain = shared.filter(isPlain);
  const nodes = new Set(plain.map(({ definition }) => definition));
  const methods = new Map<string, PlacedFunction[]>();
  for (const { definition, script } of plain) {
    for (const member of (definition as Class).body.body) {
      if (member.type !== "MethodDefinition" || member.kind !== "method") continue;
      const key = `${member.static} ${memberName(member)}`;
      addTo(methods, key, { node: member.value, script });
    }
  }
  return {
    isPlain: (node) => nodes.has(node),
    methods: (name, isStatic) => methods.get(`${isStatic} ${name}`) ?? [],
  };
}

export function memberName(member: Keyed): string | undefined {
  const key = keyIn(member);
  return key.type === "PrivateIdentifier" ? `#${key.name}` : propertyName(member);
}

function isPlainMember(member: Class["body"]["body"][number]): boolean {
  if (member.type === "StaticBlock" || member.computed) return false;
  return member.type === "PropertyDefinition"
    ? !member.static
    : member.kind !== "get" && member.kind !== "set";
}

function keepsMethods({ script, identifier }: Occurrence): boolean {
  const parent = script.scopes.parentOf.get(identifier)!;
  switch (parent.type) {
    case "ClassDeclaration":
    case "ClassExpression":
    case "BinaryExpression":
    case "ExportSpecifier":
      return true;
    case "VariableDeclarator":
      return parent.id === identifier;
    case "NewExpression":
      return parent.callee === identifier;
    case "MemberExpression":
      return isCalled(parent, script.scopes);
    default:
      return false;
  }
}
