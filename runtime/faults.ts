// Turns what a run throws into the program's fault, with its place and the calls that led there.

import { NO_SITE, type Manifest, type Site } from './abi.js';
import { isSamePlace, TailspinError } from './errors.js';
import { InputError } from './input.js';
import type { LoadedModule } from './load.js';
import { positionOf } from './manifest.js';
import { chainOf, stackOf, type Frame, type Stack } from './stack.js';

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

/** It is a RangeError in most engines, but not in Firefox. */
export const isOverflow = (error: unknown): boolean =>
  error instanceof Error && !(error instanceof Failure) && STACK_OVERFLOW.test(error.message);

/** The program's fault that `error` stands for, or undefined if the program is not to blame. */
export function asFault(error: unknown, loaded: LoadedModule): TailspinError | undefined {
  if (!(error instanceof Error)) return undefined;
  const message =
    error instanceof Failure || error instanceof InputError
      ? error.message
      : LIMITS.find(([wording]) => wording.test(error.message))?.[1];
  if (message === undefined) return undefined;

  const { manifest } = loaded;
  const stack = stackOf(error, loaded);
  const fault =
    error instanceof Failure
      ? faultAt(manifest, message, error.site, stack.frames.slice(1), stack)
      : isOverflow(error)
        ? overflow(manifest, message, stack)
        : faultIn(manifest, message, stack.frames, stack);
  if (error.cause !== undefined) fault.cause = error.cause;
  fault.stack = [`${fault.name}: ${fault.message}`, ...stack.lines.slice(0, FRAMES_KEPT)].join('\n');
  return fault;
}

function overflow(manifest: Manifest, message: string, stack: Stack): TailspinError {
  const { frames, lines } = stack;
  // Only a walk through a value makes the support library recur.
  if (frames.length < lines.length / 2) {
    return faultIn(manifest, 'stack overflow: the data is nested too deeply', frames, stack);
  }
  // The innermost frames are often bystanders. The culprit is the first that repeats.
  const culprit = frames.findIndex((frame, index) => frames.includes(frame, index + 1));
  return faultIn(manifest, message, frames.slice(Math.max(culprit, 0)), stack);
}

/** A fault whose place only the stack can tell: exactly, by its routine, or not at all. */
function faultIn(
  manifest: Manifest,
  message: string,
  [innermost, ...callers]: readonly Frame[],
  stack: Stack,
): TailspinError {
  const { sites = [], routine } = innermost ?? {};
  const [site] = sites;
  // Site 0 is no place in particular.
  if (site && sites.every((other) => isSamePlace(positionOf(manifest, site), positionOf(manifest, other)))) {
    return faultAt(manifest, message, site, callers, stack, sites);
  }
  if (routine)
    return faultAt(manifest, `${message} (somewhere in what starts here)`, routine, callers, stack);
  const nowhere = { ...positionOf(manifest, 0), line: 0, column: 0, length: 0, sourceLine: '' };
  return new TailspinError(message, nowhere, [], true);
}

/** Inlining makes `copies` of a site, which differ only in the calls that led to them. */
function faultAt(
  manifest: Manifest,
  message: string,
  site: Site,
  callers: readonly Frame[],
  { isCut }: Stack,
  copies: readonly Site[] = [site],
): TailspinError {
  const position = positionOf(manifest, site);
  const { calls, isWhole } = chainOf(manifest, copies, callers);
  const hasMore = isCut || !isWhole;
  const blames = manifest.sites[site]?.[3]?.blames;
  const blamed =
    blames === NO_SITE ? calls[0]?.position : blames === undefined ? undefined : positionOf(manifest, blames);
  if (!blamed) return new TailspinError(message, position, calls, hasMore);
  // The blamed call is not in the chain if it was a tail call.
  if (calls[0] && isSamePlace(calls[0].position, blamed)) calls.shift();
  return new TailspinError(message, blamed, calls, hasMore, [{ message: 'Required here', position }]);
}
