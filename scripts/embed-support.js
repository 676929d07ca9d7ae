// Puts the support library's WAT files, and the standard modules' Tailspin source, into modules of the compiler. It
// then needs no file system to read them.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';

const inProject = (path) => new URL(`../${path}`, import.meta.url);

/** Each file's name without the extension, and its text. */
function filesIn(folder, extension) {
  return readdirSync(inProject(folder))
    .filter((name) => name.endsWith(extension))
    .sort()
    .map((name) => [name.slice(0, -extension.length), readFileSync(inProject(folder + name), 'utf8')]);
}

function embed(folder, declaration, value) {
  mkdirSync(inProject(`${folder}generated/`), { recursive: true });
  writeFileSync(
    inProject(`${folder}generated/source.ts`),
    `export const ${declaration} = ${JSON.stringify(value)};\n`,
  );
}

const support = filesIn('backend-wasm/support/', '.wat').map(([, text]) => text);
embed('backend-wasm/support/', 'SOURCE: string', support.join('\n'));

const standard = filesIn('stdlib/tailspin/', '.tt').map(([name, text]) => [
  name,
  text.replaceAll('\r\n', '\n'),
]);
embed('frontend/tailspin/lower/standard/', 'STANDARD_SOURCES', Object.fromEntries(standard));
