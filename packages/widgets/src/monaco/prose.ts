// Monaco's bracket matching passes over a string or a comment only if a tokenizer of lines reports it.
import type * as monaco from "monaco-editor";
import { holdsBrackets } from "../brackets.ts";
import { lineSplitter, type Model, type Monaco, type Show } from "./documents.ts";

/** Such a tokenizer is not told the model, so it finds a line by its number and its text. */
type Lines = Map<string, monaco.languages.IToken[]>;

const keyOf = (number: number, text: string): string => `${number} ${text}`;

class LineNumber implements monaco.languages.IState {
  readonly value: number;

  constructor(value: number) {
    this.value = value;
  }

  clone(): LineNumber {
    return this;
  }

  equals(other: LineNumber): boolean {
    return other.value === this.value;
  }
}

/** Hides from Monaco the brackets that are only text. */
export function hideProseBrackets({ languages }: Monaco, id: string): monaco.IDisposable & { show: Show } {
  const byModel = new Map<Model, Lines>();
  const plain = [{ startIndex: 0, scopes: "" }];
  const provider: monaco.languages.TokensProvider = {
    getInitialState: () => new LineNumber(1),
    tokenize(text, { value }: LineNumber) {
      const key = keyOf(value, text);
      const tokens = [...byModel.values()].find((lines) => lines.has(key))?.get(key) ?? plain;
      return { tokens, endState: new LineNumber(value + 1) };
    },
  };
  let registration: monaco.IDisposable | undefined;

  const show: Show = (model, analysis) => {
    if (!analysis) return void byModel.delete(model);
    const text = model.getValue();
    const lines: Lines = new Map();
    const hide = lineSplitter(model, (line, from, to) => {
      const key = keyOf(line, model.getLineContent(line));
      if (!lines.has(key)) lines.set(key, [...plain]);
      // Monaco looks for the word "string" anywhere in a scope, while a theme goes by its start.
      lines.get(key)!.push({ startIndex: from, scopes: "text.string" }, { startIndex: to, scopes: "" });
    });
    for (const token of analysis.tokens)
      if (!holdsBrackets(token) && /[()[\]{}]/.test(text.slice(token.start, token.end))) hide(token);
    const isSame = JSON.stringify([...lines]) === JSON.stringify([...(byModel.get(model) ?? [])]);
    byModel.set(model, lines);
    if (isSame) return;
    // Only a new registration makes Monaco read the lines again.
    const earlier = registration;
    registration = languages.setTokensProvider(id, provider);
    earlier?.dispose();
  };
  return { show, dispose: () => registration?.dispose() };
}
