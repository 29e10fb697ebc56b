import {
  type Completion,
  type CompletionSource,
  insertCompletionText,
  pickedCompletion,
} from "@codemirror/autocomplete";
import { findOffers, type Offer } from "../offers.ts";
import { isLong, SHORTEST_PAUSE, sleep } from "../pace.ts";
import type { CommonConfig, ParserWithEditorOption } from "../parser.ts";

/** Offers start at different places and CodeMirror filters from only one, so they are filtered here. */
export function completionSource(
  parser: ParserWithEditorOption,
  config: CommonConfig<ParserWithEditorOption, Completion>,
): CompletionSource {
  return async (context) => {
    const { state, pos, explicit } = context;
    // With this, an edit drops the answer and asks again, and does not wait for a slow `suggest`.
    context.addEventListener("abort", () => undefined, { onDocChange: true });
    if (!explicit && isLong(pos)) await sleep(SHORTEST_PAUSE);
    if (context.aborted) return null;
    const prefix = state.doc.sliceString(0, pos);
    const matches = (await findOffers(parser, config, prefix, explicit, ({ label }) => label))
      .map(toMatch)
      .filter(({ index, typed }) => index === 0 || (index > 0 && typed.length > 1))
      .sort((a, b) => rank(a) - rank(b) || (b.completion.boost ?? 0) - (a.completion.boost ?? 0));
    const ranges = new Map(
      matches.map((each) => [each.completion, [each.index, each.index + each.typed.length]]),
    );
    return {
      from: pos,
      options: [...ranges.keys()],
      filter: false,
      getMatch: (completion) => (completion.displayLabel ? [] : ranges.get(completion)!),
    };
  };
}

interface Match {
  completion: Completion;
  typed: string;
  /** Where the typed text is in the label, or -1. */
  index: number;
}

const rank = ({ typed, index }: Match): number => (typed ? Math.sign(index) : 2);

function toMatch({ item, typed, source }: Offer<Completion>): Match {
  const type = source === "keyword" ? source : undefined;
  const given: Completion = typeof item === "string" ? { label: item, type } : item;
  const { label, apply = label } = given;
  const completion: Completion = {
    ...given,
    apply(view, _completion, cursor, to) {
      const from = cursor - typed.length;
      if (typeof apply === "function") return apply(view, given, from, to);
      const annotations = pickedCompletion.of(given);
      view.dispatch({ ...insertCompletionText(view.state, apply, from, to), annotations });
    },
  };
  return { completion, typed, index: label.toLowerCase().indexOf(typed.toLowerCase()) };
}
