import { defineConfig } from "vitest/config";

export default defineConfig({
  test: { include: ["packages/vscode/e2e/*.test.js"], testTimeout: 300_000, hookTimeout: 900_000, bail: 1 },
});
