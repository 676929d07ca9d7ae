// The source map for tools, from code offsets to source lines.
import { encode, type SourceMapSegment } from '@jridgewell/sourcemap-codec';
import { cached } from '../ir/cache.js';
import type { SourceFile, Span } from '../ir/source.js';
import type { Site } from '../runtime/abi.js';

/** Version 3 of the format. A module is one line, and a column is an offset into its bytes. */
export interface SourceMap {
  readonly version: 3;
  /** The paths as the compiler was given them. */
  readonly sources: readonly string[];
  readonly sourcesContent: readonly string[];
  readonly names: readonly string[];
  readonly mappings: string;
}

/** Code from that offset on belongs to the site. */
export interface Stretch {
  readonly start: number;
  readonly site: Site;
}

/** `spans` has that of each site. A map counts from 0, and has columns in UTF-16 units. */
export function sourceMapOf(stretches: readonly Stretch[], spans: readonly Span[]): SourceMap {
  const files = new Map<SourceFile, number>();
  const places = spans.map(({ file, start }) => {
    const line = file.lineAt(start);
    return [cached(files, file, () => files.size), line.number - 1, start - line.start] as const;
  });
  const segments = stretches.map(({ start, site }): SourceMapSegment => {
    const place = places[site];
    return place ? [start, ...place] : [start];
  });
  const sources = [...files.keys()];
  return {
    version: 3,
    sources: sources.map(({ path }) => path),
    sourcesContent: sources.map(({ text }) => text),
    names: [],
    mappings: encode([segments]),
  };
}
