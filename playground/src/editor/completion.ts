// Offers what the parser's `complete` says can come next.
import { type Completion, type CompletionSource, insertCompletionText } from "@codemirror/autocomplete";
import type { Suggestion } from "../engine/run.ts";
import type { Session } from "../session.ts";

export function completeInput(session: Session): CompletionSource {
  return async ({ state, pos, explicit }) => {
    const prefix = state.sliceDoc(0, pos);
    // Completion that nobody asked for only finishes a word that has been begun.
    if (!explicit && !/\p{L}$/u.test(prefix)) return null;
    const options = (await session.complete(prefix))
      .filter(({ expected, offset }) => explicit || (expected.type === "literal" && offset < pos))
      .flatMap((suggestion) => toCompletion(suggestion, prefix) ?? []);
    const distinct = [...new Map(options.map((option) => [option.label, option])).values()];
    distinct.sort((a, b) => b.boost! - a.boost! || a.label.localeCompare(b.label));
    return { from: pos, options: distinct, filter: false };
  };
}

function toCompletion({ expected, offset }: Suggestion, prefix: string): Completion | undefined {
  const begun = prefix.slice(offset);
  if (expected.type === "literal") {
    if (expected.text.trim() === "" || expected.text.length === begun.length) return undefined;
    const text = expected.ignoreCase ? inCaseOf(begun, expected.text) : expected.text;
    return {
      label: text,
      boost: begun ? 3 : /^\p{L}/u.test(text) ? 2 : 1,
      apply: (view, _completion, _from, to) =>
        view.dispatch(insertCompletionText(view.state, text, offset, to)),
    };
  }
  // These expectations have no one text to insert, but they tell what to type.
  if (expected.type === "other") return { label: expected.description, type: "hint", boost: 0, apply: "" };
  if (expected.type !== "class" || /^\s*$/.test(expected.parts.flat().join(""))) return undefined;
  const parts = expected.parts.map((part) => [part].flat().join("-").replace(/\p{C}/gu, escape));
  return { label: `[${expected.inverted ? "^" : ""}${parts.join("")}]`, type: "hint", boost: 0, apply: "" };
}

function inCaseOf(begun: string, word: string): string {
  if (begun !== begun.toLowerCase())
    return begun === begun.toUpperCase() ? word.toUpperCase() : begun + word.slice(begun.length);
  return begun ? word.toLowerCase() : word;
}

function escape(char: string): string {
  return { "\t": "\\t", "\n": "\\n", "\r": "\\r" }[char] ?? `\\u{${char.codePointAt(0)!.toString(16)}}`;
}
