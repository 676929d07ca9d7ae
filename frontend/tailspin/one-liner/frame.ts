// The text of the program around a one-liner's chain. Nothing that the user wrote goes into it but numbers.
// Its own names start with `*`, and it has the core system as `frame/`, so no variable can get in their way.
import type { ArgumentPlace, InputKind, OneLiner, OneLinerInput, OneLinerOutput } from '../../one-liner.js';

/** Stands for the chain's stages before its first collector. */
export const EACH_RECORD = '*each-record';

/** Stands for the rest of them. */
export const WHOLE_STREAM = '*whole-stream';

/** Stands for a variable's name. */
export const variableAt = (index: number): string => `*variable${index}`;

const argument = (place: ArgumentPlace | string): string => `$frame/ARGS(${place})`;

export function frameText(
  { variables, input, output }: OneLiner,
  modules: readonly string[],
  collects: boolean,
): string {
  // A record is written by the stage that works on it. The chain's own effects, such as an exit, then cannot make
  // the output wait for the end of the input.
  const perRecord = `\\($ -> ${EACH_RECORD} ${collects ? '!' : sinkFor(output)} \\)`;
  return [
    'use frame inherited from core-system/',
    ...modules.map((path) => `use '${path}' stand-alone`),
    ...variables.map(({ value }, index) => `def ${variableAt(index)}: ${argument(value)};`),
    input.skipsBad ? DESCRIBE_SKIPPED : '',
    output.format === 'csv' ? csvWriter(output) : '',
    `${records(input)} -> ${input.skipsBad ? withSkippedReported(perRecord) : perRecord}`,
    collects ? `-> ${WHOLE_STREAM} ${sinkFor(output)}` : '-> !VOID',
  ].join('\n');
}

export function modulesOfFrame({ input, output }: OneLiner): string[] {
  const hasCsv = [output, ...input.kinds].some(({ format }) => format === 'csv' || format === 'tsv');
  return ['std:json', 'std:files', ...(hasCsv ? ['std:csv'] : [])];
}

// While an input is opened, `$` is the place of its format among the arguments.
const FORMAT = argument('$');
const PATH = argument('$ + 1');

function records(input: OneLinerInput): string {
  const arms = input.kinds.map((kind) => {
    const condition = `?(${FORMAT} <='${kind.format}'>) ?(${PATH} <${kind.isFile ? '~' : ''}='-'>)`;
    return `when <${condition}> do ${recordsOf(kind, input)} !`;
  });
  return `${input.start}..$frame/ARGS::length:2 -> \\(${arms.join('\n')} \\)`;
}

function recordsOf({ format, isFile }: InputKind, input: OneLinerInput): string {
  if (format === 'lines') return isFile ? `${PATH} -> files/lines` : '$frame/IN::lines';
  const opened = `def *input: ${isFile ? PATH : "'standard input'"};
    ${isFile ? '$*input -> files/open' : '$frame/IN'}`;
  const common = {
    encoding: optional(input.encoding, argument),
    limit: input.limit,
    onBad: input.skipsBad ? '*describe-skipped&{*name: $*input}' : undefined,
  };
  switch (format) {
    case 'json':
      return `${opened} -> json/read${parameters(common)}`;
    case 'items':
      return `${opened} -> json/items${parameters(common)}`;
    case 'csv':
    case 'tsv':
      return `${opened} -> csv/read${parameters({
        ...common,
        separator: optional(input.separator, argument) ?? (format === 'tsv' ? "'$#9;'" : undefined),
        quote: optional(input.quote, argument),
        decimal: optional(input.decimal, argument),
        skip: input.skip,
        header: input.header === false ? 'json#false' : optional(input.header, argumentArray),
      })}`;
  }
}

// The note joins the stream, with a tag that no record has. If the reader wrote it, a chain that also writes to ERR
// would have to wait for the end of the input.
const DESCRIBE_SKIPPED = `
templates *describe-skipped&{*name:}
  *skipped´'warning: skipped $*name;, line $.line::raw;: $.problem;$#10;' !
end *describe-skipped`;

function withSkippedReported(perRecord: string): string {
  return `\\(when <´´ *skipped´'(?s).*'> do $ -> !frame/ERR::write otherwise $ -> ${perRecord} ! \\)`;
}

function sinkFor({ format }: OneLinerOutput): string {
  switch (format) {
    case 'text':
      return "-> '$;$#10;' -> !frame/OUT::write";
    case 'json':
      return "-> '$ -> json/print;$#10;' -> !frame/OUT::write";
    case 'csv':
      return '-> !*csv-writer::write';
  }
}

/** The state holds the header's names once it is written. */
function csvWriter({ columns, separator, guardsFormulas }: OneLinerOutput): string {
  const options = {
    separator: optional(separator, argument),
    guard: guardsFormulas ? undefined : 'json#false',
  };
  const written = (more: { columns?: string } = {}): string =>
    `-> csv/line${parameters({ ...options, ...more })} -> '$;$#10;' -> !frame/OUT::write`;
  const headerIsMissing = '?($@CsvWriter::length <=0>)';
  const names = '$@CsvWriter(1)';
  return `
source *new-csv-writer
processor CsvWriter
  @: [];
  ${columns ? `@: [${argumentArray(columns)}]; $@(1) ${written()}` : ''}
  sink write
    when <´´ {} ${headerIsMissing}> do
      @CsvWriter: [$ -> csv/columns];
      ${names} ${written()}
      $ ${written({ columns: names })}
    when <´´ {}> do
      ${columns ? '' : refuseOtherKeys(names)}
      $ ${written({ columns: names })}
    when <´´ []> do $ ${written()}
    otherwise [$] ${written()}
  end write
end CsvWriter
$CsvWriter !
end *new-csv-writer
def *csv-writer: $*new-csv-writer;`;
}

function refuseOtherKeys(names: string): string {
  return `$ -> csv/columns -> \\(when <~=${names}> do $... ! \\) -> \\(
    def *key: $;
    ${names} -> \\(when <~[<=$*key>]> do
      'error: a result has the key $*key -> json/print;, but the CSV header, which was taken from the first result, does not$#10;'
        -> !frame/ERR::write
      '  help: Name the columns to write with --columns, or give every result the same keys$#10;' -> !frame/ERR::write
      1 -> !frame/SYS::exit
    \\) !
  \\) -> !VOID`;
}

const argumentArray = (places: readonly ArgumentPlace[]): string => `[${places.map(argument).join(', ')}]`;

function optional<Value>(value: Value | undefined, spell: (value: Value) => string): string | undefined {
  return value === undefined ? undefined : spell(value);
}

function parameters(values: Readonly<Record<string, string | number | undefined>>): string {
  const given = Object.entries(values).flatMap(([name, value]) =>
    value === undefined ? [] : [`${name}: ${value}`],
  );
  return given.length > 0 ? `&{${given.join(', ')}}` : '';
}
