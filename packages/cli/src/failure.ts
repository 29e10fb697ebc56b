// Tells a user's mistake from a fault of ours.
import { getSystemErrorMap, inspect } from "node:util";
import { OptionError, VERSION } from "@pegsmith/core";
import { isSystemError } from "@pegsmith/project";
import { complain, quoted } from "./terminal.ts";

export const EXIT = { ok: 0, mistake: 1, testFailed: 2, internal: 70 } as const;

/** Something that the user can put right. It is printed without a stack. */
export class Mistake extends Error {}

/** Prints what was thrown, and gives the exit code. */
export function reportFailure(error: unknown): number {
  if (error instanceof Mistake || error instanceof OptionError) {
    complain("error", error.message);
  } else if (isSystemError(error)) {
    complain(
      "error",
      `Cannot ${error.syscall} ${error.path ? quoted(error.path) : "a file"}: ${reasonOf(error)}`,
    );
  } else {
    const apology = `Internal fault in Pegsmith ${VERSION}. This is our bug, not yours; please report it with the grammar.`;
    complain("error", `${apology}\n${inspect(error)}`);
    return EXIT.internal;
  }
  return EXIT.mistake;
}

/** Runs a step that only the user's files can make fail. `what` goes on from "Cannot". */
export async function attempt<Result>(what: string, step: () => Result | Promise<Result>): Promise<Result> {
  try {
    return await step();
  } catch (error) {
    throw error instanceof Mistake ? error : new Mistake(`Cannot ${what}: ${reasonOf(error)}`);
  }
}

export function reasonOf(error: unknown): string {
  if (isSystemError(error)) return getSystemErrorMap().get(error.errno ?? 0)?.[1] ?? error.message;
  return error instanceof Error ? error.message.replace(/\nRequire stack:[^]*/, "") : String(error);
}
