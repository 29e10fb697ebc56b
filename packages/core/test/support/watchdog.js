import { runInNewContext } from "node:vm";
import * as vitest from "vitest";

const watched =
  (body) =>
  (...args) =>
    runInNewContext("work()", { work: () => body(...args) }, { timeout: 60_000 });

const define = (runner) => (name, body) => runner(name, watched(body));

/** As Vitest's, but a test that would never finish fails. The runner's own timeout cannot interrupt a loop. */
export const test = Object.assign(define(vitest.test), { each: (table) => define(vitest.test.each(table)) });
