// Local rewrites that the inferred facts justify. Each keeps the facts of the node it replaces true.
import { plainInteger } from '../../analysis/forms.js';
import { afterEffectsOf, isRemovable } from '../../analysis/removable.js';
import {
  bind,
  boolean,
  is,
  constant,
  integer,
  letIn,
  nothing,
  operate,
  sequenceOf,
  withFacts,
  sequence,
} from '../../build.js';
import { Count, isAtMostOne, mayYield } from '../../count.js';
import { mayBeNull } from '../../interface.js';
import { integerConstant, type Expr, type ExprOf, type Program } from '../../nodes.js';
import { narrow, type Pattern } from '../../pattern.js';
import { isOperation, replaceChildren, rewriteProgram } from '../../traverse.js';
import {
  FALSE,
  isNever,
  isOnly,
  isOnlyNumbers,
  joinOrigins,
  mayBeContainer,
  membersOf,
  soleLabel,
  soleMember,
  soleShape,
  STRING,
  TRUE,
  type Type,
} from '../../type.js';

/** Each field that is merged on its own may make a new shape. */
const MOST_MERGED_FIELDS = 64;

export function fold(program: Program): void {
  rewriteProgram(program, folded);
}

function folded(expr: Expr): Expr {
  const guarded = withGuardFirst(expr);
  if (guarded) return guarded;
  switch (expr.kind) {
    case 'get':
      return expr.count === Count.none ? nothing() : expr;
    case 'single':
      return expr.value.count === Count.one ? expr.value : expr;
    case 'expect':
      return isNever(narrow(expr.value.type, expr.test, false)) ? expr.value : expr;
    case 'let':
      return foldedLet(expr);
    case 'scope':
      return expr.variables.length + expr.routines.length + expr.classes.length === 0 ? expr.body : expr;
    case 'sequence':
      return isFlat(expr) ? expr : withFacts(sequenceOf(expr.items), expr);
    case 'each':
      return foldedEach(expr);
    case 'if':
      return foldedIf(expr);
    case 'loop': {
      const result = expr.count === Count.one ? soleMember(expr.type) : undefined;
      return result?.kind === 'boolean' && isRemovable(expr) ? boolean(result.value) : expr;
    }
    case 'operation':
      return foldedOperation(expr);
    default:
      return expr;
  }
}

/** The check of a typestate moves out of the way, so that other passes see the state being read or changed. */
function withGuardFirst(expr: Expr): Expr | undefined {
  const inner = stateOperandOf(expr);
  const [guard, read, other] = inner?.kind === 'sequence' ? inner.items : [];
  if (guard?.kind !== 'if' || guard.otherwise.kind !== 'fail' || mayYield(guard.count)) return undefined;
  if (!read || other || !startsAtState(read)) return undefined;
  replaceChildren(expr, (child) => (child === inner ? read : child));
  return withFacts(sequence(guard, folded(expr)), expr);
}

function stateOperandOf(expr: Expr): Expr | undefined {
  if (expr.kind === 'let' || expr.kind === 'set') return expr.value;
  const names = ['field', 'snapshot', 'own', 'ownToAppend'] as const;
  return expr.kind === 'operation' && names.some((name) => isOperation(expr, name))
    ? expr.operands[0]
    : undefined;
}

function startsAtState(expr: Expr): boolean {
  const inner = stateOperandOf(expr);
  return inner ? startsAtState(inner) : expr.kind === 'get' && expr.variable.holds === 'state';
}

const isFlat = ({ items }: ExprOf<'sequence'>): boolean =>
  items.length !== 1 && items.every(({ kind }) => kind !== 'sequence');

function foldedLet(expr: ExprOf<'let'>): Expr {
  const { variable, value, body } = expr;
  if (body.kind === 'get' && body.variable === variable) return value;

  // A constant behind a check, as a tagged literal is, comes out to where it can be propagated.
  const last = value.kind === 'sequence' ? value.items.at(-1) : undefined;
  if (value.kind !== 'sequence' || last?.kind !== 'constant' || value.count !== Count.one) return expr;
  return afterEffectsOf(value.items.slice(0, -1), { ...expr, value: last });
}

function foldedEach(each: ExprOf<'each'>): Expr {
  const { variable, source, body } = each;
  if (body.kind === 'get' && body.variable === variable) return source;
  if (source.count === Count.one) return letIn(variable, source, body);
  return isAtMostOne(source.count) && each.schedule !== 'once' ? { ...each, schedule: 'once' } : each;
}

function foldedIf(expr: ExprOf<'if'>): Expr {
  const { condition, then, otherwise } = expr;
  const isEmpty = (branch: Expr): boolean => branch.kind === 'sequence' && branch.items.length === 0;
  if (condition.kind === 'constant') return condition.constant.value ? then : otherwise;
  if (isEmpty(then) && isEmpty(otherwise)) return afterEffectsOf([condition], then);
  if (then.kind !== 'constant' || otherwise.kind !== 'constant') return expr;
  return then.type === TRUE && otherwise.type === FALSE ? condition : expr;
}

