import { effect } from "@preact/signals-core";
import type { Profile, RuleProfile } from "../engine/profile.ts";
import type { App } from "./app.ts";
import { button, byId, el, emptyState, fill } from "./dom.ts";
import { count, number, OBSTACLES } from "./words.ts";

const COLUMNS = ["Rule", "Tries", "Matched", "Failed", "Repeated", "Most often at"];

export function showProfile(app: App): void {
  const { session } = app;
  const panel = byId("profile");
  effect(() => {
    const obstacle = session.obstacle.value;
    if (obstacle) return fill(panel, emptyState(...OBSTACLES[obstacle]));
    const { output, failure = "Working…" } = session.profile.last.value ?? {};
    if (!output) return fill(panel, emptyState(failure));

    const most = Math.max(1, output.rules[0]?.repeats ?? 0);
    const head = el("tr", {}, ...COLUMNS.map((column) => el("th", { scope: "col" }, column)));
    const rows = output.rules.map((rule) => row(app, rule, most));
    fill(panel, summarize(output), el("table", {}, el("thead", {}, head), el("tbody", {}, ...rows)));
  });
}

function summarize({ rules, isPartial }: Profile): HTMLElement {
  const total = (key: "tries" | "repeats"): number => rules.reduce((sum, rule) => sum + rule[key], 0);
  const tries = `${isPartial ? "Cut off after " : ""}${count(total("tries"), "try", "tries")}`;
  const [headline, detail] =
    total("repeats") === 0
      ? [`${tries}, none repeated.`, "No rule was tried twice at one place."]
      : [
          `${tries}, ${number(total("repeats"))} repeated.`,
          "A try is repeated when the parse backtracks and needs a rule again at the same place; the input is shaded there. The real parser reuses costly results, so it does less.",
        ];
  return el("p", { className: "summary" }, el("strong", {}, headline), ` ${detail}`);
}

function row(app: App, { rule, tries, matches, repeats, worst }: RuleProfile, most: number): HTMLElement {
  const { session, grammar, input } = app;
  const revealRule = (): void => {
    const definition = session.analysis.last.peek()?.output?.rules.find((each) => each.name === rule);
    if (definition) grammar.reveal(definition.nameLocation);
  };
  const revealPlace = (): void => input.reveal({ from: worst.offset, to: worst.offset + 1 });
  const bar = el("td", { className: "bar" }, number(repeats));
  bar.style.setProperty("--share", String(repeats / most));
  return el(
    "tr",
    {},
    el("th", { scope: "row" }, button("link", revealRule, rule)),
    ...[tries, matches, tries - matches].map((value) => el("td", {}, number(value))),
    bar,
    el(
      "td",
      {},
      repeats > 0 && button("link", revealPlace, input.describe(worst.offset)),
      repeats > 0 && ` ×${number(worst.tries)}`,
    ),
  );
}
