// The table of everything that a parser can report as expected. A failure is recorded as an index into it.
import { isEscape } from "../ir/char-set.ts";
import type { Expected, Named, Terminal } from "../ir/nodes.ts";
import { getOrCreate } from "../support/collections.ts";
import type { ClassPart } from "../syntax/ast.ts";
import type { Runtime } from "./link-runtime.ts";
import { type Fragment, js, quote } from "./template.ts";

export class ExpectationTable {
  readonly #runtime: Runtime;
  readonly #indexOfText = new Map<string, number>();
  readonly #indexOfList = new Map<Expected, number>();

  constructor(runtime: Runtime) {
    this.#runtime = runtime;
  }

  indexOf(expected: Expected[number]): number {
    if ("kind" in expected) return this.#intern(this.#describe(expected));
    // Lists can nest as deep as rules do, so inner ones are numbered first without recursion.
    const pending = [expected];
    for (let list; (list = pending.at(-1));) {
      const inner = list.filter(
        (member): member is Expected => !("kind" in member) && !this.#indexOfList.has(member),
      );
      if (inner.length > 0) {
        pending.push(...inner);
        continue;
      }
      const members = [
        ...new Set(
          list.map((member) => ("kind" in member ? this.indexOf(member) : this.#indexOfList.get(member)!)),
        ),
      ];
      this.#indexOfList.set(
        pending.pop()!,
        members.length === 1 ? members[0]! : this.#intern(`[${members.join(", ")}]`),
      );
    }
    return this.#indexOfList.get(expected)!;
  }

  write(): Fragment {
    const type = this.#runtime.type("(string | peg$Expectation | number[])[]");
    return js`
      const peg$expectations${type} = [
        ${[...this.#indexOfText].map(([text, index]) => `/* ${index} */ ${text},`)}
      ];
    `;
  }

  #intern(text: string): number {
    return getOrCreate(this.#indexOfText, text, () => this.#indexOfText.size);
  }

  #describe(node: Terminal | Named): string {
    const runtime = this.#runtime;
    switch (node.kind) {
      case "literal":
        return node.ignoreCase
          ? `${runtime.use("peg$literal")}(${quote(node.text)}, true)`
          : quote(node.text);
      case "class": {
        const flags = [node.inverted, node.ignoreCase, node.unicode];
        const args = [
          `[${node.parts.map(describePart).join(", ")}]`,
          ...flags.slice(0, flags.lastIndexOf(true) + 1),
        ];
        return `${runtime.use("peg$class")}(${args.join(", ")})`;
      }
      case "any":
        return '{ type: "any" }';
      case "named":
        return `${runtime.use("peg$other")}(${quote(node.name)})`;
    }
  }
}

function describePart(part: ClassPart): string {
  if (isEscape(part)) return quote(`\\${part.value}`);
  return typeof part === "string" ? quote(part) : `[${part.map(quote).join(", ")}]`;
}
