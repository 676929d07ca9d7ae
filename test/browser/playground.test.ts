import { execFile } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import type { Page } from 'playwright-core';
import { expect, test } from 'vitest';
import { describeInChromium } from './chromium.js';
import { serveSite } from './site.js';

const ROOT = join(import.meta.dirname, '../..');
const COMPILER = /compiler\.worker-[\w-]+\.js$/;

const SPIN = 'templates spin <> 1 - $ -> # end spin';

const editor = (page: Page) => page.getByRole('textbox', { name: 'Source' });
const sourceOf = async (page: Page) => (await editor(page).locator('.cm-line').allTextContents()).join('\n');
const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const sees = (page: Page, selector: string, hasText: string | RegExp) =>
  page.locator(selector, { hasText }).first().waitFor();

async function write(page: Page, source: string) {
  await editor(page).press('ControlOrMeta+a');
  await page.keyboard.insertText(source);
}

async function run(page: Page, source: string) {
  await write(page, source);
  await page.keyboard.press('ControlOrMeta+Enter');
}

async function outputWhen(page: Page, status: string) {
  await sees(page, '#status', status);
  return page.locator('#stdout').textContent();
}

describeInChromium('the built playground', (newPage) => {
  const site = serveSite((folder) =>
    promisify(execFile)(
      process.execPath,
      ['node_modules/vite/bin/vite.js', 'build', 'playground', '--outDir', folder],
      { cwd: ROOT, env: { ...process.env, NODE_ENV: 'production' } },
    ),
  );

  async function openWithoutCompiler(url = site.url) {
    const page = await newPage();
    await page.context().route(COMPILER, (route) => route.fulfill({ status: 503 }));
    await page.goto(url);
    return page;
  }

  test('runs programs, shows their output as text and stops them, with one load of the compiler', async () => {
    const page = await newPage();
    const requested: string[] = [];
    page.on('request', (request) => requested.push(request.url()));
    await page.goto(site.url);
    expect(await outputWhen(page, 'Finished')).toContain('160"km" in 5 rides');
    expect(await page.locator('footer dl').innerText()).toMatch(/Module\s[\d.]+ kB\sCompile\s\d.*\sRun\s\d/);

    await page.getByLabel('Optimization level').selectOption('-O0');
    await page.getByLabel('Example').selectOption('Log analyser');
    expect(await outputWhen(page, 'Finished')).toBe(
      readFileSync(join(ROOT, 'test/programs/examples/log-analyser.txt'), 'utf8'),
    );

    await page.getByLabel('Example').selectOption('Sales from CSV');
    await sees(page, '#stderr:visible', 'Skipped line 5');
    expect(await outputWhen(page, 'Finished')).toMatch(
      /^Sweden: 149.9"EUR" in all, 74.95"EUR" an order\nItaly: 116.5"EUR"/,
    );

    await run(page, `use 'std:json' stand-alone {'a b': 1 / 4} -> json/print -> !OUT::write 3 -> !SYS::exit`);
    await sees(page, '.report', 'The program exited with code 3');
    expect(await outputWhen(page, 'Failed')).toBe('{"a b":0.25}');
    expect(await page.locator('#error-stream').isHidden()).toBe(true);

    await run(page, `${SPIN} 'before' -> !OUT::write 0 -> spin -> !OUT::write`);
    await sees(page, '#stdout', 'before');
    await press(page, 'Stop');
    expect(await outputWhen(page, 'Stopped')).toBe('before');

    await run(page, `templates flood <> '$;$#10;' -> !OUT::write $ + 1 -> # end flood 1 -> flood -> !VOID`);
    await sees(page, '#omitted:visible', 'characters left out');
    await press(page, 'Stop');
    expect(await outputWhen(page, 'Stopped')).toMatch(/^1\n2\n.*\n5000\n$/s);

    const markup = '<img src=x onerror=reportError(1)>';
    await page.getByRole('textbox', { name: 'Standard input' }).fill(markup);
    await run(page, `def line: $IN::readline; $line -> !OUT::write 'a' -> \\(<'$line;('> 1 !\\) -> !VOID`);
    expect(await outputWhen(page, 'Failed')).toBe(markup);
    expect(await page.locator('.report .explanation').textContent()).toContain(markup);
    expect(await page.locator('#output img').count()).toBe(0);

    await run(page, `use 'std:files' stand-alone 'a' -> files/read -> !OUT::write`);
    await sees(page, '.report', 'The playground has neither std:files nor js: modules');

    await page.getByRole('tab', { name: 'IR' }).click();
    await sees(page, '#listing', 'entry main()');
    await page.getByRole('tab', { name: 'WAT' }).click();
    await sees(page, '#listing', '(module');
    expect(requested.filter((url) => COMPILER.test(url))).toHaveLength(1);
    expect(requested.join()).not.toMatch(/binaryen/i);
  });

  test('marks and fixes a mistake, also when the compiler fails to load', async () => {
    const page = await openWithoutCompiler();
    await sees(page, '.report', 'A part of the playground could not be loaded');
    await page.getByLabel('Example').selectOption('A unit mistake');
    await page.locator('.cm-lintRange-error', { hasText: '$rolled' }).hover();
    await sees(page, '.cm-tooltip', /units differ.*line 4: This is a measure in "ft".*Convert one side/);

    await write(page, `def total: 1; '🍐$total;' -> '$totl;' -> !OUT::write`);
    await sees(page, '.cm-panel-lint', 'Did you mean total?');
    expect(await page.locator('.cm-lintRange-error').allTextContents()).toEqual(['totl']);
    await page.locator('.cm-panel-lint .cm-diagnosticAction').click();
    expect(await sourceOf(page)).toBe(`def total: 1; '🍐$total;' -> '$total;' -> !OUT::write`);
  });

  test('explains and completes names, with comments shown as text', async () => {
    const page = await openWithoutCompiler();
    await write(page, `// A <b>door</b>.\ndef door: {width: 80"cm"};\n'🍐' -> $door`);
    await editor(page).getByText('$door').hover();
    await sees(page, '.hover', 'door: <{width: <"cm">}>A <b>door</b>.');
    await page.keyboard.type('.');
    await page.getByRole('option', { name: /^width.*<"cm">/ }).click();
    expect(await sourceOf(page)).toMatch(/'🍐' -> \$door\.width$/);
  });

  test('a link carries source and input, and a damaged one says so and keeps the draft', async () => {
    const page = await openWithoutCompiler();
    await write(page, '// 🍐\n// ');
    await press(page, 'Insert ´');
    await press(page, 'Insert §');
    await page.getByRole('textbox', { name: 'Standard input' }).fill('é\n');
    await press(page, 'Share');
    await page.waitForURL(/#code=/);

    const other = await openWithoutCompiler(page.url());
    await sees(other, '#examples', 'Shared program');
    expect(await sourceOf(other)).toBe('// 🍐\n// ´§');
    expect(await other.locator('#input').inputValue()).toBe('é\n');

    await page.goto(page.url().slice(0, -3));
    await page.reload();
    await sees(page, '#toast', 'This link is damaged');
    expect(await sourceOf(page)).toBe('// 🍐\n// ´§');
  });

  test('tells a browser without Wasm GC what it needs', async () => {
    const page = await newPage();
    await page.addInitScript(() => (WebAssembly.validate = () => false));
    await page.goto(site.url);
    await sees(page, '.report', /lacks WebAssembly GC.*Chrome 119/);
    expect(await page.locator('#run').isDisabled()).toBe(true);
  });
});
