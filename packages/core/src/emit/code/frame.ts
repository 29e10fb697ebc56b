// The state of one rule's function while it is written.
import type { Code, Expression, Label } from "../../ir/nodes.ts";
import { NameSupply } from "../../support/names.ts";
import type { CharTest } from "../char-tests.ts";
import type { Context } from "../context.ts";
import { block, type Deferred, type Fragment, isEmpty } from "../template.ts";

/** Where an expression stands. Its code falls through on a match, with `pos` after it. */
export interface Site {
  /** What to do when it fails. `pos` may then be anything. */
  fail: Exit;
  wantsValue: boolean;
  /** A variable that holds the position where it starts, if there is one already. */
  start?: string | undefined;
}

export interface Match {
  code: Fragment;
  /** An expression to be evaluated once. */
  value: string;
  /** The value has to be taken before anything else is matched. */
  isFleeting?: boolean;
}

/** A jump that counts how often it is taken. Where it goes can be decided after that. */
export class Exit {
  uses = 0;
  readonly statement: Deferred;

  constructor(statement: Fragment) {
    this.statement = { kind: "deferred", fragment: statement };
  }

  take(): Deferred {
    this.uses++;
    return this.statement;
  }

  /** Takes the jump if `condition` holds, after `first`. */
  when(condition: string, first?: Fragment): Deferred {
    return new Branch(condition, first, this.take());
  }

  /** Makes this jump run `first` and then take `other`. */
  forwardTo(other: Exit, first: Fragment): void {
    other.uses += this.uses;
    this.statement.fragment = isEmpty(first) ? other.statement : [first, other.statement];
  }
}

class Branch implements Deferred {
  readonly kind = "deferred";
  readonly #condition: string;
  readonly #first: Fragment;
  readonly #jump: Deferred;
  #written: Fragment;

  constructor(condition: string, first: Fragment, jump: Deferred) {
    this.#condition = condition;
    this.#first = first;
    this.#jump = jump;
  }

  get fragment(): Fragment {
    const statements = this.#first ? undefined : onlyStatement(this.#jump);
    return (this.#written ??= statements
      ? `if (${this.#condition}) ${statements}`
      : block(`if (${this.#condition})`, [this.#first, this.#jump]));
  }
}

function onlyStatement(jump: Fragment): string | undefined {
  if (typeof jump === "object") return "fragment" in jump ? onlyStatement(jump.fragment) : undefined;
  return typeof jump === "string" ? jump : undefined;
}

export abstract class Frame {
  readonly context: Context;
  /** In the step of a fold: where the fold began, and its value so far. */
  fold = { start: "", value: "" };
  usesScratch = false;
  readonly #variables = new NameSupply(["pos", "code", "undefined", "globalThis", "arguments", "eval"]);
  readonly #blockLabels = new NameSupply();
  readonly #bound = new Map<Label, string>();

  constructor(context: Context) {
    this.context = context;
  }

  abstract match(node: Expression, site: Site): Match;

  variable(wish: string): string {
    return this.#variables.claim(wish.startsWith("peg$") ? `_${wish}` : wish, "");
  }

  blockLabel(wish: string): string {
    return this.#blockLabels.claim(wish, "");
  }

  /** A declaration of a variable for a value. */
  declare(keyword: "const" | "let", name: string, value?: string): string {
    return `${keyword} ${name}${this.context.runtime.type("peg$Value")}${value === undefined ? "" : ` = ${value}`};`;
  }

  bind(label: Label): string {
    const name = this.variable(label.name);
    this.#bound.set(label, name);
    return name;
  }

  arguments(labels: readonly Label[]): string[] {
    return labels.map((label) => this.#bound.get(label)!);
  }

  callCode(code: Code): string {
    return `${this.context.userCode.functionFor(code)}(${this.arguments(code.labels).join(", ")})`;
  }

  /** A variable that holds the position where the expression at `site` starts, and its declaration if it is new. */
  mark(site: Pick<Site, "start">): [name: string, declaration: Fragment] {
    if (site.start) return [site.start, undefined];
    const name = this.variable("start");
    return [name, `const ${name}${this.context.runtime.type("number")} = pos;`];
  }

  /** Makes the value outlast further matching. */
  keep(match: Match): Match {
    if (!match.isFleeting) return match;
    const name = this.variable("value");
    return { code: [match.code, this.declare("const", name, match.value)], value: name };
  }

  get currentChar(): string {
    return `${this.context.runtime.use("peg$codeAt")}(pos)`;
  }

  test(test: CharTest, code = this.currentChar): string {
    return test(code, () => ((this.usesScratch = true), "code"));
  }
}
