// What must hold of the readers for any seed, with the engine's JSON.parse and csv-parse as independent parsers.
import assert from 'node:assert/strict';
import { isUtf8 } from 'node:buffer';
import { parse as parseCsv } from 'csv-parse/sync';
import { Random } from '../generated-programs/random.ts';
import { byteByByte, inChunks, reader, type Outcome } from './programs.ts';
import { csvText, damaged, jsonText } from './texts.ts';

type Read = Awaited<ReturnType<typeof reader>>;

/** With numbers as their nearest floats, and keys in their order. */
const canonical = (json: string): string => JSON.stringify(JSON.parse(json));
const canonicalLines = ({ lines, error }: Outcome) => ({ lines: lines.map(canonical), error });

function attempt<T>(parse: () => T): T | undefined {
  try {
    return parse();
  } catch {
    return undefined;
  }
}

/** The outcome, which must not depend on how the input is cut. */
async function howeverCut(read: Read, input: string | Buffer, random: Random): Promise<Outcome> {
  const whole = await read(input);
  // The line that follows a message shows only as much as has been read.
  const withoutExcerpt = ({ lines, error }: Outcome) => ({ lines, error: error?.split('\n')[0] });
  for (const chunks of [byteByByte(input), inChunks(input, () => random.between(1, 40))])
    assert.deepEqual(withoutExcerpt(await read(chunks)), withoutExcerpt(whole));
  return whole;
}

/** A NUL among the first bytes means UTF-16, and the mark is dropped: the independent parsers know neither. */
const isPlainUtf8 = (bytes: Buffer): boolean =>
  isUtf8(bytes) && !bytes.subarray(0, 2).includes(0) && bytes[0] !== 0xef;

export async function readerProperties(): Promise<Record<string, (seed: number) => Promise<void>>> {
  const values = await reader('$IN -> json/read');
  const items = await reader('$IN -> json/items');
  const document = await reader('$IN::text -> json/parse');
  const lenient = await reader('$IN -> json/read&{onBad: marked}');
  const lenientItems = await reader('$IN -> json/items&{onBad: marked}');
  const rows = await reader('$IN -> csv/read');
  const cells = await reader("$IN -> csv/read&{separator: ',', header: json#false}");
  const lenientRows = await reader('data n <..> $IN -> csv/read&{onBad: marked}');
  const rewritten = await reader(
    "$IN -> json/read -> csv/line&{guard: json#false} -> csv/read&{separator: ',', header: json#false}",
  );

  return {
    async 'JSON values are read as JSON.parse reads them'(seed) {
      const random = new Random(seed);
      const texts = random.several(1, 4, () => jsonText(random));
      const expected = { lines: texts.map(canonical), error: undefined };
      assert.deepEqual(
        canonicalLines(await howeverCut(values, texts.join(random.pick(['\n', '\r\n', ' '])), random)),
        expected,
      );
      assert.deepEqual(canonicalLines(await howeverCut(items, `[${texts.join(' ,\n')}]`, random)), expected);
    },

    async 'damaged JSON is refused exactly where JSON.parse refuses it'(seed) {
      const random = new Random(seed);
      const bytes = damaged(random, `[${jsonText(random)}]`);
      const [asValues, asItems] = [
        await howeverCut(values, bytes, random),
        await howeverCut(items, bytes, random),
      ];
      if (!isPlainUtf8(bytes)) return;
      const expected = attempt(() => canonical(bytes.toString()));
      assert.deepEqual((await document(bytes)).lines.map(canonical), expected ? [expected] : []);
      if (expected) assert.deepEqual(canonicalLines(asValues), { lines: [expected], error: undefined });
      // Anything else that a reader takes has to be no value, or several.
      else assert.ok(asValues.error || asValues.lines.length !== 1);
      if (asValues.error) assert.ok(asItems.error);
    },

    async 'a bad line of JSON costs no other line'(seed) {
      const random = new Random(seed);
      const lines = random.several(2, 6, () => `{"v":${jsonText(random, 2).replace(/[\n\r]/g, ' ')}}`);
      const bad = random.between(0, lines.length - 1);
      const text = [...lines[bad]].slice(0, random.between(1, [...lines[bad]].length - 1)).join('');
      const outcome = await howeverCut(lenient, lines.with(bad, text).join('\n'), random);
      const problem = JSON.parse(outcome.lines[bad]).bad?.[2];
      const expected = lines.with(bad, JSON.stringify({ bad: [bad + 1, text, problem] }));
      assert.deepEqual(canonicalLines(outcome), { lines: expected.map(canonical), error: undefined });
    },

    async 'with onBad, any damage is survived'(seed) {
      const random = new Random(seed);
      const bytes = damaged(random, `[${random.several(1, 4, () => jsonText(random, 2)).join(',\n')}]`);
      for (const read of [lenient, lenientItems]) {
        const { error } = await howeverCut(read, bytes, random);
        if (isPlainUtf8(bytes)) assert.equal(error, undefined);
      }
      const { error = 'line 1' } = await howeverCut(
        lenientRows,
        damaged(random, csvText(random, ',').replace('column 1', 'n')),
        random,
      );
      // Only what is wrong with the file as a whole ends the run.
      assert.match(error, /^line 1$|header|separator|first row|UTF-16/);
    },

    async 'CSV has the cells that csv-parse finds, with the separator found'(seed) {
      const random = new Random(seed);
      const delimiter = random.pick([',', ';', '\t', '|']);
      const text = csvText(random, delimiter);
      const expected = parseCsv(text, { delimiter, columns: true }).map((row) => JSON.stringify(row));
      assert.deepEqual(canonicalLines(await howeverCut(rows, text, random)), {
        lines: expected,
        error: undefined,
      });
    },

    async 'damaged CSV is read as csv-parse reads it, if that takes it'(seed) {
      const random = new Random(seed);
      const bytes = damaged(random, csvText(random, ','));
      const outcome = await howeverCut(cells, bytes, random);
      const options = { relax_column_count: true, record_delimiter: ['\r\n', '\n', '\r'] };
      // It takes a NUL after a quote for the end. Rows with a space after each comma lose those spaces here.
      const isComparable =
        isPlainUtf8(bytes) && !bytes.includes('"\0') && !/^[\r\n, ]*[^\r\n]*, /.test(bytes.toString());
      const expected = isComparable ? attempt(() => parseCsv(bytes, options)) : undefined;
      if (!expected) return;
      const isFilled = (row: string[]) => /[^ ]/.test(row.join(''));
      assert.equal(outcome.error, undefined);
      assert.deepEqual(
        outcome.lines.map((line) => JSON.parse(line)).filter(isFilled),
        expected.filter(isFilled),
      );
    },

    async 'a line of CSV that is written reads back the same'(seed) {
      const random = new Random(seed);
      const [, ...table] = parseCsv(csvText(random, ',')).map((row) =>
        JSON.stringify(random.chance(0.5) ? row.toReversed() : row),
      );
      const expected = table.filter((row) => !row.startsWith('["\ufeff'));
      assert.deepEqual(canonicalLines(await rewritten(expected.join('\n'))), {
        lines: expected,
        error: undefined,
      });
    },
  };
}
