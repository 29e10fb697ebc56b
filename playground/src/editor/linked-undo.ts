// Each file has its own undo history. Undoing one file's part of a change to several takes back the other parts too.
import { invertedEffects, isolateHistory } from "@codemirror/commands";
import {
  type EditorState,
  StateEffect,
  StateField,
  type Transaction,
  type TransactionSpec,
} from "@codemirror/state";

/** Marks a transaction as making, or taking back, a file's part of the change that the symbol stands for. */
export const partOf = StateEffect.define<symbol>();

interface Reversal {
  from: number;
  to: number;
  insert: string;
  /** What the range holds, unless it has been edited since. */
  expected: string;
}

export const linksOf = ({ effects }: Transaction): symbol[] =>
  effects.flatMap((effect) => (effect.is(partOf) ? effect.value : []));

const reversals = StateField.define<Map<symbol, Reversal[]>>({
  create: () => new Map(),
  update(known, transaction) {
    const { changes, startState, docChanged } = transaction;
    if (!docChanged) return known;
    const move = (each: Reversal): Reversal => {
      const from = changes.mapPos(each.from, 1);
      return { ...each, from, to: Math.max(from, changes.mapPos(each.to, -1)) };
    };
    const moved = new Map([...known].map(([link, list]) => [link, list.map(move)]));
    for (const link of linksOf(transaction)) {
      const list: Reversal[] = [];
      changes.iterChanges((oldFrom, oldTo, from, to, inserted) =>
        list.push({ from, to, insert: startState.sliceDoc(oldFrom, oldTo), expected: inserted.toString() }),
      );
      moved.set(link, list);
    }
    return moved;
  },
});

export const linkedUndo = [
  reversals,
  invertedEffects.of((transaction) => linksOf(transaction).map((link) => partOf.of(link))),
];

export const hasPart = (state: EditorState, link: symbol): boolean => state.field(reversals).has(link);

/** Reverses a file's part of a change. Gives undefined if later edits have overwritten some of it. */
export function reversePart(state: EditorState, link: symbol): TransactionSpec | undefined {
  const changes = state.field(reversals).get(link)!;
  if (changes.some(({ from, to, expected }) => state.sliceDoc(from, to) !== expected)) return undefined;
  return { changes, effects: partOf.of(link), annotations: isolateHistory.of("full") };
}
