// Edits to a text, and the way back from the result to the original.

export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Edited {
  text: string;
  /** Where an offset into the new text lies in the original. Within a replacement, at its start. */
  originOf(offset: number): number;
}

/** The edits must not overlap. Insertions at one place keep their order, and go before a replacement there. */
export function applyEdits(original: string, edits: readonly Edit[]): Edited {
  let text = "";
  let copied = 0;
  const placed = edits
    .toSorted((a, b) => a.start - b.start || a.end - b.end)
    .map((edit) => {
      text += original.slice(copied, edit.start);
      const from = text.length;
      text += edit.text;
      copied = edit.end;
      return { ...edit, from, to: text.length };
    });

  function originOf(offset: number): number {
    let begun = 0;
    for (let high = placed.length; begun < high;) {
      const middle = (begun + high) >> 1;
      if (placed[middle]!.from <= offset) begun = middle + 1;
      else high = middle;
    }
    const last = placed[begun - 1];
    if (!last) return offset;
    return offset < last.to ? last.start : Math.min(last.end + offset - last.to, original.length);
  }

  return { text: text + original.slice(copied), originOf };
}
