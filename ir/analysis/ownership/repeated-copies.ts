// Finds the writes that copy an array again and again, because in the same loop it keeps getting a second holder.
import { cached } from '../../cache.js';
import type { Expr, ExprOf, Program, Routine } from '../../nodes.js';
import type { Span } from '../../source.js';
import { allRoutines, forEachChild, isLoop } from '../../traverse.js';
import { isOnly } from '../../type.js';
import { calleesOf, findCycles } from '../call-graph.js';
import { demandAt, type Demand } from './demand.js';
import type { Flows, Holder } from './flows.js';
import type { Plan } from './plan.js';

export interface RepeatedCopy {
  readonly write: Span;
  /** The read whose value stays in use, or one that wants the value after it was handed to the write. */
  readonly read: Span;
  readonly oldValueIs: 'kept' | 'read again';
}

type Own = ExprOf<'operation'>;

/** The flows must have been found with explanations. */
export function findRepeatedCopies(program: Program, flows: Flows, { transfers }: Plan): RepeatedCopy[] {
  const rounds = new Rounds(program);
  const copies = new Map<Own, RepeatedCopy>();
  // A routine does not know what its callers go on to do with their variables.
  const anyDemandOn = new Map<Holder, Demand[]>();
  for (const { source, demand } of flows.byNode.values())
    if (source.kind === 'whole' && demand) cached(anyDemandOn, source.of, () => []).push(demand);

  for (const { node, routine, demand: onNewHolder } of flows.byNode.values()) {
    const transfer = transfers.get(node);
    if (transfer?.kind !== 'share' || !transfer.from) continue;
    const { place, demand, readAt = rounds.spanAround(node) } = transfer.from;
    const note = (owns: Own[], read: Span | undefined, oldValueIs: RepeatedCopy['oldValueIs']): void => {
      for (const own of owns)
        if (read && rounds.areShared(node, own))
          cached(copies, own, () => ({ write: own.span, read, oldValueIs }));
    };
    const isOutside =
      flows.homes.get(place.root) !== routine && 'mutable' in place.root && place.root.mutable;
    const elsewhere = isOutside ? (anyDemandOn.get(place.root) ?? []) : [];
    note(arrayOwnsIn(onNewHolder), demand?.readAt ?? readAt, 'read again');
    note(
      [demand, ...elsewhere.map((whole) => demandAt(whole, place.path))].flatMap(arrayOwnsIn),
      readAt,
      'kept',
    );
  }
  return [...copies.values()];
}

/** A structure is quick to copy, but its copy shares the arrays in it. */
function arrayOwnsIn(demand: Demand | undefined): Own[] {
  const own = demand?.ownedBy;
  const inParts = [...(demand?.parts.values() ?? [])].flatMap(arrayOwnsIn);
  return own && isOnly(own.type, 'array') ? [own, ...inParts] : inParts;
}

/** A loop, or the routine that stands for a recursion. */
type Round = Expr | Routine;

class Rounds {
  /** For a node or routine, what it is directly in: a loop, a routine, or the nodes that call it. */
  private readonly outer = new Map<Round, Round[]>();
  private readonly spans = new Map<Expr, Span | undefined>();
  private readonly repeating = new Set<Round>();
  private readonly known = new Map<Expr, Set<Round>>();

  constructor(program: Program) {
    const leaders = findCycles(program);
    for (const routine of allRoutines(program)) {
      const visit = (node: Expr, around: Round): void => {
        this.outer.set(node, [around]);
        forEachChild(node, (child) =>
          this.spans.set(
            child,
            'span' in node && node.span !== program.start ? node.span : this.spanAround(node),
          ),
        );
        for (const callee of calleesOf(node, program)) {
          cached(this.outer, callee, () => []).push(around);
          if (leaders.get(callee) === leaders.get(routine)) this.repeating.add(callee);
        }
        if (isLoop(node)) this.repeating.add(node);
        forEachChild(node, (child) =>
          visit(child, isLoop(node) && 'body' in node && child === node.body ? node : around),
        );
      };
      this.spans.set(routine.body, routine.span);
      visit(routine.body, routine);
    }
  }

  spanAround(node: Expr): Span | undefined {
    return this.spans.get(node);
  }

  /** Whether one loop or recursion runs both nodes. */
  areShared(a: Expr, b: Expr): boolean {
    const others = this.around(b);
    return [...this.around(a)].some((round) => this.repeating.has(round) && others.has(round));
  }

  private around(node: Expr): Set<Round> {
    return cached(this.known, node, () => {
      const all = new Set(this.outer.get(node));
      for (const inner of all) for (const round of this.outer.get(inner) ?? []) all.add(round);
      return all;
    });
  }
}
