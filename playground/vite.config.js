import pegsmith from "pegsmith/vite";
import { defineConfig } from "vite";

export default defineConfig({
  // The built files work from any folder of any server.
  base: "./",
  plugins: [pegsmith()],
  // The tutorial's links name this port. Vite's own default would be taken by the reader's project.
  server: { port: 5170 },
  worker: { format: "es" },
  // Vite does not look into workers for dependencies, and would reload the page on meeting one.
  optimizeDeps: { entries: ["index.html", "src/workers/*.worker.ts"] },
  // The largest chunk is TypeScript, which only the Types tab loads.
  build: { chunkSizeWarningLimit: 5000, rolldownOptions: { checks: { bundlerTimings: false } } },
});
