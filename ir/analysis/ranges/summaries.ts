// What visits of routines tell each other and their own next visit: an extent for each parameter, result, shared
// variable and variable that goes round a loop. They start empty and grow until no visit finds more.
import { cached } from '../../cache.js';
import type { Expr, Routine, Variable } from '../../nodes.js';
import { joinExtents, NO_EXTENT, UNKNOWN, widened, type Extent } from './extent.js';

export class Summary {
  extent = NO_EXTENT;
  /** For a loop's variable: whether a pass may leave it larger or smaller than it found it. */
  rises = false;
  falls = false;

  readonly readers = new Set<Routine>();
  /** The visit in which it first grew. It leaps in later ones. */
  firstGrowth: number | undefined;
}

type Growth = Partial<Pick<Summary, 'rises' | 'falls'>>;

/** A routine that still has not settled is visited once more, with nothing taken for granted. */
const MOST_VISITS = 16;
const ANYTHING = { extent: UNKNOWN, rises: true, falls: true };

export class Summaries {
  private readonly shared = new Map<Variable | Routine, Summary>();
  private readonly carried = new Map<Expr, Map<Variable, Summary>>();
  private readonly visits = new Map<Routine, number>();
  private readonly pending: Set<Routine>;
  private round = 0;
  private reader: Routine | undefined;

  constructor(routines: readonly Routine[]) {
    this.pending = new Set(routines);
  }

  /** Of all that a variable holds or a routine yields. */
  of(subject: Variable | Routine): Summary {
    return cached(this.shared, subject, () => new Summary());
  }

  /** Of what a pass of the loop leaves in the variable. */
  around(loop: Expr, variable: Variable): Summary {
    const summaries = cached(this.carried, loop, () => new Map());
    return cached(summaries, variable, () => new Summary());
  }

  read(summary: Summary): Readonly<Pick<Summary, 'extent' | 'rises' | 'falls'>> {
    if (!this.reader) return ANYTHING;
    summary.readers.add(this.reader);
    return summary;
  }

  add(summary: Summary, found: Extent, { rises = false, falls = false }: Growth = {}): void {
    const leaps = (summary.firstGrowth ?? this.round) < this.round;
    const extent = joinExtents(summary.extent, found, leaps ? widened : undefined);
    if (extent === summary.extent && (summary.rises || !rises) && (summary.falls || !falls)) return;
    summary.extent = extent;
    summary.rises ||= rises;
    summary.falls ||= falls;
    summary.firstGrowth ??= this.round;
    for (const reader of summary.readers) this.pending.add(reader);
    summary.readers.clear();
  }

  /** Each routine's last visit has read nothing that grew afterwards. */
  settle(visit: (routine: Routine) => void): void {
    for (; this.pending.size > 0; this.round++) {
      for (const routine of [...this.pending]) {
        const visits = this.visits.get(routine) ?? 0;
        this.pending.delete(routine);
        this.visits.set(routine, visits + 1);
        this.reader = visits < MOST_VISITS ? routine : undefined;
        visit(routine);
      }
    }
  }
}
