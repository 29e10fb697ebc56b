// The requests, each a translation to the service and back.
import { setTimeout as delay } from "node:timers/promises";
import type { Edit } from "@pegsmith/core";
import * as service from "@pegsmith/service";
import * as lsp from "vscode-languageserver";
import { format } from "./format.ts";
import type { Publisher } from "./publisher.ts";
import { logFailure, type Session } from "./session.ts";
import { newThread } from "./thread.ts";

/** After so many milliseconds a hover is shown without its type. */
const HOVER_PATIENCE = 10_000;

const TOKEN_TYPES: Record<service.Token["kind"], string> = {
  rule: "function",
  parameter: "typeParameter",
  label: "parameter",
  state: "variable",
  namespace: "namespace",
};

const ITEM_KINDS: Record<service.Completion["kind"], lsp.CompletionItemKind> = {
  rule: lsp.CompletionItemKind.Function,
  parameter: lsp.CompletionItemKind.TypeParameter,
  label: lsp.CompletionItemKind.Variable,
  state: lsp.CompletionItemKind.Constant,
  variable: lsp.CompletionItemKind.Variable,
  namespace: lsp.CompletionItemKind.Module,
  helper: lsp.CompletionItemKind.Method,
  keyword: lsp.CompletionItemKind.Keyword,
  option: lsp.CompletionItemKind.Property,
  value: lsp.CompletionItemKind.Value,
};

export function capabilitiesFor({ textDocument }: lsp.ClientCapabilities): lsp.ServerCapabilities {
  return {
    hoverProvider: true,
    definitionProvider: true,
    referencesProvider: true,
    documentHighlightProvider: true,
    renameProvider: textDocument?.rename?.prepareSupport ? { prepareProvider: true } : true,
    completionProvider: { triggerCharacters: [".", "@", "%", '"'] },
    documentSymbolProvider: true,
    workspaceSymbolProvider: true,
    foldingRangeProvider: true,
    semanticTokensProvider: {
      legend: { tokenTypes: Object.values(TOKEN_TYPES), tokenModifiers: ["declaration"] },
      full: true,
    },
    codeActionProvider: { codeActionKinds: [lsp.CodeActionKind.QuickFix] },
    documentFormattingProvider: true,
  };
}

interface InFile {
  textDocument: lsp.TextDocumentIdentifier;
  position?: lsp.Position;
}

