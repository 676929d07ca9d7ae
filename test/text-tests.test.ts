// Simple regexes and comparisons with one character are decided without the host, and as the host would.
import { describe, expect, test, vi } from 'vitest';
import { compile } from '../dist/driver/node.js';
import { memoryHost, outputOf, runSource, TIMEOUT } from './harness.js';

const PATTERNS =
  String.raw`[aeiou] [^a] . \d \w \s \W [a-z]+ \w+ \d{2} [ab]{1,3} a?b* -?\d+(\.\d+)? .* a.* (ab)+ (a|b)1?
  a|ab|b+ [\r\n]+ \r [^\n]* [^,]+,[^,]+ \S+\s (ab)?1 [a-]+ K`.split(/\s+/);

/** Code points, among them an accent, a digit and a space beyond ASCII, the Kelvin sign and a surrogate pair. */
const ALPHABET = [10, 13, 32, 44, 45, 46, 49, 97, 98, 0xe9, 0x301, 0x663, 0x2003, 0x212a, 0x1f600];

async function irOf(source: string): Promise<string | undefined> {
  return (await compile('/main.tt', { host: memoryHost({ '/main.tt': source }), emit: 'ir' })).text;
}

describe('tests of text', { timeout: TIMEOUT }, () => {
  test('a scanned regex matches what the host matches, in every short text', async () => {
    const tests = [...PATTERNS.map((pattern) => `<'${pattern}'>`), `<='a'>`, `<='$#233;'|='1'>`];
    const source = `
      def letters: ['', ${ALPHABET.map((code) => `'$#${code};'`).join(', ')}];
      templates verdicts ${tests.map((matcher) => `$ -> \\(${matcher} 1 ! <> 0 ! \\) !`).join('\n')} end verdicts
      [by $letters..., by $letters..., by $letters...] -> '$...;' -> '$ -> verdicts;$... -> \\(
        <'[a-z]'> 'l' ! <='1'> 'd' ! <'\\s'> 's' ! <> '($;)' ! \\);$#10;' -> !OUT::write`;
    const [byHost, scanned] = await Promise.all([
      runSource(source, { optimize: 0, quick: true }),
      runSource(source, { optimize: 2, quick: true }),
    ]);
    expect(outputOf(scanned).split('\n')).toEqual(outputOf(byHost).split('\n'));
  });

  test('the classes of a character are tested on its code, which is read once', async () => {
    const ir = await irOf(
      `$ARGS(1)... -> \\(<'[aeiou]'> 1 ! <='-'|='+'> 2 ! <'[0-9]'> 3 ! \\) -> !OUT::write`,
    );
    expect(ir).not.toContain('regexMatches');
    expect(ir?.match(/soleUnit/g)).toHaveLength(1);
  });

  test('strings are equal by their text and tag, whether they are literals, tokens, characters or computed', async () => {
    const texts = ['', 'a', 'é', 'ab', 'abc', 'axbc', 'aybc', 'aybc too long', '€'];
    const literals = texts.map((text) => `'${text}'`).join(', ');
    const source = `
      composer token <'.*'> end token
      def literals: [${literals}];
      def forms: [$literals, [$literals... -> token], [$literals... -> '$...;'], [$literals... -> {name: $} -> $.name::raw]];
      [by $forms..., by $forms...] -> \\(
        def pair: $;
        [by $pair(1)..., by $pair(2)...] -> \\(
          def other: $(2);
          $(1) -> \\(<=$other> 1 ! <> 0 ! \\) ! {name: $(1)} -> \\(<{name: <=$other>}> 1 ! <> 0 ! \\) !
          [$(1), 0] -> \\(<´´ =[$other, 0]> 1 ! <> 0 ! \\) ! {name: $(1)} -> [$.name, 0] -> \\(<´´ =[$other, 0]> 1 ! <> 0 ! \\) !
        \\) !
        $pair(1)... -> \\(${texts.map((text, i) => `<='${text}'> ${i} !`).join(' ')} \\) !
      \\) -> !OUT::write`;
    const pairs = texts.flatMap((a) => texts.map((b) => (a === b ? '1110' : '0000'))).join('');
    expect(outputOf(await runSource(source, { quick: true }))).toBe(`${pairs}012345678`.repeat(16));
  });

  test('the host is asked about a character just once, whatever the regex', async () => {
    const source = `1..100 -> 'aÉ-ü'... -> \\(<'\\p{Lu}'> 'U' ! <'(?i)Ü'> 'u' ! <> '.' ! \\) -> !OUT::write`;
    const regexRuns = vi.spyOn(RegExp.prototype, 'test');
    const output = outputOf(await runSource(source, { quick: true }));
    const runs = regexRuns.mock.calls.filter(([text]) => text === 'ü').length;
    regexRuns.mockRestore();
    expect(output).toBe('.U.u'.repeat(100));
    expect(runs).toBeLessThan(10);
  });

  test('the lines of the input are joined without their ends', async () => {
    const source = `$IN::readline -> !VOID '$IN::lines;' -> '$;|$IN::lines;|' -> !OUT::write`;
    const stdin = 'skipped\r\na\r\n\nb\rc';
    expect(outputOf(await runSource(source, { quick: true, stdin }))).toBe('abc||');
  });

  test('a literal is matched by the compiler', async () => {
    const ir = await irOf(`data code <'[A-Z]{3}'> code´'ABC' -> !OUT::write`);
    expect(ir).not.toMatch(/regexMatches|textUnit|fail "/);
  });
});
