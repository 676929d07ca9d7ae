// What the optimizer promises about streams: they pass from stage to stage without arrays or boxes in between.
import { describe, expect, test } from 'vitest';
import { compile } from '../dist/driver/node.js';
import { memoryHost, TIMEOUT } from './harness.js';

/** The IR of templates that get a grid of numbers. */
async function irOf(body: string): Promise<string> {
  const source = `
    templates work
      ${body}
    end work
    1..2 -> [1..$ARGS::length -> [1..$]] -> work -> !OUT::write
    1..2 -> [1..$ -> [1..$ARGS::length]] -> work -> !OUT::write`;
  const { text } = await compile('/main.tt', {
    host: memoryHost({ '/main.tt': source }),
    emit: 'ir',
    verify: true,
  });
  return text!.replaceAll(/array\(1, (each \S+ integer in )?(\{\s+let to|range\()/g, 'grid(');
}

const MAKES_ARRAY = /\b(array|slice|selection)\(/;

describe('a stream', { timeout: TIMEOUT }, () => {
  test.each([
    ['a slice', '$(1; 2..last)... -> $ + 1 !'],
    ['a window', '$(1..2; 2..3)... ... -> $ + 1 !'],
    ['a column', '$(1..last; 1)... -> $ + 1 !'],
    ['array templates', '$(1) -> \\[i]($ * $i ! \\)... -> $ + 1 !'],
    [
      'an array that templates with a state take apart',
      '[$... ... -> $ * 2] -> \\(@: 0; $... -> @: $@ + $; $@ ! \\) !',
    ],
    ['an array that is only counted', '[$... ... -> \\(<2..> $ ! \\)] -> $::length !'],
  ])('from %s makes no array', async (_, body) => {
    expect(await irOf(body)).not.toMatch(MAKES_ARRAY);
  });

  test('from a slice that is kept makes one', async () => {
    expect(await irOf('def rest: $(1; 2..last); $rest... -> $ + $rest::length !')).toMatch(MAKES_ARRAY);
  });

  test.each(['Sum&{of: :()}', 'Min&{by: :(), select: :()}'])(
    'is collected by %s in bare numbers',
    async (collector) => {
      expect(await irOf(`$... ... -> ($)"m" -> ..=${collector} !`)).not.toMatch(/var \S+ optional/);
    },
  );

  test('that is appended to a state is not held first', async () => {
    expect(await irOf('@: []; $... -> ..|@: $... -> $ * 2; $@ !')).not.toMatch(/: many /);
  });

  test('of at most one record, where one is needed, does not build it', async () => {
    const ir = await irOf(`
      @: {at: {x: 0"m", y: 0"m"}};
      $... ... -> @.at: $ -> \\(<=1> {$@work.at, x: $@work.at.x + 1"m"} ! <2..> {$@work.at, y: $@work.at.y + 1"m"} ! \\);
      $@.at.x - $@.at.y !`);
    expect(ir).not.toMatch(/structure<|combine\(/);
  });
});
