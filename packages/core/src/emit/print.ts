import { GenMapping, maybeAddSegment, setSourceContent, toEncodedMap } from "@jridgewell/gen-mapping";
import { inEnclosingFile, type LocationRange, type SourceText } from "../support/location.ts";
import { Probes } from "./probes.ts";
import { type Block, type Fragment, isList, type Located, type Template, type Verbatim } from "./template.ts";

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

/** With `forCoverage`, only the user's code is mapped, and a probe: an empty statement before each expression. */
export function printWithMap(
  fragment: Fragment,
  texts: SourceText[],
  forCoverage = false,
): { code: string; map: SourceMap } {
  const mapping = new GenMapping();
  // The text of an embedded grammar is not that of the file which its lines refer to.
  for (const { source, text } of texts)
    setSourceContent(mapping, nameOf(source), typeof source === "object" && source ? null : text);
  const code = new Printer(mapping, forCoverage ? new Probes() : undefined).print(fragment);
  const { sources, sourcesContent, names, mappings } = toEncodedMap(mapping);
  return { code, map: { version: 3, sources, sourcesContent, names, mappings } as SourceMap };
}

export function inlineMapComment(map: SourceMap): string {
  const bytes = Array.from(new TextEncoder().encode(JSON.stringify(map)), (byte) =>
    String.fromCharCode(byte),
  );
  // In two parts, or tools would take it for this file's own.
  const url = `data:application/json;charset=utf-8;base64,${btoa(bytes.join(""))}`;
  return ["//#", `sourceMappingURL=${url}\n`].join(" ");
}

const nameOf = (source: unknown): string => String(source ?? "grammar");

class Printer {
  readonly #mapping: GenMapping | undefined;
  readonly #probes: Probes | undefined;
  #text = "";
  #line = 0;
  #column = 0;
  /** Set while a line break is pending: the indentation of the line that the next text will begin. */
  #nextLine: string | undefined;
  /** The indentation of the current line. It is written with the first text, so that an empty line has none. */
  #indent = "";
  #place: LocationRange | undefined;
  #isPlaceNew = false;

  constructor(mapping: GenMapping | undefined, probes?: Probes) {
    this.#probes = probes;
    this.#mapping = mapping;
  }

  print(fragment: Fragment): string {
    this.#visit(fragment, "");
    return `${this.#text}\n`;
  }

  /** Tells whether there was anything to write. */
  #visit(fragment: Fragment, indent: string): boolean {
    if (typeof fragment !== "object") {
      if (fragment === "" || fragment === false || fragment === undefined) return false;
      this.#string(`${fragment}`, indent);
      return true;
    }
    if (isList(fragment)) return this.#list(fragment, indent);
    const { kind } = fragment;
    if (kind === "located" && this.#mapping) return this.#located(fragment, indent);
    if (kind === "located" || kind === "deferred") return this.#visit(fragment.fragment, indent);
    if (kind === "block") this.#block(fragment, indent);
    else if (kind === "template") this.#template(fragment, indent);
    else this.#verbatim(fragment, indent);
    return true;
  }

  #list(items: readonly Fragment[], indent: string): boolean {
    let hasWritten = false;
    for (let index = 0; index < items.length; index++) {
      const item = items[index];
      if (item === undefined || !this.#visit(item, indent)) continue;
      hasWritten = true;
      this.#nextLine = indent;
    }
    if (hasWritten) this.#nextLine = undefined;
    return hasWritten;
  }

  #template({ lines, slots }: Template, indent: string): void {
    this.#beginFragment();
    let hasWritten = false;
    for (let index = 0; index < lines.length; index++) {
      const { parts, indent: own } = lines[index]!;
      if (hasWritten) this.#nextLine = indent + own;
      if (parts.length === 1 && typeof parts[0] === "number") {
        hasWritten = this.#visit(slots[parts[0]], indent + own) || hasWritten;
        continue;
      }
      this.#beginFragment();
      hasWritten = true;
      for (let at = 0; at < parts.length; at++) {
        const part = parts[at]!;
        if (typeof part === "string") this.#write(part);
        else this.#visit(slots[part], indent + own);
      }
    }
    this.#nextLine = undefined;
  }

  #block({ head, body }: Block, indent: string): void {
    this.#string(`${head} {`, indent);
    this.#nextLine = `${indent}  `;
    this.#visit(body, this.#nextLine);
    this.#nextLine = indent;
    this.#string("}", indent);
  }

  #located({ location, fragment }: Located, indent: string): boolean {
    if (this.#probes) return this.#probes.within(location, (place) => this.#probed(place, fragment, indent));
    const outer = this.#place;
    this.#moveTo(location);
    const hasWritten = this.#visit(fragment, indent);
    this.#moveTo(outer);
    return hasWritten;
  }

  #probed(place: LocationRange | undefined, fragment: Fragment, indent: string): boolean {
    const isAtStatement = this.#nextLine !== undefined || this.#column === 0;
    if (!place || !isAtStatement) return this.#visit(fragment, indent);
    this.#moveTo(place);
    this.#string("void 0;", indent);
    this.#moveTo(undefined);
    this.#nextLine = indent;
    this.#visit(fragment, indent);
    return true;
  }

  #moveTo(place: LocationRange | undefined): void {
    this.#isPlaceNew ||= place !== this.#place;
    this.#place = place;
  }

  #string(text: string, indent: string): void {
    const hasBreaks = text.includes("\n");
    // Without a map, lines and columns need no counting.
    if (!this.#mapping && !(hasBreaks && text.endsWith("\n"))) {
      const margin = this.#nextLine === undefined ? this.#indent : `\n${this.#nextLine}`;
      this.#text += margin + (hasBreaks ? text.replace(/\n(?!\n)/g, `\n${indent}`) : text);
      this.#nextLine = undefined;
      this.#indent = "";
      return;
    }
    this.#beginFragment();
    if (!hasBreaks) return this.#write(text);
    text.split("\n").forEach((line, index) => {
      if (index > 0) this.#newLine(indent);
      this.#write(line);
    });
  }

  #verbatim({ lines, canIndent, source, marks }: Verbatim, indent: string): void {
    this.#beginFragment();
    const marksByLine = this.#mapping ? marks() : [];
    lines.forEach((line, index) => {
      if (index > 0) this.#newLine(canIndent ? indent : "");
      if (line === "") return;
      this.#beginText();
      this.#text += line;
      if (!this.#mapping) return;
      for (const [column, grammarLine, grammarColumn] of marksByLine[index] ?? []) {
        this.#mark(this.#column + column, source, grammarLine, grammarColumn);
      }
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

  #beginFragment(): void {
    if (this.#nextLine !== undefined) this.#newLine(this.#nextLine);
    this.#nextLine = undefined;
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
