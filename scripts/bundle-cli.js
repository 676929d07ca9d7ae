// Joins the compiled command line into a few CommonJS files, which Node starts much sooner than many modules.
import { chmodSync, writeFileSync } from 'node:fs';
import { build } from 'rolldown';

await build({
  input: ['main', 'threads/worker', 'threads/optimizer-worker'].map((entry) => `./dist/cli/${entry}.js`),
  platform: 'node',
  // The source map codec is too small to be worth a look-up of its own.
  external: /^(?!@jridgewell)[^./]/,
  output: { dir: 'dist/bin', format: 'cjs', cleanDir: true },
});
// npm does this on installing, but an install by path is a link that must outlive the next build.
chmodSync('dist/bin/main.js', 0o755);
writeFileSync('dist/bin/package.json', '{ "type": "commonjs" }\n');
