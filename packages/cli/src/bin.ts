#!/usr/bin/env node
import { printable, VERSION } from "@pegsmith/core";
import { Command } from "commander";
import { checkCommand } from "./check.ts";
import { reportFailure } from "./failure.ts";
import { defineGenerate } from "./generate/command.ts";
import { lspCommand } from "./lsp.ts";
import { typesCommand } from "./types.ts";

// A reader such as `head` may close the pipe before all is written. The command goes on to its own exit code.
process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  if (error.code !== "EPIPE") process.exit(reportFailure(error));
});
process.stderr.on("error", () => {});

const program = new Command("pegsmith").version(VERSION, "-v, --version").enablePositionalOptions();
defineGenerate(program).addCommand(checkCommand()).addCommand(typesCommand()).addCommand(lspCommand());
for (const command of [program, ...program.commands])
  command.configureOutput({ outputError: (message, write) => write(printable(message)) });

try {
  await program.parseAsync();
} catch (error) {
  process.exitCode = reportFailure(error);
}
// A timer that a grammar or a plugin left running must not keep the command alive.
await Promise.all(
  [process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write("", done))),
);
process.exit();
