// Puts the support library, as a tree, and the standard modules' Tailspin source into modules of the compiler. It then
// needs no file system to read them. A mistake in the library's WAT fails here.
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { inspect } from 'node:util';
import { build } from 'rolldown';

const inProject = (path) => new URL(`../${path}`, import.meta.url);

/** Each file's name and its text. */
function filesIn(folder, extension) {
  return readdirSync(inProject(folder))
    .filter((name) => name.endsWith(extension))
    .sort()
    .map((name) => [name, readFileSync(inProject(folder + name), 'utf8').replaceAll('\r\n', '\n')]);
}

function generate(folder, name, text) {
  mkdirSync(inProject(`${folder}generated/`), { recursive: true });
  writeFileSync(inProject(`${folder}generated/${name}`), text);
}

/** The compiler cannot be built until this script has run, so these parts are loaded from their source. */
async function fromSource(path) {
  const { output } = await build({ input: fileURLToPath(inProject(path)), write: false });
  return import(`data:text/javascript,${encodeURIComponent(output[0].code)}`);
}

/** Code that gives the value. JSON is the quickest to load, but lacks some numbers. */
function expressionFor(value) {
  let isJson = true;
  const json = JSON.stringify(value, (_, part) => {
    if (typeof part === 'bigint') isJson &&= Number.isSafeInteger(Number(part));
    if (typeof part === 'number') isJson &&= Number.isFinite(part) && !Object.is(part, -0);
    return typeof part === 'bigint' ? Number(part) : part;
  });
  if (isJson) return `JSON.parse('${json.replace(/['\\]/g, '\\$&')}')`;
  return inspect(value, { depth: null, maxArrayLength: null, breakLength: Infinity });
}

function librarySource({ typeGroups, definitions }) {
  const lines = (items, line) => items.map((item) => `  ${line(item)}\n`).join('');
  const union = (named) => named.map(({ name }) => `'${name}'`).join(' | ') || 'never';
  const ofKind = (kind) => definitions.filter((definition) => definition.kind.endsWith(kind));
  const structs = typeGroups.flat().filter(({ kind }) => kind === 'struct');
  return `import type { Code, Definition, Module } from '../../wasm/tree.js';

export interface Operands {
${lines(ofKind('function'), ({ name, parameters }) => `'${name}': [${parameters.map((parameter) => `${parameter.name}: Code`).join(', ')}];`)}}

export interface Fields {
${lines(structs, ({ name, fields }) => `'${name}': ${union(fields)};`)}}

export type Global = ${union(ofKind('global'))};

export const TYPE_GROUPS: Module['typeGroups'] = ${expressionFor(typeGroups)};

export const DEFINITIONS: Readonly<Record<string, () => Definition>> = {
${lines(definitions, (definition) => `'${definition.name}': () => (${expressionFor(definition)}),`)}};
`;
}

const SUPPORT = 'backend-wasm/support/';
const { parseSupport } = await fromSource(`${SUPPORT}parse.ts`);
const { binaryOf } = await fromSource('backend-wasm/wasm/binary.ts');
try {
  const library = parseSupport(filesIn(SUPPORT, '.wat').map(([name, text]) => [SUPPORT + name, text]));
  // The engine checks the type of every operand, and names the function that is at fault.
  await WebAssembly.compile(binaryOf(library).bytes);
  generate(SUPPORT, 'library.ts', librarySource(library));
} catch (error) {
  console.error(`The support library has a mistake: ${error.message}`);
  process.exit(1);
}

const standard = filesIn('stdlib/tailspin/', '.tt').map(([name, text]) => [
  name.slice(0, -'.tt'.length),
  text,
]);
generate(
  'frontend/tailspin/lower/standard/',
  'source.ts',
  `export const STANDARD_SOURCES = ${JSON.stringify(Object.fromEntries(standard))};\n`,
);
