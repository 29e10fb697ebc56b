// An ES parser to CommonJS. No line moves, so its source map stays true.
import { boundNames, forEachChild } from "@pegsmith/core";
import {
  type AnyNode,
  type Declaration,
  type Identifier,
  type ImportDeclaration,
  type Literal,
  parse,
} from "acorn";
import { MagicString } from "magic-string";

/** What `import * as` gives for a required module. The helper is a function declaration, so it can stand last. */
const NAMESPACE = `function peg$namespace(module) {
  const isEs = module?.__esModule || module?.[Symbol.toStringTag] === "Module";
  return isEs ? module : Object.assign(Object.create(Object(module)), { default: module });
}`;

const nameOf = (node: Identifier | Literal): string =>
  JSON.stringify(node.type === "Literal" ? node.value : node.name);
const load = (source: Literal): string => `peg$namespace(require(${source.raw}))`;

export function toCommonJs(code: string): string {
  const program = parse(code, { ecmaVersion: "latest", sourceType: "module" });
  const text = new MagicString(code);
  const imports: string[] = [];
  const exports: string[] = [];
  const blank = (start: number, end: number, replacement = ""): void =>
    void text.overwrite(
      start,
      end,
      replacement + code.slice(start + replacement.length, end).replace(/[^\n]/g, " "),
    );

  for (const node of program.body) {
    if (node.type === "ImportDeclaration") {
      imports.push(translateImport(node));
      blank(node.start, node.end);
    } else if (node.type === "ExportAllDeclaration") {
      exports.push(
        node.exported ? `${nameOf(node.exported)}: ${load(node.source)}` : `...require(${node.source.raw})`,
      );
      blank(node.start, node.end);
    } else if (node.type === "ExportDefaultDeclaration") {
      const { declaration } = node;
      const id = declaration.type.endsWith("Declaration") && "id" in declaration ? declaration.id : undefined;
      exports.push(`default: ${id?.name ?? "peg$main"}`);
      blank(
        node.start,
        node.start + /^export\s+default/.exec(code.slice(node.start, node.end))![0].length,
        id ? "" : "var peg$main =",
      );
      text.appendLeft(node.end, ";");
    } else if (node.type === "ExportNamedDeclaration") {
      for (const name of declaredBy(node.declaration)) exports.push(name);
      for (const { local, exported } of node.specifiers) {
        const value = node.source
          ? `${load(node.source)}[${nameOf(local)}]`
          : code.slice(local.start, local.end);
        exports.push(`${nameOf(exported)}: ${value}`);
      }
      blank(node.start, node.declaration?.start ?? node.end);
    }
  }
  const replaceMeta = (node: AnyNode): void => {
    if (node.type === "MetaProperty" && node.meta.name === "import") blank(node.start, node.end, "peg$meta");
    else forEachChild(node, replaceMeta);
  };
  replaceMeta(program);

  const meta =
    'const peg$meta = { url: require("node:url").pathToFileURL(__filename).href, filename: __filename, dirname: __dirname };';
  // The first line is a comment, which maps to nothing.
  text.prepend(['"use strict";', meta, ...imports, ""].join(" "));
  text.append(`module.exports = { ${exports.join(", ")} };\n`);
  text.append(`Object.defineProperty(module.exports, "__esModule", { value: true });\n${NAMESPACE}\n`);
  return text.toString();
}

function translateImport({ source, specifiers }: ImportDeclaration): string {
  if (specifiers.length === 0) return `require(${source.raw});`;
  const valueOf = (specifier: ImportDeclaration["specifiers"][number]): string => {
    if (specifier.type === "ImportNamespaceSpecifier") return load(source);
    return `${load(source)}[${specifier.type === "ImportSpecifier" ? nameOf(specifier.imported) : '"default"'}]`;
  };
  return specifiers.map((specifier) => `const ${specifier.local.name} = ${valueOf(specifier)};`).join(" ");
}

function declaredBy(node: Declaration | null | undefined): string[] {
  const declarations = node?.type === "VariableDeclaration" ? node.declarations : node ? [node] : [];
  return declarations.flatMap(({ id }) => boundNames(id)).map(({ name }) => name);
}
