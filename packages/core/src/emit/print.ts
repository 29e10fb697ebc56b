import { GenMapping, maybeAddSegment, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import { inEnclosingFile, type LocationRange, type SourceText } from "../syntax/location.ts";
import { type Fragment, isEmpty, isList, type Verbatim } from "./template.ts";

export interface SourceMap {
  version: 3;
  file?: string;
  sources: string[];
  sourcesContent: (string | null)[];
  names: string[];
  mappings: string;
}

export function print(fragment: Fragment): string {
  return new Printer(undefined).print(fragment);
}

export function printWithMap(fragment: Fragment, sources: SourceText[]): { code: string; map: SourceMap } {
  const mapping = new GenMapping();
  // The text of an embedded grammar is not that of the file which its lines refer to.
  for (const { source, text } of sources)
    setSourceContent(mapping, nameOf(source), typeof source === "object" && source ? null : text);
  const code = new Printer(mapping).print(fragment);
  const encoded = toEncodedMap(mapping);
  const map = {
    sources: encoded.sources,
    sourcesContent: encoded.sourcesContent,
    names: encoded.names,
    mappings: encoded.mappings,
  };
  return { code, map: { version: 3, ...map } as SourceMap };
}

const nameOf = (source: unknown): string => String(source ?? "grammar");

class Printer {
  readonly #mapping: GenMapping | undefined;
  #text = "";
  #line = 0;
  #column = 0;
  /** Owed to the current line, once something is written on it. */
  #indent = "";
  #place: LocationRange | undefined;
  #isPlaceNew = false;

  constructor(mapping: GenMapping | undefined) {
    this.#mapping = mapping;
  }

  print(fragment: Fragment): string {
    this.#visit(fragment, "");
    return `${this.#text}\n`;
  }

  #visit(fragment: Fragment, indent: string): void {
    if (fragment === undefined || fragment === false) return;
    if (typeof fragment !== "object") return this.#string(String(fragment), indent);
    let isFirst = true;
    if (isList(fragment)) {
      for (const item of fragment) {
        if (isEmpty(item)) continue;
        if (!isFirst) this.#newLine(indent);
        isFirst = false;
        this.#visit(item, indent);
      }
    } else if (fragment.kind === "template") {
      for (const { parts, indent: own } of fragment.lines) {
        if (parts.length === 1 && typeof parts[0] === "number" && isEmpty(fragment.slots[parts[0]])) continue;
        if (!isFirst) this.#newLine(indent + own);
        isFirst = false;
        for (const part of parts) {
          if (typeof part === "string") this.#write(part);
          else this.#visit(fragment.slots[part], indent + own);
        }
      }
    } else if (fragment.kind === "verbatim") {
      this.#verbatim(fragment, indent);
    } else {
      const outer = this.#place;
      if (fragment.kind === "located") this.#moveTo(fragment.location);
      this.#visit(fragment.fragment, indent);
      this.#moveTo(outer);
    }
  }

  #moveTo(place: LocationRange | undefined): void {
    this.#isPlaceNew ||= place !== this.#place;
    this.#place = place;
  }

  #string(text: string, indent: string): void {
    if (!text.includes("\n")) return this.#write(text);
    text.split("\n").forEach((line, index) => {
      if (index > 0) this.#newLine(indent);
      this.#write(line);
    });
  }

  #verbatim({ lines, canIndent, source, marks }: Verbatim, indent: string): void {
    const marksByLine = this.#mapping ? marks() : [];
    lines.forEach((line, index) => {
      if (index > 0) this.#newLine(canIndent ? indent : "");
      if (line === "") return;
      this.#beginText();
      for (const [column, grammarLine, grammarColumn] of marksByLine[index] ?? []) {
        this.#mark(this.#column + column, source, grammarLine, grammarColumn);
      }
      this.#text += line;
      if (!this.#mapping) return;
      // Engines end a line at these too, even inside a string.
      const [, ...separated] = line.split(/[\u2028\u2029]/);
      this.#line += separated.length;
      this.#column = separated.at(-1)?.length ?? this.#column + line.length;
    });
    this.#isPlaceNew = true;
  }

  #write(text: string): void {
    if (text === "") return;
    this.#beginText();
    if (this.#mapping && this.#isPlaceNew) {
      const place = this.#place;
      if (place) this.#mark(this.#column, place.source, place.start.line, place.start.column);
      else maybeAddSegment(this.#mapping, this.#line, this.#column);
      this.#isPlaceNew = false;
    }
    this.#text += text;
    this.#column += text.length;
  }

  #beginText(): void {
    if (this.#indent === "") return;
    this.#text += this.#indent;
    this.#column += this.#indent.length;
    this.#indent = "";
  }

  #newLine(indent: string): void {
    this.#text += "\n";
    this.#line++;
    this.#column = 0;
    this.#indent = indent;
    this.#isPlaceNew = true;
  }

  #mark(column: number, source: unknown, grammarLine: number, grammarColumn: number): void {
    const place = inEnclosingFile(source, { offset: 0, line: grammarLine, column: grammarColumn });
    maybeAddSegment(this.#mapping!, this.#line, column, nameOf(source), place.line - 1, place.column - 1);
  }
}
