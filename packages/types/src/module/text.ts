// The text of a module that holds a grammar's code, which remembers where each piece came from.
import { locateInScript, type LocationRange, type Script } from "@pegsmith/core";
import type { Range } from "../typescript/interface.ts";

export interface Edit extends Range {
  text: string;
}

/** Text to put around a node. Of those around one node, the first is the outermost. */
export interface Wrap extends Range {
  before?: string;
  after?: string;
  /** Is told where the node ends up. */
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
    const events: [offset: number, act: () => unknown][] = [
      ...outerFirst.toReversed().map(({ end, after = "", found }): (typeof events)[0] => [
        end,
        () => {
          if (found) found.end = this.text.length;
          this.add(after);
        },
      ]),
      ...outerFirst.map(({ start, before = "", found }): (typeof events)[0] => [
        start,
        () => {
          this.add(before);
          if (found) found.start = this.text.length;
        },
      ]),
      ...edits.map(({ start, end, text }): (typeof events)[0] => [
        start,
        () => {
          this.add(text, end > start ? locateInScript(script, start, end) : undefined);
          copied = end;
        },
      ]),
      [script.text.length, () => undefined],
    ];
    let copied = 0;
    for (const [offset, act] of events.sort(([a], [b]) => a - b)) {
      if (offset < copied) continue;
      if (offset > copied)
        this.origins.push({ ...this.add(script.text.slice(copied, offset)), script, offset: copied });
      copied = offset;
      act();
    }
  }

  originAt(offset: number): Origin | undefined {
    return this.origins.find(({ start, end }) => start <= offset && offset < end);
  }

  /** Undefined for text that is not the grammar's. */
  locate({ start, end }: Range): LocationRange | undefined {
    const [first, last] = [this.originAt(start), this.originAt(end - 1)];
    if (!first || "location" in first) return first?.location;
    const from = first.offset + start - first.start;
    const endsInScript = last && "script" in last && last.script === first.script;
    return locateInScript(
      first.script,
      from,
      endsInScript ? last.offset + end - last.start : first.offset + first.end - first.start,
    );
  }
}
