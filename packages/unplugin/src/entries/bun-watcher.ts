// The thread that looks for changes to grammars under `bun --watch`.
import { writeFileSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import { stampOf } from "@pegsmith/project/system";
import { listOf } from "../hosts/bun-watch.ts";

const POLL_MS = 100;

const stamps = new Map<string, string>();

parentPort!.on("message", (entries: [path: string, stamp: string][]) => {
  for (const [path, stamp] of entries) stamps.set(path, stamp);
});

setInterval(() => {
  const changed = [...stamps].filter(([path, stamp]) => stampOf(path) !== stamp);
  for (const [path] of changed) stamps.set(path, stampOf(path));
  if (changed.length > 0) writeFileSync(workerData as string, listOf([...stamps.keys()]));
}, POLL_MS);
