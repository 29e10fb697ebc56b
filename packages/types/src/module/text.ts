// The text of a module that holds a grammar's code, which remembers where each piece came from.
import {
  applyEdits,
  type Edit,
  locateInScript,
  type LocationRange,
  placeEdits,
  type Script,
} from "@pegsmith/core";
import type { Range } from "../typescript/interface.ts";

/** Text to put around a node. Of several wraps around one node, the first is the outermost. */
export interface Wrap extends Range {
  before?: string;
  after?: string;
  /** This range is set to where the node ends up. */
  found?: Range;
}

/** A piece of a script as it is, or text that stands for something in the grammar. */
export type Origin = Range & ({ script: Script; offset: number } | { location: LocationRange });

export class ModuleText {
  text = "";
  readonly origins: Origin[] = [];

  add(text: string, location?: LocationRange): Range {
    const range = { start: this.text.length, end: this.text.length + text.length };
    this.text += text;
    if (location) this.origins.push({ ...range, location });
    return range;
  }

  addScript(script: Script, edits: Edit[], wraps: Wrap[]): void {
    const outerFirst = wraps.toSorted((a, b) => b.end - b.start - (a.end - a.start));
    const insert = (offset: number, text = ""): Edit => ({ start: offset, end: offset, text });
    const opening = outerFirst.map(({ start, before }) => insert(start, before));
    const closing = outerFirst.map(({ end, after }) => insert(end, after));
    const all = [...closing.toReversed(), ...edits, ...opening, insert(script.text.length)];
    const base = this.add(applyEdits(script.text, all).toString()).start;

    const places = placeEdits(all);
    let copied = 0;
    for (const [{ start, end, text }, place] of places) {
      const at = base + place;
      if (start > copied)
        this.origins.push({ start: at - (start - copied), end: at, script, offset: copied });
      if (end > start)
        this.origins.push({
          start: at,
          end: at + text.length,
          location: locateInScript(script, { start, end }),
        });
      copied = end;
    }
    outerFirst.forEach(({ found, before = "" }, index) => {
      const [start, end] = [places.get(opening[index]!), places.get(closing[index]!)];
      if (found && start !== undefined) found.start = base + start + before.length;
      if (found && end !== undefined) found.end = base + end;
    });
  }

  originAt(offset: number): Origin | undefined {
    return this.origins.find(({ start, end }) => start <= offset && offset < end);
  }

  /** The place in the grammar of a range of the module. Text that is not the grammar's has none. */
  locate({ start, end }: Range): LocationRange | undefined {
    const [first, last] = [this.originAt(start), this.originAt(end - 1)];
    if (!first || "location" in first) return first?.location;
    const from = first.offset + start - first.start;
    const endsInScript = last && "script" in last && last.script === first.script;
    const to = endsInScript ? last.offset + end - last.start : first.offset + first.end - first.start;
    return locateInScript(first.script, { start: from, end: to });
  }
}
