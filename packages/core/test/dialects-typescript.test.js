import { spawnSync } from "node:child_process";
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transformSync } from "esbuild";
import { expect, onTestFinished, test } from "vitest";
import { compile } from "../src/public.ts";

const TSC = fileURLToPath(new URL("../../../node_modules/.bin/tsc", import.meta.url));

const GRAMMARS = {
  0.7: `s = sign:"-"? static:digit { return { sign, digit: static, at: [offset, line, pos] }; }
    digit = d:[0-9] { return d === "0" ? null : d.match(/[1-8]/); }`,
  0.8: `{ var extra = arguments[2], parser = this; }
    s = d:[0-9] () { if (d === "0") throw new SyntaxError("Zero"); return [line(), column()]; }`,
};

test("the TypeScript module of an old grammar passes tsc --strict, and runs", () => {
  const folder = mkdtempSync(join(tmpdir(), "pegsmith-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const values = Object.entries(GRAMMARS).map(([dialect, grammar]) => {
    const { code } = compile(grammar, { dialect, language: "ts" });
    writeFileSync(join(folder, `${dialect}.ts`), code);
    const module = {};
    new Function("module", transformSync(code, { loader: "ts", format: "cjs" }).code)(module);
    return module.exports.parse("7");
  });
  expect(values).toMatchObject([{ sign: "", at: [0, 1, 1] }, [1, 1]]);

  const { stdout, status } = spawnSync(TSC, ["--strict", "--noEmit", "0.7.ts", "0.8.ts"], {
    cwd: folder,
    encoding: "utf8",
  });
  expect({ stdout, status }).toEqual({ stdout: "", status: 0 });
});
