// Runs each `tailspin` block of the README and the guides, and compares its output with the `text` block after it.
import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { LEVELS, outputOf, runSource, TIMEOUT } from './harness.js';

const read = (page: string) => readFileSync(new URL(`../${page}`, import.meta.url), 'utf8');

/** The guide defines this once, and its examples take it for granted. */
const PRELUDE = "sink say '$;$#10;' -> !OUT::write end say\n";

const examples = ['README.md', 'docs/language.md', 'docs/data.md', 'docs/fearless.md'].flatMap((page) => {
  const text = read(page);
  return [...text.matchAll(/^```(?:tailspin|fearless)\n([^]*?)^```\n(?:\n```text\n([^]*?)^```\n)?/gm)].map(
    ({ 1: source, 2: output, index }) => ({
      source,
      output,
      // A first line such as `// tailspin prog.tt < FILE` names the input.
      input: /^\/\/ tailspin \S+ < (\S+)/.exec(source)?.[1],
      place: `${page}:${text.slice(0, index).split('\n').length}`,
    }),
  );
});

test('the guide shows its prelude and has examples', () => {
  expect(read('docs/language.md')).toContain(PRELUDE);
  expect(examples).not.toHaveLength(0);
});

describe.each(LEVELS)('at -O%i', { timeout: TIMEOUT }, (optimize) => {
  for (const { source, output, input, place } of examples) {
    test(place, async () => {
      const program = source.includes('!say') ? PRELUDE + source : source;
      expect(
        outputOf(
          await runSource(
            program,
            { optimize, stdin: input && read(input) },
            place.includes('fearless') ? '/main.fear' : undefined,
          ),
        ),
      ).toBe(output);
    });
  }

  for (const { source, place } of examples.filter(({ source }) => /^test /m.test(source))) {
    test(`the inline tests at ${place}`, async () => {
      const { error, tests } = await runSource(PRELUDE + source, { optimize, tests: true });
      expect(error).toBeUndefined();
      expect(tests).not.toHaveLength(0);
      expect(tests.flatMap(({ failures }) => failures)).toEqual([]);
    });
  }
});
