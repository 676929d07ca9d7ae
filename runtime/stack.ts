// Reads the chain of calls from the engine's own stack trace, so that a run that succeeds pays nothing for it.

import { NO_SITE, type Manifest, type Site } from './abi.js';
import { CallGraph } from './call-graph.js';
import { isSamePlace, type Call } from './errors.js';
import type { LoadedModule } from './load.js';
import { positionOf } from './manifest.js';

/** More than an engine's default stack holds. */
const MOST_FRAMES = 25_000;

/** V8 and SpiderMonkey give a frame's offset. JavaScriptCore gives only its function, by index or by name. */
const WASM_FRAME = /wasm-function\[(.+?)\](?::(0x[\da-f]+))?/;

/** The names of routines end in a number, unlike those of the support library. */
const ROUTINE_NAME = /@\d+[@\]]/;

/** A routine that is under way. */
export interface Frame {
  /** It is at one of these. There are none if that is unknown. */
  readonly sites: readonly Site[];
  /** Where the routine is defined, if the sites may leave a doubt. */
  readonly routine?: Site;
}

export interface Stack {
  /** The engine's line for each Wasm frame, innermost first. */
  readonly lines: readonly string[];
  /** Those outside the support library. Frames that are alike are the same object. */
  readonly frames: readonly Frame[];
  /** The trace ends before it reaches the host. */
  readonly isCut: boolean;
}

/** V8 keeps ten frames unless told otherwise. */
export function withLongTraces(run: () => void): void {
  const limit: unknown = Reflect.get(Error, 'stackTraceLimit');
  if (limit === undefined) return run();
  Reflect.set(Error, 'stackTraceLimit', MOST_FRAMES);
  try {
    run();
  } finally {
    Reflect.set(Error, 'stackTraceLimit', limit);
  }
}

export function stackOf(error: Error, { manifest, bytes }: LoadedModule): Stack {
  const all = traceOf(error).trimEnd().split('\n');
  // Wasm frames beyond the host's are those of another module, which has called this one.
  const first = all.findIndex((line) => WASM_FRAME.test(line));
  const end = all.findIndex((line, i) => i > first && !WASM_FRAME.test(line));
  const lines = first < 0 ? [] : all.slice(first, end < 0 ? undefined : end);

  const siteAt = siteFinder(manifest);
  let graph: CallGraph | undefined;
  const frameOf = (line: string, inner = ''): Frame => {
    const [, func = '', offset] = WASM_FRAME.exec(line) ?? [];
    if (offset) return { sites: [siteAt(Number(offset))] };
    if (!bytes) return { sites: ROUTINE_NAME.test(line) ? [] : [NO_SITE] };
    graph ??= new CallGraph(bytes);
    const routine = siteAt(graph.startOf(func));
    const calls = graph.callsBetween(func, WASM_FRAME.exec(inner)?.[1]);
    return routine === NO_SITE ? { sites: [NO_SITE] } : { sites: calls.map(siteAt), routine };
  };

  const known = new Map<string, Frame>();
  const frames = lines.map((line, i) => {
    const key = WASM_FRAME.exec(line)?.[2] ?? line + lines[i - 1];
    const frame = known.get(key) ?? frameOf(line, lines[i - 1]);
    known.set(key, frame);
    return frame;
  });
  // Bun adds the frames of asynchronous callers even to a trace that is cut.
  const isCut = first < 0 || end < 0 || end >= MOST_FRAMES;
  return { lines, frames: frames.filter(({ sites }) => sites[0] !== NO_SITE), isCut };
}

/** Bun names Wasm frames only to this hook, which it calls when a trace is first read. */
function traceOf(error: Error): string {
  if (!('Bun' in globalThis)) return error.stack ?? '';
  const hook: unknown = Reflect.get(Error, 'prepareStackTrace');
  Reflect.set(Error, 'prepareStackTrace', (_: Error, frames: unknown[]) => frames.join('\n'));
  const { stack = '' } = error;
  Reflect.set(Error, 'prepareStackTrace', hook);
  return stack;
}

function siteFinder({ code }: Manifest): (offset: number) => Site {
  let end = 0;
  const starts = code.map(([distance]) => (end += distance));
  return (offset) => {
    let low = 0;
    for (let high = starts.length; low < high;) {
      const middle = (low + high) >> 1;
      if ((starts[middle] ?? Infinity) <= offset) low = middle + 1;
      else high = middle;
    }
    return code[low - 1]?.[1] ?? NO_SITE;
  };
}

/** The calls that are under way at one of the sites `innermost`, for as far as they are certain. */
export function chainOf(
  manifest: Manifest,
  innermost: readonly Site[],
  callers: readonly Frame[],
): { calls: Call[]; isWhole: boolean } {
  const inlinedAt = (site: Site): Site | undefined => manifest.sites[site]?.[3]?.inlinedAt;
  const callsFrom = (site: Site | undefined): Call[] => {
    if (site === undefined) return [];
    const name = manifest.sites[site]?.[3]?.callee;
    const outer = callsFrom(inlinedAt(site));
    return name === undefined ? outer : [{ name, position: positionOf(manifest, site) }, ...outer];
  };
  const calls: Call[] = [];
  for (const sites of [innermost.map(inlinedAt), ...callers.map(({ sites }) => sites)]) {
    const chains = sites.map(callsFrom);
    if (chains.length === 0) return { calls, isWhole: false };
    for (let i = 0; chains.some((chain) => chain[i]); i++) {
      const call = chains[0]?.[i];
      if (!call || !chains.every((chain) => isSameCall(call, chain[i]))) return { calls, isWhole: false };
      calls.push(call);
    }
  }
  return { calls, isWhole: true };
}

const isSameCall = (a: Call, b: Call | undefined): boolean =>
  a.name === b?.name && isSamePlace(a.position, b.position);
