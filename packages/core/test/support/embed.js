import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";

const run = (script) =>
  execFileSync(process.execPath, [fileURLToPath(new URL(`../../scripts/${script}`, import.meta.url))]);
const embed = () => run("embed-runtime.js");

export default function setup(project) {
  run("embed-globals.js");
  embed();
  project.onTestsRerun(embed);
}
