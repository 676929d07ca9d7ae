// Joins the compiled command line into a few CommonJS files, which Node starts much sooner than many modules.
import { chmodSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'rolldown';

const inCli = (entry) => `./dist/cli/${entry}.js`;
// Text that is all ASCII needs no decoding. Names and lines stay, for the traces in bug reports.
const minify = { compress: false, mangle: false, codegen: { removeWhitespace: false, asciiOnly: true } };
const output = { dir: 'dist/bin', format: 'cjs', comments: false, minify };

/** The licences of the packages that a file has copies of. */
function licences({ moduleIds }) {
  const folders = new Set(
    moduleIds.flatMap((id) => /.*node_modules.(@[^/\\]+.)?[^/\\]+/.exec(id)?.[0] ?? []),
  );
  return [...folders]
    .flatMap((folder) =>
      readdirSync(folder).flatMap((name) => (/^licen[cs]e/i.test(name) ? join(folder, name) : [])),
    )
    .map((file) => `/*\n${readFileSync(file, 'utf8')}*/`)
    .join('\n');
}

/** ANTLR's runtime sets up a lexer for XPath as it loads, which takes as long as setting up our whole parser. */
const withoutXPath = {
  name: 'without-xpath',
  transform: {
    filter: { id: /antlr4ng/ },
    handler: (code) => code.replace(/^var XPathLexer = class[^]*?^};$/m, 'var XPathLexer;'),
  },
};

await build({
  input: ['command', 'threads/job-server', 'threads/optimizer-worker'].map(inCli),
  platform: 'node',
  // These are large, and nothing that needs them is in a hurry.
  external: /^(binaryen|vscode-)/,
  plugins: [withoutXPath],
  output: { ...output, cleanDir: true, postFooter: licences },
});
// Node itself loads these, so each is a single small file.
for (const entry of ['main', 'threads/worker'])
  await build({ input: inCli(entry), platform: 'node', output });

// npm does this on installing, but an install by path is a link that must outlive the next build.
chmodSync('dist/bin/main.js', 0o755);
writeFileSync('dist/bin/package.json', '{ "type": "commonjs" }\n');
