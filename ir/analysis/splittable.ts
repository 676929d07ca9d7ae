// Finds the variables that are better held as their parts. That depends on their neighbours: a value that only
// goes from one such variable to the next is never built. So all are taken to be, until one is shown not to be.
import { cached } from '../cache.js';
import { Count } from '../count.js';
import { present } from '../invariant.js';
import type { Expr, ExprOf, LoopHead, Program, Variable } from '../nodes.js';
import { isOperation, walkProgram } from '../traverse.js';
import { findCallSites, findSoleMethods } from './call-sites.js';
import {
  formOf,
  formOfTuple,
  isWide,
  operandsOfCombination,
  originsOf,
  partsOfLiteral,
  plainInteger,
  type Form,
} from './forms.js';
import { editsOf, type Edit } from './state-edits.js';
import { Uses } from './uses.js';

/** For a parameter, whose caller has to read all its fields unless it makes them. */
const MOST_FIELDS_READ = 6;
const MOST_FIELDS_PASSED = 12;
/** The whole is built by code for each shape. */
const MOST_FIELDS_OF_ALL_SHAPES = 200;

export interface Splittable {
  readonly forms: ReadonlyMap<Variable, Form>;
  readonly edits: ReadonlyMap<Expr, Edit>;
}

interface Holder {
  readonly role: 'definition' | 'state' | 'parameter' | 'loop';
  /** What it is given, and for a loop's variable, what it is given first. */
  readonly values: Expr[];
  readonly initial?: Expr;
  readonly head?: LoopHead;
}

export function findSplittable(program: Program): Splittable {
  return new Search(program).run();
}

class Search {
  private readonly uses: Uses;
  private readonly holders = new Map<Variable, Holder>();
  private readonly forms = new Map<Variable, Form>();
  private readonly edits = new Map<Variable, Map<Expr, Edit>>();
  /** For a `get`: the variable that its value, or all the parts of that, go to. */
  private readonly receivers = new Map<Expr, Variable>();
  private readonly neighbours = new Map<Variable, Variable[]>();
  private readonly repeats = new Map<LoopHead, ExprOf<'repeat'>[]>();
  private readonly waysToRepeat = new Map<LoopHead, Set<Expr>>();
  /** A structure from outside knows the order of its keys, which its parts do not. */
  private hasKeyOrders = false;

  constructor(private readonly program: Program) {
    this.uses = new Uses(program);
  }

  run(): Splittable {
    this.findHolders();
    for (const [variable, holder] of this.holders) this.consider(variable, holder);
    this.spreadTuples();
    const pending = new Set(this.forms.keys());
    for (const variable of pending) {
      pending.delete(variable);
      if (!this.forms.has(variable) || this.isWorthSplitting(variable)) continue;
      this.forms.delete(variable);
      for (const neighbour of this.neighbours.get(variable) ?? []) pending.add(neighbour);
    }
    const edits = [...this.edits].flatMap(([state, found]) => (this.forms.has(state) ? [...found] : []));
    return { forms: this.forms, edits: new Map(edits) };
  }

  private findHolders(): void {
    const hold = (variable: Variable, holder: Holder): void => {
      const [{ kind } = { kind: 'none' }] = variable.type.members;
      if (variable.count === Count.one && (kind === 'array' || formOf(variable)))
        this.holders.set(variable, holder);
    };
    const loops = new Map<LoopHead, readonly Variable[]>();
    const sends = new Map<string, ExprOf<'send'>[]>();
    walkProgram(this.program, (node) => {
      if (node.kind === 'let') hold(node.variable, { role: 'definition', values: [node.value] });
      if (node.kind === 'scope')
        for (const state of node.variables) hold(state, { role: 'state', values: [] });
      if (node.kind === 'set') this.holders.get(node.variable)?.values.push(node.value);
      if (node.kind === 'loop') {
        const { head, variables, operands } = node;
        loops.set(head, variables);
        variables.forEach((variable, i) =>
          hold(variable, { role: 'loop', values: [], initial: operands[i], head }),
        );
      }
      if (node.kind === 'repeat') {
        cached(this.repeats, node.head, () => []).push(node);
        loops
          .get(node.head)
          ?.forEach((variable, i) => this.holders.get(variable)?.values.push(operandOf(node, i)));
      }
      if (node.kind === 'send') cached(sends, node.method, () => []).push(node);
      this.hasKeyOrders ||= isOperation(node, 'withKeyOrder');
    });
    const { calls, escaping } = findCallSites(this.program);
    const known = [...calls].filter(([routine]) => !escaping.has(routine));
    const sent = [...findSoleMethods(this.program)].map(
      ([name, method]) => [method, [...(calls.get(method) ?? []), ...(sends.get(name) ?? [])]] as const,
    );
    for (const [routine, sites] of [...known, ...sent.filter(([, uses]) => uses.length > 0)]) {
      routine.parameters.forEach((parameter, i) =>
        hold(parameter, { role: 'parameter', values: sites.map((site) => operandOf(site, i)) }),
      );
    }
  }

  private consider(variable: Variable, holder: Holder): void {
    if (holder.role === 'state') {
      const edits = editsOf(variable, this.uses);
      if (!edits) return void this.holders.delete(variable);
      this.edits.set(variable, edits);
    }
    const origins = allValuesOf(holder).flatMap(originsOf);
    const form = formOf(variable) ?? origins.map(formOfTuple).find(Boolean);
    if (form) this.forms.set(variable, form);
    if (form && isWide(form)) return;
    const receive = (origin: Expr): void => {
      for (const { operand } of operandsOfCombination(origin) ?? [])
        if (operand.count === Count.one) originsOf(operand).forEach(receive);
      if (origin.kind !== 'get') return;
      this.receivers.set(origin, variable);
      cached(this.neighbours, variable, () => []).push(origin.variable);
      cached(this.neighbours, origin.variable, () => []).push(variable);
    };
    origins.forEach(receive);
  }

