// Finds keys that are given two types. The first to run types the key, and the other then fails.
import { cached } from '../cache.js';
import { mayBeEmpty } from '../count.js';
import { isTag, PLAIN, tagLabel, type Label } from '../label.js';
import type { Expr, ExprOf, Program, Routine, Variable } from '../nodes.js';
import { childrenOf, isOperation } from '../traverse.js';
import { isNested, isNever, typeOf, type Member, type Type } from '../type.js';
import { conformance, type TagSet } from './autotypes.js';
import { calleesOf } from './call-graph.js';
import { mayBe } from './narrowing.js';

type Admit = ExprOf<'admit'>;

export interface KeyConflict {
  readonly typing: Admit;
  readonly failing: Admit;
  /** Whether they clash if both run. A local key starts afresh in each call, and they may run in different ones. */
  readonly sharesKey: boolean;
}

/** Reads the facts of an inference that explored the program. */
export function findKeyConflicts(program: Program, visited: ReadonlySet<Expr>): KeyConflict[] {
  const inherited = new Map<Variable, Variable>();
  const writes: Admit[] = [];
  for (const expr of visited) {
    if (expr.kind === 'set' && expr.value.kind === 'get') inherited.set(expr.variable, expr.value.variable);
    if (isWritten(expr)) writes.push(expr);
  }
  if (!mayConflict(writes)) return [];
  const { certain, all } = writesInOrder(program, visited);
  for (const write of writes) all.add(write);

  const firstCertain = new Map<Variable, Admit>();
  for (const write of certain) cached(firstCertain, write.slot, () => write);
  const earlier = new Map<Variable, Map<string, Admit>>();
  const done = new Set<Admit>();
  const typedBy = (slot: Variable): Admit | undefined => {
    const lineage = new Set([slot]);
    for (const heir of lineage) lineage.add(inherited.get(heir) ?? heir);
    return [...lineage]
      .map((holder) => firstCertain.get(holder))
      .findLast((first) => first && done.has(first));
  };

  const fileSlots = new Set(
    program.entries.flatMap(({ routine: { body } }) => (body.kind === 'scope' ? body.variables : [])),
  );
  const conflict = (typing: Admit, failing: Admit): KeyConflict[] => {
    const sharesKey =
      fileSlots.has(failing.slot) ||
      (certain.has(typing) && (certain.has(failing) || fileSlots.has(typing.slot)));
    return [{ typing, failing, sharesKey }];
  };

  return [...all].flatMap((write): KeyConflict[] => {
    const others = cached(earlier, write.slot, () => new Map());
    const first = typedBy(write.slot);
    // Whatever may have run before the first certain write could have typed the key instead.
    const isTypedForSure = first && (first.slot !== write.slot || others.values().next().value === first);
    const rival = isTypedForSure ? undefined : rivalOf(write, others.values());
    cached(others, write.value.type.name, () => write);
    done.add(write);
    if (isTypedForSure) return refuses(first, write) ? conflict(first, write) : [];
    if (!rival) return [];
    return certain.has(write) && !certain.has(rival) ? conflict(write, rival) : conflict(rival, write);
  });
}

function rivalOf(write: Admit, others: Iterable<Admit>): Admit | undefined {
  for (const other of others) if (refuses(other, write) && refuses(write, other)) return other;
  return undefined;
}

/** Most programs have no two writes at odds, and their order need not be worked out. */
function mayConflict(writes: readonly Admit[]): boolean {
  const byKey = new Map<string, Map<string, Admit>>();
  for (const write of writes) cached(byKey, write.key, () => new Map()).set(write.value.type.name, write);
  return [...byKey.values()].some((byType) =>
    [...byType.values()].some((a, _, all) => all.some((b) => refuses(a, b))),
  );
}

/** The writes that the source spells out, in the order they first run. Certain ones depend on no condition. */
function writesInOrder(program: Program, visited: ReadonlySet<Expr>): Record<'certain' | 'all', Set<Admit>> {
  const [certain, all] = [new Set<Admit>(), new Set<Admit>()];
  const entered = new Map<Routine, boolean>();
  const follow = (expr: Expr, isCertain: boolean): void => {
    if (!visited.has(expr)) return;
    if (expr.kind === 'if') {
      follow(expr.condition, isCertain);
      const isDecided = !(mayBe(expr.condition, true) && mayBe(expr.condition, false));
      for (const branch of [expr.then, expr.otherwise]) follow(branch, isCertain && isDecided);
      return;
    }
    const mayBeSkipped = expr.kind === 'each' && mayBeEmpty(expr.source.count) ? expr.body : undefined;
    for (const child of childrenOf(expr)) follow(child, isCertain && child !== mayBeSkipped);
    if (isWritten(expr)) for (const writes of isCertain ? [certain, all] : [all]) writes.add(expr);
    const callees = expr.kind === 'admit' || isOperation(expr, 'conforms') ? [] : calleesOf(expr, program);
    for (const callee of callees) {
      const isSure = isCertain && callees.length === 1;
      if (entered.get(callee) === true || entered.get(callee) === isSure) continue;
      entered.set(callee, isSure);
      follow(callee.body, isSure);
    }
  };
  for (const { routine } of program.entries) follow(routine.body, true);
  return { certain, all };
}

const isWritten = (expr: Expr): expr is Admit =>
  expr.kind === 'admit' && !expr.isImplied && !isNever(expr.value.type);

/** Whether `later` must fail once `first` has typed the key. */
function refuses(first: Admit, later: Admit): boolean {
  const own = tagLabel(later.key);
  const declared = { has: (tag: Label): boolean => tag !== own && later.declared?.tags.has(tag) === true };
  const tagged = (member: Member, label: Label | undefined): Member =>
    'label' in member && member.label === PLAIN ? { ...member, label } : member;
  return first.value.type.members.every((given) => {
    const sample = tagged(given, own);
    const tag =
      'label' in sample && (sample.label === undefined || isTag(sample.label)) ? sample.label : PLAIN;
    return later.value.type.members.every((member) => clashes(tagged(member, tag), sample, declared));
  });
}

function clashes(member: Member, sample: Member, declared: TagSet): boolean {
  if (member.kind !== 'array' || sample.kind !== 'array')
    return conformance(typeOf(member), typeOf(sample), declared) === false;
  const differ = <T>(a: T | undefined, b: T | undefined): boolean =>
    a !== undefined && b !== undefined && a !== b;
  const allClash = (a: Type, b: Type): boolean =>
    !isNever(a) &&
    !isNever(b) &&
    !isNested(a) &&
    a.members.every((x) => b.members.every((y) => clashes(x, y, declared)));
  return (
    differ(member.origin.first, sample.origin.first) ||
    differ(member.origin.label, sample.origin.label) ||
    allClash(member.element, sample.element)
  );
}
