import { effect } from "@preact/signals-core";
import { exampleOf, EXAMPLES } from "../state/examples.ts";
import type { App } from "./app.ts";
import { byId, dialog, el, fill } from "./dom.ts";
import { copy } from "./toast.ts";

export function showMasthead(app: App): void {
  showExamples(app);
  showLink(app);
  showTheme();
  dialog("keys-dialog", "open-keys");
  if (/Mac|iPhone|iPad/.test(navigator.platform)) {
    for (const key of document.querySelectorAll("[data-modifier]")) key.textContent = "⌘";
  }
}

function showExamples({ store }: App): void {
  const select = byId<HTMLSelectElement>("example");
  fill(
    select,
    el("option", { value: "", disabled: true, hidden: true }, "Examples"),
    ...Object.keys(EXAMPLES).map((title) => el("option", {}, title)),
  );
  select.onchange = () => store.open(EXAMPLES[select.value]!);
  store.select("files").subscribe((files) => (select.value = exampleOf(files) ?? ""));
}

function showLink({ store }: App): void {
  byId("share").onclick = () => {
    const link = store.link();
    if (link) void copy(link, "Link copied", "Copy the link from the address bar");
  };
  byId("trust").onclick = () => {
    store.trust();
    byId(store.state.peek().tab).focus();
  };
  effect(() => {
    byId("shared").hidden = store.isTrusted.value;
    byId("link-fault").hidden = store.fault.value === undefined;
    byId("link-fault").textContent = store.fault.value ?? "";
  });
}

/** The system's theme, until the button picks one for this tab. */
function showTheme(): void {
  const button = byId("theme");
  const system = matchMedia("(prefers-color-scheme: dark)");
  let chosen = remembered((storage) => storage.getItem("theme"));
  const other = (): string => (document.documentElement.dataset.theme === "dark" ? "light" : "dark");
  const apply = (): void => {
    document.documentElement.dataset.theme = chosen ?? (system.matches ? "dark" : "light");
    button.ariaLabel = button.title = `Switch to the ${other()} theme`;
  };
  button.onclick = () => {
    const theme = (chosen = other());
    remembered((storage) => storage.setItem("theme", theme));
    apply();
  };
  system.addEventListener("change", apply);
  apply();
}

/** Browsers can be set to refuse storage. */
function remembered<Result>(use: (storage: Storage) => Result): Result | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
