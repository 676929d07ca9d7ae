// Decides which holders own their containers, and for each container that goes to an owner, whether it is moved there or
// gets a second holder. Every holder starts as a borrower, and becomes an owner only when there is a reason.
import { cached } from '../../cache.js';
import { Count } from '../../count.js';
import type { Expr, Routine } from '../../nodes.js';
import type { Span } from '../../source.js';
import { traitsOf } from '../../operations/index.js';
import { isOperation } from '../../traverse.js';
import { isOnly } from '../../type.js';
import {
  demandAt,
  demandOnPart,
  either,
  isElement,
  through,
  WHOLE,
  type Demand,
  type Step,
} from './demand.js';
import { isRoutine, isVariable, type Flow, type Flows, type Holder } from './flows.js';
import { Loans, readThrough, type Place } from './loans.js';
import { baseOf } from './roles.js';

/** How a container gets to an owner. */
export type Transfer = Readonly<
  /** It is the only holder if the flags of the `wholes`, which it is taken out of, say so. */
  | { kind: 'move'; wholes: readonly Expr[] }
  /** It stays where it is, and has a second holder. */
  | { kind: 'share'; from?: Shared }
  /** It has just been made, of parts that it owns. */
  | { kind: 'adopt' }
>;

/** What is known of a container that gets a second holder, to explain the copy that may follow. */
export interface Shared {
  readonly place: Place;
  /** What its first holders still want of it. */
  readonly demand: Demand | undefined;
  readonly readAt: Span | undefined;
}

export interface Plan {
  /** By the node of the flow. */
  readonly transfers: ReadonlyMap<Expr, Transfer>;
  /** The nodes whose result is made by changing their operand, if that has no other holder. */
  readonly reusing: ReadonlySet<Expr>;
}

/** Where a flow takes its container from, past the borrowers that can have it from nowhere else. */
interface Origin extends Place {
  readonly wholes: readonly Expr[];
  /** What the holders on the way still want of it. */
  readonly demand: Demand | undefined;
  readonly readAt: Span | undefined;
}

/** `outlivesFailures` is for a library, whose variables the host can use again after a call has failed. */
export function planOwnership(flows: Flows, outlivesFailures: boolean): Plan {
  return new Planner(flows, outlivesFailures).plan();
}

class Planner {
  private readonly inflows = new Map<Holder, Flow[]>();
  private readonly owners = new Set<Holder>();
  /** What of a borrower's value goes on to an owner. */
  private readonly kept = new Map<Holder, Demand>();
  private readonly reusing = new Set<Expr>();
  private readonly transfers = new Map<Expr, Transfer>();
  private readonly moves = new Map<Flow, Place>();
  private readonly hopeless = new Set<Holder>();

  constructor(
    private readonly flows: Flows,
    private readonly outlivesFailures: boolean,
  ) {
    for (const flow of flows.byNode.values()) cached(this.inflows, flow.into, () => []).push(flow);
  }

  plan(): Plan {
    const { flows, owners } = this;
    for (const variable of [...flows.lasting, ...flows.pinned]) owners.add(variable);
    for (const callback of flows.callbacks) owners.add(callback);
    for (const holder of flows.homes.keys()) if (isVariable(holder) && holder.mutable) owners.add(holder);
    for (const [operand, does] of flows.operands) {
      if (does === 'share') this.keep(operand, WHOLE);
      else owners.add(operand);
    }
    for (let known = -1; known < owners.size;) {
      known = owners.size;
      this.chooseReuses();
      this.chooseTransfers();
      if (known === owners.size) this.recallLoans(new Loans(flows, owners));
    }
    return { transfers: this.transfers, reusing: this.reusing };
  }

  /**
   * Adding to an array that has another holder takes a copy in any case. A slice may be far shorter than that copy,
   * so it asks for its array only if no holder ever has to give up one that it needs.
   */
  private chooseReuses(): void {
    for (const { node } of this.flows.byNode.values()) {
      if (node.kind !== 'operation' || this.reusing.has(node)) continue;
      const array = traitsOf(node.operation).inPlace ? node.operands[0] : baseOf(node)?.array;
      if (!array || !isOnly(array.type, 'array')) continue;
      if (!this.canOwn(array, isOperation(node, 'slice') ? 'every' : 'some')) continue;
      this.reusing.add(node);
      this.owners.add(array);
      if (isOperation(node, 'array')) for (const operand of node.operands) this.owners.add(operand);
    }
  }

