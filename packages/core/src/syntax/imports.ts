import type { SourceText } from "../support/location.ts";
import type { Import, ImportBinding } from "./ast.ts";
import { type Name, Scanner, SyntaxFault } from "./scanner.ts";
import { atString, parseString } from "./terminals.ts";

/** The import declarations at the start of a text, `%extend` among them. Whatever follows them is not read. */
export function parseLeadingImports(input: SourceText): Import[] {
  const scanner = new Scanner(input);
  const imports: Import[] = [];
  try {
    scanner.endToken(0);
    for (;;) imports.push(parseImport(scanner, () => scanner.identifier() ?? scanner.unexpected("a name")));
  } catch (error) {
    if (!(error instanceof SyntaxFault)) throw error;
    return imports;
  }
}

/** Parses an import declaration or an `%extend`. `bindingName` reads a name that the import declares. */
export function parseImport(scanner: Scanner, bindingName: () => Name): Import {
  const start = scanner.offset;
  const isExtension = scanner.char === "%";
  scanner.expect(isExtension ? "%extend" : "import");
  const what = isExtension || atString(scanner) ? [] : importClause(scanner, bindingName);
  const specifierStart = scanner.offset;
  if (!atString(scanner)) scanner.unexpected("a quoted module name");
  const module = parseString(scanner);
  const from = { type: "import_module_specifier", module, location: scanner.range(specifierStart) } as const;
  while (scanner.eat(";"));
  return {
    type: "grammar_import",
    what,
    from,
    ...(isExtension && { extends: true }),
    location: scanner.range(start),
  };
}

function importClause(scanner: Scanner, bindingName: () => Name): ImportBinding[] {
  const bind = (): { binding: string; location: Name["location"] } => {
    const { text, location } = bindingName();
    return { binding: text, location };
  };
  const bindings: ImportBinding[] = [];
  const hasDefault = scanner.char !== "*" && scanner.char !== "{";
  if (hasDefault) bindings.push({ type: "import_binding_default", ...bind() });

  if (!hasDefault || scanner.eat(",")) {
    const opener = scanner.offset;
    if (scanner.eat("*")) {
      scanner.expect("as");
      bindings.push({ type: "import_binding_all", ...bind() });
    } else {
      scanner.expect("{");
      while (scanner.char !== "}") {
        const original = renamed(scanner);
        const origin = original && { rename: original.text, renameLocation: original.location };
        bindings.push(
          origin
            ? { type: "import_binding_rename", ...origin, ...bind() }
            : { type: "import_binding", ...bind() },
        );
        if (!scanner.eat(",")) break;
      }
      scanner.close("}", opener);
    }
  }
  scanner.expect("from");
  return bindings;
}

/** Consumes `Name as`, if that comes next. */
function renamed(scanner: Scanner): Name | undefined {
  const read = (): Name | undefined => {
    const start = scanner.offset;
    const name = atString(scanner)
      ? { text: parseString(scanner), location: scanner.range(start) }
      : scanner.identifier();
    return name && scanner.eat("as") ? name : undefined;
  };
  return scanner.lookAhead(read) ? read() : undefined;
}
