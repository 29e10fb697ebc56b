// The thread for whatever may take long.
import { constants, setPriority } from "node:os";
import { isAbsolute } from "node:path";
import { parentPort } from "node:worker_threads";
import { findTypeScript } from "@pegsmith/project/infer";
import { compileRule, findSlowProblems, inferTypes, type Snapshot } from "@pegsmith/service";

// Answers to the editor go first. Only Linux gives a thread, and the processes it starts, a priority of its own.
if (process.platform === "linux") setPriority(constants.priority.PRIORITY_LOW);

const typeScriptFor = ({ path }: Snapshot, isWanted: boolean): ReturnType<typeof findTypeScript> =>
  isWanted && isAbsolute(path) ? findTypeScript(path) : undefined;

const tasks = {
  inferTypes: (snapshot: Snapshot, withTypeScript: boolean) =>
    inferTypes(snapshot, typeScriptFor(snapshot, withTypeScript)),
  findSlowProblems: (snapshot: Snapshot, withTypeScript: boolean) =>
    findSlowProblems(snapshot, typeScriptFor(snapshot, withTypeScript)),
  compileRule,
};

export type Tasks = typeof tasks;

parentPort!.on("message", ([name, snapshot, argument]: [keyof Tasks, Snapshot, never]) =>
  parentPort!.postMessage(tasks[name](snapshot, argument)),
);
