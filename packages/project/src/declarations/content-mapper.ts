// The process that TypeScript 7.1 starts for `contentMappers`. It speaks JSON-RPC, framed as in the LSP.
import { resolve } from "node:path";
import { findOptionFaults, PARSER_OPTIONS, type ParserOptions } from "@pegsmith/core";
import { mapContent } from "@pegsmith/types";
import { readIfPresent } from "../read.ts";
import { resolveGrammar, withSlashes } from "../resolve.ts";
import { findTypeScript } from "./typescript.ts";

interface Params {
  projectHandle: string;
  options?: ParserOptions;
  fileName: string;
  content: string;
}

const optionsByProject = new Map<string, ParserOptions>();

const METHODS: Record<string, (params: Params) => unknown> = {
  initialize: () => ({ positionEncoding: "utf-16", diagnosticSource: "pegsmith" }),

  openProject({ projectHandle, options }) {
    const entries = Object.entries(options ?? {}).map(([name, value]) => ({
      name,
      value,
      faults: findOptionFaults({ [name]: value }, PARSER_OPTIONS),
    }));
    const sound = entries.filter(({ faults }) => faults.length === 0);
    optionsByProject.set(projectHandle, Object.fromEntries(sound.map(({ name, value }) => [name, value])));
    return {
      optionDiagnostics: entries.flatMap(({ name, faults }) =>
        faults.map((messageText) => ({ path: [name], messageText, code: 1 })),
      ),
    };
  },

  closeProject({ projectHandle }) {
    optionsByProject.delete(projectHandle);
    return null;
  },

  transform({ projectHandle, fileName, content }) {
    const source = resolve(fileName);
    const loadGrammar = (specifier: string, importer: string) => {
      const path = resolveGrammar(withSlashes(specifier), importer);
      return path === undefined ? undefined : readIfPresent(path);
    };
    const options = { ...optionsByProject.get(projectHandle), format: "es", loadGrammar } as const;
    return mapContent({ source, text: content }, options, { typescript: findTypeScript(source) });
  },
};

function answer({ id, method, params }: { id?: number | string; method: string; params: Params }): void {
  let outcome;
  try {
    outcome = Object.hasOwn(METHODS, method)
      ? { result: METHODS[method]!(params) }
      : { error: { code: -32601, message: `No method "${method}"` } };
  } catch (error) {
    outcome = { error: { code: -32603, message: error instanceof Error ? error.stack : String(error) } };
  }
  if (id === undefined) return;
  const body = JSON.stringify({ jsonrpc: "2.0", id, ...outcome });
  process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\r\n\r\n${body}`);
}

let unread = Buffer.alloc(0);
process.stdin.on("end", () => process.exit());
process.stdin.on("data", (chunk: Buffer) => {
  unread = Buffer.concat([unread, chunk]);
  for (let headEnd; (headEnd = unread.indexOf("\r\n\r\n")) >= 0;) {
    const start = headEnd + "\r\n\r\n".length;
    const end = start + Number(/content-length: *(\d+)/i.exec(unread.toString("latin1", 0, headEnd))![1]);
    if (unread.length < end) return;
    answer(JSON.parse(unread.toString("utf8", start, end)) as Parameters<typeof answer>[0]);
    unread = unread.subarray(end);
  }
});
