// A place in a state whose indexes have all been evaluated. Reading or changing it runs none of the user's code, so
// nothing can write to the state in the middle of a change. Each level of a change takes a container and yields it
// changed, in place if it can be.
import {
  bind,
  boolean,
  closure,
  get,
  newRoutine,
  newVariable,
  nothing,
  operate,
  send,
  single,
} from '../../../../ir/build.js';
import { Count } from '../../../../ir/count.js';
import type { Expr, Routine } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Name } from '../../syntax.js';
import { marked, type Context, type Mention } from '../context.js';
import { continuation, proceedWith } from '../paths/named-lenses.js';
import { asIndexable } from '../paths/steps.js';
import { ARRAY, expectKind, STRUCTURE } from '../values/kinds.js';
import { changeState, readState, setState } from './state.js';

export interface StatePlace {
  /** What is there now. It must be snapshotted before it is kept. */
  readonly read: () => Expr;
  /** Only a whole state can be assigned no value. */
  readonly assign: (value: Mention) => Expr;
  readonly change: (changed: (part: Expr) => Expr) => Expr;
  readonly remove: () => Expr;
  /** Whether the last step of its path selected nothing else. */
  readonly isAlone: Mention;
}

const ALONE: Mention = () => boolean(true);

export const TOO_FEW_VALUES = 'There are fewer values than places to put them';

const needed = (span: Span, value: Mention): Expr => single(span, value(), TOO_FEW_VALUES);

export function wholeState(context: Context, name: Name): StatePlace {
  return {
    read: () => readState(context, name),
    assign: (value) => setState(context, name, value()),
    change: (changed) => changeState(context, name, changed),
    remove: () => setState(context, name, nothing()),
    isAlone: ALONE,
  };
}

export function fieldOf(
  context: Context,
  parent: StatePlace,
  span: Span,
  { text: key, span: keySpan }: Name,
): StatePlace {
  const receiver = (value: Expr): Expr => marked(context, keySpan, 'receiver', value);
  const field = (structure: Expr): Expr => operate(span, { name: 'field', key }, structure);
  const edit = (edited: (structure: Mention) => Expr): Expr =>
    parent.change((whole) =>
      bind(
        'structure',
        operate(span, 'own', expectKind(span, receiver(whole), 'a structure', STRUCTURE)),
        edited,
      ),
    );
  const put = (structure: Mention, value: Expr): Expr =>
    operate(span, { name: 'putField', key }, structure(), value);
  return {
    read: () => marked(context, keySpan, 'stream', field(receiver(parent.read()))),
    // A declared type may run any code, so it is tested before the change starts.
    assign: (value) =>
      bind('admitted', context.dictionary.admit(span, key, needed(span, value)), (admitted) =>
        edit((structure) => put(structure, admitted())),
      ),
    change: (changed) => edit((structure) => put(structure, changed(field(structure())))),
    remove: () => edit((structure) => operate(span, { name: 'removeField', key }, structure())),
    isAlone: ALONE,
  };
}

export function changeArray(span: Span, place: StatePlace, changed: (array: Mention) => Expr): Expr {
  return place.change((whole) =>
    bind('array', operate(span, 'own', expectKind(span, whole, 'an array to index', ARRAY)), changed),
  );
}

/** `locate` gives the element's position in the array as it is at that moment, or fails. */
export function elementOf(parent: StatePlace, span: Span, locate: (array: Mention) => Expr): StatePlace {
  const element = (array: Mention, position: Mention): Expr => operate(span, 'element', array(), position());
  const put = (value: (array: Mention, position: Mention) => Expr): Expr =>
    changeArray(span, parent, (array) =>
      bind('position', locate(array), (position) =>
        operate(span, 'putElement', array(), position(), value(array, position)),
      ),
    );
  return {
    read: () =>
      bind('array', asIndexable(span, parent.read()), (array) => element(array, () => locate(array))),
    assign: (value) => put(() => needed(span, value)),
    change: (changed) => put((array, position) => changed(element(array, position))),
    remove: () =>
      changeArray(span, parent, (array) => operate(span, 'removeElement', array(), locate(array))),
    isAlone: ALONE,
  };
}

/** A place as a value, to be handed to a lens parameter and back. */
export function placeObject(span: Span, place: StatePlace): Expr {
  const [value, changed] = [newVariable('value', Count.optional), newVariable('changed')];
  const method = (
    name: keyof StatePlace,
    parameters: Routine['parameters'],
    body: Expr,
  ): [string, Routine] => [methodFor(name), newRoutine(methodFor(name), span, parameters, body)];
  return closure('place', [
    method('read', [], place.read()),
    method(
      'assign',
      [value],
      place.assign(() => get(value)),
    ),
    method(
      'change',
      [changed],
      place.change((part) => proceedWith(span, get(changed), part)),
    ),
    method('remove', [], place.remove()),
    method('isAlone', [], place.isAlone()),
  ]);
}

/** The place that such a value stands for. */
export function placeIn(span: Span, object: Mention): StatePlace {
  const ask = (name: keyof StatePlace, ...operands: Expr[]): Expr =>
    send(span, object(), methodFor(name), ...operands);
  return {
    read: () => ask('read'),
    assign: (value) => ask('assign', value()),
    change: (changed) => ask('change', continuation(span, changed)),
    remove: () => ask('remove'),
    isAlone: () => ask('isAlone'),
  };
}

/** No message in a program has such a name. */
const methodFor = (name: keyof StatePlace): string => `place.${name}`;
