import type * as monaco from "monaco-editor";
import { findOffers, TRIGGERS } from "../offers.ts";
import { isLong, SHORTEST_PAUSE, sleep } from "../pace.ts";
import type { CommonConfig, ParserWithEditorOption } from "../parser.ts";
import type { Monaco } from "./documents.ts";

/** One of Monaco's completions, of which only the label is required. */
export type CompletionItem = Pick<monaco.languages.CompletionItem, "label"> &
  Partial<monaco.languages.CompletionItem>;

const labelOf = ({ label }: CompletionItem): string => (typeof label === "string" ? label : label.label);

export function provideCompletions(
  api: Monaco,
  id: string,
  parser: ParserWithEditorOption,
  config: CommonConfig<ParserWithEditorOption, CompletionItem>,
): monaco.IDisposable {
  const { CompletionItemKind: Kind, CompletionTriggerKind } = api.languages;
  const kinds = { application: Kind.Value, keyword: Kind.Keyword, operator: Kind.Operator };
  return api.languages.registerCompletionItemProvider(id, {
    triggerCharacters: TRIGGERS,
    async provideCompletionItems(model, position, { triggerKind }, cancellation) {
      const end = model.getOffsetAt(position);
      const prefix = model.getValue().slice(0, end);
      // Monaco reports the first letter of a word as it does Ctrl+Space.
      const explicit =
        triggerKind === CompletionTriggerKind.Invoke && model.getWordUntilPosition(position).word === "";
      const replaced = (typed: string): monaco.Range =>
        new api.Range(
          position.lineNumber,
          position.column - typed.length,
          position.lineNumber,
          position.column,
        );
      if (!explicit && isLong(end)) await sleep(SHORTEST_PAUSE);
      if (cancellation.isCancellationRequested) return undefined;
      const suggestions = (await findOffers(parser, config, prefix, explicit, labelOf))
        // A completion in Monaco cannot replace a line break.
        .filter(({ typed }) => typed.length < position.column)
        .map(({ item, typed, source }, index) => {
          const given = typeof item === "string" ? { label: item } : item;
          const sortText = String(index).padStart(6, "0");
          return {
            kind: kinds[source],
            insertText: labelOf(given),
            range: replaced(typed),
            sortText,
            ...given,
          };
        });
      // The answer of `suggest` may depend on what is typed, so Monaco has to ask again.
      return { suggestions, incomplete: config.suggest !== undefined };
    },
  });
}
