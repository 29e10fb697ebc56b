// The thread that drafts declarations.
import { parentPort } from "node:worker_threads";
import { draft } from "./draft.ts";

parentPort!.on("message", ([, ...args]: ["draft", ...Parameters<typeof draft>]) =>
  parentPort!.postMessage(draft(...args)),
);
