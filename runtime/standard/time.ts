// What `std:time` leaves to the host: ISO 8601, and time zones.
import type { Site, TimeImports } from '../abi.js';
import { readIso8601 } from './iso-8601.js';
import { DAY, LATEST_TIME, Zone } from './zones.js';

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
      const { clock, offset } = readIso8601(text);
      if (!(Math.abs(clock - (offset ?? 0)) <= LATEST_TIME)) return NaN;
      return offset !== undefined || zone === 'UTC'
        ? clock - (offset ?? 0)
        : zoneOf(site, zone).timeOf(clock);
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
