// What `std:time` is made of. A time is a plain number of milliseconds from the start of 1970.
import { FLOAT, INTEGER, STRING } from '../type.js';
import type { Rows } from './traits.js';

export const TIME = {
  /** (text, zone). NaN unless the text is a time, so the result has to go straight to `isFinite`. */
  parseTime: { type: FLOAT, does: 'fails' },
  /** (time, zone) */
  printTime: { type: STRING, does: 'fails' },
  zoneOffset: { type: INTEGER, does: 'fails' },
  dateText: { type: STRING },
} satisfies Rows;
