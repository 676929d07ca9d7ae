// The run-time type tests that the IR can make, and what a type says about their outcome.
import { isUnit, type Label } from './label.js';
import { BOOLEAN, booleanType, isNumber, union, type Member, type Type } from './type.js';

export type Pattern = Readonly<
  | { kind: 'number' | 'integer' | 'float'; label?: Label | 'any unit' }
  | { kind: 'string'; label?: Label }
  | { kind: 'structure'; has?: readonly string[]; within?: readonly string[] }
  | { kind: 'keyValue'; key?: string }
  | { kind: 'symbol'; set: string; value?: string }
  | { kind: 'object'; method?: string }
  | { kind: 'array' | 'relation' | 'bytes' }
>;

/** Passes the values that match one of the patterns or, if negated, none of them. */
export interface Test {
  readonly patterns: readonly Pattern[];
  readonly negated: boolean;
}

export const anyOf = (...patterns: Pattern[]): Test => ({ patterns, negated: false });
export const noneOf = (...patterns: Pattern[]): Test => ({ patterns, negated: true });

/** `undefined` when only the value can tell. */
export type Verdict = boolean | undefined;

export const verdictType = (verdict: Verdict): Type =>
  verdict === undefined ? BOOLEAN : booleanType(verdict);

export const isOfKind = (member: Member, { kind }: Pattern): boolean =>
  kind === 'number' ? isNumber(member) : member.kind === kind;

const same = (wanted: string | undefined, actual: string | undefined): Verdict =>
  wanted === undefined || (actual === undefined ? undefined : wanted === actual);

export function verdictOn(member: Member, pattern: Pattern): Verdict {
  if (!isOfKind(member, pattern)) return false;
  if (isNumber(member) && 'label' in pattern) {
    if (pattern.label !== 'any unit') return same(pattern.label, member.label);
    return member.label === undefined ? undefined : isUnit(member.label);
  }
  if (member.kind === 'string' && pattern.kind === 'string') return same(pattern.label, member.label);
  if (member.kind === 'keyValue' && pattern.kind === 'keyValue') return same(pattern.key, member.key);
  if (member.kind === 'symbol' && pattern.kind === 'symbol')
    return same(pattern.set, member.set) !== false && pattern.value !== undefined
      ? undefined
      : same(pattern.set, member.set);
  if (member.kind === 'object' && pattern.kind === 'object') {
    return pattern.method === undefined || member.class?.methods.has(pattern.method);
  }
  if (member.kind === 'structure' && pattern.kind === 'structure') {
    const { shape } = member;
    const { has = [], within } = pattern;
    if (!shape) return has.length === 0 && !within ? true : undefined;
    return has.every((key) => shape.includes(key)) && shape.every((key) => within?.includes(key) ?? true);
  }
  return true;
}

function verdictOnAny(member: Member, patterns: readonly Pattern[]): Verdict {
  let isOpen = false;
  for (const pattern of patterns) {
    const verdict = verdictOn(member, pattern);
    if (verdict) return true;
    isOpen ||= verdict === undefined;
  }
  return isOpen ? undefined : false;
}

/** The part of `type` whose values may give the test this outcome. */
export function narrow(type: Type, { patterns, negated }: Test, outcome: boolean): Type {
  const matching = outcome !== negated;
  const members: Member[] = [];
  for (const member of type.members) {
    const verdict = verdictOnAny(member, patterns);
    if (verdict === matching || (verdict === undefined && !matching)) members.push(member);
    else if (verdict === undefined) {
      for (const pattern of patterns)
        if (verdictOn(member, pattern) !== false) members.push(sharpened(member, pattern));
    }
  }
  const unchanged = members.length === type.members.length && members.every((m, i) => m === type.members[i]);
  return unchanged ? type : union(members);
}

function sharpened(member: Member, pattern: Pattern): Member {
  const label = 'label' in pattern && pattern.label !== 'any unit' ? pattern.label : undefined;
  return 'label' in member && label !== undefined ? { ...member, label } : member;
}
