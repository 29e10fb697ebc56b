// The buttons that change the grammar: Rename, and Format with its shortcut.
import type { App } from "./app.ts";
import { byId } from "./dom.ts";
import { toast } from "./toast.ts";

export function showCommands({ grammar }: App): void {
  async function format(): Promise<void> {
    try {
      if ((await grammar.format()) === "unchanged") toast("Already formatted");
    } catch (error) {
      toast(`Not formatted: ${(error as Error).message.split("\n")[0]}`);
    }
  }

  byId("rename").onclick = () => grammar.rename();
  byId("format").onclick = format;
  addEventListener("keydown", (event) => {
    if (!(event.shiftKey && event.altKey && event.code === "KeyF")) return;
    event.preventDefault();
    void format();
  });
}
