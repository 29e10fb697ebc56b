import { effect, type ReadonlySignal } from "@preact/signals-core";
import { TABS } from "../state/state.ts";
import type { App } from "./app.ts";
import { button, byId, fill } from "./dom.ts";

export function showOutputTabs({ store }: App): void {
  const selected = store.select("tab");
  const tabs = TABS.map((key) => ({ key, label: key[0]!.toUpperCase() + key.slice(1), panel: key }));
  showTabs(
    byId("output-tabs"),
    () => tabs,
    selected,
    (tab) => store.view({ tab }),
  );
  effect(() => {
    for (const tab of TABS) byId(tab).hidden = tab !== selected.value;
  });
}

/** The tabs are one stop for the Tab key, and the arrow keys move among them. `list` may read signals. */
export function showTabs<Key extends string>(
  container: HTMLElement,
  list: () => { key: Key; label: string; panel: string }[],
  selected: ReadonlySignal<Key>,
  select: (key: Key) => void,
): void {
  effect(() => {
    const tabs = list();
    const buttons = tabs.map(({ key, label, panel }, index) => {
      const tab = Object.assign(
        button("", () => select(key), label),
        { role: "tab" },
      );
      tab.setAttribute("aria-controls", panel);
      tab.onkeydown = (event) => {
        const target = { ArrowLeft: index - 1, ArrowRight: (index + 1) % tabs.length, Home: 0, End: -1 }[
          event.key
        ];
        if (target === undefined || event.altKey) return;
        event.preventDefault();
        buttons.at(target)!.focus();
        select(tabs.at(target)!.key);
      };
      return tab;
    });
    fill(container, ...buttons);
    return selected.subscribe((current) => {
      buttons.forEach((tab, index) => {
        const isSelected = tabs[index]!.key === current;
        tab.ariaSelected = String(isSelected);
        tab.tabIndex = isSelected ? 0 : -1;
        if (isSelected) container.scrollLeft = tab.offsetLeft + (tab.offsetWidth - container.clientWidth) / 2;
      });
    });
  });
}