  /** A set's iterator also visits the owners that are added on the way. */
  private chooseTransfers(): void {
    this.moves.clear();
    this.hopeless.clear();
    for (const owner of this.owners) {
      for (const flow of this.inflows.get(owner) ?? []) this.transfers.set(flow.node, this.transferOf(flow));
      for (const operand of this.argumentsOf(owner)) this.owners.add(operand);
    }
  }

  private argumentsOf(holder: Holder): Expr[] {
    return isVariable(holder) ? [...(this.flows.arguments.get(holder) ?? [])] : [];
  }

  private transferOf(flow: Flow): Transfer {
    const { source } = flow;
    switch (source.kind) {
      case 'new':
        return { kind: 'move', wholes: [] };
      case 'unknown':
        return { kind: 'share' };
      case 'literal':
        for (const [, part] of source.parts) this.owners.add(part);
        return { kind: 'adopt' };
      case 'result':
        return this.transferOfResult(flow, source.of);
      case 'whole':
      case 'part':
        return this.transferFrom(this.originOf(flow), flow);
    }
  }

  private transferOfResult(flow: Flow, callees: readonly Routine[]): Transfer {
    const place = this.placeGotBy(flow);
    if (place && this.isVacated(place, flow)) {
      this.moves.set(flow, place);
      return { kind: 'move', wholes: [] };
    }
    const lenders = callees.filter((callee) => !this.makeOwner(callee));
    if (lenders.length === 0) return { kind: 'move', wholes: [] };
    for (const callee of lenders) this.keep(callee, WHOLE);
    const readAt = 'span' in flow.node ? flow.node.span : undefined;
    return {
      kind: 'share',
      from: place && { place, demand: demandAt(flow.after.get(place.root), place.path), readAt },
    };
  }

  /** For the call of a getter: the place whose container it yields. */
  private placeGotBy({ source }: Flow): Place | undefined {
    const [callee, other] = source.kind === 'result' ? source.of : [];
    const only = callee && !other ? this.soleInflow(callee, callee) : undefined;
    return only?.source.kind === 'whole' || only?.source.kind === 'part' ? this.originOf(only) : undefined;
  }

  /** Whether a setter of the same object comes before anything else reads the place. */
  private isVacated({ root, path }: Place, { source, after }: Flow): boolean {
    const object = source.kind === 'result' ? source.receiver : undefined;
    return (
      !this.outlivesFailures &&
      path.length === 0 &&
      object !== undefined &&
      after.get(root)?.sparedIn === object
    );
  }

  private transferFrom(origin: Origin, flow: Flow): Transfer {
    const { root, path, wholes, demand, readAt } = origin;
    if (this.isBeingChanged(flow.into)) {
      this.owners.add(root);
      return { kind: 'move', wholes: [] };
    }
    if (!this.isFree(origin, flow) || !this.makeOwner(root)) {
      this.keep(
        root,
        path.reduceRight<Demand>((part, step) => through(step, part), WHOLE),
      );
      return { kind: 'share', from: { place: origin, demand, readAt } };
    }
    this.moves.set(flow, origin);
    return { kind: 'move', wholes: this.isJustOwned(root) ? wholes.slice(1) : wholes };
  }

  private isBeingChanged(holder: Holder): boolean {
    return !isVariable(holder) && !isRoutine(holder) && this.flows.operands.get(holder) === 'change';
  }

  private isJustOwned(holder: Holder): boolean {
    const inflows = this.inflows.get(holder) ?? [];
    return inflows.length > 0 && inflows.every(({ node }) => isOperation(node, 'own'));
  }

  private originOf(flow: Flow): Origin {
    const [path, wholes]: [Step[], Expr[]] = [[], []];
    let root = flow.into;
    let demand: Demand | undefined;
    let readAt: Span | undefined;
    for (let link: Flow | undefined = flow; link; link = this.soleInflow(root, flow.routine)) {
      const { source, node } = link;
      if (source.kind !== 'whole' && source.kind !== 'part') break;
      root = source.of;
      if (source.kind === 'part') {
        path.unshift(source.step);
        wholes.unshift(source.of);
      }
      const isOneOfMany = source.kind === 'part' && node.count !== Count.one;
      const onRoot = flow.after.get(root);
      const onPart = demandAt(onRoot, path) ?? (isOneOfMany ? WHOLE : undefined);
      demand = either(demand, onPart && onRoot?.readAt ? { readAt: onRoot.readAt, ...onPart } : onPart);
      readAt = (node.kind === 'get' ? node.readAt : undefined) ?? readAt;
    }
    return { root, path, wholes, demand, readAt };
  }

