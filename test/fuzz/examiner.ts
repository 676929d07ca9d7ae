import { BUILDS } from '../builds.js';
import { agree, described, type Ending } from './endings.ts';
import type { Mutant } from './mutants.ts';
import { Watchdog } from './watchdog.ts';

/** A finding is a bug of ours. Its first lines say which. */
export type Verdict = { kind: 'refused' | Ending['kind'] } | { kind: 'finding'; report: string };

const MILLISECONDS = {
  toCompile: 90_000,
  forPlainRun: 1000,
  /** Long enough that a busy machine is not taken for a hang. */
  forOptimizedRun: 20_000,
};

const finding = (report: string): Verdict => ({ kind: 'finding', report });

/** A program may rightly run forever or fill the memory, if it does so at -O0. The compiler may do neither. */
export class Examiner {
  private readonly compiler = new Watchdog<(Uint8Array | null)[]>('compiler');
  private readonly runner = new Watchdog<Ending>('runner');

  /** Binaryen takes longer than all the other builds together, so a long search gives it only some programs. */
  async examine(program: Mutant, withBinaryen = true): Promise<Verdict> {
    const builds = Object.values(BUILDS).slice(0, withBinaryen ? undefined : -1);
    const compiled = await this.compiler.ask({ ...program, builds }, MILLISECONDS.toCompile);
    if (compiled.kind === 'timeout') return finding('The compiler hangs');
    if (compiled.kind === 'death') return finding('The compiler takes its process down');
    if (compiled.kind === 'error') return finding(compiled.stack);
    if (compiled.value.every((wasm) => !wasm)) return { kind: 'refused' };
    if (compiled.value.includes(null)) return finding('Only some levels refuse it');

    const endings: Ending[] = [];
    for (const [build, wasm] of compiled.value.entries()) {
      const [plain] = endings;
      const isDue = plain && plain.kind !== 'exhausted';
      const run = await this.runner.ask(
        { ...program, wasm },
        MILLISECONDS[isDue ? 'forOptimizedRun' : 'forPlainRun'],
      );
      if (run.kind === 'error') return finding(run.stack);
      const ending: Ending = run.kind === 'value' ? run.value : { kind: 'exhausted', message: run.kind };
      // SYS tells the time and draws lots.
      if (plain && !agree(plain, ending) && !program.text.includes('SYS')) {
        const summary = `-O0 has ${plain.kind} and ${Object.keys(BUILDS)[build]} has ${ending.kind}, but they differ`;
        return finding(`${summary}\n\n${described(plain)}\n\n${described(ending)}`);
      }
      endings.push(ending);
    }
    return { kind: endings[0].kind };
  }

  stop(): void {
    this.compiler.stop();
    this.runner.stop();
  }
}
