// A library's definitions and its processors' messages, as routines that the host can call.
import {
  and,
  bind,
  bindAll,
  boolean,
  call as callRoutine,
  get,
  ifElse,
  integer,
  is,
  newMutable,
  newRoutine,
  newVariable,
  nothing,
  operate,
  or,
  sequence,
  sequenceOf,
  set,
  string,
} from '../../../../ir/build.js';
import type { Takes } from '../../../../ir/interface.js';
import { present } from '../../../../ir/invariant.js';
import type { Expr, Routine, Variable } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { SurveyedExport } from '../../survey.js';
import type { Definition, Statement } from '../../syntax.js';
import { dispatch, invoke, type Arguments, type Inputs } from '../calls/calls.js';
import { marked, type Context, type Mention } from '../context.js';
import { withBinding } from '../names.js';
import type { ExposedProcessor } from '../routines/processors.js';
import { isDefinition } from '../routines/statements.js';
import { arrayOf } from '../values/collections.js';
import type { Decoder, Reading } from './decoder.js';
import { Foreign } from './foreign.js';

/** Beside the definitions, under names that none of them can have, as the ABI spells them. */
const LIST_MESSAGES = '::';
const SEND_MESSAGE = '::send';

type Call = (inputs: Inputs, values: Arguments) => Expr;

export function exposeDefinitions(context: Context, statements: readonly Statement[]): Expr {
  const exports = new Exports(context);
  const definitions = new Map(
    statements.filter(isDefinition).map((definition) => [definition.name.text, definition]),
  );
  const functions = [...definitions.values()].map((definition) => {
    const { name } = definition;
    const call: Call = (inputs, values) =>
      withBinding(context, name, (binding) =>
        binding.kind === 'value'
          ? binding.read(name.span)
          : invoke(name.span, binding.callable, inputs, values),
      );
    return exports.expose(name.text, name.span, (request) =>
      exports.answer(definition, undefined, request, call),
    );
  });
  return sequenceOf([...exports.initialization(), ...functions, ...exports.messages()]);
}

class Exports {
  private readonly isInCall = newMutable('is-in-call');
  private checkpoint: Routine | undefined;

  constructor(private readonly context: Context) {}

  private get decoder(): Decoder {
    return this.context.lowering.decoder();
  }

  initialization(): Expr[] {
    this.context.lowering.outermost.variables.push(this.isInCall);
    return [this.isInCall, this.decoder.isInexact].map((flag) => set(flag, boolean(false)));
  }

  /** The body waits until all processors and keys are known. */
  expose(as: string, span: Span, body: (request: Foreign) => Expr): Expr {
    const { lowering } = this.context;
    const request = newVariable('request');
    const routine = newRoutine(`export-${as}`, span, [request]);
    lowering.outermost.routines.push(routine);
    lowering.finally.push(() => (routine.body = body(Foreign.root(span, () => get(request)))));
    return operate(span, { name: 'expose', as, routine });
  }

  messages(): Expr[] {
    const { lowering } = this.context;
    const span = lowering.start;
    const byProcessor = (
      request: Foreign,
      otherwise: Expr,
      use: (processor: ExposedProcessor, self: Mention) => Expr,
    ): Expr =>
      bind(
        'self',
        request.field('self', (self) => self.ask('foreignObject')),
        (self) =>
          lowering.processors.reduce(
            (rest, processor) =>
              ifElse(is(self(), { kind: 'object', method: processor.marker }), use(processor, self), rest),
            otherwise,
          ),
      );
    const foreign = (value: Expr): Expr => operate(span, 'toForeign', value);
    const list = (request: Foreign): Expr =>
      foreign(
        byProcessor(request, string(''), ({ messages }) =>
          string(messages.map(({ name }) => name.text).join()),
        ),
      );
    const send = (request: Foreign): Expr =>
      bind('message', request.text('message'), (wanted) =>
        byProcessor(request, request.refuse('a processor'), (processor, self) =>
          processor.messages.reduce((rest, message) => {
            const { name } = message;
            const call: Call = (inputs, values) => dispatch(name.span, self(), name, inputs, values);
            const answer = this.answer(
              message,
              processor.marker,
              Foreign.root(name.span, request.value),
              call,
            );
            return ifElse(request.same(wanted(), string(name.text)), answer, rest);
          }, request.refuse('a message')),
        ),
      );
    return [this.expose(LIST_MESSAGES, span, list), this.expose(SEND_MESSAGE, span, send)];
  }