  private soleInflow(holder: Holder, routine: Routine): Flow | undefined {
    const [only, other] = this.inflows.get(holder) ?? [];
    const isExact = !other && only?.routine === routine && !this.flows.mixed.has(holder);
    return isExact && !this.owners.has(holder) ? only : undefined;
  }

  /** Whether the root can do without what is taken. Its borrowers are asked later. */
  private isFree({ root, path, demand }: Origin, { routine, replaces }: Flow): boolean {
    const { homes, lasting, pinned, callbacks, setBy } = this.flows;
    // To own a whole array for the sake of one element would cost more than it saves.
    if (demand || (path.some(isElement) && !this.owners.has(root))) return false;
    const home = homes.get(root);
    if (!isVariable(root)) return true;
    if (pinned.has(root)) return false;
    if (!root.mutable) return home === routine && !(callbacks.has(home) && home.parameters.includes(root));
    if (this.outlivesFailures && lasting.has(root) && replaces !== root) return false;
    return home === routine || setBy(routine).has(root);
  }

  private makeOwner(holder: Holder): boolean {
    if (!this.owners.has(holder) && !this.hopeless.has(holder) && this.canOwn(holder, 'some'))
      this.owners.add(holder);
    return this.owners.has(holder);
  }

  /** Whether some or all of the containers that get to the holder could be moved there. */
  private canOwn(holder: Holder, how: 'some' | 'every'): boolean {
    const holders = new Set([holder]);
    for (const current of holders) {
      for (const operand of this.argumentsOf(current)) holders.add(operand);
      for (const flow of this.inflows.get(current) ?? []) {
        const givers = this.giversOf(flow);
        const isMoved = givers && (givers.length === 0 || givers.some((giver) => this.owners.has(giver)));
        if (how === 'some' ? isMoved : !givers) return how === 'some';
        for (const giver of givers ?? []) if (!this.owners.has(giver)) holders.add(giver);
      }
    }
    if (how === 'some') for (const current of holders) this.hopeless.add(current);
    return how === 'every';
  }

  /** Those that would have to be owners for the flow to be a move. None will do if its container is still needed. */
  private giversOf(flow: Flow): readonly Holder[] | undefined {
    const { source } = flow;
    const got = this.placeGotBy(flow);
    if (source.kind === 'result') return got && this.isVacated(got, flow) ? [] : source.of;
    if (source.kind !== 'whole' && source.kind !== 'part') return [];
    const origin = this.originOf(flow);
    return this.isFree(origin, flow) ? [origin.root] : undefined;
  }

  /** To mark a literal as shared would not protect the parts that it has only borrowed, so it must own those. */
  private keep(borrower: Holder, part: Demand): void {
    const pending: [Holder, Demand | undefined][] = [[borrower, part]];
    for (const [holder, demand] of pending) {
      const all = either(this.kept.get(holder), demand);
      if (!all || all === this.kept.get(holder) || this.owners.has(holder)) continue;
      this.kept.set(holder, all);
      for (const operand of this.argumentsOf(holder)) pending.push([operand, all]);
      for (const { source } of this.inflows.get(holder) ?? []) {
        if (source.kind === 'whole') pending.push([source.of, all]);
        if (source.kind === 'part') pending.push([source.of, through(source.step, all)]);
        if (source.kind === 'result') for (const callee of source.of) pending.push([callee, all]);
        for (const [step, operand] of source.kind === 'literal' ? source.parts : []) {
          if (all.hasRest) this.owners.add(operand);
          else pending.push([operand, demandOnPart(all, step)]);
        }
      }
    }
  }

  /** A loan must end before its root is written, or what it is on is moved. */
  private recallLoans(loans: Loans): void {
    const { owners } = this;
    for (const holder of loans.overdrawn) owners.add(holder);
    for (const { variables, after } of this.flows.writes) {
      for (const [holder, demand] of after) {
        const isLost = loans
          .of(holder)
          .some(
            ({ root, at }) =>
              root !== holder && isVariable(root) && variables.has(root) && demandAt(demand, at),
          );
        if (isLost) owners.add(holder);
      }
    }
    for (const [{ node, after }, place] of this.moves) {
      for (const [holder, demand] of after) {
        const reads = loans.of(holder).map((loan) => readThrough(loan, demand, place));
        // It is cheaper to share the part than the whole.
        if (reads.includes('part')) owners.add(holder);
        else if (reads.includes('container'))
          this.transfers.set(node, { kind: 'share', from: { place, demand, readAt: demand.readAt } });
      }
    }
  }
}
