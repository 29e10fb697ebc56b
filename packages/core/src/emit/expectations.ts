// Everything that a parser can report as expected. A plain literal is its own string. The rest are entries of a table
// that is built for the first error, or constants where that is less code.
import { isEscape, setPattern } from "../ir/char-set.ts";
import type { Expected, Named, Terminal, Unless } from "../ir/nodes.ts";
import { getOrCreate, memoize } from "../support/collections.ts";
import { depthFirst } from "../support/graph.ts";
import type { ClassPart } from "../syntax/ast.ts";
import type { Runtime } from "./link/index.ts";
import { type Fragment, js, PURE, quote } from "./template.ts";

const isList = (member: Expected[number]): member is Expected => Array.isArray(member);

export class Expectations {
  /** Whether any list counts only on some characters. */
  areConditional = false;
  readonly #runtime: Runtime;
  readonly #hasTable: boolean;
  /** The number or the name of each constant, by its source. */
  readonly #constants = new Map<string, string>();
  readonly #lists = new Map<Expected, string>();

  constructor(runtime: Runtime, hasTable: boolean) {
    this.#hasTable = hasTable;
    this.#runtime = runtime;
  }

  /** Gives source for `expected` that costs nothing to evaluate: a literal, a number or a name. */
  nameOf(expected: Expected[number]): string {
    if (!isList(expected)) return this.#nameOfOne(expected);
    if (expected.length === 1 && !isList(expected[0]!)) return this.nameOf(expected[0]!);
    if (this.#lists.has(expected)) return this.#lists.get(expected)!;
    const unnamed = (list: Expected): Expected[] =>
      list.filter(isList).filter((inner) => !this.#lists.has(inner));
    // Lists can nest as deep as rules do, so the inner ones are named first, without recursion.
    const lists = unnamed(expected).length > 0 ? depthFirst([expected], unnamed).postorder : [expected];
    for (const list of lists) {
      const members = [...new Set(list.map((member) => this.nameOf(member)))];
      this.#lists.set(list, members.length === 1 ? members[0]! : this.#constant(`[${members.join(", ")}]`));
    }
    return this.#lists.get(expected)!;
  }

  readonly #nameOfOne = memoize((node: Terminal | Named | Unless): string => {
    if (node.kind === "literal" && !node.ignoreCase) return quote(node.text);
    if (node.kind !== "unless") return this.#constant(this.describe(node));
    this.areConditional = true;
    return `/${setPattern(node.chars)}/`;
  });

  /** An expression that makes the expectation. */
  describe(node: Terminal | Named): string {
    const runtime = this.#runtime;
    switch (node.kind) {
      case "literal":
        return node.ignoreCase
          ? `${PURE} ${runtime.use("peg$folded")}(${quote(node.text)})`
          : quote(node.text);
      case "class": {
        const flags = [node.inverted, node.ignoreCase, node.unicode];
        const args = [
          `[${node.parts.map(describePart).join(", ")}]`,
          ...flags.slice(0, flags.lastIndexOf(true) + 1),
        ];
        return `${PURE} ${runtime.use("peg$class")}(${args.join(", ")})`;
      }
      case "any":
        return '{ type: "any" }';
      case "named":
        return `${PURE} ${runtime.use("peg$other")}(${quote(node.name)})`;
    }
  }

  write(): Fragment {
    const type = this.#runtime.type("peg$Failure");
    const constants = [...this.#constants];
    if (!this.areNumbered) return constants.map(([source, name]) => `const ${name}${type} = ${source};`);
    return js`
      let peg$expectations${this.#runtime.type("peg$Failure", "[] | undefined")};
      function peg$expectationAt(index${this.#runtime.type("number")})${this.#runtime.type("peg$Value")} {
        return (peg$expectations || (peg$expectations = [
          ${constants.map(([source, index]) => `/* ${index} */ ${source.startsWith(PURE) ? source.slice(PURE.length + 1) : source},`)}
        ]))[index];
      }
    `;
  }

  get areNumbered(): boolean {
    return this.#hasTable && this.#constants.size > 0;
  }

  #constant(source: string): string {
    const { size } = this.#constants;
    return getOrCreate(this.#constants, source, () => (this.#hasTable ? `${size}` : `peg$expected${size}`));
  }
}

function describePart(part: ClassPart): string {
  if (isEscape(part)) return quote(`\\${part.value}`);
  return typeof part === "string" ? quote(part) : `[${part.map(quote).join(", ")}]`;
}
