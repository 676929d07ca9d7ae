// Arrays of any depth keep what their leaves hold.
import { describe, expect, test } from 'vitest';
import { compile } from '../dist/driver/node.js';
import { ANY, arrayType, DEFAULT_ORIGIN, INTEGER, isSubtype, join } from '../dist/ir/type.js';
import { nestedType, NEVER, STRING, type Type } from '../dist/ir/type.js';
import { memoryHost, outputOf, runSource, TIMEOUT } from './harness.js';

const nested = (leaves: Type): Type => nestedType(leaves, DEFAULT_ORIGIN);

describe('nested types', { timeout: TIMEOUT }, () => {
  test.each([NEVER, STRING, join(STRING, INTEGER)])(
    'nesting $name over and over comes to an end',
    (leaves) => {
      let type = leaves;
      for (let depth = 0; depth < 10; depth++) type = join(type, arrayType(type));
      expect(type.name).toBe(nested(leaves).name);
    },
  );

  test('a join takes in both of its types, whichever comes first', () => {
    const shifted = nestedType(INTEGER, { label: '', first: 0n });
    const types = [
      ANY,
      STRING,
      arrayType(arrayType(INTEGER)),
      nested(STRING),
      arrayType(nested(NEVER)),
      shifted,
    ];
    for (const a of types)
      for (const b of types) {
        expect(join(a, b).name).toBe(join(b, a).name);
        expect(isSubtype(a, join(a, b))).toBe(true);
      }
  });

  test('a list that a recursion nests is not any', async () => {
    const source = `
      templates wrapped when <=0> do 7 ! otherwise [$ - 1 -> #, $] ! end wrapped
      templates leaves when <´´ []> do $... -> # otherwise $ + 1 ! end leaves
      $ARGS::length + 7 -> wrapped -> ['$;', $ -> leaves] -> !OUT::write`;
    const { text } = await compile('/main.tt', { host: memoryHost({ '/main.tt': source }), emit: 'ir' });
    expect(text).toContain('nested<integer>');
    expect(text).not.toMatch(/\bany\b/);
    expect(outputOf(await runSource(source, { quick: true }))).toBe(
      '[[[[[[[[7, 1], 2], 3], 4], 5], 6], 7], 8, 2, 3, 4, 5, 6, 7, 8]',
    );
  });
});
