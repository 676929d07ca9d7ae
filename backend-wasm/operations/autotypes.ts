// The autotype checks that are left for run time.
import { admittedType, isUniform } from '../../ir/analysis/autotypes.js';
import { present } from '../../ir/invariant.js';
import type { ExprOf } from '../../ir/nodes.js';
import type { DeclaredTypes } from '../../ir/operations/index.js';
import { isFailure, withoutFailures } from '../../ir/parse-failure.js';
import { ANY, isNever, isOnlyNumbers, membersOf, soleShape } from '../../ir/type.js';
import type { Generator } from '../generator.js';
import { BOXED, wasmType, type Value } from '../representation.js';
import { callbackOf } from '../callbacks.js';
import { support, supportGlobal } from '../support/library.js';
import { anyOf, drop, ifElse, isNull, not, nullOf, sequence, UNREACHABLE, when } from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';

/** The file's declared types, as a function that the support library can call with boxed values. */
export function declaredTypesRef({ module }: Generator, declared: DeclaredTypes | undefined): Code {
  return declared ? callbackOf(module, declared.accepts, '$Accepts', UNREACHABLE) : nullOf('nofunc');
}

export function generateAdmit(g: Generator, node: ExprOf<'admit'>): Value {
  const [setUp, value] = g.keep(g.value(node.value));
  const as = g.layout.of(node.type);
  const checked = checkedValue(g, node, value);
  const code = unlessAllIsParsed(g, node, value, checked) ?? checked;
  return { type: node.type, as, code: sequence(wasmType(as), setUp, code) };
}

/** Where only a composer's failure could break the key's type, a run that has made none just tags the value. */
function unlessAllIsParsed(
  g: Generator,
  { slot: variable, key, type, isLast, isNeverFirst }: ExprOf<'admit'>,
  value: Value,
  checked: Code,
): Code | undefined {
  const [samples, given] = [withoutFailures(variable.type), withoutFailures(value.type)];
  if (isUniform(variable.type) || isNever(given) || !isUniform(samples)) return undefined;
  const tagged = admittedType(given, key, samples);
  const as = g.layout.of(type);
  const needsTag = tagged.name !== given.name;
  const bare = g.layout.of(tagged);
  if (needsTag && !('label' in bare)) return undefined;
  const usual = needsTag
    ? { code: g.layout.convert({ ...value, type: given }, bare), type: tagged, as: bare }
    : value;
  const sample = g.slot(variable).get;
  const needsCheck = anyOf([
    supportGlobal('$has_parse_failure'),
    ...(isLast || isNeverFirst ? [] : [isNull(sample)]),
    ...(membersOf(samples, 'array').length > 0 ? [not(support('$is_whole_sample', sample))] : []),
  ]);
  return ifElse(wasmType(as), needsCheck, checked, g.layout.convert(usual, as), 'unlikely');
}

function checkedValue(
  g: Generator,
  { slot: variable, key, declared, span, type }: ExprOf<'admit'>,
  value: Value,
): Code {
  const holding = g.layout.holding(variable);
  const slot = g.slot(variable);
  const as = g.layout.of(type);
  const sample = {
    code: support('$first_sample', g.boxed(value), g.tables.key(key)),
    as: BOXED,
    type: variable.type,
  };
  const sampled = present(holding.kind === 'nothing' ? undefined : holding.as, 'slot');
  const takeSample = when(isNull(slot.get), slot.set(g.layout.convert(sample, sampled)));
  const check = support(
    '$admit',
    slot.get,
    g.tables.key(key),
    g.boxed(value),
    declaredTypesRef(g, declared),
    g.site(span),
  );

  // Where the result's type has one form, a look at the sample settles nearly every case.
  const shape = soleShape(type);
  const fits =
    isOnlyNumbers(type) && 'label' in as
      ? support('$is_number_with', slot.get, g.tables.label(as.label))
      : as.kind === 'string'
        ? support('$is_tagged_string', slot.get, g.tables.label(as.label))
        : shape
          ? g.module.shapes.test([shape], { code: slot.get, type: ANY })
          : undefined;
  if (fits && !value.type.members.some(isFailure)) {
    const slowly = when(not(fits), takeSample, drop(check));
    return sequence(wasmType(as), slowly, g.layout.convert(value, as));
  }
  const needsCheck =
    !isUniform(variable.type) || value.type.name !== type.name || value.type.members.some(isFailure);
  return sequence(wasmType(as), takeSample, needsCheck ? g.typed(check, BOXED, type).code : value.code);
}
