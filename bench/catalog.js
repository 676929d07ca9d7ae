import { ordersJson, serverLog, shipmentsCsv } from './inputs.js';

/**
 * Each entry names workloads/NAME.tt, unless it has another `extension`, and its twin NAME.js, and NAME.c where `hasC` is set.
 * Sizes are chosen so that the JavaScript twin takes roughly 10 to 100 ms a run.
 */
export const WORKLOADS = [
  { name: 'fibonacci', args: [35], hasC: true },
  // Many small sieves, since a large one mostly times the system's page faults.
  { name: 'sieve', args: [10_000, 2000], hasC: true },
  // From 113,383 on a sequence leaves 32 bits, and JavaScript's slow remainder of doubles would flatter us.
  { name: 'collatz', args: [70_000, 80_000, 90_000, 100_000, 110_000], hasC: true },
  { name: 'gcd', args: [2500], hasC: true },
  { name: 'n-body', args: [8, 300_000], hasC: true },
  { name: 'mandelbrot', args: [700, 200], hasC: true },
  { name: 'matrix', args: [200, 10], hasC: true },
  { name: 'sort', args: [500_000] },
  { name: 'particles', args: [5000, 1500] },
  { name: 'life', args: [128, 250] },
  { name: 'search', args: [10_000, 80] },
  { name: 'join', args: [300_000] },
  { name: 'csv', input: () => shipmentsCsv(150_000) },
  { name: 'json', input: () => ordersJson(25_000) },
  { name: 'filter', input: () => serverLog(400_000) },
  { name: 'tree', args: [150_000], extension: 'fear' },
];
