// The thread that drafts declarations.
import { parentPort } from "node:worker_threads";
import { draft } from "./draft.ts";

parentPort!.on("message", ([, ...args]: ["draft", ...Parameters<typeof draft>]) => {
  try {
    parentPort!.postMessage(draft(...args));
  } catch (error) {
    // The host's warning shows only the message, and a report of our own fault needs the stack.
    throw error instanceof Error ? new Error(error.stack ?? error.message) : error;
  }
});
