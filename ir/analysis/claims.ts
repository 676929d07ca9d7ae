// What can be known of a value with regard to declared types, and what follows from what.
import { cached } from '../cache.js';
import { PLAIN, type Label } from '../label.js';
import type { Routine } from '../nodes.js';
import { elementType, type Type } from '../type.js';

/**
 * A set of claims, one bit each. A claim is about a value, its elements, their elements and so on, at a depth.
 * What it says of elements is true of anything that is not an array.
 */
export type Claims = bigint;

export const NO_CLAIMS: Claims = 0n;

/** An array may have this many new elements at each end, and still need no test of the others. */
export const MOST_NEW_ELEMENTS = 2;

const DEPTHS = 4;

const KINDS = [
  'passes', // the test
  'is-scanned', // the test's scan would get past it, as an element
  'is-scanned-inside', // so it would past all of its elements, but for the new ones
] as const;

type Kind = (typeof KINDS)[number];

export class ClaimTable {
  readonly all: Claims;
  private readonly numbers: ReadonlyMap<Routine, number>;
  private readonly includedIn = new Map<Routine, Routine[]>();
  private readonly scannedBy = new Map<Routine, Routine[]>();
  private readonly consequences = new Map<Routine, Map<string, Claims>>();
  /** The claims about a value itself, by kind. */
  private readonly own: Readonly<Record<Kind, Claims>>;
  private readonly deep: Claims;

  constructor(tests: readonly Routine[]) {
    this.numbers = new Map(tests.map((test, i) => [test, i]));
    for (const test of tests) {
      const { includes = [], scan } = test.typeTest ?? {};
      for (const narrower of includes) cached(this.includedIn, narrower, () => []).push(test);
      if (scan?.elementTest) cached(this.scannedBy, scan.elementTest, () => []).push(test);
    }
    const ofKind = (kind: Kind): Claims => tests.reduce((all, test) => all | this.claim(test, kind), 0n);
    this.own = {
      passes: ofKind('passes'),
      'is-scanned': ofKind('is-scanned'),
      'is-scanned-inside': ofKind('is-scanned-inside'),
    };
    this.all = (1n << BigInt(tests.length * KINDS.length * DEPTHS)) - 1n;
    this.deep = Object.values(this.own).reduce((rest, claims) => rest & ~claims, this.all);
  }

  /** None for a routine that is not one of the tests. */
  claim(test: Routine, kind: Kind, depth = 0): Claims {
    const number = this.numbers.get(test);
    if (number === undefined || depth >= DEPTHS) return NO_CLAIMS;
    return 1n << BigInt((number * KINDS.length + KINDS.indexOf(kind)) * DEPTHS + depth);
  }

  /** Those that hold of all that is not an array. */
  get ofNonArray(): Claims {
    return this.deep | this.own['is-scanned-inside'];
  }

  ofElements(array: Claims): Claims {
    return (array & this.deep) >> 1n;
  }

  /** `inside` holds of all but the new elements. */
  ofArray(elements: Claims, inside: Claims = elements): Claims {
    return ((elements << 1n) & this.deep) | ((inside & this.own['is-scanned']) << BigInt(DEPTHS));
  }

  /** What still holds once a value of the type has been given a tag, if it was raw. A raw value passes no test. */
  afterTagging(claims: Claims, type: Type): Claims {
    return mayHave(PLAIN, type) ? claims & ~this.own['is-scanned'] : claims;
  }

  /** All that holds of a value of the type that has passed the test. */
  afterPassing(test: Routine, type: Type): Claims {
    return cached(
      cached(this.consequences, test, () => new Map<string, Claims>()),
      type.name,
      () => this.derive(test, type),
    );
  }

  private derive(passed: Routine, typeOfValue: Type): Claims {
    let claims = NO_CLAIMS;
    const pending: [test: Routine, kind: Kind, depth: number, type: Type][] = [
      [passed, 'passes', 0, typeOfValue],
    ];
    for (const [test, kind, depth, type] of pending) {
      const [claim, known] = [this.claim(test, kind, depth), claims];
      if ((claims |= claim) === known || !test.typeTest) continue;
      const follows = (other: Routine, what: Kind): number => pending.push([other, what, depth, type]);
      const { includes, isAlias, scan } = test.typeTest;
      if (kind === 'is-scanned' && scan?.elementTest && scan.isClosed && !mayHave(PLAIN, type))
        follows(scan.elementTest, 'passes');
      if (kind !== 'passes') continue;
      for (const narrower of isAlias ? includes : []) follows(narrower, 'passes');
      for (const wider of this.includedIn.get(test) ?? [])
        if (wider.typeTest && !mayHave(wider.typeTest.tag, type)) follows(wider, 'passes');
      for (const array of this.scannedBy.get(test) ?? []) follows(array, 'is-scanned');
      if (!scan) continue;
      follows(test, 'is-scanned-inside');
      pending.push([test, 'is-scanned', depth + 1, elementType(type)]);
    }
    return claims;
  }
}

const mayHave = (label: Label, { members }: Type): boolean =>
  members.some((member) => 'label' in member && (member.label ?? label) === label);
