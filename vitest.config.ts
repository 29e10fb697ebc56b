import { defineConfig } from "vitest/config";
import { BaseSequencer, type TestSpecification } from "vitest/node";

/** Without timings, Vitest runs small files last. These are small but slow, and would leave a core idle at the end. */
const SLOW = /(\/page|\.property)\.test\.js$/;

class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]): Promise<TestSpecification[]> {
    const sorted = await super.sort(files);
    return sorted.sort((a, b) => Number(SLOW.test(b.moduleId)) - Number(SLOW.test(a.moduleId)));
  }
}

export default defineConfig({
  test: {
    include: ["{packages/*,playground,fixtures,docs}/test/**/*.test.{js,ts}"],
    // The compiler is tested from source, but its runtime has to be embedded first, and again when that is edited.
    globalSetup: "packages/core/test/support/embed.js",
    forceRerunTriggers: ["**/packages/core/src/runtime/**/*.ts"],
    // By default one core is left idle, which on two doubles the time.
    maxWorkers: "100%",
    sequence: { sequencer: SlowFirst },
    // These only end a test that hangs, and are above the `PATIENCE` of a single wait.
    testTimeout: 600_000,
    hookTimeout: 600_000,
    // The built package runs as its users would run it.
    server: { deps: { external: [/\/dist\//] } },
  },
});
