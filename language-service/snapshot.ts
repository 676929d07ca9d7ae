// All that is known about a program at one moment, by position in its text.
import { regexProblem } from '../driver/regex-problem.js';
import { isStackOverflow, refuseAsTooDeep } from '../driver/too-deep.js';
import { Diagnostics, type Diagnostic } from '../frontend/diagnostic.js';
import type { SourceHost } from '../frontend/source-host.js';
import type { Findings } from '../frontend/tailspin/check/findings.js';
import { analyse } from '../frontend/tailspin/check/index.js';
import { Sources, type LoadedFile } from '../frontend/tailspin/load.js';
import { lowerProgram } from '../frontend/tailspin/lower/program/program.js';
import { Survey } from '../frontend/tailspin/survey.js';
import type { Mark } from '../ir/annotations.js';
import { cached } from '../ir/cache.js';
import type { Facts, Program } from '../ir/nodes.js';
import type { SourceFile, Span } from '../ir/source.js';
import { join } from '../ir/type.js';

export interface Workspace {
  readonly host: SourceHost;
  readonly modulePath?: string | undefined;
}

/** Types mean something only together with the fields and classes that were inferred with them. */
export interface Inferred extends Facts {
  readonly program: Program;
}

export const covers = ({ file, start, end }: Span, within: SourceFile, offset: number): boolean =>
  file === within && start <= offset && offset <= end;

export class Snapshot {
  readonly file: SourceFile;
  readonly hasSyntaxErrors: boolean;
  readonly survey = new Survey();
  readonly facts = new Map<Mark, Inferred>();
  /** What each routine is called with, by the span of its name. */
  readonly inputs = new Map<Span, Inferred>();
  readonly diagnostics: readonly Diagnostic[];
  /** The program's own types, without those of code that nothing calls. */
  program: Program | undefined;

  /** Only diagnostics if the file cannot be read. A file with syntax errors is analysed as far as it can be read. */
  static async of(path: string, { host, modulePath }: Workspace): Promise<Snapshot | readonly Diagnostic[]> {
    const found = new Diagnostics();
    const sources = new Sources({ host, modulePath, tests: true }, found);
    const main = await sources.loadProgram(path);
    return main ? new Snapshot(main, sources, found) : found.all;
  }

  private constructor(
    readonly main: LoadedFile,
    readonly sources: Sources,
    found: Diagnostics,
  ) {
    this.file = main.syntax.span.file;
    this.hasSyntaxErrors = found.hasErrors;
    // What is missing from the tree would make false errors of the rest.
    const diagnostics = this.hasSyntaxErrors ? new Diagnostics() : found;
    const lower = (survey: Survey): Program =>
      lowerProgram(main, sources, { entries: 'both', checksContracts: true, survey, diagnostics });
    try {
      analyse(lower, this.survey, { severity: 'error', lints: true, regexProblem }, diagnostics, (findings) =>
        this.record(findings),
      );
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      refuseAsTooDeep(this.file.path, found);
    }
    this.diagnostics = found.all;
  }

  at(span: Span, role: Mark['role']): Inferred | undefined {
    return this.facts.get(this.survey.markOf(span, role));
  }

  /** Code that really runs has been recorded first, and its types are the sharper. */
  private record({ instances, program: explored, visited }: Findings): void {
    const program = { ...explored };
    this.program ??= program;
    const add = <Key>(known: Map<Key, Inferred>, key: Key, { type, count }: Facts): void => {
      const earlier = cached(known, key, () => ({ type, count, program }));
      if (earlier.program === program)
        known.set(key, { type: join(earlier.type, type), count: earlier.count | count, program });
    };
    for (const [mark, nodes] of instances) for (const node of nodes) add(this.facts, mark, node);
    for (const node of visited) {
      for (const {
        span,
        body,
        parameters: [input],
      } of node.kind === 'scope' ? node.routines : [])
        if (input?.name === '$' && visited.has(body) && body.marks?.some(({ role }) => role === 'routine'))
          add(this.inputs, span, input);
    }
  }
}
