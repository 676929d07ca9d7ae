// The language server: each request of the protocol, put to the language service.
import {
  CodeActionKind,
  createConnection,
  LSPErrorCodes,
  ResponseError,
  TextDocuments,
  TextDocumentSyncKind,
  type CodeAction,
  type Location,
  type Range,
  type TextDocumentPositionParams,
  type TextEdit,
} from 'vscode-languageserver/node';
import { TextDocument } from 'vscode-languageserver-textdocument';
import { SourceFile, type Span } from '../../ir/source.js';
import * as service from '../../language-service/index.js';
import { isRecord, isString } from '../../runtime/guards.js';
import { Documents, pathOf } from './documents.js';
import {
  completionOf,
  diagnosticOf,
  hoverOf,
  offsetOf,
  rangeOf,
  rangeOfDiagnostic,
  symbolOf,
} from './protocol.js';
import { Publisher } from './publisher.js';
import { watchFiles } from './file-changes.js';

const hasModulePath = isRecord({ modulePath: isString });
const asksForCopies = isRecord({ copies: (value): value is true => value === true });

/** Speaks on standard input and output, until the client says to exit or goes away. */
export function serve(version: string): void {
  const connection = createConnection(process.stdin, process.stdout);
  const open = new TextDocuments(TextDocument);
  const documents = new Documents(open);
  const publisher = new Publisher(connection, documents, (uri) => open.get(uri)?.version);

  const locationOf = (span: Span): Location => ({
    uri: documents.uriOf(span.file.path),
    range: rangeOf(span),
  });
  const at = async <Result>(
    { textDocument: { uri }, position }: TextDocumentPositionParams,
    answer: (
      snapshot: service.Snapshot,
      offset: number,
      project: service.Project,
    ) => Result | Promise<Result>,
  ): Promise<Result | null> => {
    const snapshot = await documents.snapshotOf(uri);
    try {
      return snapshot
        ? await answer(snapshot, offsetOf(snapshot.file.text, position), documents.projectOf(uri))
        : null;
    } catch (error) {
      throw error instanceof service.RenameRefusal
        ? new ResponseError(LSPErrorCodes.RequestFailed, error.message)
        : error;
    }
  };

  connection.onInitialize((client) => {
    documents.setRoots(
      client.workspaceFolders?.map(({ uri }) => uri) ?? (client.rootUri ? [client.rootUri] : []),
    );
    const options: unknown = client.initializationOptions;
    if (hasModulePath(options) && options.modulePath) documents.modulePath = options.modulePath;
    publisher.findsCopies = asksForCopies(options);
    connection.onInitialized(() =>
      watchFiles(connection, client.capabilities, documents, (uri) => publisher.changed(uri)),
    );
    return {
      serverInfo: { name: 'tailspin', version },
      capabilities: {
        textDocumentSync: TextDocumentSyncKind.Incremental,
        hoverProvider: true,
        definitionProvider: true,
        referencesProvider: true,
        documentSymbolProvider: true,
        renameProvider: { prepareProvider: true },
        completionProvider: { triggerCharacters: ['$', '.', ':', '@', '#', '"', '!', '{', '<', '`'] },
        codeActionProvider: { codeActionKinds: [CodeActionKind.QuickFix] },
      },
    };
  });

  open.onDidChangeContent(({ document }) => publisher.changed(document.uri));
  open.onDidClose(({ document }) => publisher.changed(document.uri));
  connection.onDidChangeWatchedFiles(({ changes }) => changes.forEach(({ uri }) => publisher.changed(uri)));

  connection.onHover((request) =>
    at(request, (snapshot, offset) => {
      const hover = service.hoverAt(snapshot, offset);
      return hover ? hoverOf(hover) : null;
    }),
  );

  connection.onDefinition((request) =>
    at(
      request,
      (snapshot, offset) =>
        service.occurrenceAt(snapshot, offset)?.definitions.map((span) => locationOf(service.bare(span))) ??
        [],
    ),
  );

  connection.onReferences((request) =>
    at(request, async (...place) =>
      (await service.referencesAt(...place))
        .filter(({ isDefinition }) => request.context.includeDeclaration || !isDefinition)
        .map(({ span }) => locationOf(span)),
    ),
  );

  connection.onDocumentSymbol(async ({ textDocument }) =>
    service
      .outlineOf((await documents.snapshotOf(textDocument.uri))?.main.syntax.statements ?? [])
      .map(symbolOf),
  );

  connection.onPrepareRename((request) =>
    at(request, (snapshot, offset) => rangeOf(service.renamableAt(snapshot, offset).span)),
  );

  connection.onRenameRequest((request) =>
    at(request, async (snapshot, offset, project) => {
      const changes: Record<string, TextEdit[]> = {};
      for (const { uri, range } of (await service.rename(snapshot, offset, request.newName, project)).map(
        locationOf,
      ))
        (changes[uri] ??= []).push({ range, newText: request.newName });
      return { changes };
    }),
  );

  connection.onCompletion(async ({ textDocument: { uri }, position }) => {
    const file = new SourceFile(pathOf(uri), documents.textOf(uri));
    const end = offsetOf(file.text, position);
    const { start, items } = await service.completionsAt(file.path, file.text, end, documents.projectOf(uri));
    return items.map((item, rank) => completionOf(item, rangeOf({ file, start, end }), rank));
  });

  connection.onCodeAction(async ({ textDocument: { uri }, range: wanted }) => {
    const overlaps = ({ start, end }: Range): boolean =>
      start.line <= wanted.end.line && wanted.start.line <= end.line;
    const diagnostics = (await documents.snapshotOf(uri))?.diagnostics ?? [];
    return diagnostics.flatMap((diagnostic): CodeAction[] => {
      const { replacement: newText, position } = diagnostic;
      const range = rangeOfDiagnostic(diagnostic);
      if (newText === undefined || position?.file !== pathOf(uri) || !overlaps(range)) return [];
      const title =
        newText.trim() === ''
          ? 'Remove this'
          : position.length === 0
            ? `Insert ${newText.trim()}`
            : `Change to ${newText}`;
      const edit = { changes: { [uri]: [{ range, newText }] } };
      return [
        {
          title,
          kind: CodeActionKind.QuickFix,
          isPreferred: true,
          diagnostics: [diagnosticOf(diagnostic, documents.uriOf)],
          edit,
        },
      ];
    });
  });

  open.listen(connection);
  connection.listen();
}
