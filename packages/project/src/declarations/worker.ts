// The thread that drafts declarations.
import { parentPort } from "node:worker_threads";
import { draft } from "./draft.ts";
import type { Job, Reply } from "./thread.ts";

parentPort!.on("message", ({ request, folder }: Job) => {
  let reply: Reply;
  try {
    reply = { draft: draft(request, folder) };
  } catch (error) {
    reply = { failure: error instanceof Error ? (error.stack ?? error.message) : String(error) };
  }
  parentPort!.postMessage(reply);
});
