// The options of `csv/read`, which a program can give any value.
import type { Fields } from '../foreign/values.js';
import { isArrayOf, isString } from '../guards.js';
import { InputError } from '../input.js';

export interface CsvOptions {
  readonly separator: string | undefined;
  /** Empty if quotes have no meaning. */
  readonly quote: string;
  /** Whether the first row has the names, or else what they are. */
  readonly header: boolean | readonly string[];
  readonly skip: number;
  readonly decimal: '.' | ',' | undefined;
}

export function csvOptions({ separator, quote = '"', header = true, skip = 0, decimal }: Fields): CsvOptions {
  const refuse = (option: string, wanted: string): never => {
    throw new InputError(`The option ${option} of csv/read must be ${wanted}`);
  };
  if (quote !== '' && quote !== '"' && quote !== "'")
    return refuse('quote', 'a double quote, a single quote or empty');
  if (
    separator !== undefined &&
    !(isString(separator) && /^[^\0\n\r\u0080-\uffff]$/.test(separator) && separator !== quote)
  )
    return refuse('separator', 'one ASCII character, and no quote or line end');
  if (typeof header !== 'boolean' && !(isArrayOf(isString)(header) && new Set(header).size === header.length))
    return refuse('header', 'json#true, json#false or an array of different names');
  if (typeof skip !== 'number' || !Number.isInteger(skip) || skip < 0)
    return refuse('skip', 'a number of lines');
  if (decimal !== undefined && decimal !== '.' && decimal !== ',') return refuse('decimal', "'.' or ','");
  return { separator, quote, header, skip, decimal };
}
