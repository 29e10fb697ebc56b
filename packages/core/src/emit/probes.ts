import type { LocationRange } from "../support/location.ts";

/** Chooses the places of the probes by which a coverage tool counts the tries of each expression. */
export class Probes {
  readonly #taken = new Set<string>();
  /** The places that have a probe in the function that is being printed. */
  #probed: Set<string> | undefined;

  /** `print` is given a place only for the first fragment in a function that starts at `location`. */
  within(location: LocationRange, print: (place: LocationRange | undefined) => boolean): boolean {
    if (this.#probed) return print(this.#placeFor(location, this.#probed));
    this.#probed = new Set();
    const hasWritten = print(undefined);
    this.#probed = undefined;
    return hasWritten;
  }

  #placeFor(location: LocationRange, probed: Set<string>): LocationRange | undefined {
    const keyOf = (column: number): string => [String(location.source), location.start.line, column].join();
    let { column } = location.start;
    if (probed.has(keyOf(column))) return undefined;
    probed.add(keyOf(column));
    // A rule with parameters has a function for each use, and the tools keep only one count for a place.
    while (this.#taken.has(keyOf(column))) column++;
    this.#taken.add(keyOf(column));
    return { ...location, start: { ...location.start, column } };
  }
}
