// CommonJS to an ES module, for the small helpers that grammars require.
import { forEachChild, isIdentifier, propertyName, tryOrUndefined } from "@pegsmith/core";
import { type AnyNode, parse } from "acorn";
import { initSync, parse as lex } from "cjs-module-lexer";
import { MagicString } from "magic-string";

export interface Translation {
  code: string;
  map: string | null;
}

/** As in a grammar, a module with only a default export is taken for a wrapped CommonJS one. */
const UNWRAP = `const peg$unwrap = (module) =>
  "default" in module && Object.keys(module).every((name) => name === "default" || module[name] === module.default?.[name])
    ? module.default
    : module;`;

initSync();

/** Gives nothing for code that is not CommonJS. A `require` inside `try`, or of a computed name, throws when it runs. */
export function fromCommonJs(code: string): Translation | undefined {
  if (!/\b(exports|require)\b/.test(code)) return undefined;
  const program = tryOrUndefined(() =>
    parse(code, { ecmaVersion: "latest", allowReturnOutsideFunction: true }),
  );
  if (!program) return undefined;

  const text = new MagicString(code);
  const imports: string[] = [];
  const names = new Set(tryOrUndefined(() => lex(code).exports));
  const visit = (node: AnyNode, isGuarded: boolean): void => {
    // A helper that is itself a bundle has a `require` of its own.
    if ("params" in node && node.params.some((each) => each.type === "Identifier" && each.name === "require"))
      return;
    const specifier = isGuarded ? undefined : requiredBy(node);
    if (specifier !== undefined) {
      const local = `peg$import${imports.length}`;
      imports.push(`import * as ${local} from ${JSON.stringify(specifier)};`);
      text.overwrite(node.start, node.end, `peg$unwrap(${local})`);
      return;
    }
    for (const name of keysExportedBy(node)) names.add(name);
    forEachChild(node, (child) => visit(child, isGuarded || node.type === "TryStatement"));
  };
  visit(program, false);
  names.delete("default");
  names.delete("__esModule");

  if (code.startsWith("#!")) text.overwrite(0, 2, "//");
  text.prepend(
    [...imports, UNWRAP, "const peg$module = { exports: {} };", "(function (module, exports) {\n"].join("\n"),
  );
  text.append(
    [
      "\n}).call(peg$module.exports, peg$module, peg$module.exports);",
      "export default peg$module.exports;",
      ...[...names]
        .filter(isIdentifier)
        .map(
          (name) => `const peg$$${name} = peg$module.exports.${name}; export { peg$$${name} as ${name} };`,
        ),
    ].join("\n"),
  );
  return { code: text.toString(), map: text.generateMap({ hires: "boundary" }).toString() };
}

function requiredBy(node: AnyNode): string | undefined {
  if (node.type !== "CallExpression" || !isNamed(node.callee, "require")) return undefined;
  const [argument] = node.arguments;
  return argument?.type === "Literal" && typeof argument.value === "string" ? argument.value : undefined;
}

/** The keys in `module.exports = { … }`. The lexer stops at the first value there that is more than a name. */
function keysExportedBy(node: AnyNode): string[] {
  if (node.type !== "AssignmentExpression" || !isModuleExports(node.left)) return [];
  const properties = node.right.type === "ObjectExpression" ? node.right.properties : [];
  return properties.flatMap((each) => (each.type === "Property" && propertyName(each)) || []);
}

const isNamed = (node: AnyNode, name: string): boolean => node.type === "Identifier" && node.name === name;

const isModuleExports = (node: AnyNode): boolean =>
  node.type === "MemberExpression" && isNamed(node.object, "module") && propertyName(node) === "exports";
