// From what the parser says can come next to the completions of an editor.
import type { CommonConfig, ParserWithEditorOption, SuggestContext, Suggestion } from "./parser.ts";

/** After these, the application's values are offered before anything of them is typed. */
export const TRIGGERS = [":", "."];

export interface Offer<Item> {
  item: string | Item;
  /** What the item replaces, before the cursor. */
  typed: string;
  source: "application" | "keyword" | "operator";
}

const endsInWord = (text: string): boolean => /[\p{L}\p{M}\d_]$/u.test(text.slice(-2));

/** Gives what continues the typed text first, and the application's items before the grammar's. */
export async function findOffers<Item>(
  parser: ParserWithEditorOption,
  config: CommonConfig<ParserWithEditorOption, Item>,
  prefix: string,
  explicit: boolean,
  labelOf: (item: Item) => string,
): Promise<Offer<Item>[]> {
  if (!explicit && /^\s?$/.test(prefix.slice(-1))) return [];
  const suggestions = await parser.complete(prefix, config.options);
  const isTriggered = TRIGGERS.includes(prefix.slice(-1));

  async function ofApplication(suggestion: Suggestion): Promise<Offer<Item>[]> {
    const typed = prefix.slice(suggestion.offset);
    if (!explicit && !typed && !isTriggered) return [];
    try {
      const items = (await config.suggest?.(suggestion, { typed, explicit })) ?? [];
      return items.map((item) => ({ item, typed, source: "application" }));
    } catch (error) {
      // The other offers are still of use.
      console.error(error);
      return [];
    }
  }

  const offers = [
    ...(await Promise.all(suggestions.map(ofApplication))).flat(),
    ...suggestions.flatMap((each) => ofGrammar(each, { typed: prefix.slice(each.offset), explicit })),
  ];
  const distinct = new Map<string, Offer<Item>>();
  for (const offer of offers.sort((a, b) => rank(a) - rank(b))) {
    const key = `${offer.typed.length} ${typeof offer.item === "string" ? offer.item : labelOf(offer.item)}`;
    if (!distinct.has(key)) distinct.set(key, offer);
  }
  return [...distinct.values()];
}

const rank = ({ typed, source }: Offer<unknown>): number =>
  (typed ? 0 : 3) + ["application", "keyword", "operator"].indexOf(source);

/** A list that nobody asked for only finishes a word, since Enter would take its first entry. */
function ofGrammar({ expected }: Suggestion, { typed, explicit }: SuggestContext): Offer<never>[] {
  const { type, text = "", ignoreCase } = expected;
  if (type !== "literal" || text.trim() === "" || text.length <= typed.length) return [];
  if (!explicit && !endsInWord(typed)) return [];
  const source = /\p{L}/u.test(text) ? "keyword" : "operator";
  return [{ item: ignoreCase ? inCaseOf(typed, text) : text, typed, source }];
}

function inCaseOf(typed: string, word: string): string {
  if (typed === "") return word;
  if (typed === typed.toLowerCase()) return word.toLowerCase();
  return typed === typed.toUpperCase() ? word.toUpperCase() : typed + word.slice(typed.length).toLowerCase();
}
