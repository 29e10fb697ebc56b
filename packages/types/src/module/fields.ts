// TypeScript types a field by its first value, and knows of no field that is only assigned. JavaScript code is held to
// neither, so a field with no annotation is given one where it may come to hold something else.
import { descendantsOf, type Edit, type Script, statementsOf, type TypedNode } from "@pegsmith/core";
import type { Inference } from "@pegsmith/core/infer";

const nodesIn = (script: Script): TypedNode[] => statementsOf(script).flatMap(descendantsOf);
const isThis = (node: TypedNode | undefined): boolean => node?.type === "ThisExpression";

export function classFields({ environment }: Inference, script: Script): Edit[] {
  const bodies = script.text.includes("class")
    ? nodesIn(script).filter(({ type }) => type === "ClassBody")
    : [];
  if (bodies.length === 0) return [];
  const isPlain = script.text === script.javascript;
  const mayBeAssigned = assignedNames(environment.scripts.flatMap(nodesIn));

  function annotationFor({ key, value }: TypedNode): string | undefined {
    const initial = (value ?? undefined) as TypedNode | undefined;
    const parts = initial && !initial.params ? descendantsOf(initial) : [];
    // TypeScript takes `[]`, `{}`, `null` and `undefined` at their word, but such a value is there only to be replaced.
    const hasPlaceholder = parts.some(
      (node) =>
        (node.elements ?? node.properties)?.length === 0 || node.raw === "null" || node.name === "undefined",
    );
    const isContainer = initial?.type === "ArrayExpression" || initial?.type === "ObjectExpression";
    if (!isPlain && !(hasPlaceholder && (isContainer || parts.length === 1))) return undefined;
    if (!initial || mayBeAssigned(key!.name ?? String(key!.value))) return "any";
    if (initial.type === "ArrayExpression") return "any[]";
    return isContainer || (hasPlaceholder && parts.length === 1) ? "any" : undefined;
  }

  return bodies.flatMap((body) => {
    const members = body.body as unknown as TypedNode[];
    const annotations = members.flatMap((member) => {
      const isBare =
        member.type === "PropertyDefinition" &&
        !member.typeAnnotation &&
        !member.computed &&
        !member.optional;
      const type = isBare ? annotationFor(member) : undefined;
      return type ? { start: member.key!.end, end: member.key!.end, text: `: ${type}` } : [];
    });
    const declared = members.map(({ key }) => key?.name);
    const assigned = targetsIn(isPlain ? descendantsOf(body) : [])
      .filter(
        ({ object, computed, property }) => isThis(object) && !computed && property!.type === "Identifier",
      )
      .map(({ property }) => property!.name!);
    const text = [...new Set(assigned)]
      .filter((name) => !declared.includes(name))
      .map((name) => `declare ${name}: any; `);
    return [{ start: body.start + 1, end: body.start + 1, text: text.join("") }, ...annotations];
  });
}

/** The properties that `nodes` assign to, alone or in a pattern. */
function targetsIn(nodes: TypedNode[]): TypedNode[] {
  return nodes
    .filter(({ type }) => type === "AssignmentExpression")
    .flatMap(({ left }) => (left!.type === "MemberExpression" ? left! : descendantsOf(left!)))
    .filter(({ type }) => type === "MemberExpression");
}

/** Tells whether code may assign to a property. The answer goes by the property's name alone, whatever the object. */
function assignedNames(nodes: TypedNode[]): (name: string) => boolean {
  const targets = targetsIn(nodes);
  const names = new Set(targets.map(({ property }) => property!.name ?? String(property!.value)));
  const assignsAny =
    targets.some(({ computed, property }) => computed && property!.type !== "Literal") ||
    nodes.some(({ object, property }) => object?.name === "Object" && property?.name === "assign");
  return (name) => assignsAny || names.has(name);
}
