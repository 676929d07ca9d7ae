// The processors of `std:collections`. Their methods are made here, as those of a processor in Tailspin would tag
// their parameters and hold them to one type.
import {
  bind,
  each,
  get,
  ifElse,
  integer,
  newClass,
  newMutable,
  nothing,
  object,
  operate,
  scope,
  sequence,
  set,
  sure,
} from '../../../../ir/build.js';
import type { Expr, Variable } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import { forwardingMethod } from '../calls/callable.js';
import type { Mention } from '../context.js';
import { exactlyOne } from '../values/chains.js';
import { expectKind } from '../values/kinds.js';
import { entryOf } from './computed-fields.js';
import type { StandardCall } from './function.js';
import { directionOf, familyOf, keyBy } from './ordering.js';

/** `input` may be used once. A message has at most one parameter. */
type Message = readonly [
  name: string,
  answer: (input: Mention, parameter: Mention) => Expr,
  parameter?: string,
];

/** `empty` is what the contents start as, and what `clear` makes them. */
function container(
  { span, lowering }: StandardCall,
  name: string,
  contents: Variable,
  empty: Mention,
  messages: readonly Message[],
): Expr {
  const clear: Message = ['clear', () => set(contents, empty())];
  const methods = [...messages, clear].map(([message, answer, parameter]) => {
    const signature = {
      name: message,
      isOperator: false,
      parameters: parameter === undefined ? [] : [parameter],
    };
    lowering.signatures.push(signature);
    const shown = `${name}::${message}`;
    return forwardingMethod(
      span,
      message,
      { ...signature, name: shown },
      ([input = nothing], [value = nothing]) => answer(() => exactlyOne(span, input(), shown), value),
    );
  });
  const instances = newClass(name, methods);
  return scope(
    { variables: [contents], classes: [instances] },
    sequence(set(contents, empty()), object(instances)),
  );
}

/** A variable that holds a hash table. Keys go in without their tags. */
class Table {
  readonly variable = newMutable('table');
  private readonly span: Span;
  private readonly family: string;

  constructor(private readonly call: StandardCall) {
    this.span = call.span;
    this.family = familyOf(call);
  }

  find(key: Expr): Expr {
    return operate(
      this.span,
      { name: 'tableGet', family: this.family },
      get(this.variable),
      this.untagged(key),
    );
  }

  lacks(key: Expr): Expr {
    return operate(this.span, 'isEmpty', this.find(key));
  }

  put(key: Expr, value: Expr): Expr {
    const { span, family, variable } = this;
    return set(
      variable,
      operate(span, { name: 'tablePut', family }, get(variable), this.untagged(key), value),
    );
  }

  all(name: 'tableKeys' | 'tableValues'): Expr {
    return operate(this.span, { name, family: this.family }, get(this.variable));
  }

  /** A processor with the messages that maps and sets share, and these. */
  asProcessor(name: string, messages: readonly Message[]): Expr {
    const { span, variable } = this;
    return container(this.call, name, variable, () => operate(span, 'newTable'), [
      ...messages,
      ['has', (input) => bind('key', input(), (key) => ifElse(this.lacks(key()), nothing(), key()))],
      ['lacks', (input) => bind('key', input(), (key) => ifElse(this.lacks(key()), key()))],
      ['remove', (key) => set(variable, operate(span, 'tableRemove', get(variable), this.untagged(key())))],
      ['size', () => operate(span, 'tableSize', get(variable))],
    ]);
  }

  private untagged(key: Expr): Expr {
    return operate(this.span, 'withoutTags', key);
  }
}

export function newMap(call: StandardCall): Expr {
  const { span } = call;
  const table = new Table(call);
  const putEntry = (input: Mention): Expr => {
    const wanted = '{key:, value:} for Map::put without the parameter key';
    const part = (entry: Mention, key: string): Expr => operate(span, { name: 'field', key }, entry());
    return bind(
      'entry',
      expectKind(span, input(), wanted, { kind: 'structure', has: ['key', 'value'] }),
      (entry) => table.put(part(entry, 'key'), part(entry, 'value')),
    );
  };
  const findOr = (key: Mention, otherwise: Mention): Expr =>
    bind('found', table.find(key()), (found) =>
      ifElse(operate(span, 'isEmpty', found()), otherwise(), sure(span, found())),
    );
  const entries = (): Expr =>
    each('key', table.all('tableKeys'), (key) => entryOf(span, key(), sure(span, table.find(key()))));
  return table.asProcessor('Map', [
    ['put', (value, key) => table.put(key(), value()), 'key'],
    ['put', putEntry],
    ['get', findOr, 'default'],
    ['get', (key) => table.find(key())],
    ['keys', () => table.all('tableKeys')],
    ['values', () => table.all('tableValues')],
    ['entries', entries],
  ]);
}

export function newSet(call: StandardCall): Expr {
  const table = new Table(call);
  return table.asProcessor('Set', [
    ['add', (member) => table.put(member(), integer(0))],
    [
      'addNew',
      (input) =>
        bind('member', input(), (member) =>
          ifElse(table.lacks(member()), sequence(table.put(member(), integer(0)), member())),
        ),
    ],
    ['values', () => table.all('tableKeys')],
  ]);
}

export function newPriorityQueue(call: StandardCall): Expr {
  const { span } = call;
  const family = familyOf(call);
  const heap = newMutable('heap');
  // The key comes first, as the templates that make it may use the queue.
  const add = (priority: Expr, value: Mention): Expr =>
    bind('priority', priority, (key) =>
      set(heap, operate(span, { name: 'heapAdd', family }, get(heap), key(), value())),
    );
  const first = (): Expr => operate(span, { name: 'heapFirst', family }, get(heap));
  const take = (): Expr =>
    bind('first', first(), (value) => sequence(set(heap, operate(span, 'heapRemove', get(heap))), value()));
  return container(call, 'PriorityQueue', heap, () => operate(span, 'newHeap', directionOf(call)), [
    ['add', (input, priority) => bind('value', input(), (value) => add(priority(), value)), 'priority'],
    ['add', (input) => bind('value', input(), (value) => add(keyBy(call, 'by', value), value))],
    ['take', take],
    ['peek', first],
    ['size', () => operate(span, 'heapSize', get(heap))],
    ['values', () => operate(span, { name: 'heapValues', family }, get(heap))],
  ]);
}