/** Gives `forgetTypes`, for when a file that TypeScript reads has changed. */
export function answerRequests(session: Session, publisher: Publisher): { forgetTypes(): void } {
  const { connection, files, workspace } = session;
  const thread = newThread();
  let tables = new WeakMap<service.Snapshot, Promise<service.TypeTable | undefined>>();

  const inFile =
    <Params extends InFile, Result>(answer: (path: string, offset: number, params: Params) => Result) =>
    async (params: Params): Promise<Awaited<Result>> => {
      await files.scanned;
      const path = files.focus(params.textDocument.uri);
      try {
        return await answer(path, params.position ? files.offsetOf(path, params.position) : 0, params);
      } catch (error) {
        throw error instanceof service.Refusal
          ? new lsp.ResponseError(lsp.LSPErrorCodes.RequestFailed, error.message)
          : error;
      }
    };
  const toTextEdit = (path: string, edit: Edit): lsp.TextEdit => ({
    range: files.rangeOf(path, edit),
    newText: edit.text,
  });
  const toWorkspaceEdit = (edits: [string, Edit[]][]): lsp.WorkspaceEdit => ({
    changes: Object.fromEntries(
      edits.map(([path, list]) => [files.uriOf(path), list.map((each) => toTextEdit(path, each))]),
    ),
  });

  function typesOf(snapshot: service.Snapshot): Promise<service.TypeTable | undefined> {
    const isCurrent = (): boolean => files.read(snapshot.path) === snapshot.roots[0]!.text;
    const table =
      tables.get(snapshot) ??
      thread
        .run("inferTypes", [snapshot, session.settings.trusted], isCurrent)
        .catch((error) => logFailure(session, error));
    tables.set(snapshot, table);
    return Promise.race([table, delay(HOVER_PATIENCE, undefined)]);
  }

  connection.onHover(
    inFile(async (path, offset) => {
      const hover = await service.findHover(workspace, path, offset, typesOf);
      if (!hover) return null;
      const value = `\`\`\`typescript\n${hover.signature}\n\`\`\`\n\n${hover.documentation}`.trimEnd();
      return { range: files.rangeOf(path, hover), contents: { kind: lsp.MarkupKind.Markdown, value } };
    }),
  );

  connection.onDefinition(
    inFile((path, offset) => {
      const found = service.findDefinition(workspace, path, offset);
      return found ? files.locationOf(found) : null;
    }),
  );

  connection.onReferences(
    inFile((path, offset, { context }: lsp.ReferenceParams) =>
      service
        .findReferences(workspace, path, offset)
        .filter(({ isDeclaration }) => context.includeDeclaration || !isDeclaration)
        .map((each) => files.locationOf(each)),
    ),
  );

  connection.onDocumentHighlight(
    inFile((path, offset) =>
      service.findHighlights(workspace, path, offset).map((each) => ({
        range: files.rangeOf(path, each),
        kind: each.isDeclaration ? lsp.DocumentHighlightKind.Write : lsp.DocumentHighlightKind.Read,
      })),
    ),
  );

  connection.onPrepareRename(
    inFile((path, offset) => files.rangeOf(path, service.prepareRename(workspace, path, offset))),
  );

  const rename = inFile((path, offset, { newName }: lsp.RenameParams) =>
    toWorkspaceEdit([...service.rename(workspace, path, offset, newName)]),
  );
  // An importer that has gone unnoticed would be left broken.
  connection.onRenameRequest((params) => files.rescan().then(() => rename(params)));

  connection.onCompletion(
    inFile((path, offset, { context }: lsp.CompletionParams) => {
      const { start, items } = service.complete(
        workspace,
        path,
        offset,
        context?.triggerCharacter !== undefined,
      );
      const range = files.rangeOf(path, { start, end: offset });
      return items.map(({ label, kind, detail, documentation, edit }, index) => ({
        label,
        kind: ITEM_KINDS[kind],
        detail,
        documentation: documentation && { kind: lsp.MarkupKind.Markdown, value: documentation },
        sortText: String(index).padStart(6, "0"),
        textEdit: { range, newText: label },
        additionalTextEdits: edit && [toTextEdit(path, edit)],
      }));
    }),
  );

  connection.onDocumentSymbol(
    inFile((path) => {
      const symbols = service.findDocumentSymbols(workspace, path).map((item) => ({
        name: item.name,
        detail: item.detail,
        kind: item.kind === "rule" ? lsp.SymbolKind.Function : lsp.SymbolKind.Variable,
        range: files.rangeOf(path, item),
        selectionRange: files.rangeOf(path, item.nameRange),
      }));
      return session.client.textDocument?.documentSymbol?.hierarchicalDocumentSymbolSupport
        ? symbols
        : symbols.map(({ name, kind, range }) => ({
            name,
            kind,
            location: { uri: files.uriOf(path), range },
          }));
    }),
  );

  connection.onWorkspaceSymbol(async ({ query }) => {
    await files.scanned;
    return service
      .findSymbols(workspace, query)
      .map((each) => ({ name: each.name, kind: lsp.SymbolKind.Function, location: files.locationOf(each) }));
  });

  connection.onFoldingRanges(
    inFile((path) =>
      service.findFolds(workspace, path).map((fold) => {
        const { start, end } = files.rangeOf(path, fold);
        return { startLine: start.line, endLine: end.line, kind: fold.kind };
      }),
    ),
  );

  connection.languages.semanticTokens.on(
    inFile((path) => {
      const [builder, kinds] = [new lsp.SemanticTokensBuilder(), Object.keys(TOKEN_TYPES)];
      for (const token of service.findTokens(workspace, path)) {
        const { line, character } = files.rangeOf(path, token).start;
        builder.push(
          line,
          character,
          token.end - token.start,
          kinds.indexOf(token.kind),
          Number(token.isDeclaration),
        );
      }
      return { data: builder.build().data };
    }),
  );

  connection.onCodeAction(
    inFile((path, _offset, { range }: lsp.CodeActionParams) => {
      const [start, end] = [files.offsetOf(path, range.start), files.offsetOf(path, range.end)];
      const problems = publisher
        .problemsOf(path)
        .filter((problem) => problem.start <= end && start <= problem.end);
      return problems.flatMap((problem) =>
        service.findFixes(workspace, problem).map((fix) => ({
          title: fix.title,
          kind: lsp.CodeActionKind.QuickFix,
          isPreferred: fix === problem.fix,
          diagnostics: [publisher.toDiagnostic(problem)],
          edit: toWorkspaceEdit([[path, fix.edits]]),
        })),
      );
    }),
  );

  connection.onDocumentFormatting(
    inFile(async (path, _offset, { options }: lsp.DocumentFormattingParams) => {
      const { text, file } = workspace.analyze(path);
      // A syntax error is underlined already, and no reason for a message at every save.
      const formatted = !file.isIntact
        ? undefined
        : await format(session, path, text, options).catch((error: Error) => {
            throw new service.Refusal(`Not formatted: ${error.message}`);
          });
      if (formatted === undefined || formatted === text || files.read(path) !== text) return [];
      return [toTextEdit(path, { start: 0, end: text.length, text: formatted })];
    }),
  );

  connection.onRequest(
    "pegsmith/compileRule",
    inFile((path, _offset, { rule }: InFile & { rule: string }): Promise<unknown> =>
      thread.run("compileRule", [workspace.analyze(path).snapshot, rule]),
    ),
  );

  return { forgetTypes: () => void (tables = new WeakMap()) };
}
