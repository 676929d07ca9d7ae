// The sources of chains.
import {
  because,
  bind,
  closure,
  constant,
  discard,
  each,
  fail,
  float,
  get,
  ifElse,
  integer,
  operate,
  sequence,
  single,
  string,
} from '../../../../ir/build.js';
import { PLAIN, unitLabel, type Label } from '../../../../ir/label.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Expression, Name } from '../../syntax.js';
import { lowerArithmetic, lowerGroup, lowerOperation, lowerRange } from '../arithmetic/arithmetic.js';
import { method } from '../calls/callable.js';
import { marked, mentioned, type Context } from '../context.js';
import { lowerDelete } from '../state/state-paths.js';
import { lowerChain, lowerValue } from '../values/chains.js';
import { lowerArray, lowerKeyValue, lowerStructure } from '../values/collections.js';
import { BYTES, expectKind, tagged } from '../values/kinds.js';
import { lowerRelation } from '../values/relations.js';
import { lowerString } from '../values/strings.js';
import { lowerIfPacked } from '../values/unpacking.js';
import { lowerReference } from './references.js';

export function lowerExpression(context: Context, expression: Expression): Expr {
  const lowered = lowerIfPacked(context, expression) ?? lowerByKind(context, expression);
  return marked(context, expression.span, 'value', lowered);
}

function lowerByKind(context: Context, expression: Expression): Expr {
  const { span } = expression;
  switch (expression.kind) {
    case 'integer':
      return integer(expression.value, labelOfUnit(expression.unit));
    case 'float':
      return float(expression.value, labelOfUnit(expression.unit));
    case 'string':
      return lowerString(context, expression);
    case 'string-template': {
      const signature = { name: 'string-template', isOperator: false, parameters: [] };
      const apply = method(span, undefined, signature, ([reflexive]) =>
        lowerString({ ...context, reflexive }, expression.template),
      );
      return closure(signature.name, [apply]);
    }
    case 'symbol':
      return lowerSymbol(context, expression.set, expression.member, span);
    case 'tagged':
      return tagged(
        context,
        span,
        mentioned(context, expression.tag),
        lowerValue(context, expression.value, 'the tag'),
      );
    case 'reference':
      return lowerReference(context, expression);
    case 'delete':
      return lowerDelete(context, expression);
    case 'edge':
      return (
        context.indexed?.(expression.edge) ?? fail(span, `${expression.edge} has a meaning only in an index`)
      );
    case 'signed':
    case 'arithmetic':
      return lowerArithmetic(context, expression);
    case 'group':
      return lowerGroup(context, expression);
    case 'operation':
      return lowerOperation(context, expression);
    case 'range':
      return lowerRange(context, expression);
    case 'array':
      return lowerArray(context, expression);
    case 'structure':
      return lowerStructure(context, expression);
    case 'key-value':
      return lowerKeyValue(context, expression);
    case 'relation':
      return lowerRelation(context, expression);
    case 'bytes': {
      const parts = expression.parts.map((part) =>
        part.kind === 'hex'
          ? operate(span, 'hexBytes', string(part.digits))
          : each('part', lowerChain(context, part), (value) =>
              expectKind(part.span, value(), 'bytes', BYTES),
            ),
      );
      const joined = operate(span, 'joinBytes', ...parts);
      if (expression.parts.some(({ kind }) => kind === 'hex')) return joined;
      return bind('bytes', joined, (bytes) => ifElse(operate(span, 'hasBytes', bytes()), bytes()));
    }
  }
}

const labelOfUnit = (unit: string | undefined): Label => (unit === undefined ? PLAIN : unitLabel(unit));

function lowerSymbol(context: Context, set: Name, member: Name, span: Span): Expr {
  const key = `${mentioned(context, set)}#`;
  const type = context.dictionary.typeOf(key);
  const unknown = ({ span: at }: Name, known: readonly string[], message: string): Expr =>
    because({ kind: 'unknown', what: 'symbol', at, known }, fail(at, message));
  if (type.kind !== 'symbols')
    return unknown(set, context.dictionary.symbolSets(), `No symbol set called ${set.text} is declared`);
  if (!type.members.has(member.text))
    return unknown(
      member,
      [...type.members],
      `${set.text} has no symbol ${member.text}, only ${[...type.members].join(', ')}`,
    );
  return sequence(
    type.witness
      ? discard(single(span, get(type.witness), `${set.text} is used before its declaration has run`))
      : sequence(),
    constant({ kind: 'symbol', set: type.set, value: member.text }),
  );
}
