// How much of a container is still to be read. Where nothing is, there is no demand: `undefined`.
import type { ExprOf, Variable } from '../../nodes.js';
import type { Span } from '../../source.js';

/** An index by what it is computed from. Equal indexes are one object. */
export interface Index {
  readonly variables: ReadonlySet<Variable>;
}

/** From a container to a part: a field, or an element, whose index may be known. */
export interface Step {
  readonly name: string;
  readonly index?: Index | undefined;
}

export type Path = readonly Step[];

export const ELEMENT: Step = { name: '()' };
export const fieldStep = (key: string): Step => ({ name: `.${key}` });
export const isElement = ({ name }: Step): boolean => name === ELEMENT.name;

/** Any demand includes the container's shell: its length or keys, and those of its parts that never change. */
export interface Demand {
  /** By the name of the step. */
  readonly parts: ReadonlyMap<string, Demand | undefined>;
  /** Whether all of the other parts are read. */
  readonly hasRest: boolean;
  /** The element that is not read, whatever `parts` says. */
  readonly spared?: Index | undefined;
  /** For a variable that each object has one of: the object whose value is not read. */
  readonly sparedIn?: Index | undefined;
  /** To explain a copy: one of the reads, and one of the `own`s that the container gets to. */
  readonly readAt?: Span | undefined;
  readonly ownedBy?: ExprOf<'operation'> | undefined;
}

export const WHOLE: Demand = { parts: new Map(), hasRest: true };
export const SHELL: Demand = { parts: new Map(), hasRest: false };

/** Parts that lie deeper are not told apart, so that the demands of recursive data are finite. */
export const DEEPEST_PART = 4;

export function demandOnPart(whole: Demand | undefined, { name, index }: Step): Demand | undefined {
  if (!whole || (index && index === whole.spared)) return undefined;
  return whole.parts.has(name) ? whole.parts.get(name) : whole.hasRest ? WHOLE : undefined;
}

export const demandAt = (whole: Demand | undefined, path: Path): Demand | undefined =>
  path.reduce(demandOnPart, whole);

/** What it takes to read so much of one part. */
export function through({ name }: Step, part: Demand | undefined): Demand {
  return part ? { parts: new Map([[name, limited(part, DEEPEST_PART - 1)]]), hasRest: false } : SHELL;
}

function limited(demand: Demand, depth: number): Demand {
  if (demand.parts.size === 0) return demand;
  return depth === 0 ? WHOLE : withParts(demand, (part) => limited(part, depth - 1));
}

/** What is left of a demand before the part is overwritten. */
export function except(whole: Demand, step: Step): Demand {
  if (isElement(step)) return step.index ? { ...whole, spared: step.index } : whole;
  return { ...whole, parts: new Map(whole.parts).set(step.name, undefined) };
}

/** Spares nothing whose index has lost its meaning. */
export function forgetting(demand: Demand, isLost: (index: Index) => boolean): Demand {
  const inParts = withParts(demand, (part) => forgetting(part, isLost));
  if (demand.sparedIn && isLost(demand.sparedIn)) return { ...inParts, sparedIn: undefined };
  return demand.spared && isLost(demand.spared) ? { ...inParts, spared: undefined } : inParts;
}

function withParts(demand: Demand, change: (part: Demand) => Demand): Demand {
  let parts: Map<string, Demand | undefined> | undefined;
  for (const [name, part] of demand.parts) {
    const changed = part && change(part);
    if (changed !== part) (parts ??= new Map(demand.parts)).set(name, changed);
  }
  return parts ? { ...demand, parts } : demand;
}

/** It is `a` itself if `b` adds nothing, which tells a fixed point. */
export function either(a: Demand | undefined, b: Demand): Demand;
export function either(a: Demand | undefined, b: Demand | undefined): Demand | undefined;
export function either(a: Demand | undefined, b: Demand | undefined): Demand | undefined {
  if (!a || !b) return a ?? b;
  if (a === b || (a === WHOLE && !b.readAt && !b.ownedBy) || (b === SHELL && !a.sparedIn)) return a;
  const parts = new Map<string, Demand | undefined>();
  const hasRest = a.hasRest || b.hasRest;
  const spared = [a.spared, b.spared].find(
    (index) => index && [a, b].every((demand) => !demandOnPart(demand, { ...ELEMENT, index })),
  );
  const sparedIn = a.sparedIn === b.sparedIn ? a.sparedIn : undefined;
  const [readAt, ownedBy] = [a.readAt ?? b.readAt, a.ownedBy ?? b.ownedBy];
  let isSame = hasRest === a.hasRest && (spared === a.spared || !a.spared) && sparedIn === a.sparedIn;
  isSame &&= readAt === a.readAt && ownedBy === a.ownedBy;
  for (const name of new Set([...a.parts.keys(), ...b.parts.keys()])) {
    const before = demandOnPart(a, { name });
    parts.set(name, either(before, demandOnPart(b, { name })));
    isSame &&= parts.get(name) === before;
  }
  return isSame ? a : { parts, hasRest, spared, sparedIn, readAt, ownedBy };
}

/** The demands on several holders. It is never changed, so that each point of a program can keep its own. */
export type Demands<Holder> = ReadonlyMap<Holder, Demand>;

export function adding<Holder>(
  demands: Demands<Holder>,
  holder: Holder,
  demand: Demand | undefined,
): Demands<Holder> {
  const before = demands.get(holder);
  const after = either(before, demand);
  return !after || after === before ? demands : new Map(demands).set(holder, after);
}

export function dropping<Holder>(demands: Demands<Holder>, holder: Holder): Demands<Holder> {
  if (!demands.has(holder)) return demands;
  const rest = new Map(demands);
  rest.delete(holder);
  return rest;
}

/** Like `either`, it is `a` itself if `b` adds nothing. */
export function joined<Holder>(a: Demands<Holder>, b: Demands<Holder>): Demands<Holder> {
  if (a === b) return a;
  let both: Map<Holder, Demand> | undefined;
  for (const [holder, demand] of b) {
    const after = either(a.get(holder), demand);
    if (after !== a.get(holder)) (both ??= new Map(a)).set(holder, after);
  }
  return both ?? a;
}
