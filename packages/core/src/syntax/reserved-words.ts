import { words } from "../support/text.ts";

/** Words that cannot name a variable in strict code, and so cannot be labels. */
export const RESERVED_WORDS: readonly string[] = words(`
  arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private
  protected public return static super switch this throw true try typeof var void while with yield
`);
