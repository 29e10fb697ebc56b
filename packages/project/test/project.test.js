import * as fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { Project, writeAtomically } from "../src/index.ts";

function folder(files) {
  const dir = fs.realpathSync(fs.mkdtempSync(join(tmpdir(), "pegsmith-")));
  onTestFinished(() => fs.rmSync(dir, { recursive: true }));
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(join(dir, name), text);
  return (name) => join(dir, name);
}

const chain = {
  "a.pegjs": 'import { B } from "./b.pegjs"\nA = B',
  "b.pegjs": 'import { C } from "./c.pegjs"\nB = C',
  "c.pegjs": 'import { A } from "./a.pegjs"\nC = "c" A?',
};
const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);

test("a grammar is compiled again only when it or an import changes", () => {
  const path = folder(chain);
  const project = new Project();
  const [first, key] = [project.compile(path("a.pegjs")), project.contentsOf(path("a.pegjs"))];
  fs.writeFileSync(path("c.pegjs"), chain["c.pegjs"]);
  expect(project.compile(path("a.pegjs"))).toBe(first);
  expect(new Project().contentsOf(path("a.pegjs"))).toEqual(key);

  fs.writeFileSync(path("c.pegjs"), 'C = "changed"');
  expect(project.compile(path("a.pegjs")).output.code).toContain("changed");
  expect(project.contentsOf(path("a.pegjs"))).not.toEqual(key);
});

test("an asynchronous resolver is asked for every import, and a change in its answer counts", async () => {
  const path = folder({ ...chain, "other.pegjs": 'C = "other"' });
  const project = new Project();
  const compileWith = async (c) =>
    project.compile(
      path("a.pegjs"),
      await project.resolveAhead(path("a.pegjs"), async (name) => path(name.replace("c.", c))),
    );
  expect(codes(await compileWith("c."))).toEqual([]);
  expect((await compileWith("other.")).output.code).toContain("other");
});

test("the caller's loadGrammar comes before the disk", () => {
  const path = folder(chain);
  const loadGrammar = (name) =>
    name === "./c.pegjs" ? { source: "memory", text: 'C = "supplied"' } : undefined;
  expect(new Project({ loadGrammar }).compile(path("a.pegjs")).output.code).toContain("supplied");
});

test("a missing import, or a folder in its place, is reported and watched for", () => {
  const path = folder({ "a.pegjs": chain["a.pegjs"] });
  fs.mkdirSync(path("b.pegjs"));
  const project = new Project();
  const compilation = project.compile(path("a.pegjs"));
  expect(codes(compilation)).toEqual(["unresolved-import"]);
  expect(project.inputsOf(compilation)).toEqual({ present: [path("a.pegjs")], missing: [path("b.pegjs")] });
  expect(project.dependentsOf(path("b.pegjs"))).toEqual([path("a.pegjs")]);
});

test("a garbled import is the only fault that is reported", () => {
  const path = folder({ ...chain, "c.pegjs": Buffer.from("C = é", "latin1") });
  expect(new Project().compile(path("a.pegjs"))).toMatchObject({
    output: undefined,
    diagnostics: [{ code: "invalid-encoding", location: { source: path("c.pegjs") } }],
  });
});

test("a huge file is refused without being read", () => {
  const path = folder({ "a.pegjs": "" });
  fs.truncateSync(path("a.pegjs"), 2 ** 32);
  expect(codes(new Project().compile(path("a.pegjs")))).toEqual(["too-large"]);
});

test("writing keeps a file's mode and a link to it", () => {
  const path = folder({ real: "old" });
  fs.chmodSync(path("real"), 0o750);
  fs.symlinkSync(path("real"), path("link"));
  writeAtomically([[path("link"), "new"]]);
  expect([fs.readFileSync(path("real"), "utf8"), fs.statSync(path("real")).mode & 0o777]).toEqual([
    "new",
    0o750,
  ]);
});

test("if one file cannot be written, none is replaced and nothing is left behind", () => {
  const path = folder({ first: "old" });
  expect(() =>
    writeAtomically([
      [path("first"), "new"],
      [path("first/second"), "new"],
    ]),
  ).toThrow(/ENOTDIR|EEXIST/);
  expect([fs.readdirSync(path(".")), fs.readFileSync(path("first"), "utf8")]).toEqual([["first"], "old"]);
});
