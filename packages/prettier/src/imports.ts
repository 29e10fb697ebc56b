import type { ast } from "@pegsmith/core";
import type { Doc } from "prettier";
import { builders } from "prettier/doc";
import type { PrintContext } from "./context.ts";
import { type Item, printList } from "./list.ts";
import { printString, stringAt } from "./tokens.ts";
import { endOf, startOf } from "./tree.ts";

const { ifBreak, join, line, softline } = builders;

export function printImport(context: PrintContext, { what, from, extends: isBase }: ast.Import): Doc {
  const { source, comments, options } = context;
  if (isBase) return ["%extend ", comments.inline(startOf(from)), printString(context, startOf(from))];
  const clauses: Doc[] = [];
  const named: Item[] = [];
  for (const binding of what) {
    if (binding.type === "import_binding" || binding.type === "import_binding_rename") {
      named.push(namedBinding(context, binding));
    } else {
      const prefix = binding.type === "import_binding_all" ? "* as " : "";
      clauses.push([prefix, comments.inline(startOf(binding)), source.of(binding)]);
    }
  }
  if (named.length > 0) {
    const space = options.bracketSpacing === false ? softline : line;
    const last = options.trailingComma === "none" ? "" : ifBreak(",");
    clauses.push(printList(context, named, { open: "{", close: "}", padding: [space, space], last }));
  }
  return [
    "import ",
    clauses.length > 0 ? [join(", ", clauses), " from "] : "",
    comments.inline(startOf(from)),
    printString(context, startOf(from)),
    options.semi === false ? "" : ";",
  ];
}

function namedBinding(context: PrintContext, binding: ast.ImportBinding): Item {
  const { source } = context;
  const original = binding.type === "import_binding_rename" && { location: binding.renameLocation };
  const start = startOf(original || binding);
  const rename = original && [
    stringAt(context, start) ? printString(context, start) : source.of(original),
    " as ",
  ];
  return { start, end: endOf(binding), print: ({ leading }) => [leading, rename || "", source.of(binding)] };
}