function foldedOperation(expr: ExprOf<'operation'>): Expr {
  const { operation, span } = expr;
  const [first, second] = expr.operands;
  if (!first) return expr;
  switch (operation.name) {
    case 'relabel':
      if (first.kind === 'constant' && 'label' in first.constant) {
        return constant({ ...first.constant, label: operation.label });
      }
      return first.type.members.every((m) => !('label' in m) || m.label === operation.label) ? first : expr;
    case 'labelLike': {
      const label = soleLabel(expr.type);
      if (label === undefined || !second || !isRemovable(second)) return expr;
      return folded(withFacts(operate(span, { name: 'relabel', label }, first), expr));
    }
    case 'less':
    case 'lessOrEqual':
    case 'equal': {
      if (operation.name === 'equal' && second && isEmptyArrayLike(second.type, first.type)) {
        const isEmpty = (array: () => Expr): Expr =>
          operate(span, 'equal', operate(span, 'length', array()), integer(0));
        return withFacts(
          bind('array', first, (array) => afterEffectsOf([second], isEmpty(array))),
          expr,
        );
      }
      const [a, b] = [integerConstant(first), second && integerConstant(second)];
      if (a === undefined || b === undefined || first.type.name !== second?.type.name) return expr;
      return boolean({ less: a < b, lessOrEqual: a <= b, equal: a === b }[operation.name]);
    }
    case 'conforms': {
      const meetsNull = expr.operands.some(({ type }) => type.members.some(mayBeNull));
      const pattern = second && !operation.declared && !meetsNull ? patternLike(second.type) : undefined;
      return second && pattern && isRemovable(second) ? withFacts(is(first, pattern), expr) : expr;
    }
    case 'length':
    case 'lastIndex':
    case 'position':
      return foldedForBytes(expr, first, second);
    case 'toFloat':
      return isOnly(first.type, 'float') ? first : expr;
    case 'reversed':
      return isAtMostOne(first.count) ? first : expr;
    case 'ownToAppend':
      return membersOf(first.type, 'array').length > 0
        ? expr
        : folded({ ...expr, operation: { name: 'own' } });
    case 'snapshot':
    case 'own':
      return mayBeContainer(first.type) ? expr : first;
    case 'text':
      if (!second && isOperation(first, 'lines'))
        return withFacts(operate(first.span, 'readJoinedLines'), expr);
      return !second && first.count === Count.one && first.type.name === STRING.name ? first : expr;
    case 'firstIndex':
    case 'lowestIndex': {
      const array = soleMember(first.type);
      if (array?.kind !== 'array' || array.origin.first === undefined) return expr;
      const { first: value, label } = array.origin;
      return label === undefined
        ? expr
        : afterEffectsOf([first], constant({ kind: 'integer', value, label }));
    }
    case 'merge':
      return second ? fieldByField(expr, first, second) : expr;
    default:
      return expr;
  }
}

/** Whether the one is sure to be empty, and both are arrays with the same first index. */
function isEmptyArrayLike(empty: Type, other: Type): boolean {
  const [a, b] = [soleMember(empty), soleMember(other)];
  if (a?.kind !== 'array' || b?.kind !== 'array' || !isNever(a.element)) return false;
  const { first, label } = joinOrigins(a.origin, b.origin);
  return first !== undefined && label !== undefined;
}

/** Bytes start at the index 1, so a known length settles their positions. */
function foldedForBytes(expr: Expr, bytes: Expr, index: Expr | undefined): Expr {
  const member = soleMember(bytes.type);
  if (member?.kind !== 'bytes' || !member.lengths) return expr;
  const { least, most } = member.lengths;
  if (!index) return least === most ? afterEffectsOf([bytes], integer(most)) : expr;
  const at = plainInteger(index);
  return at !== undefined && at >= 0 && at <= least ? afterEffectsOf([bytes], integer(at - 1n)) : expr;
}

/** The test for having the same autotype as a sample of this type, where that is a plain type test. */
function patternLike(sample: Type): Pattern | undefined {
  const member = soleMember(sample);
  if (member?.kind === 'structure')
    return member.shape && { kind: 'structure', has: member.shape, within: member.shape };
  if (member?.kind === 'symbol')
    return member.set === undefined ? undefined : { kind: 'symbol', set: member.set };
  const label = soleLabel(sample);
  const kind = isOnlyNumbers(sample) ? 'number' : member?.kind === 'string' ? member.kind : undefined;
  return label === undefined ? undefined : kind && { kind, label };
}

/** Merging a known set of keys can change the target in place. */
function fieldByField(merge: ExprOf<'operation'>, target: Expr, part: Expr): Expr {
  const { span } = merge;
  const member = soleMember(part.type);
  const keys = member?.kind === 'keyValue' && member.key !== undefined ? [member.key] : soleShape(part.type);
  if (!keys || keys.length > MOST_MERGED_FIELDS) return merge;
  const valueIn = (source: Expr, key: string): Expr =>
    operate(span, member?.kind === 'keyValue' ? 'valueOf' : { name: 'field', key }, source);
  const merged = bind('target', target, (structure) =>
    bind('part', part, (source) =>
      keys.reduce(
        (result, key) =>
          operate(span, { name: 'putField', key }, result, operate(span, 'snapshot', valueIn(source(), key))),
        structure(),
      ),
    ),
  );
  return withFacts(merged, merge);
}
