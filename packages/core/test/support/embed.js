import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const embed = () =>
  execFileSync(process.execPath, [fileURLToPath(new URL("../../scripts/embed-runtime.js", import.meta.url))]);

export default function setup(project) {
  embed();
  project.onTestsRerun(embed);
}
