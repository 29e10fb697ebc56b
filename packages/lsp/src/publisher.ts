// Keeps the diagnostics of the open files up to date: the quick ones at once, the slow ones when typing pauses.
import { setImmediate as yieldTurn } from "node:timers/promises";
import { findProblems, type Problem, type Snapshot } from "@pegsmith/service";
import { type Diagnostic, DiagnosticSeverity, DiagnosticTag } from "vscode-languageserver";
import { logFailure, type Session } from "./session.ts";
import { newThread } from "./thread.ts";

/** The delays are in milliseconds. The first lets a completion that the same keystroke asks for go ahead. */
const QUICK_DELAY = 30;
const SLOW_DELAY = 400;

const SEVERITIES = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  info: DiagnosticSeverity.Information,
};

interface Slow {
  snapshot: Snapshot;
  problems: Problem[];
  /** A file that TypeScript reads may have changed since. */
  isStale: boolean;
}

export class Publisher {
  readonly #session: Session;
  readonly #thread = newThread();
  readonly #slow = new Map<string, Slow>();
  readonly #sent = new Map<string, string>();
  #timer: NodeJS.Timeout | undefined;
  /** Counts the changes, so that work on an earlier state can tell and stop. */
  #round = 0;

  constructor(session: Session) {
    this.#session = session;
  }

  /**
   * Checks every open file, since any file may be imported by any other. A file that was not affected costs next to
   * nothing.
   */
  refresh(first?: string): void {
    const round = ++this.#round;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(async () => {
      await this.#forEachOpen(round, first, (path) => this.#publish(path));
      if (round !== this.#round) return;
      this.#timer = setTimeout(
        () => this.#forEachOpen(round, first, (path) => this.#check(path, round)),
        SLOW_DELAY,
      );
    }, QUICK_DELAY);
  }

  forgetTypes(): void {
    for (const slow of this.#slow.values()) slow.isStale = true;
  }

  close(path: string, uri: string): void {
    this.#slow.delete(path);
    this.#sent.delete(path);
    void this.#session.connection.sendDiagnostics({ uri, diagnostics: [] });
  }

  problemsOf(path: string): Problem[] {
    const { workspace, files } = this.#session;
    const slow = this.#slow.get(path);
    return [...findProblems(workspace, path), ...(slow ? carryOver(slow, files.read(path) ?? "") : [])];
  }

  toDiagnostic(problem: Problem): Diagnostic {
    const { files } = this.#session;
    const { path, severity, code, message, notes, isUnused } = problem;
    return {
      range: files.rangeOf(path, problem),
      // Fading says enough of what is only unused.
      severity: isUnused && severity === "info" ? DiagnosticSeverity.Hint : SEVERITIES[severity],
      source: "pegsmith",
      code,
      message,
      relatedInformation: notes.map((note) => ({ location: files.locationOf(note), message: note.message })),
      ...(isUnused && { tags: [DiagnosticTag.Unnecessary] }),
    };
  }

  async #forEachOpen(
    round: number,
    first: string | undefined,
    work: (path: string) => unknown,
  ): Promise<void> {
    const { files } = this.#session;
    await files.scanned;
    for (const path of new Set([first ?? "", ...files.open.keys()])) {
      if (round !== this.#round) return;
      try {
        if (files.open.has(path)) await work(path);
      } catch (error) {
        logFailure(this.#session, error);
      }
      await yieldTurn();
    }
  }

  async #check(path: string, round: number): Promise<void> {
    const { workspace, files, settings } = this.#session;
    const { snapshot } = workspace.analyze(path);
    const known = this.#slow.get(path);
    if (known?.snapshot === snapshot && !known.isStale) return;
    const problems = await this.#thread
      .run(
        "findSlowProblems",
        [snapshot, settings.trusted && settings.typeErrors],
        () => round === this.#round,
      )
      .catch((error) => logFailure(this.#session, error) ?? []);
    if (!problems || !files.open.has(path)) return;
    this.#slow.set(path, { snapshot, problems, isStale: round !== this.#round });
    if (round === this.#round) await this.#publish(path);
  }

  async #publish(path: string): Promise<void> {
    const { uri, version } = this.#session.files.open.get(path)!;
    const params = {
      uri,
      version,
      diagnostics: this.problemsOf(path).map((each) => this.toDiagnostic(each)),
    };
    const json = JSON.stringify(params);
    if (this.#sent.get(path) === json) return;
    this.#sent.set(path, json);
    await this.#session.connection.sendDiagnostics(params);
  }
}

/** Until the slow problems are looked for again, those outside the changed text stay, so that they do not flicker. */
function carryOver({ snapshot, problems }: Slow, text: string): Problem[] {
  const old = snapshot.roots[0]!.text;
  if (old === text || problems.length === 0) return problems;
  const most = Math.min(old.length, text.length);
  let [head, tail] = [0, 0];
  while (head < most && old[head] === text[head]) head++;
  while (head + tail < most && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return problems.flatMap((problem) => {
    const shift =
      problem.end < head ? 0 : problem.start > old.length - tail ? text.length - old.length : undefined;
    return shift === undefined
      ? []
      : { ...problem, start: problem.start + shift, end: problem.end + shift, notes: [] };
  });
}
