import { expect, test } from "vitest";
import { Thread } from "../src/index.ts";

const ENTRY = new URL(
  `data:text/javascript,${encodeURIComponent(`
    import { parentPort } from "node:worker_threads";
    let total = 0;
    const tasks = {
      add: (amount) => (total += amount),
      fail() { throw new Error("no good"); },
      exit: () => process.exit(3),
      hang() { for (;;); },
    };
    parentPort.on("message", ([name, ...args]) => parentPort.postMessage(tasks[name](...args)));
  `)}`,
);

test("tasks run in turn on one thread, but for those that are no longer wanted", async () => {
  const thread = new Thread(ENTRY);
  const turns = [thread.run("add", [1]), thread.run("add", [10], () => false), thread.run("add", [100])];
  expect(await Promise.all(turns)).toEqual([1, undefined, 101]);
});

test.each([
  ["fail", "no good"],
  ["exit", "exited with code 3"],
  ["hang", "took too long"],
])("after a task that does %s, the next gets a new thread", async (name, message) => {
  const thread = new Thread(ENTRY, { timeLimit: 3000 });
  await thread.run("add", [1]);
  const [failing, next] = [thread.run(name, []), thread.run("add", [10])];
  await expect(failing).rejects.toThrow(message);
  expect(await next).toBe(10);
});

test("a task's own error is given even if the thread has exited by the time that it is read", async () => {
  const thread = new Thread(ENTRY);
  await thread.run("add", [1]);
  const failing = thread.run("fail", []);
  await Promise.resolve();
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 300);
  await expect(failing).rejects.toThrow("no good");
});
