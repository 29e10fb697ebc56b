// Erases TypeScript in place: every character that stays keeps its line and column.
import type { Program } from "acorn";
import { MagicString } from "magic-string";
import { childrenOf, type TypedNode } from "./typed-tree.ts";

export interface CodeFault {
  message: string;
  offset: number;
}

const ANNOTATION = /^TS(TypeAnnotation|TypeParameterDeclaration|TypeParameterInstantiation)$/;
const TYPE_DECLARATION = /^TS(InterfaceDeclaration|TypeAliasDeclaration|DeclareFunction|IndexSignature)$/;
const NOT_ERASABLE: Record<string, string> = {
  TSEnumDeclaration: "An enum",
  TSModuleDeclaration: "A namespace",
  TSParameterProperty: "A parameter property",
  TSImportEqualsDeclaration: '"import … ="',
  TSExportAssignment: '"export ="',
};

export function stripTypes(code: string, program: Program): string | CodeFault {
  const output = new MagicString(code);
  let fault: CodeFault | undefined;

  /** Replaces a range by spaces, but for its line breaks and the marks at its two ends. */
  function blank(start: number, end: number, first = "", last = ""): void {
    const spaces = code.slice(start + first.length, end - last.length).replace(/[^\n\r\t]/g, " ");
    if (start < end) output.update(start, end, first + spaces + last);
  }

  function blankMatches(pattern: RegExp, start: number, end: number): void {
    for (const match of code.slice(start, end).matchAll(pattern)) {
      blank(start + match.index, start + match.index + match[0].length);
    }
  }

  function blankListItem({ start, end }: TypedNode): void {
    blank(start, end + (/^\s*,/.exec(code.slice(end))?.[0].length ?? 0));
  }

  function visit(node: TypedNode): void {
    if (ANNOTATION.test(node.type)) return blank(node.start, node.end);
    if (node.type.endsWith("Specifier") && isTypeOnly(node)) return blankListItem(node);
    // The semicolon keeps the statements on either side apart.
    if (isTypeOnly(node)) return blank(node.start, node.end, ";");
    if (node.type in NOT_ERASABLE) {
      const message = `${NOT_ERASABLE[node.type]} is TypeScript that cannot be erased; write it as plain JavaScript`;
      fault ??= { message, offset: node.start };
      return;
    }
    const { expression, params, key } = node;
    switch (node.type) {
      case "TSAsExpression":
      case "TSSatisfiesExpression":
      case "TSNonNullExpression": {
        const wouldJoinNextLine =
          node.type !== "TSNonNullExpression" && /^\s*\n\s*[([`]/.test(code.slice(node.end));
        blank(expression!.end, node.end, "", wouldJoinNextLine ? ";" : "");
        return visit(expression!);
      }
      case "TSTypeAssertion":
        blank(node.start, expression!.start);
        return visit(expression!);
      case "Identifier":
        if (node.name === "this") return blankListItem(node);
        blankMatches(/[?!]/g, node.start, node.typeAnnotation?.start ?? node.end);
        break;
      case "PropertyDefinition":
      case "MethodDefinition":
        blankMatches(/\b(?:public|private|protected|readonly|override)\b/g, node.start, key!.start);
        if (node.optional || node.definite) blankMatches(/(?<=^[\s\]]*)[?!]/g, key!.end, node.end);
        break;
      case "ClassDeclaration":
      case "ClassExpression":
        if (node.abstract) blankMatches(/^abstract\b/g, node.start, node.end);
        if (node.implements?.length) {
          blank(
            code.lastIndexOf("implements", node.implements[0]!.start - "implements".length),
            node.body!.start,
          );
        }
        break;
      case "TSExpressionWithTypeArguments":
        return;
    }
    childrenOf(node).forEach(visit);
    if (node.type === "ArrowFunctionExpression" && params) keepArrowOnOneLine(node);
  }

  /** No line break may stand before `=>`, so the closing bracket moves to the end of a return type. */
  function keepArrowOnOneLine({ returnType }: TypedNode): void {
    if (!returnType) return;
    const close = code.lastIndexOf(")", returnType.start);
    if (code.slice(close, returnType.end).includes("\n")) blank(close, returnType.end, "", ")");
  }

  visit(program as unknown as TypedNode);
  return fault ?? output.toString();
}

function isTypeOnly(node: TypedNode): boolean {
  return (
    TYPE_DECLARATION.test(node.type) ||
    node.declare === true ||
    node.importKind === "type" ||
    node.exportKind === "type" ||
    (node.abstract === true && node.key !== undefined) ||
    (node.value as TypedNode | undefined)?.type === "TSDeclareMethod" ||
    (node.type.startsWith("Export") && Boolean(node.declaration) && isTypeOnly(node.declaration!))
  );
}
