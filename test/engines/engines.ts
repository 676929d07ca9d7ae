// The engines, and how each runs the site. One that is missing fails.
import { join } from 'node:path';
import { chromium, firefox, inBrowser, webkit } from './browsers.js';
import { resultOf } from './process.js';

export interface Engine {
  readonly name: string;
  /** Its stack traces name functions, but not places in them. */
  readonly lacksOffsets?: boolean;
  /** Gives the results as JSON. */
  readonly run: (site: string) => Promise<string>;
}

const installed = (name: string): string => join(import.meta.dirname, 'installed/node_modules/.bin', name);

export const OLDEST_NODE = installed('node');

export const ENGINES: readonly Engine[] = [
  { name: 'Node 22', run: (site) => resultOf([OLDEST_NODE, 'script.js'], site) },
  { name: 'Node 24', run: (site) => resultOf([process.execPath, 'script.js'], site) },
  {
    name: 'Bun',
    lacksOffsets: true,
    run: (site) => resultOf([installed('bun'), '--no-install', 'script.js'], site),
  },
  {
    name: 'Deno',
    run: (site) => resultOf([installed('deno'), 'run', '--no-remote', '--allow-read', 'script.js'], site),
  },
  { name: 'workerd', run: (site) => resultOf([installed('workerd'), 'test', 'workerd.capnp'], site) },
  { name: 'Chromium', run: (site) => inBrowser(chromium, site) },
  { name: 'Firefox', run: (site) => inBrowser(firefox, site) },
  { name: 'WebKit', lacksOffsets: true, run: (site) => inBrowser(webkit, site) },
];
