// A browser opens the site on a loopback port, and its page posts the results back.
import { once } from 'node:events';
import { globSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { extname, join } from 'node:path';
import { text } from 'node:stream/consumers';
import { folderWith } from '../scratch.js';
import { PAGE_CRASHED, resultOf, type Command } from './process.js';

const HOST = '127.0.0.1';

const TYPES: Record<string, string> = {
  '.html': 'text/html',
  '.js': 'text/javascript',
  '.wasm': 'application/wasm',
};

/** The server is the browser's proxy too, and forwards nothing. So what a setting fails to turn off still stays here. */
type Browser = (page: string, port: number) => Command;

/** WebKitGTK 2.50 now and then crashes in a page that loads many modules. A crash that we cause would repeat. */
export async function inBrowser(browser: Browser, site: string, attempts = 4): Promise<string> {
  try {
    return await visit(browser, site);
  } catch (error) {
    if (attempts === 1 || !String(error).includes(PAGE_CRASHED)) throw error;
    console.warn('The page crashed, and is loaded again.');
    return inBrowser(browser, site, attempts - 1);
  }
}

async function visit(browser: Browser, site: string): Promise<string> {
  const results = Promise.withResolvers<string>();
  const server = createServer(async (request, response) => {
    const { hostname, pathname } = new URL(request.url!, `http://${HOST}`);
    if (hostname === HOST && pathname === '/results') results.resolve(await text(request));
    const body = hostname === HOST && (await readFile(join(site, pathname)).catch(() => undefined));
    response.writeHead(body ? 200 : 404, { 'content-type': TYPES[extname(pathname)] ?? 'text/plain' });
    response.end(body || undefined);
  });
  await once(server.listen(0, HOST), 'listening');
  const { port } = server.address() as AddressInfo;
  try {
    return await resultOf(browser(`http://${HOST}:${port}/index.html`, port), site, results.promise);
  } finally {
    server.close().closeAllConnections();
  }
}

export const chromium: Browser = (page, port) => [
  'chromium',
  '--headless',
  '--disable-gpu',
  '--disable-quic',
  '--no-first-run',
  '--disable-background-networking',
  '--disable-component-update',
  '--disable-sync',
  '--disable-breakpad',
  `--proxy-server=${HOST}:${port}`,
  `--user-data-dir=${folderWith({})}`,
  // It does not start as root otherwise.
  ...(process.getuid?.() === 0 ? ['--no-sandbox'] : []),
  page,
];

const FIREFOX_FEATURES_OFF = [
  'app.normandy.enabled',
  'app.update.auto',
  'browser.newtabpage.enabled',
  'browser.region.update.enabled',
  'browser.safebrowsing.downloads.enabled',
  'browser.safebrowsing.malware.enabled',
  'browser.safebrowsing.phishing.enabled',
  'browser.search.update',
  'browser.shell.checkDefaultBrowser',
  'datareporting.healthreport.uploadEnabled',
  'datareporting.policy.dataSubmissionEnabled',
  'datareporting.usage.uploadEnabled',
  'dom.push.connection.enabled',
  'extensions.getAddons.cache.enabled',
  'extensions.systemAddon.update.enabled',
  'extensions.update.enabled',
  'media.gmp-manager.updateEnabled',
  'network.captive-portal-service.enabled',
  'network.connectivity-service.enabled',
  'network.proxy.allow_bypass',
  'network.proxy.failover_direct',
  'toolkit.telemetry.unified',
];

export const firefox: Browser = (page, port) => {
  const preferences = {
    ...Object.fromEntries(FIREFOX_FEATURES_OFF.map((name) => [name, false])),
    'network.dns.disabled': true,
    'network.proxy.type': 1,
    'network.proxy.http': HOST,
    'network.proxy.http_port': port,
    'network.proxy.ssl': HOST,
    'network.proxy.ssl_port': port,
    'dom.max_script_run_time': 0,
  };
  const settings = Object.entries(preferences).map(
    ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
  );
  return [
    'firefox-esr',
    '--headless',
    '--no-remote',
    '--profile',
    folderWith({ 'user.js': settings.join('') }),
    page,
  ];
};

export const webkit: Browser = (page, port) => {
  const [miniBrowser] = globSync('/usr/lib/*/webkit2gtk-*/MiniBrowser');
  if (!miniBrowser) throw new Error("WebKit's MiniBrowser is missing: install webkit2gtk-driver");
  return ['xvfb-run', '--auto-servernum', miniBrowser, '--private', `--proxy=http://${HOST}:${port}`, page];
};
