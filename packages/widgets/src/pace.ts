// A text is analyzed whole, and a key that is pressed meanwhile has to wait. So a long text waits for a pause in the
// typing, and a longer text for a longer pause.

const LONGEST_SHORT_TEXT = 5000;

/** In milliseconds. */
export const SHORTEST_PAUSE = 250;
const LONGEST_PAUSE = 1000;
const CHARACTERS_PER_MILLISECOND = 400;

export const isLong = (length: number): boolean => length > LONGEST_SHORT_TEXT;

export const pauseFor = (length: number): number =>
  isLong(length) ? Math.min(SHORTEST_PAUSE + length / CHARACTERS_PER_MILLISECOND, LONGEST_PAUSE) : 0;

export const sleep = (milliseconds: number): Promise<void> =>
  new Promise((resolve) => setTimeout(resolve, milliseconds));
