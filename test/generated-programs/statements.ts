import { hasIndex, selecting } from './effects.ts';
import { relationSteps } from './relations.ts';
import { summary } from './summaries.ts';
import { deeper, references, withInput, withValue, type Scope } from './scope.ts';
import { stream } from './streams.ts';
import { isContainer, type Typed } from './types.ts';
import { invocation, value } from './values.ts';
import { write } from './writes.ts';

/** Some statements and then `ending`. What they define is printed last, to show any write that reached it. */
export function block(scope: Scope, least: number, most: number, ending: (end: Scope) => string): string {
  const { random } = scope;
  const lines: string[] = [];
  const defined: Typed[] = [];
  const define = ({ text, type }: Typed) => {
    const name = scope.freshName('v');
    defined.push({ text: `$${name}`, type });
    scope = withValue(scope, `$${name}`, type);
    return `def ${name}: ${text};`;
  };
  for (let left = random.between(least, most); left > 0; left--) {
    const type = random.pick(scope.types);
    const snapshots = references(scope).filter(({ text, type }) => text[1] === '@' && isContainer(type));
    lines.push(
      random.weighted(
        [1, () => define({ text: value(scope, type), type })],
        [snapshots.length > 0 && 3, () => define(random.pick(snapshots))],
        [scope.states.length > 0 && 6, () => write(scope)],
        [3, () => output(scope)],
      ),
    );
  }
  const shown = defined.filter(() => random.chance(0.85)).map((definition) => show(scope, definition));
  // A parenthesis after `!say` would open a lens, even on the next line.
  return [...lines, ...shown, ending(scope)].join('\n').replaceAll('\n(', '\n1 * (');
}

/** A value that is only looked at tempts the optimizer to skip its snapshot. */
function show(scope: Scope, definition: Typed): string {
  const part = scope.random.pick(references({ ...scope, values: [definition], states: [] }));
  return `${scope.random.pick([definition.text, `'${definition.text};'`, part.text])} -> !say`;
}

function output(scope: Scope): string {
  const { random } = scope;
  const type = random.pick(scope.types);
  const sinks = scope.callables.filter((callable) => !callable.output);
  // After a selection, a key has to be in the same lens.
  const indexed = references(scope).filter(({ text }) => hasIndex(text) && !text.includes(').'));
  const mayNest = scope.depth > 0;
  const intoSink = () => {
    const sink = random.pick(sinks);
    const input = sink.input ?? type;
    return `${random.pick([value, stream])(deeper(scope), input)} -> !${invocation(withInput(scope, input), sink)}`;
  };
  return random.weighted(
    [2, () => `${value(scope, type)} -> !say`],
    [mayNest && 3, () => `${stream(scope, type)} -> !say`],
    [mayNest && 1, () => `[${stream(scope, type)}] -> !say`],
    [mayNest && 0.5, () => `${stream(scope, type)} -> !VOID`],
    [mayNest && scope.types.includes('float') && 3, () => `${summary(scope)} -> !say`],
    [mayNest && !scope.isRepeated && 1, () => `${relationSteps(scope)} -> !say`],
    [mayNest && sinks.length > 0 && 4, intoSink],
    [
      indexed.length > 0 && 1,
      () => `${selecting(scope, random.pick(indexed).text, random.pick([0, 1, 2]))} -> !say`,
    ],
  );
}
