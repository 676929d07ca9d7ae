// Reads ISO 8601. Whatever is malformed becomes NaN, which carries through to the result.
import { DAY } from './zones.js';

/** The calendar repeats after this long. `Date.UTC` is asked about one such stretch, as it mistakes small years. */
const FOUR_CENTURIES = 146_097 * DAY;

export interface WrittenTime {
  /** What a clock shows, in milliseconds from the start of 1970. */
  readonly clock: number;
  readonly offset: number | undefined;
}

export function readIso8601(text: string): WrittenTime {
  const cursor = new Cursor(text.trim());
  let clock = cursor.date();
  let offset: number | undefined;
  if (cursor.skips('T') || cursor.skips(' ') || cursor.skips('t')) {
    clock += cursor.length();
    cursor.skips(' ');
    const sign = cursor.sign();
    offset = sign ? sign * cursor.length() : cursor.skips('Z') || cursor.skips('z') ? 0 : undefined;
  }
  return { clock: cursor.isAtEnd() ? clock : NaN, offset };
}

class Cursor {
  private at = 0;

  constructor(private readonly text: string) {}

  isAtEnd(): boolean {
    return this.at === this.text.length;
  }

  skips(character: string): boolean {
    const isHere = !this.isAtEnd() && this.text.charCodeAt(this.at) === character.charCodeAt(0);
    if (isHere) this.at++;
    return isHere;
  }

  /** 0 if there is none. */
  sign(): number {
    return this.skips('+') ? 1 : this.skips('-') ? -1 : 0;
  }

  /** A month alone stands for its first day. */
  date(): number {
    const sign = this.sign();
    const year = sign ? sign * this.number(6) : this.number(4);
    const hasHyphens = this.skips('-');
    const month = this.number(2);
    const day = hasHyphens && this.isAtEnd() ? 1 : this.skips('-') === hasHyphens ? this.number(2) : NaN;
    const cycles = Math.floor(year / 400) - 5;
    const midnight = Date.UTC(year - 400 * cycles, month - 1, day);
    const isInMonth = day >= 1 && (day <= 28 || midnight < Date.UTC(year - 400 * cycles, month, 1));
    return month >= 1 && month <= 12 && isInMonth ? midnight + cycles * FOUR_CENTURIES : NaN;
  }

  /** Hours, and perhaps minutes, seconds and a fraction, of which milliseconds are kept. */
  length(): number {
    let length = this.number(2) * 3_600_000;
    for (let unit = 60_000; unit >= 1000 && (this.skips(':') || this.digit() >= 0); unit /= 60) {
      const count = this.number(2);
      length += count < 60 ? count * unit : NaN;
      if (unit === 1000 && (this.skips('.') || this.skips(','))) length += this.milliseconds();
    }
    return length <= DAY ? length : NaN;
  }

  private milliseconds(): number {
    let total = this.number(1) * 100;
    for (let worth = 10; this.digit() >= 0; worth = Math.floor(worth / 10)) total += worth * this.number(1);
    return total;
  }

  /** -1 if there is none. */
  private digit(): number {
    const digit = this.isAtEnd() ? -1 : this.text.charCodeAt(this.at) - 48;
    return digit >= 0 && digit <= 9 ? digit : -1;
  }

  private number(digits: number): number {
    let number = 0;
    for (; digits > 0 && this.digit() >= 0; digits--, this.at++) number = number * 10 + this.digit();
    return digits === 0 ? number : NaN;
  }
}
