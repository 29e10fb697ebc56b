// From a keystroke in a grammar of 600 rules to the server's answer, while types are being inferred and checked.
import { existsSync, readFileSync } from "node:fs";
import { cpus, loadavg } from "node:os";
import { setTimeout as pause } from "node:timers/promises";
import { createProject, startEditor } from "../test/editor.js";

const [WARM_UP, KEYSTROKES] = [3, 11];

/** 20 levels of operators over 579 kinds of operand, all in one cycle. Every operand calls an imported function. */
function grammar(edit) {
  const levels = Array.from({ length: 20 }, (_, i) => {
    const next = i === 19 ? "Operand" : `Level${i + 1}`;
    return `Level${i} = first:${next} rest:("op${i};" @${next})* { return rest.length ? { level: ${i}, first, rest } : first; }`;
  });
  const kinds = Array.from({ length: 579 }, (_, i) => `Kind${i}`);
  const operands = kinds.map(
    (kind, i) =>
      `${kind} = "k${i}:" word:$[a-z]+ "(" inner:Level0? ")" { return { kind: ${i}, name: intern(word), inner }; }`,
  );
  const head = '{{ import { intern } from "./names"; }}';
  return [head, ...levels, ...operands, `Operand = "${edit}" / ${kinds.join(" / ")}`].join("\n");
}

const files = {
  "names.ts": "export const intern = (name: string) => Symbol.for(name);",
  "big.pegjs": grammar(0),
};
const project = createProject(files, ["typescript"]);
const editor = await startEditor(project.folder);
const questions = {
  diagnostics: () => editor.diagnostics("big.pegjs"),
  definition: () => editor.at("definition", "big.pegjs", "Kind300"),
  references: () => editor.at("references", "big.pegjs", "Level0", { context: { includeDeclaration: true } }),
  completion: () => editor.at("completion", "big.pegjs", "Kind300"),
};

/** Of the thread that answers, which is what the wait comes to on an idle machine. Only Linux tells. */
function processorTime() {
  const path = `/proc/${editor.pid}/task/${editor.pid}/schedstat`;
  return existsSync(path) ? parseInt(readFileSync(path, "utf8")) / 1e6 : NaN;
}

let edit = 0;
await editor.type("big.pegjs", grammar(edit));
const rows = {};
for (const [name, ask] of Object.entries(questions)) {
  const [waits, work] = [[], []];
  for (let count = -WARM_UP; count < KEYSTROKES; count++) {
    // The hover sets inference going, and the pause the type check.
    void editor.at("hover", "big.pegjs", "inner").catch(() => {});
    await pause(500);
    const text = grammar(++edit);
    const [start, used] = [performance.now(), processorTime()];
    await editor.type("big.pegjs", text);
    if (!(await ask())) throw new Error(`No answer for ${name}`);
    if (count < 0) continue;
    waits.push(Math.round(performance.now() - start));
    work.push(Math.round(processorTime() - used));
  }
  const summary = (times) => `${times.sort((a, b) => a - b)[KEYSTROKES >> 1]}, ${times.at(-1)}`;
  rows[name] = { "wait: median, worst ms": summary(waits), "processor: median, worst ms": summary(work) };
}
console.table(rows);
console.log(
  `${cpus().length} × ${cpus()[0].model}, Node ${process.version}, load ${loadavg()[0].toFixed(1)}`,
);
await editor.quit();
project.remove();
