// A client of the real language server, for tests and benchmarks.
import { spawn } from 'node:child_process';
import { join } from 'node:path';
import { createMessageConnection } from 'vscode-languageserver/node';

const CLI = join(import.meta.dirname, '../dist/bin/main.js');

/** With `watching`, the client offers to watch files, and then `accepts` or `refuses` when it is asked to. */
export async function startServer(rootUri = null, watching = undefined, initializationOptions = undefined) {
  const server = spawn(process.execPath, [CLI, 'lsp', '--stdio'], { stdio: ['pipe', 'pipe', 'inherit'] });
  const connection = createMessageConnection(server.stdout, server.stdin);
  const versions = new Map();
  const latest = new Map();
  const listeners = new Set();
  /** What the server has logged, which it does only for its own bugs. */
  const log = [];
  connection.onNotification('window/logMessage', ({ message }) => log.push(message));
  connection.onNotification('textDocument/publishDiagnostics', (published) => {
    latest.set(published.uri, published);
    for (const listener of listeners) listener(published);
  });
  const registered = new Promise((resolve) =>
    connection.onRequest('client/registerCapability', ({ registrations }) => {
      resolve(registrations);
      if (watching !== 'accepts') throw new Error('This client watches nothing');
    }),
  );
  connection.listen();
  const capabilities = watching
    ? { workspace: { didChangeWatchedFiles: { dynamicRegistration: true } } }
    : {};
  await connection.sendRequest('initialize', {
    processId: process.pid,
    rootUri,
    capabilities,
    initializationOptions,
  });
  await connection.sendNotification('initialized', {});

  const nextDiagnostics = (uri, version) =>
    new Promise((resolve) => {
      const listener = (published) => {
        if (published.uri !== uri || (version !== undefined && published.version !== version)) return;
        listeners.delete(listener);
        resolve(published.diagnostics);
      };
      listeners.add(listener);
    });

  return {
    log,
    registered,
    nextDiagnostics,
    changedOnDisk: (uri) =>
      connection.sendNotification('workspace/didChangeWatchedFiles', { changes: [{ uri, type: 2 }] }),
    latestDiagnostics: (uri) => latest.get(uri)?.diagnostics,
    request: (method, uri, more) =>
      connection.sendRequest(`textDocument/${method}`, { textDocument: { uri }, ...more }),
    /** Opens or changes the document, and gives its diagnostics. With a range, the text replaces just that. */
    edit(uri, text, range) {
      const version = (versions.get(uri) ?? 0) + 1;
      versions.set(uri, version);
      const diagnostics = nextDiagnostics(uri, version);
      if (version === 1)
        connection.sendNotification('textDocument/didOpen', {
          textDocument: { uri, languageId: 'tailspin', version, text },
        });
      else
        connection.sendNotification('textDocument/didChange', {
          textDocument: { uri, version },
          contentChanges: [{ text, range }],
        });
      return diagnostics;
    },
    close(uri) {
      versions.delete(uri);
      const diagnostics = nextDiagnostics(uri);
      connection.sendNotification('textDocument/didClose', { textDocument: { uri } });
      return diagnostics;
    },
    /** Gives the exit code. */
    async stop() {
      await connection.sendRequest('shutdown');
      const exited = new Promise((resolve) => server.once('exit', resolve));
      await connection.sendNotification('exit');
      return exited.finally(() => connection.dispose());
    },
  };
}
