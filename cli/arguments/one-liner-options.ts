// The options that only `eval` has.
import { InvalidArgumentError, Option, type Command } from 'commander';

const NAME = /^[a-zA-Z](\w|-[a-zA-Z])*$/;
const RESERVED_WORDS = ['VOID', 'inherited', 'stand-alone'];

const EXAMPLES = String.raw`
Examples:
  tailspin eval '$.name' people.json
  tailspin eval --arg who=Ada '\(<{name: <=$who>}> $ !\) -> ..=Count' people.jsonl
  tailspin eval --out csv 'data total <"EUR"> ..=collect {total: Sum&{of: :(total:)}} by {country:}' orders.csv`;

export function withOneLinerOptions(command: Command): Command {
  return command
    .addOption(
      new Option(
        '--in <format>',
        "the input's format; by default json, or what a file's extension names",
      ).choices(['lines', 'json', 'csv']),
    )
    .addOption(
      new Option('--out <format>', "the output's format").choices(['text', 'json', 'csv']).default('json'),
    )
    .option('--arg <name=value>', 'give the chain a string as $name (repeatable)', addVariable)
    .option('--items', 'read the elements of a top-level JSON array as the records')
    .option('--skip-bad', 'pass over bad records, with a note on standard error')
    .option('--encoding <name>', 'the encoding of JSON or CSV input, such as windows-1252', encoding)
    .option('--limit <bytes>', 'the size of the largest record', wholeNumber)
    .option('--separator <character>', "what parts the cells of CSV input, or 'tab'", separator)
    .addOption(
      new Option('--quote <character>', "what quotes them, or '' for nothing").choices(['"', "'", '']),
    )
    .addOption(new Option('--decimal <mark>', 'the decimal mark of CSV input').choices(['.', ',']))
    .option('--skip <lines>', 'pass over this many lines at the start of CSV input', wholeNumber)
    .option('--header <names>', 'the names, parted by commas, for CSV input that has none', names)
    .option('--no-header', 'read each row of CSV input as an array')
    .option('--columns <names>', 'the keys to write as CSV, parted by commas', names)
    .option('--out-separator <character>', "what parts the cells of CSV output, or 'tab'", separator)
    .option('--no-guard', 'write text that a spreadsheet would run as a formula as it is')
    .addHelpText('after', EXAMPLES);
}

function addVariable(text: string, earlier: ReadonlyMap<string, string> = new Map()): Map<string, string> {
  const name = text.slice(0, Math.max(text.indexOf('='), 0));
  if (!NAME.test(name)) {
    throw new InvalidArgumentError(
      'Write NAME=VALUE, where NAME is a letter followed by letters, digits and underscores.',
    );
  }
  if (RESERVED_WORDS.includes(name)) throw new InvalidArgumentError(`${name} is a reserved word.`);
  return new Map(earlier).set(name, text.slice(name.length + 1));
}

function wholeNumber(text: string): number {
  if (!/^\d{1,15}$/.test(text)) throw new InvalidArgumentError('It must be a whole number.');
  return Number(text);
}

function separator(text: string): string {
  if (text === 'tab' || text === '\\t') return '\t';
  if (!/^[\t -~]$/.test(text)) throw new InvalidArgumentError("It must be one ASCII character, or 'tab'.");
  return text;
}

function names(text: string): string[] {
  const all = text.split(',').map((name) => name.trim());
  if (all.includes('') || new Set(all).size < all.length)
    throw new InvalidArgumentError('The names must differ, and none may be empty.');
  return all;
}

function encoding(name: string): string {
  try {
    return new TextDecoder(name).encoding;
  } catch {
    throw new InvalidArgumentError('Node knows no encoding of that name.');
  }
}
