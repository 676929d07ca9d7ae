// Notices changes to the files that are not open, such as an include that another program has written.
import {
  DidChangeWatchedFilesNotification,
  type ClientCapabilities,
  type Connection,
} from 'vscode-languageserver';
import type { Documents } from './documents.js';

const POLL_MS = 500;

/** A client that can is asked to watch its workspace. The files that no client watches are compared now and then. */
export function watchFiles(
  connection: Connection,
  { workspace }: ClientCapabilities,
  documents: Documents,
  changed: (uri: string) => void,
): void {
  let isClientWatching = false;
  if (workspace?.didChangeWatchedFiles?.dynamicRegistration) {
    void connection.client
      .register(DidChangeWatchedFilesNotification.type, { watchers: [{ globPattern: '**/*.tt' }] })
      .then(
        () => (isClientWatching = true),
        // Then all files go on being compared.
        () => undefined,
      );
  }
  const isUnwatched = (path: string): boolean => !isClientWatching || !documents.isInWorkspace(path);
  setInterval(() => documents.outdated(isUnwatched).forEach(changed), POLL_MS).unref();
}
