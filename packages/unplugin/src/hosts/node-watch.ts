// Tells `node --watch` of the grammars that a grammar imports, which are no modules to Node.
import { isMainThread, MessageChannel, type MessagePort, receiveMessageOnPort } from "node:worker_threads";
import { type Resolve, resolveGrammar } from "@pegsmith/project";

/** Node has no API for its watcher. The variable and the message are those that Node's own loaders use. */
const isWatched = (): boolean =>
  isMainThread && Boolean(process.env.WATCH_REPORT_DEPENDENCIES && process.connected);

function tellWatcher(path: string): void {
  if (isWatched()) process.send?.({ "watch:require": [path] });
}

let mainThread: MessagePort | undefined;

/** An import is reported as soon as it is found, so a grammar that then fails to compile is watched too. */
export const resolveAndWatch: Resolve = (specifier, importer) => {
  const path = resolveGrammar(specifier, importer);
  if (path === undefined) return undefined;
  if (mainThread) mainThread.postMessage(path);
  else tellWatcher(path);
  return path;
};

/** Only the main thread can reach the watcher. This gives the port for `reportThrough`, if there is a watcher. */
export function openRelay(): MessagePort | undefined {
  if (!isWatched()) return undefined;
  const { port1, port2 } = new MessageChannel();
  port1.on("message", tellWatcher).unref();
  // A short program, or one whose grammar is faulty, may end before the messages arrive.
  process.on("exit", () => {
    for (let next; (next = receiveMessageOnPort(port1));) tellWatcher(next.message as string);
  });
  return port2;
}

/**
 * Sets the port on the thread that the hooks run on. With `--require`, that thread also registers the hooks itself,
 * with no port.
 */
export function reportThrough(port: MessagePort | undefined): void {
  mainThread ??= port;
}
