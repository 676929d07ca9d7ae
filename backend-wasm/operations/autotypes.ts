// The autotype checks that are left for run time.
import { isUniform } from '../../ir/analysis/autotypes.js';
import { present } from '../../ir/invariant.js';
import type { ExprOf } from '../../ir/nodes.js';
import type { DeclaredTypes } from '../../ir/operations/index.js';
import { ANY, isOnlyNumbers, soleShape } from '../../ir/type.js';
import type { Generator } from '../generator.js';
import { BOXED, wasmType, type Value } from '../representation.js';
import { callbackOf } from '../callbacks.js';
import { support } from '../support/library.js';
import { drop, isNull, not, nullOf, sequence, UNREACHABLE, when } from '../wasm/build.js';
import type { Code } from '../wasm/tree.js';

/** The file's declared types, as a function that the support library can call with boxed values. */
export function declaredTypesRef({ module }: Generator, declared: DeclaredTypes | undefined): Code {
  return declared ? callbackOf(module, declared.accepts, '$Accepts', UNREACHABLE) : nullOf('nofunc');
}

export function generateAdmit(
  g: Generator,
  { slot: variable, key, value: operand, declared, span, type }: ExprOf<'admit'>,
): Value {
  const [setUp, value] = g.keep(g.value(operand));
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
  if (fits) {
    const slowly = when(not(fits), takeSample, drop(check));
    return { type, as, code: sequence(wasmType(as), setUp, slowly, g.layout.convert(value, as)) };
  }
  const needsCheck = !isUniform(variable.type) || value.type.name !== type.name;
  return {
    type,
    as,
    code: sequence(
      wasmType(as),
      setUp,
      takeSample,
      needsCheck ? g.typed(check, BOXED, type).code : value.code,
    ),
  };
}
