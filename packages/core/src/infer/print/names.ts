// The names of a module's types. A name that would shadow something is declared under another, and exported with `as`.
import { getOrCreate } from "../../support/collections.ts";
import { isIdentifier, NameSupply } from "../../support/names.ts";

export interface TypeName {
  local: string;
  /** The name in the module's exports. It is undefined where the grammar itself exports something of that name. */
  exported: string | undefined;
}

/** A name that begins with a capital stays as it is. */
export function pascalCase(name: string): string {
  const words = name.split(/^\p{Lu}/u.test(name) ? /[^\p{ID_Continue}$]/u : /[^\p{ID_Continue}$]|_/u);
  const joined = words.map((word) => word.replace(/^./u, (first) => first.toUpperCase())).join("");
  return /^\p{ID_Start}/u.test(joined) ? joined : isIdentifier(name) ? name : `_${joined}`;
}

export interface Surroundings {
  /** What the initializers declare, and what of that they export. */
  declared: ReadonlySet<string>;
  exported: ReadonlySet<string>;
  /** Every word that other text in the module may use to refer to something. */
  words: ReadonlySet<string>;
}

export class TypeNames {
  readonly #surroundings: Surroundings;
  readonly #taken: Set<string>;
  readonly #claimed = new Set<string>();
  readonly #locals: NameSupply;
  readonly #exports: NameSupply;
  readonly #fixed = new Map<string, TypeName>();

  /** `reserved` holds every name that `fixed` may be asked for. */
  constructor(surroundings: Surroundings, reserved: string[]) {
    this.#surroundings = surroundings;
    this.#locals = new NameSupply([
      ...surroundings.words,
      ...surroundings.declared,
      ...reserved,
      "globalThis",
    ]);
    this.#taken = new Set([...surroundings.exported, ...reserved]);
    this.#exports = new NameSupply(this.#taken);
  }

  /** A name that every parser has. The grammar's own code can use it, unless it `staysHidden`. */
  fixed(name: string, staysHidden = false): TypeName {
    const { declared, exported, words } = this.#surroundings;
    return getOrCreate(this.#fixed, name, () => ({
      local: declared.has(name) || (staysHidden && words.has(name)) ? this.#locals.claim(name) : name,
      exported: exported.has(name) ? undefined : name,
    }));
  }

  isFree(name: string): boolean {
    return !this.#taken.has(name) && !this.#claimed.has(name);
  }

  claim(wish: string): TypeName {
    const exported = this.#exports.claim(this.#taken.has(wish) ? `${wish}Rule` : wish, "");
    this.#claimed.add(exported);
    return { exported, local: this.#locals.claim(exported) };
  }
}
