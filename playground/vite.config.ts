import { defineConfig } from 'vite';

/** The compiler imports it on demand, and never for a quick build. */
const UNUSED = ['binaryen'];

export default defineConfig({
  base: './',
  // Found late, the workers' dependencies would make the dev server reload the page.
  optimizeDeps: { entries: ['index.html', 'workers/*.worker.ts'], exclude: UNUSED },
  worker: { format: 'es', rolldownOptions: { external: UNUSED, output: { codeSplitting: false } } },
});
