// A holder that is not an owner has its containers on loan. This finds whose they are.
import type { Routine, Variable } from '../../nodes.js';
import { DEEPEST_PART, demandAt, type Demand, type Path, type Step } from './demand.js';
import { isVariable, type Flow, type Flows, type Holder } from './flows.js';

/** A part of what a holder has. The root is an owner, or a parameter. */
export interface Place {
  readonly root: Holder;
  readonly path: Path;
}

/** The part `at` of the borrower's value may be what is in the place. */
export interface Loan extends Place {
  readonly at: Path;
}

const MOST_LOANS = 24;

export class Loans {
  private readonly byHolder = new Map<Holder, Loan[]>();
  /** Those with too many loans, or too deep ones, to keep track of. */
  readonly overdrawn = new Set<Holder>();

  constructor(
    private readonly flows: Flows,
    private readonly owners: ReadonlySet<Holder>,
  ) {
    // The flows were found backwards.
    const lent = [...flows.byNode.values()].filter(({ into }) => !owners.has(into)).reverse();
    const passed = [...flows.arguments].filter(([variable]) => !owners.has(variable));
    for (const [variable] of passed)
      if (this.isParameter(variable)) this.add(variable, [{ root: variable, path: [], at: [] }]);
    for (let hasGrown = true; hasGrown;) {
      hasGrown = false;
      for (const flow of lent) hasGrown = this.add(flow.into, this.carriedBy(flow)) || hasGrown;
      for (const [variable, operands] of passed)
        for (const operand of operands)
          hasGrown = this.add(variable, this.passedTo(variable, operand)) || hasGrown;
    }
  }

  /** An owner has none. */
  of(holder: Holder): readonly Loan[] {
    return this.byHolder.get(holder) ?? [];
  }

  private lentBy(holder: Holder): readonly Loan[] {
    return this.owners.has(holder) ? [{ root: holder, path: [], at: [] }] : this.of(holder);
  }

  private isParameter(variable: Variable): boolean {
    return this.flows.homes.get(variable)?.parameters.includes(variable) ?? false;
  }

  /** Of all that its callers have, a routine can only change the variables that it sets. */
  private passedTo(variable: Variable, operand: Holder): readonly Loan[] {
    const home = this.flows.homes.get(variable);
    if (!home || !this.isParameter(variable)) return this.lentBy(operand);
    return this.lentBy(operand).filter(({ root }) => isVariable(root) && this.flows.setBy(home).has(root));
  }

  private carriedBy({ source }: Flow): readonly Loan[] {
    switch (source.kind) {
      case 'whole':
        return this.lentBy(source.of);
      case 'part':
        return this.lentBy(source.of).flatMap((loan) => following(loan, [source.step]));
      case 'literal':
        return source.parts.flatMap(([step, part]) =>
          this.lentBy(part).map((loan) => ({ ...loan, at: [step, ...loan.at] })),
        );
      case 'result':
        return source.of.flatMap((callee) =>
          this.of(callee).flatMap((loan) => {
            if (this.endsWith(callee, loan.root)) return [];
            const operand =
              source.operands[callee.parameters.findIndex((parameter) => parameter === loan.root)];
            if (!operand) return [loan];
            return this.lentBy(operand)
              .flatMap((given) => following(given, loan.path))
              .map((given) => ({ ...given, at: [...loan.at, ...given.at] }));
          }),
        );
      case 'new':
      case 'unknown':
        return [];
    }
  }

  private add(holder: Holder, loans: readonly Loan[]): boolean {
    if (loans.length === 0 || this.overdrawn.has(holder)) return false;
    const known = this.byHolder.get(holder) ?? [];
    const count = known.length;
    this.byHolder.set(holder, known);
    for (const loan of loans) {
      if (known.some((other) => isSame(loan, other))) continue;
      if (known.length >= MOST_LOANS || Math.max(loan.path.length, loan.at.length) > DEEPEST_PART + 1)
        this.overdrawn.add(holder);
      else known.push(loan);
    }
    return known.length > count;
  }

  /** What a routine owns is gone when it returns, so its results are the only holders left. */
  private endsWith(routine: Routine, root: Holder): boolean {
    const { homes, lasting } = this.flows;
    const isLasting = isVariable(root) && lasting.has(root);
    return homes.get(root) === routine && this.owners.has(root) && !isLasting;
  }
}

/** The loan on a part of the borrower's value, if it has one. */
function following(loan: Loan, path: Path): Loan[] {
  const rest = (longer: Path, shorter: Path): Path => longer.slice(shorter.length).map(anyIndex);
  if (!overlap(loan.at, path)) return [];
  return [{ root: loan.root, path: [...loan.path, ...rest(path, loan.at)], at: rest(loan.at, path) }];
}

const anyIndex = ({ name }: Step): Step => ({ name });

/** Whether one of them may lead through the other's end. */
const overlap = (a: Path, b: Path): boolean => a.every(({ name }, i) => name === (b[i]?.name ?? name));

function isSame(a: Loan, b: Loan): boolean {
  const isEqual = (x: Path, y: Path): boolean => x.length === y.length && overlap(x, y);
  return a.root === b.root && isEqual(a.path, b.path) && isEqual(a.at, b.at);
}

/** What a borrower with this demand will read of the place: the container that is there, or only a part of it. */
export function readThrough(loan: Loan, demand: Demand, place: Place): 'container' | 'part' | undefined {
  if (loan.root !== place.root || !overlap(loan.path, place.path)) return undefined;
  if (!demandAt(demand, [...loan.at, ...place.path.slice(loan.path.length)])) return undefined;
  return loan.path.length > place.path.length ? 'part' : 'container';
}
