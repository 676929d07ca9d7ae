import {
  ABI_VERSION,
  MANIFEST_SECTION,
  OLDEST_ABI_VERSION,
  type Manifest,
  type Site,
  type SiteLinks,
} from './abi.js';
import { LoadError, type Position } from './errors.js';
import { isArrayOf, isInteger, isOptional, isRecord, isString, isTuple, parseJson } from './guards.js';

const hasVersion = isRecord({ abi: isInteger });

const isLinks = isRecord<SiteLinks>({
  callee: isOptional(isString),
  inlinedAt: isOptional(isInteger),
  blames: isOptional(isInteger),
});

const isManifest = isRecord<Manifest>({
  abi: isInteger,
  keys: isArrayOf(isString),
  units: isArrayOf(isString),
  lines: isArrayOf(isTuple(isString, isInteger, isString, isInteger)),
  sites: isArrayOf(isTuple<Manifest['sites'][number]>(isInteger, isInteger, isInteger, isOptional(isLinks))),
  code: isArrayOf(isTuple(isInteger, isInteger)),
  tests: isOptional(isArrayOf(isRecord({ name: isString, site: isInteger }))),
});

export function readManifest(module: WebAssembly.Module): Manifest {
  const [section] = WebAssembly.Module.customSections(module, MANIFEST_SECTION);
  if (!section) {
    throw new LoadError(
      'foreign',
      `the module has no '${MANIFEST_SECTION}' section: it was not built from Tailspin, or was stripped or cut short`,
    );
  }
  const manifest = parseJson(new TextDecoder().decode(section));
  // The version comes first, since another version may lay the rest out differently.
  if (hasVersion(manifest) && (manifest.abi > ABI_VERSION || manifest.abi < OLDEST_ABI_VERSION)) {
    const [age, remedy] =
      manifest.abi > ABI_VERSION ? ['a newer', 'upgrade tailspin-wasm'] : ['an older', 'build it again'];
    throw new LoadError(
      'other-version',
      `the module was built by ${age} compiler (ABI ${manifest.abi}, this runtime has ${ABI_VERSION}): ${remedy}`,
    );
  }
  if (!isManifest(manifest)) {
    throw new LoadError('damaged', `the module is damaged: its '${MANIFEST_SECTION}' section is unreadable`);
  }
  return manifest;
}

export function positionOf({ sites, lines }: Manifest, site: Site): Position {
  const [index, column, length] = sites[site] ?? [0, 1, 0];
  const [file, line, text, margin] = lines[index] ?? ['<unknown>', 1, '', 0];
  // Padding stands in for the start of a cut line, so that the column still points into it.
  const sourceLine = margin > 0 ? '…'.padStart(margin) + text : text;
  return { file, line, column, length, sourceLine };
}
