import { randomUUID } from "node:crypto";
import type { TrialOutcome } from "./run.ts";

/** What the page is sent. It shows all of it as text, never as HTML. */
export type Shown = { rule: string; input: string } | { outcome: TrialOutcome };

export function page(): string {
  const nonce = randomUUID();
  return `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'">
<style nonce="${nonce}">
  label { display: block; margin: 12px 0 6px; }
  textarea, pre { font: var(--vscode-editor-font-size) var(--vscode-editor-font-family); }
  textarea {
    box-sizing: border-box; width: 100%; padding: 6px; resize: vertical;
    color: var(--vscode-input-foreground); background: var(--vscode-input-background);
    border: 1px solid var(--vscode-input-border, var(--vscode-panel-border));
  }
  textarea:focus { outline: 1px solid var(--vscode-focusBorder); }
  pre { white-space: pre-wrap; }
  #error { color: var(--vscode-errorForeground); }
</style>
<label for="input">Input for <b id="rule"></b></label>
<textarea id="input" rows="6" spellcheck="false"></textarea>
<div aria-live="polite"><pre id="error"></pre><pre id="value"></pre></div>
<script nonce="${nonce}">
  const host = acquireVsCodeApi();
  const [rule, input, error, value] = ["rule", "input", "error", "value"].map((id) => document.getElementById(id));
  input.addEventListener("input", () => host.postMessage({ input: input.value }));
  addEventListener("message", ({ data }) => {
    error.textContent = data.outcome?.error ?? "";
    value.textContent = data.outcome?.value ?? "";
    if (data.outcome) return;
    rule.textContent = data.rule;
    input.value = data.input;
    input.focus();
  });
  host.postMessage("loaded");
</script>
</html>`;
}
