/** Hands out names that are all different. */
export class NameSupply {
  readonly #taken: Set<string>;
  readonly #nextSuffix = new Map<string, number>();

  constructor(taken: Iterable<string> = []) {
    this.#taken = new Set(taken);
  }

  /** `wish` if it is free, and otherwise `wish` with a number. */
  claim(wish: string, separator = "$"): string {
    let name = wish;
    let suffix = this.#nextSuffix.get(wish) ?? 2;
    while (this.#taken.has(name)) name = `${wish}${separator}${suffix++}`;
    this.#nextSuffix.set(wish, suffix);
    this.#taken.add(name);
    return name;
  }
}

export function isIdentifier(text: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text);
}

/**
 * Makes a name fit to be part of an identifier. A rule that was built in code, or imported under a string, can have any
 * name.
 */
export function asIdentifierPart(name: string): string {
  return name.replace(/[^\p{ID_Continue}$]/gu, "_") || "_";
}