  answer(definition: Definition, processor: string | undefined, request: Foreign, call: Call): Expr {
    const { context, decoder } = this;
    const { span } = request;
    const takes = decoder.schemas.takenBy(definition);
    const surveyed: SurveyedExport = { takes, processor, exact: { ...span }, extended: { ...span } };
    context.lowering.survey?.exports.push(surveyed);
    const respond = (reading: Reading, ifRead: (answer: Expr) => Expr): Expr =>
      this.withArguments(takes, request, reading, (inputs, values) =>
        ifRead(
          operate(
            span,
            'toForeign',
            arrayOf(span, marked(context, surveyed[reading], 'result', call(inputs, values))),
          ),
        ),
      );
    const schemas = [...(takes.input === 'none' ? [] : [takes.input.schema]), ...takes.parameters.values()];
    const response = respond('exact', (exact) =>
      schemas.some((schema) => decoder.schemas.isOpen(schema))
        ? ifElse(
            get(decoder.isInexact),
            respond('extended', (extended) => extended),
            exact,
          )
        : exact,
    );
    return sequence(
      this.undoAutotypingOfFailedCall(),
      context.lowering.hasReaders ? operate(span, 'closeAllReaders') : nothing(),
      set(decoder.isInexact, boolean(false)),
      set(this.isInCall, boolean(true)),
      bind('response', response, (value) => sequence(set(this.isInCall, boolean(false)), value())),
    );
  }

  /** Or the value that made one call fail could give a key a type that makes all later ones fail. */
  private undoAutotypingOfFailedCall(): Expr {
    const { lowering } = this.context;
    if (!this.checkpoint) {
      const routine = (this.checkpoint = newRoutine('checkpoint-autotypes', lowering.start, []));
      const pairs = lowering.slots.map((slot): [Variable, Variable] => [
        slot,
        newMutable(`earlier-${slot.name}`),
      ]);
      lowering.outermost.variables.push(...pairs.map(([, earlier]) => earlier));
      lowering.outermost.routines.push(routine);
      routine.body = ifElse(
        get(this.isInCall),
        sequenceOf(pairs.map(([slot, earlier]) => set(slot, get(earlier)))),
        sequenceOf(pairs.map(([slot, earlier]) => set(earlier, get(slot)))),
      );
    }
    return callRoutine(lowering.start, this.checkpoint);
  }

  private withArguments({ input, parameters }: Takes, request: Foreign, reading: Reading, use: Call): Expr {
    const { decoder } = this;
    const isAbsent = (value: Foreign): Expr => value.withKind((isKind) => isKind('undefined'));
    const inputs = (given: Foreign): Expr[] => {
      if (input === 'none') return [ifElse(isAbsent(given), nothing(), given.refuse('left out'))];
      const decode = (value: Foreign): Expr => decoder.decode(input.schema, value, reading);
      if (input.count !== 'pair')
        return [input.count === 'one' ? decode(given) : ifElse(isAbsent(given), nothing(), decode(given))];
      const isPair = (): Expr =>
        and(
          given.withKind((isKind) => isKind('array')),
          given.same(given.ask('foreignLength'), integer(2)),
        );
      return [0, 1].map((position) =>
        ifElse(
          isPair(),
          given.element(() => integer(position), decode),
          given.refuse('a pair of operands'),
        ),
      );
    };
    const names = [...parameters.keys()];
    return request.field('input', (givenInput) =>
      request.field('parameters', (given) => {
        const hasAll = given.same(given.ask('foreignKeyCount'), integer(names.length));
        const check =
          names.length > 0
            ? ifElse(hasAll, nothing(), given.refuse(`an object with just ${names.join(', ')}`))
            : ifElse(or(isAbsent(given), hasAll), nothing(), given.refuse('left out'));
        const values = [...parameters].map(([name, schema]) =>
          given.field(name, (value) => decoder.decode(schema, value, reading)),
        );
        return bindAll('input', inputs(givenInput), (mentions) =>
          sequence(
            check,
            bindAll('argument', values, (decoded) =>
              use(mentions, new Map(names.map((name, i) => [name, { value: present(decoded[i], name) }]))),
            ),
          ),
        );
      }),
    );
  }
}
