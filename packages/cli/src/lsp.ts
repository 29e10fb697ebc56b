// `pegsmith lsp`: the language server.
import { Command, Option } from "commander";

export function lspCommand(): Command {
  return new Command("lsp")
    .description("start the language server, for an editor")
    .option("--stdio", "talk over standard input and output (the default, and the only way)")
    .addOption(new Option("--clientProcessId <id>", "end when that process does").hideHelp())
    .action(async () => {
      const { serve } = await import("@pegsmith/lsp");
      serve();
      // The server ends the process itself.
      await new Promise(() => {});
    });
}