  private spreadTuples(): void {
    for (const [variable, form] of this.forms) {
      if (form.kind !== 'tuple') continue;
      for (const neighbour of this.neighbours.get(variable) ?? [])
        if (this.holders.has(neighbour) && !this.forms.has(neighbour)) this.forms.set(neighbour, form);
    }
  }

  private isWorthSplitting(variable: Variable): boolean {
    const holder = present(this.holders.get(variable), 'holder');
    const form = present(this.forms.get(variable), 'form');
    const { role, values, head } = holder;
    const { kind, shapes, keys } = form;
    if (shapes.length > 1 && (shapes.flat().length > MOST_FIELDS_OF_ALL_SHAPES || keys.some(isOdd)))
      return false;
    const areMade = (exprs: readonly Expr[]): boolean =>
      !isWide(form) && exprs.flatMap(originsOf).every((origin) => this.comesInParts(origin, form));
    if (kind === 'tuple' && !areMade(allValuesOf(holder))) return false;

    const wholes = this.uses
      .of(variable)
      .filter((use) => use.kind === 'get' && !this.isTakenApart(use, form));
    const isRare = (use: Expr): boolean => !this.uses.isRepeated(use, variable);
    const mayBeRebuilt = wholes.length === 0 || !this.hasKeyOrders;
    if (role === 'definition') return wholes.length === 0 && areMade(values);
    if (role === 'state') {
      if (!mayBeRebuilt && !values.every((value) => this.isEditOrLiteral(variable, value))) return false;
      return Boolean(this.edits.get(variable)?.size) || (wholes.every(isRare) && areMade(values));
    }
    if (wholes.length === 0 && shapes.length === 1 && keys.length <= MOST_FIELDS_READ) return true;
    if (keys.length > MOST_FIELDS_PASSED || !areMade(values)) return false;
    if (wholes.length === 0) return true;
    const changes = values.some((value) => value.kind !== 'get' || value.variable !== variable);
    return mayBeRebuilt && changes && wholes.every((use) => head && isRare(use) && this.leaves(head, use));
  }

  private isEditOrLiteral(state: Variable, value: Expr): boolean {
    const write = this.uses.parentOf(value);
    const isLiteral = (origin: Expr): boolean => {
      const holder = origin.kind === 'get' ? this.holders.get(origin.variable) : undefined;
      return holder?.role === 'definition'
        ? holder.values.flatMap(originsOf).every(isLiteral)
        : isOperation(origin, 'structure');
    };
    return (write && this.edits.get(state)?.has(write)) || originsOf(value).every(isLiteral);
  }

  private comesInParts(origin: Expr, form: Form): boolean {
    const given = origin.kind === 'get' ? this.forms.get(origin.variable) : formOfTuple(origin);
    if (form.kind === 'tuple')
      return given?.kind === 'tuple' && given.shapes.join(';') === form.shapes.join(';');
    if (origin.kind === 'get') return given !== undefined && !isWide(given);
    return (partsOfLiteral(origin) ?? operandsOfCombination(origin)) !== undefined;
  }

  private isTakenApart(use: Expr, form: Form): boolean {
    const parent = this.uses.parentOf(use);
    const receiver = this.receivers.get(use);
    if (receiver) return this.forms.has(receiver) && !isWide(form);
    if (!parent || parent.kind === 'fail') return parent !== undefined;
    if (form.kind === 'keyValue') return isOperation(parent, 'valueOf');
    if (form.kind === 'structure') return parent.kind === 'is' || isOperation(parent, 'field');
    const read = isOperation(parent, 'position') ? this.uses.parentOf(parent) : parent;
    const takesAll = isOperation(parent, 'length') || isOperation(parent, 'deconstruct');
    return takesAll || form.keys.includes((read && indexRead(read)) ?? '');
  }

  /** Whether the loop is not repeated after this use. */
  private leaves(head: LoopHead, use: Expr): boolean {
    const ways = cached(this.waysToRepeat, head, () => {
      const found = new Set<Expr>();
      for (const repeat of this.repeats.get(head) ?? []) {
        let node: Expr | undefined = repeat;
        for (; node && !found.has(node); node = this.uses.parentOf(node)) found.add(node);
      }
      return found;
    });
    const parent = this.uses.parentOf(use);
    if (!parent) return false;
    return ways.has(parent) ? parent.kind === 'if' && parent.condition !== use : this.leaves(head, parent);
  }
}

const operandOf = ({ operands }: ExprOf<'call' | 'send' | 'repeat'>, index: number): Expr =>
  present(operands[index], 'operand');

const allValuesOf = ({ values, initial }: Holder): Expr[] => (initial ? [initial, ...values] : values);

/** The message about a missing field could not name such a key. */
const isOdd = (key: string): boolean => key.includes('{');

/** The constant index by which the expression reads an element from a variable. */
export function indexRead(expr: Expr): string | undefined {
  const [array, position] = isOperation(expr, 'element') ? expr.operands : [];
  const [indexed, index] = isOperation(position, 'position') ? position.operands : [];
  const isSame = array?.kind === 'get' && indexed?.kind === 'get' && array.variable === indexed.variable;
  return isSame ? plainInteger(index)?.toString() : undefined;
}
