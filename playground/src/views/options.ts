import { computed, effect } from "@preact/signals-core";
import { OPTION_VALUES, type Options } from "../state/state.ts";
import type { App } from "./app.ts";
import { byId, dialog, el, fill } from "./dom.ts";

const DESCRIPTIONS: Record<keyof Options, string> = {
  errors: "The wording and place of parse errors",
  optimize: "What the parser is tuned for",
  dialect: "For a grammar that was written for an old PEG.js",
  completion: "Adds complete() to the generated code",
  cache: "Reuses results even where code has side effects",
};

export function showOptions(app: App): void {
  dialog("options-dialog", "open-options");
  fill(
    byId("option-list"),
    ...(Object.keys(DESCRIPTIONS) as (keyof Options)[]).map((name) => option(app, name)),
  );
  showStartRule(app);
  followStartRule(app);
}

function option({ store, session }: App, name: keyof Options): HTMLElement {
  const values = OPTION_VALUES[name];
  const options = store.select("options");
  const select = el("select", { name }, ...values.map((value) => el("option", {}, String(value))));
  const description = el("small");
  select.onchange = () =>
    store.edit({ options: { ...options.peek(), [name]: values[select.selectedIndex] } });
  effect(() => {
    const declared = session.analysis.last.value?.output?.declared[name];
    select.value = String(declared ?? options.value[name]);
    select.disabled = declared !== undefined;
    description.textContent = select.disabled ? "Set by the grammar's option comment" : DESCRIPTIONS[name];
  });
  return el("label", {}, el("span", {}, el("code", {}, name), description), select);
}

function showStartRule({ store, session }: App): void {
  const select = byId<HTMLSelectElement>("start-rule");
  const startRule = store.select("startRule");
  // The names are compared as one text, so that the list is left alone while they stay the same.
  const names = computed(() => session.analysis.last.value?.output?.startRules.join(" ") ?? "");
  select.onchange = () => store.edit({ startRule: select.selectedIndex === 0 ? "" : select.value });
  effect(() => {
    const rules = names.value.split(" ");
    fill(select, ...rules.map((name) => el("option", {}, name)));
    select.selectedIndex = Math.max(0, rules.indexOf(startRule.value));
  });
}

/** A rule counts as renamed, by whatever means, when a new name has taken its place in the list. */
function followStartRule({ store, session }: App): void {
  let known: string[] = [];
  session.analysis.current.subscribe((analysis) => {
    const rules = analysis?.output?.startRules;
    if (!rules) return;
    const { startRule } = analysis.input;
    if (startRule === "" || rules.includes(startRule)) return void (known = rules);
    const successor = rules.length === known.length ? rules[known.indexOf(startRule)] : undefined;
    if (successor === undefined || known.includes(successor)) return;
    known = rules;
    store.view({ startRule: successor });
  });
}
