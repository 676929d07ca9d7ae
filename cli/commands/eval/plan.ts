// Parts what `eval` was asked into the one-liner to compile and the arguments to run it with.
import { extname } from 'node:path';
import type {
  ArgumentPlace,
  InputFormat,
  InputKind,
  OneLiner,
  OutputFormat,
} from '../../../driver/one-liner.js';
import { usageError } from '../../system/failure.js';

export const STANDARD_INPUT = '-';

/** Named as the flags are. */
export interface OneLinerFlags {
  readonly in?: 'lines' | 'json' | 'csv';
  readonly out: OutputFormat;
  readonly arg?: ReadonlyMap<string, string>;
  readonly items?: true;
  readonly skipBad?: true;
  readonly encoding?: string;
  readonly limit?: number;
  readonly separator?: string;
  readonly quote?: string;
  readonly decimal?: string;
  readonly skip?: number;
  readonly header?: false | readonly string[];
  readonly columns?: readonly string[];
  readonly outSeparator?: string;
  readonly guard: boolean;
}

export interface OneLinerRequest {
  readonly chain: string;
  readonly files: readonly string[];
  readonly flags: OneLinerFlags;
}

const FORMAT_OF_EXTENSION = new Map<string, InputFormat>([
  ['.csv', 'csv'],
  ['.tsv', 'tsv'],
  ['.txt', 'lines'],
  ['.log', 'lines'],
]);

export function planOneLiner({ chain, files, flags }: OneLinerRequest): {
  oneLiner: OneLiner;
  args: string[];
} {
  const inputs = (files.length > 0 ? files : [STANDARD_INPUT]).map((path) => ({
    path,
    format: formatOf(path, flags),
  }));
  const kinds = new Map<string, InputKind>();
  for (const { path, format } of inputs) {
    const isFile = path !== STANDARD_INPUT;
    kinds.set(`${format} ${isFile}`, { format, isFile });
  }
  refuseIdleFlags(flags, new Set(inputs.map(({ format }) => format)));

  const args: string[] = [];
  const pass = (value: string): ArgumentPlace => args.push(value);
  const passIfGiven = (value: string | undefined): ArgumentPlace | undefined =>
    value === undefined ? undefined : pass(value);
  const oneLiner: OneLiner = {
    chain,
    variables: [...(flags.arg ?? [])].map(([name, value]) => ({ name, value: pass(value) })),
    output: {
      format: flags.out,
      columns: flags.columns?.map(pass),
      separator: passIfGiven(flags.outSeparator),
      guardsFormulas: flags.guard,
    },
    input: {
      kinds: [...kinds.values()],
      skipsBad: flags.skipBad ?? false,
      encoding: passIfGiven(flags.encoding),
      limit: flags.limit,
      separator: passIfGiven(flags.separator),
      quote: passIfGiven(flags.quote),
      decimal: passIfGiven(flags.decimal),
      skip: flags.skip,
      header: flags.header && flags.header.map(pass),
      start: args.length + 1,
    },
  };
  return { oneLiner, args: [...args, ...inputs.flatMap(({ format, path }) => [format, path])] };
}

function formatOf(path: string, flags: OneLinerFlags): InputFormat {
  const named = FORMAT_OF_EXTENSION.get(extname(path).toLowerCase()) ?? 'json';
  const format = flags.in === 'csv' && named === 'tsv' ? named : (flags.in ?? named);
  return format === 'json' && flags.items ? 'items' : format;
}

/** A flag that would do nothing most likely means that `--in` or `--out` was forgotten. */
function refuseIdleFlags(flags: OneLinerFlags, formats: ReadonlySet<InputFormat>): void {
  const refuse = (values: Readonly<Record<string, unknown>>, purpose: string): void => {
    const flag = Object.keys(values).find((name) => values[name] !== undefined);
    if (flag) throw usageError(`--${flag} is for ${purpose}`);
  };
  const { separator, quote, decimal, skip, header, items, encoding, limit, columns } = flags;
  if (!formats.has('csv') && !formats.has('tsv')) {
    refuse(
      { separator, quote, decimal, skip, [header ? 'header' : 'no-header']: header },
      'CSV input, which takes --in csv or a file named .csv or .tsv',
    );
  }
  if (!formats.has('items')) refuse({ items }, 'JSON input');
  if (formats.size === 1 && formats.has('lines'))
    refuse({ encoding, limit, 'skip-bad': flags.skipBad }, 'JSON or CSV input');
  if (flags.out !== 'csv') {
    const noGuard = flags.guard ? undefined : true;
    refuse({ columns, 'out-separator': flags.outSeparator, 'no-guard': noGuard }, '--out csv');
  }
}
