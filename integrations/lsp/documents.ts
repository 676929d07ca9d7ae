// The editor's open documents laid over the file system, and the latest analysis of each.
import { readdir } from 'node:fs/promises';
import { dirname, join, sep } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { TextDocuments } from 'vscode-languageserver';
import type { TextDocument } from 'vscode-languageserver-textdocument';
import { recording, stillHolds, type Dependency } from '../../disk/dependencies.js';
import { fileSystemHost } from '../../driver/node.js';
import { decodeSource } from '../../frontend/decode.js';
import type { Diagnostic } from '../../frontend/diagnostic.js';
import type { SourceHost } from '../../frontend/source-host.js';
import { Snapshot, type Project } from '../../language-service/index.js';

/** A buffer that was never saved is known by its URI alone. */
export const pathOf = (uri: string): string =>
  uri.startsWith('file:') ? fileURLToPath(uri).replaceAll(sep, '/') : uri;

interface Analysis {
  readonly result: Promise<Snapshot | readonly Diagnostic[]>;
  /** The paths that it looked for, whether or not they were there. */
  readonly paths: Set<string>;
  /** What it learned from the disk. */
  readonly dependencies: readonly Dependency[];
}

export class Documents {
  private roots: string[] = [];
  modulePath = process.env.TAILSPIN_MODULES || undefined;
  private readonly analyses = new Map<string, Analysis>();

  constructor(private readonly open: TextDocuments<TextDocument>) {}

  /** Editors differ in how they escape a path, and know a document only by their own spelling. */
  readonly uriOf = (path: string): string => this.documentAt(path)?.uri ?? pathToFileURL(path).href;

  /** With LF line ends. */
  textOf(uri: string): string {
    return decodeSource(this.open.get(uri)?.getText() ?? '').text;
  }

  projectOf(uri: string, paths?: Set<string>, disk: SourceHost = fileSystemHost): Project {
    const folder = dirname(pathOf(uri));
    const roots =
      this.isInWorkspace(folder) || !uri.startsWith('file:') ? this.roots : [...this.roots, folder];
    return {
      modulePath: this.modulePath,
      host: {
        read: async (path) => this.documentAt(path)?.getText() ?? disk.read(path),
        realPath: async (path) => {
          paths?.add(path);
          const found = disk.realPath(path);
          const real = await (this.documentAt(path) ? found.catch(() => path) : found);
          paths?.add(real);
          return real;
        },
      },
      listFiles: async () => [
        ...new Set([...this.open.keys().map(pathOf), ...(await Promise.all(roots.map(sourcesUnder))).flat()]),
      ],
    };
  }

  analysisOf(uri: string): Analysis['result'] {
    let analysis = this.analyses.get(uri);
    if (!analysis) {
      const paths = new Set<string>();
      const { host, dependencies } = recording(fileSystemHost);
      analysis = { paths, dependencies, result: Snapshot.of(pathOf(uri), this.projectOf(uri, paths, host)) };
      this.analyses.set(uri, analysis);
    }
    return analysis.result;
  }

  async snapshotOf(uri: string): Promise<Snapshot | undefined> {
    const result = await this.analysisOf(uri);
    return result instanceof Snapshot ? result : undefined;
  }

  /** Forgets what depended on the file, and returns the documents that this concerns. */
  invalidate(uri: string): string[] {
    const stale = [...this.analyses].flatMap(([other, { paths }]) =>
      other === uri || paths.has(pathOf(uri)) ? [other] : [],
    );
    for (const other of stale) this.analyses.delete(other);
    return stale;
  }

  /** The documents whose analysis used one of these files, which has changed on disk since. */
  outdated(isConcerned: (path: string) => boolean): string[] {
    const hasChanged = (dependency: Dependency): boolean =>
      isConcerned(dependency.path) && !this.documentAt(dependency.path) && !stillHolds(dependency);
    return [...this.analyses].flatMap(([uri, { dependencies }]) =>
      dependencies.some(hasChanged) ? [uri] : [],
    );
  }

  isInWorkspace(path: string): boolean {
    return this.roots.some((root) => `${path}/`.startsWith(`${root}/`));
  }

  setRoots(uris: readonly string[]): void {
    this.roots = uris.filter((uri) => uri.startsWith('file:')).map((uri) => pathOf(uri).replace(/\/$/, ''));
  }

  private documentAt(path: string): TextDocument | undefined {
    return this.open.all().find(({ uri }) => pathOf(uri) === path);
  }
}

async function sourcesUnder(folder: string): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch(() => []);
  const found = entries
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .map(async (entry) => {
      const path = join(folder, entry.name).replaceAll(sep, '/');
      return entry.isDirectory() ? sourcesUnder(path) : path.endsWith('.tt') ? [path] : [];
    });
  return (await Promise.all(found)).flat();
}
