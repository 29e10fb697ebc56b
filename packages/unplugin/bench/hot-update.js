// Times a hot update in Vite's dev server, from the save of a grammar to the changed page in Chromium.
import { execFileSync } from "node:child_process";
import { mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as pause } from "node:timers/promises";
import { chromium } from "playwright-core";
import { createServer } from "vite";
import pegsmith from "../../../dist/vite.js";

const EDITS = 20;
/** Vite's watcher merges saves that come closer together. */
const PAUSE_MS = 300;

/** Statements that each have a keyword, labels, a list and an action, over a small language of expressions. */
function grammar(ruleCount, mark) {
  const names = Array.from({ length: ruleCount - 5 }, (_, index) => `Statement${index}`);
  const statement = (name, index) =>
    `${name} = "do${index}"i !Name _ name:Name _ "(" _ args:Sum|.., _ "," _| _ ")" body:(_ "{" @Start "}")? ";"
      { return { type: "${name}", name, args, body, at: location() }; }`;
  return [
    `Start = all:(_ @(${names.join(" / ")}))* _ { return all.length * ${mark}; }`,
    ...names.map(statement),
    "Sum = head:Atom tail:(_ @[+-] _ @Atom)* { return tail.reduce((left, [op, right]) => ({ op, left, right }), head); }",
    'Atom = Name / digits:$[0-9]+ { return Number(digits); } / "(" _ @Sum _ ")"',
    'Name "name" = $([a-z_]i [a-z0-9_]i*)',
    "_ = [ \\t\\n]*",
  ].join("\n");
}

const PAGE = `<script type="module" src="/main.js"></script>`;
const MAIN = `import parser from "./g.pegjs";
  const show = ({ parse }) => shown((document.body.textContent = parse("do0 f(1 + x);")));
  show(parser);
  import.meta.hot.accept("./g.pegjs", show);`;

async function measure(browser, ruleCount) {
  const root = realpathSync(mkdtempSync(join(tmpdir(), "pegsmith-bench-")));
  const save = (mark) => writeFileSync(join(root, "g.pegjs"), grammar(ruleCount, mark));
  writeFileSync(join(root, "index.html"), PAGE);
  writeFileSync(join(root, "main.js"), MAIN);
  save(0);
  const server = await createServer({
    root,
    configFile: false,
    logLevel: "error",
    plugins: [pegsmith()],
    server: { host: "127.0.0.1" },
  });
  const page = await browser.newPage();
  try {
    await server.listen();
    let onShown;
    const showing = (mark) =>
      new Promise((resolve, reject) => {
        onShown = (value) => value === mark && resolve();
        setTimeout(reject, 30_000, new Error(`The page never showed edit ${mark}`)).unref();
      });
    await page.exposeFunction("shown", (value) => onShown(value));
    await Promise.all([showing(0), page.goto(server.resolvedUrls.local[0])]);

    const times = [];
    for (let mark = 1; mark <= EDITS; mark++) {
      await pause(PAUSE_MS);
      const start = performance.now();
      save(mark);
      await showing(mark);
      times.push(performance.now() - start);
    }
    return times.sort((a, b) => a - b);
  } finally {
    await page.close();
    await server.close();
    rmSync(root, { recursive: true });
  }
}

const executablePath =
  process.env.CHROME_PATH ?? execFileSync("which", ["chromium"], { encoding: "utf8" }).trim();
const browser = await chromium.launch({ executablePath });
console.log(`${cpus().length} × ${cpus()[0].model}, Node ${process.version}, Chromium ${browser.version()}`);
try {
  for (const [ruleCount, target] of [
    [6, 100],
    [200, 500],
  ]) {
    const times = await measure(browser, ruleCount);
    const [median, slowest] = [times[EDITS / 2], times.at(-1)].map(Math.round);
    console.log(`${ruleCount} rules: median ${median} ms, slowest ${slowest} ms, target ${target} ms`);
    if (median >= target) process.exitCode = 1;
  }
} finally {
  await browser.close();
}
