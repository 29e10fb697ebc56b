import type { Text } from "@codemirror/state";
import type { Analysis, Eventually } from "../parser.ts";

/** Analyzes each version of a document once, for all the features that ask. */
export class Analyses {
  readonly #known = new WeakMap<Text, Eventually<Analysis>>();
  readonly #analyze: (doc: Text) => Eventually<Analysis>;

  constructor(analyze: (doc: Text) => Eventually<Analysis>) {
    this.#analyze = analyze;
  }

  of(doc: Text): Eventually<Analysis> {
    const known = this.#known.get(doc);
    if (known) return known;
    const answer = this.#analyze(doc);
    this.#known.set(doc, answer);
    // A failure is reported by the feature that waits for the answer, if any still does.
    if ("then" in answer)
      answer.then(
        (analysis) => this.#known.set(doc, analysis),
        () => undefined,
      );
    return answer;
  }

  /** Gives undefined while the answer is on its way. */
  now(doc: Text): Analysis | undefined {
    const answer = this.of(doc);
    return "then" in answer ? undefined : answer;
  }
}
