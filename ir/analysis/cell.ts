import { cached } from '../cache.js';
import { Count } from '../count.js';
import { present } from '../invariant.js';
import type { Expr, Facts, Routine } from '../nodes.js';
import { join, NEVER, type Type } from '../type.js';

/** Code that is analysed as a whole: a routine, or an expression in one. */
interface Part {
  readonly routine: Routine;
  readonly parent: Part | undefined;
  /** Only what the latest analysis has read can call for another. */
  analyses: number;
  isUpToDate: boolean;
}

/** One analysis of a part. */
interface Reading {
  readonly part: Part;
  readonly number: number;
  /** The one that goes on afterwards. */
  readonly outer: Reading | undefined;
}

/** Facts that only grow, and the code to analyse again when they do. */
export class Worklist {
  readonly pending = new Set<Routine>();
  private readonly readers = new Map<Facts, Reading[]>();
  private readonly routines = new Map<Routine, Part>();
  private readonly parts = new Map<Expr, Part>();
  private current: Reading | undefined;

  /** The one that is being analysed. */
  get routine(): Routine {
    return present(this.current, 'analysis').part.routine;
  }

  get isInPart(): boolean {
    return this.current?.part.parent !== undefined;
  }

  timesEntered(routine: Routine): number {
    return this.routines.get(routine)?.analyses ?? 0;
  }

  /** What is read until `leave` is what the routine depends on from now on. */
  enter(routine: Routine): void {
    this.pending.delete(routine);
    this.begin(cached(this.routines, routine, () => newPart(routine, undefined)));
  }

  /** The same for an expression in the current routine. */
  enterPart(expr: Expr): void {
    const { part } = present(this.current, 'analysis');
    this.begin(cached(this.parts, expr, () => newPart(part.routine, part)));
  }

  leave(): void {
    this.current = this.current?.outer;
  }

  /** Whether all that the expression read when it was last entered is still the same. */
  isUpToDate(expr: Expr): boolean {
    return this.parts.get(expr)?.isUpToDate === true;
  }

  /** For when something other than a cell has changed. */
  redo(routines: Iterable<Routine>): void {
    this.parts.clear();
    for (const routine of routines) this.pending.add(routine);
  }

  private begin(part: Part): void {
    part.isUpToDate = true;
    this.current = { part, number: ++part.analyses, outer: this.current };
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
    for (const { part, number } of this.readers.get(cell)?.splice(0) ?? []) {
      if (number !== part.analyses) continue;
      for (let outer: Part | undefined = part; outer; outer = outer.parent) outer.isUpToDate = false;
      this.pending.add(part.routine);
    }
  }
}

function newPart(routine: Routine, parent: Part | undefined): Part {
  return { routine, parent, analyses: 0, isUpToDate: false };
}

export const emptyCell = (): Facts => ({ type: NEVER, count: Count.never });
