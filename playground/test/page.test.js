// The built site, served from a folder below the root, in Chromium.
import { execFile } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { preview } from "vite";
import { editors } from "./page/editors.js";
import { files } from "./page/files.js";
import { input } from "./page/input.js";
import { links } from "./page/links.js";
import { reach } from "./page/reach.js";
import { tabs } from "./page/tabs.js";
import { root, useBrowser } from "./support.js";

const open = useBrowser(async () => {
  const outDir = mkdtempSync(join(tmpdir(), "pegsmith-playground-"));
  const vite = join(root, "node_modules/vite/bin/vite.js");
  const env = { ...process.env, NODE_ENV: "production" };
  await promisify(execFile)(process.execPath, [vite, "build", "--outDir", outDir], { cwd: root, env });
  const server = await preview({
    configFile: false,
    root,
    base: "/site/",
    build: { outDir },
    preview: { port: 0 },
  });
  return {
    url: server.resolvedUrls.local[0],
    close: () => server.close().then(() => rmSync(outDir, { recursive: true })),
  };
});

// In one file, so that the site is built once.
for (const addTests of [editors, input, files, tabs, links, reach]) addTests(open);
