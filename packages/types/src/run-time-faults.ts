// Code with no annotations was not written for TypeScript, and much of what TypeScript objects to in it works. So a
// fault there counts only if it would show at run time, going by the values that inference has found.
import { descendantsOf, isProbed, type Script, statementsOf } from "@pegsmith/core";
import { type Atom, type Inference, isNullish, OUT_OF_BOUNDS, type Solution } from "@pegsmith/core/infer";
import type { AnyNode, Identifier, MemberExpression } from "acorn";

/** TypeScript's codes. */
const UNDECLARED_NAME = [2304, 2552];
const MISSING_PROPERTY = [2339, 2551];
const WRONG_ARGUMENTS = [2345, 2554, 2555, 2769];
/** A use before the declaration, an assignment to a constant or an import, and a module or export that is not there. */
const ALWAYS_THROWS = [2448, 2449, 2588, 2632, 1192, 2305, 2307, 2613, 2614, 2724];

/** The globals of some hosts, of which the project's tsconfig may know nothing. */
const HOST_GLOBALS = ["__dirname", "__filename", "document", "exports", "module", "self", "window"];

const COMPARISONS = ["==", "===", "!=", "!==", "in", "instanceof"];

const PROTOTYPES = {
  string: String.prototype,
  number: Number.prototype,
  bigint: BigInt.prototype,
  boolean: Boolean.prototype,
};

const isSurelyNullish = (atom: Atom): boolean => isNullish(atom) && !OUT_OF_BOUNDS.has(atom);
const isNotCallable = ({ kind }: Atom): boolean =>
  kind === "primitive" || kind === "struct" || kind === "list";
const isNotIterable = (atom: Atom): boolean =>
  atom.kind === "primitive" && atom.type !== "string" && !OUT_OF_BOUNDS.has(atom);

/** Whether the atom has no property `name`. For a named type, TypeScript's complaint is believed. */
function lacks(atom: Atom, name: string): boolean {
  if (atom.kind === "primitive")
    return atom.type !== "null" && atom.type !== "undefined" && !(name in PROTOTYPES[atom.type]);
  if (atom.kind !== "struct" && atom.kind !== "list") return atom.kind === "named";
  const inherits = atom.kind === "list" ? name in [] : name in {} || atom.prototype !== undefined;
  return !inherits && !atom.properties.has(name) && atom.rest.read().size === 0;
}

/** Tells whether TypeScript's fault `code`, which begins at `offset`, would show at run time. */
export type Judge = (script: Script, offset: number, code: number) => boolean;

export function runTimeJudge({ environment, grammar }: Inference, { observed }: Solution): Judge {
  /** The methods that code adds to a prototype, as in `String.prototype.words = …`. */
  const extensions = new Set(
    environment.scripts
      .flatMap(statementsOf)
      .flatMap(descendantsOf)
      .flatMap(({ type, left }) =>
        type === "AssignmentExpression" && left!.object?.property?.name === "prototype"
          ? left!.property!.name
          : [],
      ),
  );

  return (script, offset, code) => {
    const { parentOf, variableOf, free } = script.scopes;
    const isLabel = (node: AnyNode): boolean =>
      node.type === "Identifier" && !variableOf.has(node) && !environment.bindingOf(script, node);

    function isTested(node: AnyNode): boolean {
      const user = parentOf.get(node)!;
      if (user.type === "BinaryExpression") return COMPARISONS.includes(user.operator);
      if (user.type === "IfStatement" || user.type === "ConditionalExpression") return user.test === node;
      return (
        user.type === "LogicalExpression" ||
        user.type === "UnaryExpression" ||
        user.type === "ChainExpression"
      );
    }

    /**
     * Each alternative of a label comes up for some input, unless the code tests the label, perhaps in a way that is not
     * followed. Any other value may have alternatives that never come up, so all of them have to fail.
     */
    function fails(node: AnyNode, test: (atom: Atom) => boolean): boolean {
      const atoms = [...(observed!.get(node) ?? [])];
      const uses = node.type === "Identifier" && isLabel(node) ? free.get(node.name) : undefined;
      const isUntested = uses?.every(({ identifier }) => !isTested(identifier));
      return isUntested ? atoms.some(test) : atoms.length > 0 && atoms.every(test);
    }

    function isUndeclared({ name }: Identifier): boolean {
      if (name in globalThis || HOST_GLOBALS.includes(name) || name.startsWith("peg$")) return false;
      if (free.get(name)?.some(({ identifier }) => isProbed(identifier, script.scopes))) return false;
      // The old dialects are not in strict mode, so an assignment makes a global.
      const isMade =
        grammar.settings.dialect !== "peggy" &&
        environment.scripts.some(({ scopes }) => scopes.free.get(name)?.some(({ isWrite }) => isWrite));
      return !isMade;
    }

    function isImported(node: AnyNode): boolean {
      if (node.type === "MemberExpression") return isImported(node.object);
      if (node.type !== "Identifier") return false;
      const binding = environment.bindingOf(script, node);
      const variable =
        binding?.kind === "shared" ? binding.script.scopes.declared.get(binding.name) : variableOf.get(node);
      return variable?.kind === "import";
    }

    function missesProperty(member: MemberExpression, { name }: Identifier): boolean {
      const user = parentOf.get(member)!;
      if (extensions.has(name)) return false;
      // Inference leaves the likes of `Math.floor` and `ast.node` to TypeScript, and so has no value for their objects.
      const isExternal = !observed!.has(member.object) && observed!.has(user);
      if (user.type === "CallExpression" && user.callee === member)
        return !user.optional && (isExternal || fails(member.object, (atom) => lacks(atom, name)));
      // A read that can only give `undefined` is a slip, unless it is there to test for that.
      const isProbe = isTested(member) || (user.type === "AssignmentExpression" && user.left === member);
      const atoms = isLabel(member.object) ? [...(observed!.get(member.object) ?? [])] : [];
      return (
        !isProbe && atoms.length > 0 && atoms.every((atom) => atom.kind !== "named" && lacks(atom, name))
      );
    }

    function goesWrong(node: AnyNode): boolean {
      const parent = parentOf.get(node)!;
      if (UNDECLARED_NAME.includes(code)) return node.type === "Identifier" && isUndeclared(node);
      if (MISSING_PROPERTY.includes(code))
        return (
          node.type === "Identifier" &&
          parent.type === "MemberExpression" &&
          parent.property === node &&
          missesProperty(parent, node)
        );
      if (parent.type === "CallExpression" || parent.type === "NewExpression") {
        // Whoever wrote the types of an import has said what it needs.
        if (WRONG_ARGUMENTS.includes(code)) return isImported(parent.callee);
        return (
          parent.callee === node && !("optional" in parent && parent.optional) && fails(node, isNotCallable)
        );
      }
      if (parent.type === "MemberExpression")
        return parent.object === node && !parent.optional && fails(node, isSurelyNullish);
      const isIterated =
        parent.type === "ForOfStatement"
          ? parent.right === node
          : parent.type === "SpreadElement" && parentOf.get(parent)!.type !== "ObjectExpression";
      return isIterated && fails(node, isNotIterable);
    }

    return (
      ALWAYS_THROWS.includes(code) ||
      [...parentOf.keys()].some((node) => node.start === offset && goesWrong(node))
    );
  };
}
