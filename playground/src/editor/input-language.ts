// The language of the input, from a stand-in for the parser that lives in the worker.
import { closeCompletion, type Completion } from "@codemirror/autocomplete";
import type { Extension } from "@codemirror/state";
import type { Expectation } from "@pegsmith/core";
import { type Analysis, language } from "pegsmith/codemirror";
import { unflatten } from "../engine/flat-tree.ts";
import type { Reading } from "../engine/run.ts";
import type { Session } from "../session.ts";

/** More errors than this would slow the page down and tell nobody anything. */
export const MAX_ERRORS = 200;

export function inputLanguage(session: Session): Extension {
  async function analyze(text: string): Promise<Analysis> {
    // The editor asks during an edit, which the store hears of afterwards.
    await Promise.resolve();
    const { input: run, output } = await session.outcome.settled();
    const { reading, errors = [] } = (run.input === text && output) || {};
    if (reading) analyze.comments = reading.comments;
    return {
      tree: reading
        ? unflatten(reading.nodes)
        : { rule: "%skipped", start: 0, end: text.length, children: [] },
      tokens: reading?.tokens ?? [],
      errors: errors.slice(0, MAX_ERRORS),
    };
  }
  analyze.comments = {} as Reading["comments"];

  return language(
    { analyze, complete: (prefix: string) => session.complete(prefix) },
    { suggest: ({ expected }, { explicit }) => (explicit ? hints(expected) : []) },
  );
}

/** Nobody knows the names and values of this language, so an entry that inserts nothing tells what to type. */
function hints(expected: Expectation): Completion[] {
  const hint = (label: string): Completion[] => [{ label, type: "hint", boost: -1, apply: closeCompletion }];
  if (expected.type === "other") return hint(expected.description);
  if (expected.type !== "class" || /^\s*$/.test(expected.parts.flat().join(""))) return [];
  const parts = expected.parts.map((part) => JSON.stringify([part].flat().join("-")).slice(1, -1));
  return hint(`[${expected.inverted ? "^" : ""}${parts.join("")}]`);
}
