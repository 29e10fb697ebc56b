import { byId } from "./dom.ts";

let timer: ReturnType<typeof setTimeout> | undefined;

/** A message that goes away by itself. */
export function toast(message: string): void {
  const element = byId("toast");
  element.textContent = message;
  clearTimeout(timer);
  timer = setTimeout(() => (element.textContent = ""), 2000 + 50 * message.length);
}

export async function copy(
  text: string,
  done: string,
  failed = "The browser refused the clipboard",
): Promise<void> {
  try {
    await navigator.clipboard.writeText(text);
    toast(done);
  } catch {
    toast(failed);
  }
}
