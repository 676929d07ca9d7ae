// For Node, Bun and Deno.
import { readFileSync } from 'node:fs';
import { runJobs } from './run.js';

console.log(JSON.stringify(await runJobs({ read: readFileSync })));
