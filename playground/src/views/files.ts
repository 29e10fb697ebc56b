// The tabs of the grammar's files, and the dialog that manages them.
import { computed } from "@preact/signals-core";
import type { GrammarFile } from "../state/state.ts";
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
  byId("add-file").onclick = () => {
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
  const replace = (replacement: GrammarFile[]): void => {
    const { files, openFile } = store.state.peek();
    const [first, ...others] = files.toSpliced(index, 1, ...replacement) as [GrammarFile, ...GrammarFile[]];
    const isOpen = openFile === current().name;
    store.step({ files: [first, ...others], openFile: isOpen ? (replacement[0] ?? first).name : openFile });
  };

  const field = el("input", {
    value: current().name,
    ariaLabel: `Name of file ${index + 1}`,
    spellcheck: false,
  });
  field.oninput = () => field.setCustomValidity("");
  field.onchange = () => {
    const name = field.value.trim();
    const isTaken = store.state.peek().files.some((file) => file !== current() && file.name === name);
    if (isTaken) field.setCustomValidity("Another file has that name.");
    else if (!FILE_NAME.test(name))
      field.setCustomValidity("A name ends in .pegjs, .peggy or .peg, and has no slash or quote.");
    if (field.reportValidity()) replace([{ ...current(), name }]);
  };
  const remove = (): void => {
    replace([]);
    onRemoved();
    byId("add-file").focus();
  };
  return el("li", {}, field, index > 0 && button("quiet", remove, "Remove"));
}
