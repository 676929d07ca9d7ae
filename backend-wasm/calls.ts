// The calling convention. A function takes its environment, if it has one, then its parameters as their facts
// say they are held. It returns at most one value; if it may yield more, it appends them to its caller's buffer.
// Parameters beyond the number that engines allow are passed in globals, which the function reads first of all.
import { targetsOf } from '../ir/analysis/dispatch.js';
import { shownCallee } from '../ir/call-chain.js';
import { Count, isAtMostOne } from '../ir/count.js';
import { present } from '../ir/invariant.js';
import type { Class, Expr, ExprOf, Routine } from '../ir/nodes.js';
import type { Span } from '../ir/source.js';
import { firstThatHolds, LONGEST_NESTED_CHAIN } from './branches.js';
import { forEachElement } from './buffers.js';
import { typeFor, type Destination } from './destination.js';
import type { Generator } from './generator.js';
import { MOST_PARAMETERS } from './limits.js';
import { reference } from './representation.js';
import {
  call,
  fieldSlot,
  ifElse,
  isOfType,
  newStruct,
  refTo,
  sequence,
  sequenceOf,
  tailCall,
  UNREACHABLE,
} from './wasm/build.js';
import type { Code } from './wasm/tree.js';

/** Two places are kept for the environment and the buffer. */
export const isPassedInGlobal = (position: number): boolean => position >= MOST_PARAMETERS - 2;

export function generateCall(g: Generator, node: ExprOf<'call'>, destination: Destination): Code {
  const { routine, operands, span } = node;
  const frame = g.module.frames.environmentOf(routine);
  const environment = frame && g.locals.frame(frame);
  return callOf(g, { routine, span, environment, operands, isLast: g.tails.has(node) }, destination);
}

interface Call {
  readonly routine: Routine;
  readonly span: Span;
  readonly environment: Code | undefined;
  readonly operands: readonly Expr[];
  readonly isLast: boolean;
}

/** Only recursion needs it. Other calls keep their caller's frame, which helps when a stack is shown. */
function canReplaceCaller(
  { module, layout, routine: caller }: Generator,
  { routine, isLast }: Call,
): boolean {
  const convention = ({ result }: Routine): string => JSON.stringify(layout.holding(result));
  return (
    isLast &&
    module.cycles.get(routine) === module.cycles.get(caller) &&
    convention(routine) === convention(caller)
  );
}

function callOf(g: Generator, callee: Call, destination: Destination): Code {
  const { routine, span, environment, operands } = callee;
  const { result, parameters } = routine;
  const holding = g.layout.holding(result);
  if (holding.kind === 'many' && !(destination.kind === 'stream' && destination.buffer)) {
    return forEachElement(
      g,
      g.collect(result.type, (buffer) => callOf(g, callee, buffer)),
      result.type,
      destination,
    );
  }
  const setUp: Code[] = [];
  const stores: Code[] = [];
  const values = parameters.map((parameter, i) => {
    const operand = present(operands[i], 'argument');
    const held = g.layout.holding(parameter);
    const code = g.hold(operand, held);
    // An input that is never there takes no place in the call. It comes first, so its effects can too.
    if (held.kind === 'nothing') return void setUp.push(code);
    if (!isPassedInGlobal(parameters.length - 1)) return code;
    // A later operand may call the same routine, so no global is set until all have been evaluated.
    const [keep, kept] = g.keep({ code, type: parameter.type, as: held.as });
    setUp.push(keep);
    if (!isPassedInGlobal(i)) return kept.code;
    return void stores.push(g.module.globalOf(parameter, held.as).set(kept.code));
  });
  setUp.push(sequenceOf(undefined, stores));
  const buffer = holding.kind === 'many' && destination.kind === 'stream' ? destination.buffer : undefined;
  const passed = [environment, ...values, buffer].filter((operand) => operand !== undefined);
  const made = (instruction: typeof call): Code =>
    g.module.at(span, instruction(g.module.functionOf(routine), passed), shownCallee(span, routine));
  // Binaryen would merge like calls in the two arms of an `if`, and one of them would lose its place.
  if (g.callees.has(routine)) setUp.push(g.module.distinction());
  g.callees.add(routine);
  const type = typeFor(destination);
  if (canReplaceCaller(g, callee)) return sequence(type, ...setUp, made(tailCall));
  if (result.count === Count.never) return sequence(type, ...setUp, made(call), UNREACHABLE);
  return sequence(
    type,
    ...setUp,
    holding.kind === 'many' ? made(call) : g.release(made(call), holding, result, destination),
  );
}

export function generateObject(g: Generator, instances: Class): Code {
  const { type, frame, isFrame } = g.module.frames.objectLayout(instances);
  const mayShare = instances.lacksIdentity ?? g.module.frames.anonymous.has(instances);
  if (!frame) return mayShare ? g.tables.soleObject(type) : newStruct(type, []);
  return isFrame ? g.locals.frame(frame) : newStruct(type, [g.locals.frame(frame)]);
}

/** The whole program is known, so a send is a choice among direct calls. */
export function generateSend(g: Generator, send: ExprOf<'send'>, destination: Destination): Code {
  if (destination.kind === 'stream' && !destination.buffer && !isAtMostOne(send.count)) {
    return forEachElement(
      g,
      g.collect(send.type, (buffer) => generateSend(g, send, buffer)),
      send.type,
      destination,
    );
  }
  const type = typeFor(destination);
  const [keepReceiver, receiver] = g.keep(g.value(send.receiver));
  const operands = send.operands.map((operand) => g.evaluated(operand));
  const mentions = operands.map(([, mention]) => mention);

  const targets = targetsOf(receiver.type, send.method, g.module.program.classes);
  const isLast = g.tails.has(send);
  const calls = targets.map(([instances, method]) => {
    const { type: objectType, frame, isFrame } = g.module.frames.objectLayout(instances);
    const object = g.layout.convert(receiver, reference(objectType));
    const environment = frame && (isFrame ? object : fieldSlot(objectType, '$frame', object).get);
    const copied = g.methodCopies.with(send, method, targets.length, mentions, (copy) => {
      g.prepare(copy, isLast);
      if (!frame || !environment) return g.emit(copy, destination);
      const kept = g.locals.fresh(refTo(frame.type), 'receiver');
      const body = g.locals.within({ frame, code: kept.get }, () => g.emit(copy, destination));
      return sequence(type, kept.set(environment), body);
    });
    return {
      condition: isOfType(objectType, receiver.code),
      code:
        copied ??
        callOf(g, { routine: method, span: send.span, environment, operands: mentions, isLast }, destination),
    };
  });
  const last = calls.pop()?.code ?? UNREACHABLE;
  const dispatch =
    calls.length > LONGEST_NESTED_CHAIN
      ? firstThatHolds(g, type, calls, last)
      : calls.reduceRight((otherwise, { condition, code }) => ifElse(type, condition, code, otherwise), last);
  return sequence(type, keepReceiver, ...operands.map(([setUp]) => setUp), dispatch);
}
