// Chains that yield exactly one value of a given type.
import { condition } from './conditions.ts';
import { floatArithmetic, floatLiteral, floatMeasure, mixedArithmetic, numberLiteral } from './floats.ts';
import { changedRecord, recordLiteral } from './records.ts';
import { integerArithmetic, integerLiteral, measureArithmetic } from './numbers.ts';
import { deeper, isFromInput, references, withInput, type Callable, type Scope } from './scope.ts';
import { accessor, hasAccessors, withActiveIndexes, withEffects } from './effects.ts';
import { block } from './statements.ts';
import { stream } from './streams.ts';
import { ELEMENTS, FIELDS, type Type, type Typed } from './types.ts';

export function value(scope: Scope, type: Type): string {
  const { random } = scope;
  const known = references(scope).filter((reference) => reference.type === type);
  const fromInput = known.filter(({ text }) => isFromInput(text));
  const callables = scope.callables.filter(({ output }) => output === type);
  const mayNest = scope.depth > 0;
  const call = () => {
    const callable = random.pick(callables);
    const called = invocation(scope, callable);
    return callable.input ? `${value(deeper(scope), callable.input)} -> ${called}` : `$${called}`;
  };
  const read = ({ text }: Typed) =>
    hasAccessors(scope, text.slice(1)) && random.chance(0.2)
      ? `$${accessor(scope, 'read', text.slice(1))}`
      : withActiveIndexes(scope, text);
  const throughStage = () => {
    const input = random.pick([type, ...scope.types]);
    return `${value(deeper(scope), input)} -> ${stage(deeper(scope), input, type)}`;
  };
  // Inference sees a union here, so the value is boxed and its type is tested at run time.
  const amongOthers = () =>
    `[${value(deeper(scope), random.pick(scope.types))}, ${value(deeper(scope), type)}] -> $(2)`;
  return random.weighted(
    [known.length > 0 && 6, () => read(random.pick(known))],
    [fromInput.length > 0 && 4, () => read(random.pick(fromInput))],
    [1, () => literal(scope, type)],
    [mayNest && 4, () => computed(scope, type)],
    [mayNest && callables.length > 0 && 5, call],
    [mayNest && 1.5, throughStage],
    [mayNest && 1, amongOthers],
  );
}

/** The callable's name, with its parameter. */
export function invocation(scope: Scope, { name, parameter }: Callable): string {
  if (!parameter) return name;
  const given = value({ ...scope, depth: 0 }, parameter.type);
  return `${name}&{${parameter.name}: ${withEffects(scope, given, parameter.type, 0.5)}}`;
}

/** A stage that yields one value for each input. */
export function stage(scope: Scope, input: Type, output: Type): string {
  const { random } = scope;
  const inner = withInput(scope, input);
  const callables = scope.callables.filter((known) => known.input === input && known.output === output);
  const emit = (end: Scope) => `${value(end, output)} !`;
  const branch = () => block(deeper(inner), 0, 1, emit);
  return random.weighted(
    [3, () => value(inner, output)],
    [callables.length > 0 && 6, () => invocation(inner, random.pick(callables))],
    [3, () => `\\(\n${block(deeper(inner), 1, 2, emit)}\n\\)`],
    [1, () => `\\(\nwhen ${condition(inner, input)} do\n${branch()}\notherwise\n${branch()}\n\\)`],
  );
}

function literal(scope: Scope, type: Type): string {
  const { random } = scope;
  const element = ELEMENTS[type];
  if (element) return `[${random.several(1, 3, () => value(deeper(scope), element)).join(', ')}]`;
  if (type === 'integer') return integerLiteral(random);
  if (type === 'metres') return `${integerLiteral(random)}"m"`;
  if (type === 'float') return floatLiteral(random);
  if (type === 'number') return numberLiteral(random);
  if (type === 'seconds') return `${floatLiteral(random)}"s"`;
  if (type === 'mass') return `${numberLiteral(random)}"kg"`;
  if (type === 'record') return recordLiteral(random);
  if (type === 'id') return `id´${random.between(0, 9)}`;
  if (type === 'text') return `'${random.pick(['a', 'bc', 'é'])}'`;
  const fields = Object.entries(FIELDS[type] ?? {});
  return `{${fields.map(([key, field]) => `${key}: ${value(deeper(scope), field)}`).join(', ')}}`;
}

function computed(scope: Scope, type: Type): string {
  const { random } = scope;
  const inner = deeper(scope);
  if (type === 'integer') return integerArithmetic(scope);
  if (type === 'metres') return measureArithmetic(scope);
  if (type === 'float') return floatArithmetic(scope);
  if (type === 'number') return mixedArithmetic(scope);
  if (type === 'seconds' || type === 'mass') return floatMeasure(scope, type);
  if (type === 'record') return changedRecord(scope);
  if (type === 'text' && scope.types.includes('record') && random.chance(0.6))
    return `${value(inner, random.pick(['record', 'records', 'sample', 'numbers']))} -> json/print`;
  if (type === 'id') return `${value(inner, 'integer')} -> ${random.pick(['id´($)', '{id: $} -> $.id'])}`;
  if (type === 'text')
    return `${value(inner, random.pick(scope.types.filter((t) => t !== 'text')))} -> '<$;>'`;
  const element = ELEMENTS[type];
  if (!element) return `{${value(inner, type)}, ${someField(inner, type)}}`;
  const selection = () => random.pick(['1..2', 'first..last', 'last..first:-1', '[1, 1]']);
  return random.weighted(
    [3, () => `[${stream(inner, element)}, ${value(inner, element)}]`],
    [2, () => `${value(inner, type)} -> $(${selection()})`],
    [1, () => `${value(inner, type)} -> $(1..3) -> \\[i](${value(withInput(inner, element), element)} ! \\)`],
  );
}

export function someField(scope: Scope, structure: Type): string {
  const [key, type] = scope.random.pick(Object.entries(FIELDS[structure] ?? {}));
  return `${key}: ${value(scope, type)}`;
}
