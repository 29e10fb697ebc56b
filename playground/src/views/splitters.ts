import { byId } from "./dom.ts";

const [LEAST, MOST, STEP] = [15, 85, 5];

export function showSplitters(): void {
  split(byId("columns"), 50, ({ clientX }, { left, width }) => (clientX - left) / width);
  split(byId("rows"), 36, ({ clientY }, { top, height }) => (clientY - top) / height);
}

/** Sets `--split`, the share of its parent that comes before `handle`. */
function split(
  handle: HTMLElement,
  initial: number,
  shareAt: (event: PointerEvent, box: DOMRect) => number,
): void {
  const parent = handle.parentElement!;
  const move = (percent: number): void => {
    handle.ariaValueNow = String(Math.round(Math.max(LEAST, Math.min(MOST, percent)) * 10) / 10);
    parent.style.setProperty("--split", `${handle.ariaValueNow}%`);
  };
  // Until the handle is moved, the style sheet decides.
  const reset = (): void => {
    handle.ariaValueNow = String(initial);
    parent.style.removeProperty("--split");
  };
  reset();
  handle.ondblclick = reset;
  handle.onpointerdown = (event) => {
    event.preventDefault();
    handle.setPointerCapture(event.pointerId);
  };
  handle.onpointermove = (event) => {
    if (handle.hasPointerCapture(event.pointerId)) move(100 * shareAt(event, parent.getBoundingClientRect()));
  };
  handle.onkeydown = (event) => {
    const step = { ArrowLeft: -STEP, ArrowUp: -STEP, ArrowRight: STEP, ArrowDown: STEP }[event.key];
    if (step) move(Number(handle.ariaValueNow) + step);
  };
}
