// Resolves each identifier in a code block to its declaration.
import type { AnyNode, Identifier, Pattern, Program } from "acorn";
import { addTo } from "../support/collections.ts";
import { forEachChild, type FunctionNode, isFunction } from "./estree.ts";

type VariableKind = "var" | "let" | "const" | "function" | "class" | "import" | "parameter";

export interface Variable {
  name: string;
  kind: VariableKind;
  /** Every identifier that declares the variable or refers to it. */
  occurrences: Identifier[];
  /** The expression or declaration that gives the variable its value, when the variable is declared alone and once. */
  definition: AnyNode | undefined;
  /** How often the variable is given a value, its declaration included. */
  writes: number;
  /** The function that the variable is local to. The block's own variables have no owner. */
  owner: FunctionNode | undefined;
}

export interface Reference {
  identifier: Identifier;
  /** The variable is undefined for a name that the block does not declare. */
  variable: Variable | undefined;
  isWrite: boolean;
}

export interface Scopes {
  /** The variables declared at the top of the block. */
  declared: Map<string, Variable>;
  references: Reference[];
  /** The references to names from outside the block, by name. */
  free: Map<string, Reference[]>;
  variableOf: Map<Identifier, Variable>;
  /** Every `this`. */
  selves: AnyNode[];
  /** The parent of every node of the block. */
  parentOf: Map<AnyNode, AnyNode>;
}

interface Scope {
  parent: Scope | undefined;
  variables: Map<string, Variable>;
  owner: FunctionNode | undefined;
  holdsVars: boolean;
}

export function resolveScopes(program: Program): Scopes {
  const top: Scope = { parent: undefined, variables: new Map(), owner: undefined, holdsVars: true };
  const scopes: Scopes = {
    declared: top.variables,
    references: [],
    free: new Map(),
    variableOf: new Map(),
    selves: [],
    parentOf: new Map(),
  };
  const uses: { identifier: Identifier; within: Scope }[] = [];
  const declaring = new Set<AnyNode>();
  const written = new Set<AnyNode>();

  const inside = (parent: Scope, owner?: FunctionNode): Scope => ({
    parent,
    variables: new Map(),
    owner: owner ?? parent.owner,
    holdsVars: owner !== undefined,
  });

  function declare(pattern: Pattern, kind: VariableKind, within: Scope, definition?: AnyNode | null): void {
    let scope = within;
    while (kind === "var" && !scope.holdsVars) scope = scope.parent!;
    for (const identifier of boundNames(pattern)) {
      const { name } = identifier;
      let variable = scope.variables.get(name);
      if (!variable) {
        variable = { name, kind, occurrences: [], definition: undefined, writes: 0, owner: scope.owner };
        scope.variables.set(name, variable);
      }
      if (definition !== null) variable.writes++;
      if (definition && identifier === pattern) variable.definition = definition;
      variable.occurrences.push(identifier);
      scopes.variableOf.set(identifier, variable);
      declaring.add(identifier);
    }
  }

  /** Declares what `node` declares, and gives the scope of its children. */
  function enter(node: AnyNode, parent: AnyNode, scope: Scope): Scope {
    if (isFunction(node)) {
      const inner = inside(scope, node);
      if (node.id) declare(node.id, "function", node.type === "FunctionDeclaration" ? scope : inner, node);
      for (const parameter of node.params) declare(parameter, "parameter", inner);
      return inner;
    }
    switch (node.type) {
      case "VariableDeclaration": {
        const kind = node.kind === "var" || node.kind === "let" ? node.kind : "const";
        const iterates = "left" in parent && parent.left === node;
        for (const { id, init } of node.declarations)
          declare(id, kind, scope, iterates ? undefined : (init ?? null));
        return scope;
      }
      case "ClassDeclaration":
      case "ClassExpression": {
        const inner = inside(scope);
        if (node.id) declare(node.id, "class", node.type === "ClassDeclaration" ? scope : inner, node);
        return inner;
      }
      case "ImportDeclaration":
        for (const { local } of node.specifiers) declare(local, "import", scope);
        return scope;
      case "CatchClause": {
        const inner = inside(scope);
        if (node.param) declare(node.param, "let", inner);
        return inner;
      }
      case "AssignmentExpression":
        for (const target of boundNames(node.left)) written.add(target);
        return scope;
      case "ThisExpression":
        scopes.selves.push(node);
        return scope;
      case "UpdateExpression":
        written.add(node.argument);
        return scope;
      case "ForInStatement":
      case "ForOfStatement":
        if (node.left.type !== "VariableDeclaration")
          for (const target of boundNames(node.left)) written.add(target);
        return inside(scope);
      case "BlockStatement":
        return isFunction(parent) ? scope : inside(scope);
      case "ForStatement":
      case "SwitchStatement":
        return inside(scope);
      case "StaticBlock":
        return { ...inside(scope), holdsVars: true };
      default:
        return scope;
    }
  }

  function visitChildren(parent: AnyNode, scope: Scope): void {
    forEachChild(parent, (node) => {
      if (scopes.parentOf.has(node)) return;
      scopes.parentOf.set(node, parent);
      if (node.type !== "Identifier") visitChildren(node, enter(node, parent, scope));
      else if (!declaring.has(node) && isReference(node, parent))
        uses.push({ identifier: node, within: scope });
    });
  }

  visitChildren(program, top);
  for (const { identifier, within } of uses) {
    const { name } = identifier;
    let variable;
    for (let scope: Scope | undefined = within; scope && !variable; scope = scope.parent) {
      variable = scope.variables.get(name);
    }
    const reference = { identifier, variable, isWrite: written.has(identifier) };
    scopes.references.push(reference);
    if (variable) {
      variable.occurrences.push(identifier);
      if (reference.isWrite) variable.writes++;
      scopes.variableOf.set(identifier, variable);
    } else {
      addTo(scopes.free, name, reference);
    }
  }
  return scopes;
}

export function boundNames(pattern: Pattern): Identifier[] {
  switch (pattern.type) {
    case "Identifier":
      return [pattern];
    case "ObjectPattern":
      return pattern.properties.flatMap((part) => boundNames(part.type === "Property" ? part.value : part));
    case "ArrayPattern":
      return pattern.elements.flatMap((element) => (element ? boundNames(element) : []));
    case "RestElement":
      return boundNames(pattern.argument);
    case "AssignmentPattern":
      return boundNames(pattern.left);
    case "MemberExpression":
      return [];
  }
}

function isReference(node: Identifier, parent: AnyNode): boolean {
  switch (parent.type) {
    case "MemberExpression":
      return parent.object === node || parent.computed;
    case "Property":
    case "PropertyDefinition":
    case "MethodDefinition":
      return parent.value === node || parent.computed;
    case "ExportSpecifier":
      return parent.local === node;
    case "ImportSpecifier":
    case "ImportAttribute":
    case "ExportAllDeclaration":
    case "LabeledStatement":
    case "BreakStatement":
    case "ContinueStatement":
    case "MetaProperty":
      return false;
    default:
      return true;
  }
}
