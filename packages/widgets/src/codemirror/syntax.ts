// The tokens and folds in the editor's state. They move with each edit until the next analysis takes their place.
import { defineLanguageFacet, foldService, Language, language } from "@codemirror/language";
import {
  type EditorState,
  type Extension,
  Facet,
  RangeSet,
  RangeValue,
  StateEffect,
  StateField,
} from "@codemirror/state";
import { type EditorView, logException, ViewPlugin } from "@codemirror/view";
import { Parser, type PartialParse, type Tree } from "@lezer/common";
import { findFolds } from "../folds.ts";
import { isLong, pauseFor } from "../pace.ts";
import type { Analysis } from "../parser.ts";
import type { Analyses } from "./analyses.ts";
import { emptyTree, mapTree, type TagsByKind, tokenTree } from "./token-tree.ts";

interface Setup {
  analyses: Analyses;
  tags: TagsByKind;
}

interface Syntax {
  tree: Tree;
  folds: RangeSet<Fold>;
  /** It is absent if the rest is only what an earlier analysis gave. */
  analysis?: Analysis;
}

class Fold extends RangeValue {}

const setup = Facet.define<Setup, Setup | undefined>({ combine: ([first]) => first });
const analyzed = StateEffect.define();

/**
 * The analysis of the state's text, which is made now if it has not been yet. It is undefined while a parser that
 * answers later is at work, and in a state without `language`.
 */
export function analysisOf(state: EditorState): Analysis | undefined {
  return state.facet(setup)?.analyses.now(state.doc);
}

/** The analysis that the colours are from, unless the text or the parser has changed since. */
export const shownAnalysis = (state: EditorState): Analysis | undefined =>
  state.field(syntaxField, false)?.analysis;

function read(state: EditorState): Syntax | undefined {
  const analysis = analysisOf(state);
  if (!analysis) return undefined;
  const text = state.doc.toString();
  return {
    tree: tokenTree(analysis.tokens, text, state.facet(setup)!.tags),
    folds: RangeSet.of(findFolds(analysis, text).map(({ start, end }) => new Fold().range(start, end))),
    analysis,
  };
}

const syntaxField = StateField.define<Syntax>({
  create: (state) => read(state) ?? { tree: emptyTree(state.doc.length), folds: RangeSet.empty },
  update(syntax, { state, startState, changes, docChanged, effects }) {
    const isAnswered =
      state.facet(setup) !== startState.facet(setup) || effects.some((effect) => effect.is(analyzed));
    if (!isAnswered && !docChanged) return syntax;
    const current = isAnswered || !isLong(state.doc.length) ? read(state) : undefined;
    return current ?? { tree: mapTree(syntax.tree, changes), folds: syntax.folds.map(changes) };
  },
});

/** Brings the field up to date in a pause, or when a late answer comes. */
const catchUp = ViewPlugin.define((view: EditorView) => {
  let timer: ReturnType<typeof setTimeout> | undefined;
  let awaited: Syntax | undefined;

  function schedule(): void {
    const syntax = view.state.field(syntaxField);
    if (syntax === awaited) return;
    awaited = syntax;
    clearTimeout(timer);
    if (!syntax.analysis) timer = setTimeout(analyze, pauseFor(view.state.doc.length), syntax);
  }

  async function analyze(syntax: Syntax): Promise<void> {
    try {
      await view.state.facet(setup)!.analyses.of(view.state.doc);
      if (awaited === syntax) view.dispatch({ effects: analyzed.of(null) });
    } catch (error) {
      if (awaited === syntax) logException(view.state, error);
    }
  }

  schedule();
  return {
    update: schedule,
    destroy() {
      clearTimeout(timer);
      awaited = undefined;
    },
  };
});

class FinishedParser extends Parser {
  readonly #tree: Tree;

  constructor(tree: Tree) {
    super();
    this.#tree = tree;
  }

  createParse(): PartialParse {
    return { advance: () => this.#tree, parsedPos: this.#tree.length, stoppedAt: null, stopAt() {} };
  }
}

const noData = defineLanguageFacet();

export function syntax(given: Setup): Extension {
  return [setup.of(given), shared];
}

const shared = [
  syntaxField,
  catchUp,
  // CodeMirror asks for a tree only when the text or the language changes, so each tree comes as a new language.
  language.from(syntaxField, ({ tree }) => new Language(noData, new FinishedParser(tree))),
  foldService.of((state, lineStart, lineEnd) => {
    let found = null;
    state.field(syntaxField).folds.between(lineStart, lineEnd, (from, to) => {
      if (from >= lineStart && to > lineEnd) found = { from, to };
    });
    return found;
  }),
];
