// The state of one rule's function while it is written.
import type { CharSet } from "../../ir/char-set.ts";
import type { Code, Expression, Label, Named, Terminal } from "../../ir/nodes.ts";
import type { Edit } from "../../js/edits.ts";
import type { Condition } from "../char-tests.ts";
import type { EmitContext } from "../context.ts";
import { block, type Deferred, type Fragment, isEmpty } from "../template.ts";

/** Where an expression stands. On a match, the expression's code falls through with `pos` at the end of the match. */
export interface Site {
  /** The jump to take when the expression fails. `pos` may then be anything. */
  fail: Exit;
  wantsValue: boolean;
  /** A variable that holds the position where the expression starts, if there is such a variable already. */
  start?: string | undefined;
  /** A set that holds the first character, if a guard has shown one. */
  chars?: CharSet | undefined;
  /** The name to give a variable for the expression's value. */
  name?: string;
}

export interface Match {
  code: Fragment;
  /** An expression to be evaluated once. */
  value: string;
  /** The value has to be taken before anything else is matched. */
  isFleeting?: boolean | undefined;
  isString?: boolean;
  /** The value is a variable that nothing else writes to. */
  isVariable?: boolean;
}

/** A jump that counts how often it is taken. The jump's target can be decided after all its uses are written. */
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
  readonly context: EmitContext;
  /** While the step of a fold is written, these variables hold where the fold began and its value so far. */
  fold = { start: "", value: "" };
  /** Whether any code so far needs the variable `bytes`. */
  usesBytes = false;
  /** The variables and, with a colon, the labels of blocks that are in use. */
  readonly #inUse: string[] = [];
  readonly #taken = new Set(["pos", "bytes", "undefined", "globalThis"]);
  readonly #isRecursive: boolean;
  readonly #bound = new Map<Label, string>();

  constructor(context: EmitContext, isRecursive: boolean) {
    this.context = context;
    this.#isRecursive = isRecursive;
  }

  abstract match(node: Expression, site: Site): Match;

  variable(wish: string): string {
    return this.#claim(wish.startsWith("peg$") ? `_${wish}` : wish, "");
  }

  blockLabel(wish: string): string {
    return this.#claim(wish, ":");
  }

  #claim(wish: string, mark: string): string {
    let name = wish;
    for (let suffix = 2; this.#taken.has(name + mark); suffix++) name = `${wish}${suffix}`;
    this.#taken.add(name + mark);
    this.#inUse.push(name + mark);
    return name;
  }

  /** Writes code whose variables nothing after it needs, so that their names are free again. */
  scoped<T>(write: () => T): T {
    const { length } = this.#inUse;
    const result = write();
    while (this.#inUse.length > length) this.#taken.delete(this.#inUse.pop()!);
    return result;
  }

  /**
   * With `var`, branches that use the same name share one slot of the frame. Each `const` would get its own, and
   * input could not nest as deep.
   */
  declare(name: string, value?: string): string {
    return `var ${name}${this.context.runtime.type("peg$Value")}${value === undefined ? "" : ` = ${value}`};`;
  }

  bind(label: Label, name = this.variable(label.name)): string {
    this.#bound.set(label, name);
    return name;
  }

  arguments(labels: readonly Label[]): string[] {
    return labels.map((label) => this.#bound.get(label)!);
  }

  callCode(code: Code, edits?: readonly Edit[]): string {
    return `${this.context.userCode.functionFor(code, edits)}(${this.arguments(code.labels).join(", ")})`;
  }

  /** A variable that holds the position where the expression at `site` starts, and its declaration if it is new. */
  mark(site: Pick<Site, "start">): [name: string, declaration: Fragment] {
    if (site.start) return [site.start, undefined];
    const name = this.variable("start");
    return [name, [this.declare(name, "pos"), this.context.runtime.markRead(name)]];
  }

  /** Makes the value outlast further matching. */
  keep(match: Match): Match {
    if (!match.isFleeting) return match;
    const name = this.variable("value");
    return { code: [match.code, this.declare(name, match.value)], value: name, isVariable: true };
  }

  /** The code of the character at `pos`, or further on. */
  codeAt(offset = 0): string {
    const { runtime, readsBytes } = this.context;
    const pos = offset === 0 ? "pos" : `pos + ${offset}`;
    if (!readsBytes) return `${runtime.use("peg$codeAt")}(${pos})`;
    // A variable is faster, but it takes a slot of every frame on the stack, which limits how deep input can nest.
    this.usesBytes = !this.#isRecursive;
    const bytes = this.usesBytes ? "bytes" : `${runtime.use("peg$buffer")}.bytes`;
    return `${bytes}[${pos}]${runtime.language === "ts" ? "!" : ""}`;
  }

  isAt(set: CharSet, offset = 0): Condition {
    return this.context.chars.inSet(set, this.codeAt(offset));
  }

  reportFailure(node: Terminal | Named, pos = "pos"): string | undefined {
    return node.isSuppressed ? undefined : this.context.report([node], pos);
  }
}
