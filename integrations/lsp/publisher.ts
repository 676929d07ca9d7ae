// Keeps the editor's diagnostics up to date. A program's faults may lie in any of its files.
import type { Connection } from 'vscode-languageserver';
import type { Diagnostic } from '../../frontend/diagnostic.js';
import { Snapshot } from '../../language-service/index.js';
import { pathOf, type Documents } from './documents.js';
import { diagnosticOf } from './protocol.js';

/** Long enough for edits that arrive together to be analysed once. */
const DELAY_MS = 3;
/** Finding copies takes the optimizer, so it waits for a pause in the typing. */
const PAUSE_MS = 700;

export class Publisher {
  /** By the document that was analysed as the main file. */
  private readonly found = new Map<string, readonly Diagnostic[]>();
  private readonly due = new Set<string>();
  private readonly dueForCopies = new Set<string>();
  private timer: NodeJS.Timeout | undefined;
  private pause: NodeJS.Timeout | undefined;
  findsCopies = false;

  constructor(
    private readonly connection: Connection,
    private readonly documents: Documents,
    private readonly versionOf: (uri: string) => number | undefined,
  ) {}

  changed(uri: string): void {
    for (const stale of [uri, ...this.documents.invalidate(uri)]) this.due.add(stale);
    clearTimeout(this.timer);
    clearTimeout(this.pause);
    this.timer = setTimeout(() => void this.update(), DELAY_MS);
  }

  diagnosticsIn(uri: string): Diagnostic[] {
    const all = [...this.found].flatMap(([main, found]) =>
      found.filter((each) => this.homeOf(each, main) === uri),
    );
    return [...new Map(all.map((each) => [JSON.stringify([each.position, each.message]), each])).values()];
  }

  private homeOf({ position }: Diagnostic, main: string): string {
    return position && position.file !== pathOf(main) ? this.documents.uriOf(position.file) : main;
  }

  private async update(): Promise<void> {
    for (const main of this.due) {
      this.due.delete(main);
      const isOpen = this.versionOf(main) !== undefined;
      const now = isOpen ? await this.analyse(main) : [];
      // It has changed again meanwhile.
      if (this.due.has(main)) continue;
      if (this.findsCopies && isOpen && now.every(({ severity }) => severity !== 'error'))
        this.dueForCopies.add(main);
      else this.dueForCopies.delete(main);
      await this.publish(main, isOpen ? now : undefined);
    }
    clearTimeout(this.pause);
    if (this.dueForCopies.size > 0) this.pause = setTimeout(() => void this.addCopies(), PAUSE_MS).unref();
  }

  private async addCopies(): Promise<void> {
    for (const main of this.dueForCopies) {
      this.dueForCopies.delete(main);
      const before = this.found.get(main);
      const copies = await this.guarded(main, async () => {
        const { findCopies } = await import('../../driver/copies.js');
        return findCopies(pathOf(main), this.documents.projectOf(main));
      });
      if (this.due.size > 0 && !this.due.has(main)) this.dueForCopies.add(main);
      if (this.due.size > 0) return;
      if (before && before === this.found.get(main) && copies.length > 0)
        await this.publish(main, [...before, ...copies]);
    }
  }

  /** A document that is closed has nothing to show. */
  private async publish(main: string, now: readonly Diagnostic[] | undefined): Promise<void> {
    const touched = [...(this.found.get(main) ?? []), ...(now ?? [])].map((each) => this.homeOf(each, main));
    if (now) this.found.set(main, now);
    else this.found.delete(main);
    for (const uri of new Set([main, ...touched])) {
      const diagnostics = this.diagnosticsIn(uri).map((each) => diagnosticOf(each, this.documents.uriOf));
      await this.connection.sendDiagnostics({ uri, version: this.versionOf(uri), diagnostics });
    }
  }

  private analyse(uri: string): Promise<readonly Diagnostic[]> {
    return this.guarded(uri, async () => {
      const result = await this.documents.analysisOf(uri);
      return result instanceof Snapshot ? result.diagnostics : result;
    });
  }

  private async guarded(
    uri: string,
    find: () => Promise<readonly Diagnostic[]>,
  ): Promise<readonly Diagnostic[]> {
    try {
      return await find();
    } catch (error) {
      this.connection.console.error(
        `A bug in tailspin-wasm, on ${uri}: ${error instanceof Error ? error.stack : String(error)}`,
      );
      return [];
    }
  }
}
