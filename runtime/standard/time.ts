// What `std:time` leaves to the host: ISO 8601, and time zones.
import type { Site, TimeImports } from '../abi.js';
import { DAY, LATEST_TIME, Zone } from './zones.js';

const ISO_8601 =
  /^\s*(\d{4}|[+-]\d{6})(?:-(\d\d)(?:-(\d\d))?|(\d\d)(\d\d))(?:[T ](\d\d)(?::?(\d\d)(?::?(\d\d)(?:[.,](\d{1,3})\d*)?)?)? ?(?:(Z|UTC)|([+-])(\d\d)(?::?(\d\d)(?::(\d\d))?)?)?)?\s*$/i;

/** The calendar repeats after this long. `Date.UTC` is asked about one such stretch, as it mistakes small years. */
const FOUR_CENTURIES = 146_097 * DAY;

export function createTimeImports(): TimeImports {
  const zones = new Map<string, Zone>();
  const zoneOf = (site: Site, name: string): Zone => {
    let zone = zones.get(name);
    if (!zone) zones.set(name, (zone = new Zone(site, name)));
    return zone;
  };
  const offsetAt = (site: Site, time: number, zone: string): number =>
    zone === 'UTC' ? 0 : zoneOf(site, zone).offsetAt(time);

  return {
    time_parse: (site, text, zone) => {
      const parts = ISO_8601.exec(text);
      if (!parts) return NaN;
      const clock =
        midnightOf(Number(parts[1]), Number(parts[2] ?? parts[4]), Number(parts[3] ?? parts[5] ?? 1)) +
        lengthOf(parts[6], parts[7], parts[8], parts[9]);
      const offset = parts[11] ? lengthOf(parts[12], parts[13], parts[14]) * (parts[11] === '-' ? -1 : 1) : 0;
      if (!(Math.abs(clock - offset) <= LATEST_TIME)) return NaN;
      return parts[10] || parts[11] || zone === 'UTC' ? clock - offset : zoneOf(site, zone).timeOf(clock);
    },
    time_print: (site, time, zone) => {
      const offset = offsetAt(site, time, zone);
      const clock = new Date(time + offset).toISOString();
      if (zone === 'UTC') return clock;
      const size = new Date(Math.abs(offset)).toISOString().slice(11, offset % 60_000 ? 19 : 16);
      return clock.slice(0, -1) + (offset < 0 ? '-' : '+') + size;
    },
    time_offset: offsetAt,
    time_date: cachedDates(),
  };
}

/** NaN if there is no such day. */
function midnightOf(year: number, month: number, day: number): number {
  const cycles = Math.floor(year / 400) - 5;
  const midnight = Date.UTC(year - 400 * cycles, month - 1, day);
  const isInMonth = day >= 1 && (day <= 28 || midnight < Date.UTC(year - 400 * cycles, month, 1));
  return month >= 1 && month <= 12 && isInMonth ? midnight + cycles * FOUR_CENTURIES : NaN;
}

/** NaN unless a clock can show it. */
function lengthOf(hours = '', minutes = '', seconds = '', fraction = ''): number {
  const length = ((+hours * 60 + +minutes) * 60 + +seconds) * 1000 + +fraction.padEnd(3, '0');
  return +minutes < 60 && +seconds < 60 && length <= DAY ? length : NaN;
}

const MOST_DATES_KEPT = 10_000;

function cachedDates(): (time: number) => string {
  const dates = new Map<number, string>();
  return (time) => {
    const day = Math.floor(time / DAY);
    let date = dates.get(day);
    if (date === undefined) {
      if (dates.size === MOST_DATES_KEPT) dates.clear();
      dates.set(day, (date = new Date(time).toISOString().slice(0, -'T00:00:00.000Z'.length)));
    }
    return date;
  };
}
