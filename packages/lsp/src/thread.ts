import { Thread } from "@pegsmith/project";
import type { Tasks } from "./worker.ts";

/**
 * A thread for work that would hold up the answers to the editor. Its output is diverted, since standard output carries
 * the protocol.
 */
export function newThread(): Thread<Tasks> {
  return new Thread(new URL("lsp-worker.js", import.meta.url), { timeLimit: 60_000, divertsOutput: true });
}
