// The tabs of the grammar's files, and the dialog that manages them.
import { computed } from "@preact/signals-core";
import { redirectImports } from "../editor/imports.ts";
import { type GrammarFile, mapFiles } from "../state/state.ts";
import type { Store } from "../state/store.ts";
import type { App } from "./app.ts";
import { button, byId, dialog, el, fill } from "./dom.ts";
import { showTabs } from "./tabs.ts";

const FILE_NAME = /^[^/\\"']+\.(pegjs|peggy|peg)$/;

export function showFiles({ store }: App): void {
  // The names are compared as one text, so that typing in a file rebuilds nothing.
  const listed = computed(() => JSON.stringify(store.state.value.files.map(({ name }) => name)));
  const names = computed(() => JSON.parse(listed.value) as string[]);
  const tabs = byId("file-tabs");
  const list = () => names.value.map((name) => ({ key: name, label: name, panel: "grammar" }));
  showTabs(tabs, list, store.select("openFile"), (openFile) => store.view({ openFile }));
  names.subscribe(({ length }) => (tabs.hidden = length === 1));

  const showRows = (): void =>
    fill(byId("file-list"), ...names.peek().map((_, index) => row(store, index, showRows)));
  byId("open-file").addEventListener("click", showRows);
  const element = dialog("files-dialog", "open-file");
  addEventListener("popstate", () => element.close());
  /** A name that is refused keeps the dialog as it is, with the reason, until it is mended or Escape is pressed. */
  const checkNames = (): boolean => {
    const refused = element.querySelector<HTMLElement>("input:invalid");
    refused?.focus();
    return !refused;
  };
  element.onsubmit = checkNames;
  // Removing a row moves the controls below it, so the second half of a double click would land on another one.
  const ignoreRepeat = (event: MouseEvent): void => {
    if (event.detail < 2) return;
    event.stopPropagation();
    event.preventDefault();
  };
  element.addEventListener("click", ignoreRepeat, { capture: true });
  byId("add-file").onclick = () => {
    if (!checkNames()) return;
    let number = 1;
    while (names.peek().includes(`part${number}.pegjs`)) number++;
    const name = `part${number}.pegjs`;
    store.step({ files: [...store.state.peek().files, { name, text: "" }], openFile: name });
    showRows();
    byId("file-list").querySelector<HTMLInputElement>("li:last-child input")!.select();
  };
}

function row(store: Store, index: number, onRemoved: () => void): HTMLElement {
  const current = (): GrammarFile => store.state.peek().files[index]!;
  const field = el("input", {
    value: current().name,
    ariaLabel: `Name of file ${index + 1}`,
    spellcheck: false,
  });
  const reason = el("small", { role: "alert" });
  const refuse = (message: string): void => field.setCustomValidity((reason.textContent = message));

  function check(): void {
    const name = field.value.trim();
    const isTaken = store.state.peek().files.some((file) => file !== current() && file.name === name);
    if (isTaken) refuse("Another file has that name.");
    else if (FILE_NAME.test(name) || name === current().name) refuse("");
    else refuse("A name ends in .pegjs, .peggy or .peg, and has no slash or quote.");
  }
  field.oninput = () => field.validity.valid || check();
  field.onchange = () => {
    // Escape and Back close the dialog, and give up what is being typed.
    if (!field.closest("dialog")?.open) return;
    check();
    if (field.validity.valid) rename(store, current().name, field.value.trim());
  };
  const remove = (): void => {
    const { files, openFile } = store.state.peek();
    const [first, ...others] = files;
    store.step({
      files: [first, ...others.toSpliced(index - 1, 1)],
      openFile: openFile === current().name ? first.name : openFile,
    });
    onRemoved();
    byId("add-file").focus();
  };
  return el("li", {}, field, index > 0 && button("quiet", remove, "Remove"), reason);
}

function rename(store: Store, from: string, to: string): void {
  if (from === to) return;
  const { files, openFile } = store.state.peek();
  const renamed = (name: string): string => (name === from ? to : name);
  store.step({
    files: mapFiles(files, ({ name, text }) => ({
      name: renamed(name),
      text: redirectImports(text, from, to),
    })),
    openFile: renamed(openFile),
  });
}
