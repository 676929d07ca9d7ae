import { Count } from '../count.js';
import { present } from '../invariant.js';
import type { Expr, Facts, Routine } from '../nodes.js';
import { join, NEVER, type Type } from '../type.js';

/** One analysis of a routine, or of a part of one. Only what a valid one has read can call for another. */
interface Reading {
  readonly routine: Routine;
  readonly isPart: boolean;
  isValid: boolean;
}

/** Facts that only grow, and the routines to analyse again when they do. */
export class Worklist {
  readonly pending = new Set<Routine>();
  private readonly readers = new Map<Facts, Reading[]>();
  private readonly latest = new Map<Routine, Reading>();
  private readonly takings = new Map<Routine, number>();
  private readonly parts = new Map<Expr, Reading>();
  private current: Reading | undefined;

  /** The one that is being analysed. */
  get routine(): Routine {
    return present(this.current, 'analysis').routine;
  }

  get isInPart(): boolean {
    return this.current?.isPart === true;
  }

  timesTaken(routine: Routine): number {
    return this.takings.get(routine) ?? 0;
  }

  /** What `analyse` reads is what the routine depends on from now on. */
  take(routine: Routine, analyse: () => void): void {
    const caller = this.current;
    const earlier = this.latest.get(routine);
    if (earlier) earlier.isValid = false;
    this.current = { routine, isPart: false, isValid: true };
    this.latest.set(routine, this.current);
    this.takings.set(routine, this.timesTaken(routine) + 1);
    this.pending.delete(routine);
    analyse();
    this.current = caller;
  }

  /** Analyses a part of the current routine, unless all that it read the last time is still the same. */
  takePart(part: Expr, analyse: () => void): void {
    if (this.parts.get(part)?.isValid) return;
    const whole = this.current;
    this.current = { routine: this.routine, isPart: true, isValid: true };
    this.parts.set(part, this.current);
    analyse();
    this.current = whole;
  }

  /** For when something other than a cell has changed. */
  retake(routines: Iterable<Routine>): void {
    this.parts.clear();
    for (const routine of routines) this.pending.add(routine);
  }

  read(cell: Facts): Facts {
    if (!this.current) return cell;
    const readers = this.readers.get(cell);
    if (!readers) this.readers.set(cell, [this.current]);
    else if (readers.at(-1) !== this.current) readers.push(this.current);
    return cell;
  }

  /** Whether the cell grew. */
  widen(cell: Facts, type: Type, count: Count = Count.one): boolean {
    const joined = join(cell.type, type);
    if (joined.name === cell.type.name && (cell.count | count) === cell.count) return false;
    cell.type = joined;
    cell.count |= count;
    this.wake(cell);
    return true;
  }

  /** Has all that read the cell analysed again. */
  wake(cell: Facts): void {
    for (const reading of this.readers.get(cell)?.splice(0) ?? []) {
      if (reading.isValid) this.pending.add(reading.routine);
      reading.isValid = false;
    }
  }
}

export const emptyCell = (): Facts => ({ type: NEVER, count: Count.never });
