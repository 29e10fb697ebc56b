import type { ast } from "@pegsmith/core";
import { computed, effect, signal } from "@preact/signals-core";
import type { App } from "./app.ts";
import { byId, dialog, el, fill } from "./dom.ts";

const MAX_SHOWN = 300;

export function showRulePalette({ store, session, grammar }: App): void {
  const element = dialog("rules-dialog", "open-rules");
  const [field, list] = [byId<HTMLInputElement>("rule-filter"), byId("rule-list")];
  /** The query is undefined while the dialog is closed. */
  const query = signal<string>();
  const active = signal(0);
  const matches = computed(() =>
    query.value === undefined ? [] : search(session.analysis.last.value?.output?.rules ?? [], query.value),
  );
  const choose = (rule: ast.Rule | undefined): void => {
    if (!rule) return;
    element.close();
    grammar.reveal(rule.nameLocation);
  };

  field.oninput = () => ([query.value, active.value] = [field.value, 0]);
  byId("open-rules").addEventListener(
    "click",
    () => ([field.value, query.value, active.value] = ["", "", 0]),
  );
  element.onclose = () => element.open || (query.value = undefined);
  addEventListener("keydown", (event) => {
    if (event.key !== "k" || !(event.ctrlKey || event.metaKey) || event.defaultPrevented) return;
    event.preventDefault();
    byId("open-rules").click();
  });
  field.onkeydown = (event) => {
    const { length } = matches.value;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step) active.value = (active.value + step + length) % length || 0;
    else if (event.key === "Enter") choose(matches.value[active.value]);
    else return;
    event.preventDefault();
  };

  effect(() => {
    const hasFiles = store.state.peek().files.length > 1;
    const options = matches.value.map((rule, index) => {
      const { source, start } = rule.nameLocation;
      const place = el("small", {}, hasFiles ? `${source}:${start.line}` : `line ${start.line}`);
      return el("li", { id: `rule-${index}`, role: "option", onclick: () => choose(rule) }, rule.name, place);
    });
    fill(
      list,
      ...options,
      options.length === 0 && el("li", { role: "none" }, el("small", {}, "No such rule")),
    );
    return active.subscribe((current) => {
      options.forEach((option, index) => (option.ariaSelected = String(index === current)));
      options[current]?.scrollIntoView({ block: "nearest" });
      field.setAttribute("aria-activedescendant", options[current]?.id ?? "");
    });
  });
}

/** Finds rules: the very name first, then names that start with the query, then other names that hold the query. */
function search(rules: ast.Rule[], query: string): ast.Rule[] {
  const wanted = query.trim().toLowerCase();
  const rank = ({ name }: ast.Rule): number =>
    name === query ? -2 : name.toLowerCase() === wanted ? -1 : Math.sign(name.toLowerCase().indexOf(wanted));
  return rules
    .filter(({ name }) => name.toLowerCase().includes(wanted))
    .sort((a, b) => rank(a) - rank(b))
    .slice(0, MAX_SHOWN);
}
