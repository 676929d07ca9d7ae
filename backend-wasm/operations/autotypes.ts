// The autotype checks that are left for run time.
import { isUniform } from '../../ir/analysis/autotypes.js';
import { present } from '../../ir/invariant.js';
import type { ExprOf } from '../../ir/nodes.js';
import type { DeclaredTypes } from '../../ir/operations/index.js';
import { isOnlyNumbers, soleShape } from '../../ir/type.js';
import type { Generator } from '../generator.js';
import { BOXED, wasmType, type Value } from '../representation.js';
import { isOfType } from '../type-tests.js';
import { block, ifThen, UNREACHABLE, type Code } from '../wat.js';

/** The file's declared types, as a function that the support library can call with boxed values. */
export function declaredTypesRef({ module, layout }: Generator, declared: DeclaredTypes | undefined): Code {
  if (!declared) return '(ref.null nofunc)';
  const { accepts } = declared;
  const target = module.functionOf(accepts);
  const name = `$boxed.${target.slice(1)}`;
  const operands = accepts.parameters.map(({ type }, i) =>
    layout.convert({ code: `(local.get ${i})`, as: BOXED, type }, layout.of(type)),
  );
  const call = `(call ${target} ${operands.join(' ')})`;
  const body = layout.holding(accepts.result).kind === 'nothing' ? `${call} ${UNREACHABLE}` : call;
  return `(ref.func ${module.helper(name, () => `(func ${name} (type $Accepts) (param anyref anyref) (result i32) ${body})`)})`;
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
    code: `(call $first_sample ${g.boxed(value)} ${g.tables.key(key)})`,
    as: BOXED,
    type: variable.type,
  };
  const sampled = present(holding.kind === 'nothing' ? undefined : holding.as, 'slot');
  const takeSample = ifThen(
    undefined,
    `(ref.is_null ${slot.get})`,
    slot.set(g.layout.convert(sample, sampled)),
  );
  const check = `(call $admit ${slot.get} ${g.tables.key(key)} ${g.boxed(value)} ${declaredTypesRef(g, declared)} ${g.site(span)})`;

  // Where the result's type has one form, a look at the sample settles nearly every case.
  const shape = soleShape(type);
  const fits =
    isOnlyNumbers(type) && 'label' in as
      ? `(call $is_number_with ${slot.get} ${g.tables.label(as.label)})`
      : as.kind === 'string'
        ? `(call $is_tagged_string ${slot.get} ${g.tables.label(as.label)})`
        : shape
          ? isOfType(g.module.shapes.typeOf(shape), slot.get)
          : undefined;
  if (fits) {
    const slowly = ifThen(undefined, `(i32.eqz ${fits})`, block(undefined, takeSample, `(drop ${check})`));
    return { type, as, code: block(wasmType(as), setUp, slowly, g.layout.convert(value, as)) };
  }
  const needsCheck = !isUniform(variable.type) || value.type.name !== type.name;
  return {
    type,
    as,
    code: block(wasmType(as), setUp, takeSample, needsCheck ? g.typed(check, BOXED, type).code : value.code),
  };
}
