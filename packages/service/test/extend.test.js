// What an editor knows across a base and its extensions.
import { describe, expect, test } from "vitest";
import * as service from "../src/index.ts";
import { open } from "./support.js";

const FILES = {
  "base.pegjs":
    'import { Digit } from "./lib.pegjs"\n%state depth = 0\nList = Atom+\n/** One value. */\nAtom = Digit { return 1; }',
  "lib.pegjs": 'Digit = [0-9] Mark?\nMark = "!"',
  "wide.pegjs":
    '%extend "./base.pegjs"\nAtom = "(" @%with(depth = 1) Atom ")" / "T" Mark { return true; } / %super',
  "wider.pegjs":
    '// @pegsmith { "allowedStartRules": ["List"] }\n%extend "./wide.pegjs"\nAtom = %super\nMark = "?"',
  "user.pegjs": 'import { Atom, List } from "./wider.pegjs"\nS = Atom List',
};
const at = (file, before, change = {}) => {
  const files = { ...FILES, ...change };
  return open({ ...files, [file]: files[file].replace(before, "$&‸") });
};

test.each([
  ["wide.pegjs", "%su", "base.pegjs Atom"],
  ["wide.pegjs", "\nAt", "base.pegjs Atom"],
  ["wide.pegjs", ") At", "wide.pegjs Atom"],
  ["wide.pegjs", "Ma", "lib.pegjs Mark"],
  ["wide.pegjs", "dep", "base.pegjs depth"],
  ["wide.pegjs", "./ba", "base.pegjs "],
  ["wider.pegjs", "%su", "wide.pegjs Atom"],
  ["user.pegjs", "S = At", "wider.pegjs Atom"],
  ["user.pegjs", "Atom Li", "base.pegjs List"],
])("the definition from %s, after %j", (file, before, wanted) => {
  const { cursor, textOf } = at(file, before);
  const found = service.findDefinition(...cursor);
  expect(`${found.path} ${textOf(found)}`).toBe(wanted);
});

test("references are those of a rule and of all its replacements", () => {
  const { cursor, textOf } = at("wide.pegjs", "\nAt");
  const found = service
    .findReferences(...cursor)
    .map((each) => `${each.path.slice(0, -6)} ${textOf(each)}${each.isDeclaration ? " =" : ""}`);
  expect(found.join()).toBe(
    "base Atom,base Atom =,wide Atom =,wide Atom,wide %super,wider Atom =,wider %super,user Atom,user Atom",
  );
});

describe("rename", () => {
  test.each([
    ["base.pegjs", "= At", "Atom"],
    ["wider.pegjs", "\nAt", "Atom"],
    ["wider.pegjs", "Ma", "Mark"],
    ["base.pegjs", "Li", "List"],
    ["wide.pegjs", "dep", "depth"],
  ])("from %s, after %j, reaches every file", (file, before, name) => {
    const { cursor, edited } = at(file, before);
    const edits = service.rename(...cursor, "z");
    for (const [each, text] of Object.entries(FILES))
      expect(edited(edits.get(each) ?? [], each)).toBe(text.replaceAll(name, "z"));
  });

  test("is refused for %super, and where it would make a replacement", () => {
    expect(() => service.rename(...at("wide.pegjs", "%su").cursor, "z")).toThrow(service.Refusal);
    const change = {
      "wide.pegjs": '%extend "./base.pegjs"\nAtom = True\nTrue = "T"',
      "wider.pegjs": "",
      "user.pegjs": "",
    };
    expect(() => service.rename(...at("wide.pegjs", "\nTr", change).cursor, "Digit")).toThrow(
      /already means/,
    );
    expect(() => service.rename(...at("lib.pegjs", "Ma", change).cursor, "True")).toThrow(/already means/);
  });
});

test("completion offers what is inherited, with no import", () => {
  const offers = (file, before) =>
    service
      .complete(...at(file, before).cursor)
      .items.map(({ label, edit }) => (edit ? `import ${label}` : label));
  expect(offers("wide.pegjs", '"T" ')).toEqual(
    expect.arrayContaining(["List", "Digit", "Mark", "%super", "%next"]),
  );
  expect(offers("wide.pegjs", '"T" ')).not.toContain("import Mark");
  expect(offers("wide.pegjs", "return ")).toContain("depth");
  expect(offers("lib.pegjs", "] ")).not.toContain("%super");
  expect(service.complete(...open("%e‸").cursor).items.map(({ label }) => label)).toContain("%extend");
});

test("hover shows each rule's own type, and what it replaces", async () => {
  const hover = (file, before) => service.findHover(...at(file, before).cursor, service.inferTypes);
  expect(await hover("wide.pegjs", "\nAt")).toMatchObject({
    signature: expect.stringMatching(/^\(rule\) Atom: .*true/),
    documentation: "One value.\n\nReplaces the rule in `base.pegjs`.",
  });
  expect((await hover("wide.pegjs", "%su")).signature).toMatch(/^\(rule\) Atom: (1|number)$/);
  expect((await hover("wide.pegjs", "dep")).signature).toBe("(state) depth = 0");
  expect((await hover("wide.pegjs", "%ex")).signature).toMatch(/^%extend/);
});

test("a fault that a replacement causes in the base shows at %extend, and a rule that others use gets no warning", () => {
  const problems = (text) => {
    const { workspace, textOf } = open({
      ...FILES,
      "wide.pegjs": text,
      "wider.pegjs": '%extend "./wide.pegjs"\nAtom = Offered',
    });
    return service.findProblems(workspace, "wide.pegjs").map((each) => `${each.code} ${textOf(each)}`);
  };
  expect(problems('%extend "./base.pegjs"\nAtom = %super?')).toEqual(['empty-loop "./base.pegjs"']);
  expect(problems('%extend "./base.pegjs"\nOffered = "o"\nAtmo = "a"')).toEqual(["replaces-nothing Atmo"]);
});
