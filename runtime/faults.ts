// Turns what a run throws into the program's fault, with its place and the calls that led there.

import { NO_SITE, type Manifest, type Site } from './abi.js';
import { isSamePlace, TailspinError } from './errors.js';
import { InputError } from './input.js';
import { positionOf } from './manifest.js';
import { callsAt, stackOf, type Stack } from './stack.js';

/** What the host throws when the program fails. */
export class Failure extends Error {
  constructor(
    readonly site: Site,
    message: string,
  ) {
    super();
    // Set afterwards, or the program's text would become part of the stack trace.
    this.message = message;
  }
}

/** A program ends by it. For a library or a test, it is a failure like any other. */
export class Exit extends Failure {
  constructor(
    site: Site,
    readonly code: number,
  ) {
    super(site, `SYS::exit was called with ${code}, but only a whole program can exit`);
  }
}

/** How many Wasm frames a fault's own `stack` keeps, for tools that follow a source map. */
const FRAMES_KEPT = 20;

const STACK_OVERFLOW = /Maximum call stack size|too much recursion/i;

/** Engines tell their limits apart only by wording. These cover V8, SpiderMonkey and JavaScriptCore. */
const LIMITS: readonly (readonly [wording: RegExp, message: string])[] = [
  [STACK_OVERFLOW, 'stack overflow: the recursion is too deep, or never ends'],
  [/Invalid string length|string longer than|allocation size overflow/i, 'a string has grown too long'],
  [
    /array is too large|too many array elements|Failed to allocate new array/i,
    'an array has grown too large',
  ],
  [/Map maximum size|Array buffer allocation failed|out of memory/i, 'out of memory'],
];

/** The program's fault that `error` stands for, or undefined if the program is not to blame. */
export function asFault(error: unknown, manifest: Manifest): TailspinError | undefined {
  if (!(error instanceof Error)) return undefined;
  const message =
    error instanceof Failure || error instanceof InputError
      ? error.message
      : LIMITS.find(([wording]) => wording.test(error.message))?.[1];
  if (message === undefined) return undefined;

  const stack = stackOf(error, manifest);
  const fault =
    error instanceof Failure
      ? faultAt(manifest, message, [error.site, ...stack.sites.slice(1)], stack)
      : STACK_OVERFLOW.test(error.message)
        ? overflow(manifest, message, stack)
        : faultAt(manifest, message, stack.sites, stack);
  if (error.cause !== undefined) fault.cause = error.cause;
  fault.stack = [`${fault.name}: ${fault.message}`, ...stack.lines.slice(0, FRAMES_KEPT)].join('\n');
  return fault;
}

function overflow(manifest: Manifest, message: string, stack: Stack): TailspinError {
  const { sites, lines } = stack;
  // Only a walk through a value makes the support library recur.
  if (sites.length < lines.length / 2) {
    return faultAt(manifest, 'stack overflow: the data is nested too deeply', sites, stack);
  }
  // The innermost frames are often bystanders. The culprit is the first that repeats.
  const culprit = sites.findIndex((site, index) => sites.includes(site, index + 1));
  return faultAt(manifest, message, sites.slice(Math.max(culprit, 0)), stack);
}

function faultAt(
  manifest: Manifest,
  message: string,
  [site = 0, ...callers]: readonly Site[],
  { isCut }: Stack,
): TailspinError {
  const position = positionOf(manifest, site);
  const calls = callsAt(manifest, site, callers);
  const blames = manifest.sites[site]?.[3]?.blames;
  const blamed =
    blames === NO_SITE ? calls[0]?.position : blames === undefined ? undefined : positionOf(manifest, blames);
  if (!blamed) return new TailspinError(message, position, calls, isCut);
  // The blamed call is not in the chain if it was a tail call.
  if (calls[0] && isSamePlace(calls[0].position, blamed)) calls.shift();
  return new TailspinError(message, blamed, calls, isCut, [{ message: 'Required here', position }]);
}
