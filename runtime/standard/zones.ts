// The offsets of time zones from UTC.
import type { Site } from '../abi.js';
import { Failure } from '../faults.js';

export const DAY = 86_400_000;
/** A day short of the limit of `Date`, which leaves room for any offset. */
export const LATEST_TIME = (1e8 - 1) * DAY;

const MOST_DAYS_KEPT = 100_000;

/** Asking `Intl` takes microseconds. So it is asked about midnights, and more only on a day when clocks change. */
export class Zone {
  private readonly format: Intl.DateTimeFormat;
  private readonly atMidnight = new Map<number, number>();

  constructor(site: Site, timeZone: string) {
    try {
      this.format = new Intl.DateTimeFormat('en-US', { timeZone, timeZoneName: 'longOffset' });
    } catch {
      throw new Failure(
        site,
        `There is no time zone called '${timeZone}'. Names are like 'Europe/Stockholm'`,
      );
    }
  }

  offsetAt(time: number): number {
    const day = Math.floor(time / DAY);
    const before = this.offsetOn(day);
    return before === this.offsetOn(day + 1) ? before : this.lookUp(time);
  }

  /** When the zone's clocks show `clock`. If they do so twice, the first. If they skip it, as if they had not changed. */
  timeOf(clock: number): number {
    const [before, after] = [this.offsetAt(clock - DAY), this.offsetAt(clock + DAY)];
    const holds = (offset: number): boolean => this.offsetAt(clock - offset) === offset;
    return clock - (before === after || holds(before) || !holds(after) ? before : after);
  }

  private offsetOn(day: number): number {
    let offset = this.atMidnight.get(day);
    if (offset === undefined) {
      if (this.atMidnight.size === MOST_DAYS_KEPT) this.atMidnight.clear();
      this.atMidnight.set(day, (offset = this.lookUp(day * DAY)));
    }
    return offset;
  }

  private lookUp(time: number): number {
    const text = this.format.format(Math.max(-LATEST_TIME, Math.min(time, LATEST_TIME)));
    const [, sign, hours = 0, minutes = 0, seconds = 0] = /GMT(.)(\d+):(\d+):?(\d*)/.exec(text) ?? [];
    const size = ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000;
    return sign === '+' ? size : 0 - size;
  }
}
