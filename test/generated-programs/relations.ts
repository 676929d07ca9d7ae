// Relations that are changed and searched a tuple at a time, while earlier versions are kept.
import { deeper, withInput, type Scope } from './scope.ts';
import { stream } from './streams.ts';
import { value } from './values.ts';

/** A chain that yields what it finds, and at last the versions themselves. */
export function relationSteps(scope: Scope): string {
  const { random } = scope;
  const inner = withInput(deeper(scope), 'integer');
  const [from, to, first, owner] = ['from', 'to', 'first', 'steps'].map((prefix) => scope.freshName(prefix));
  const number = () => `(${random.pick(['$', '$ + 1', '2', `(${value(inner, 'integer')})`])} mod 5)"1"`;
  const tuple = () => `{${from}: ${number()}, ${to}: ${number()}}`;
  const whole = () => `{|${random.several(1, 2, tuple).join(', ')}|}`;
  const probe = () =>
    random.pick([whole, () => `{|{${random.pick([from, to])}: ${number()}}|}`, () => '$probe'])();
  const version = () => random.pick([`$@${owner}`, `$@${owner}`, '$before', `$${first}`]);
  const either = (operator: string, small: string) =>
    random.chance(0.7) ? `(${version()} ${operator} ${small})` : `(${small} ${operator} ${version()})`;
  const changed = () =>
    random.weighted(
      [3, () => either('union', whole())],
      [2, () => `(${version()} minus ${whole()})`],
      [2, () => `((${version()} notMatching ${probe()}) union ${whole()})`],
      [1, () => `{|${version()}..., ${tuple()}|}`],
      [1, () => `{|${tuple()}, ${version()}..., ${version()}...|}`],
    );
  const found = () => either(random.pick(['matching', 'matching', 'notMatching', 'join']), probe());
  const step = () =>
    random.weighted(
      [4, () => `@${owner}: ${changed()};`],
      [1, () => `$ -> (${version()} matching ${probe()})... -> @${owner}: ($@${owner} minus {|$|});`],
      [
        3,
        () => `[${found()}${random.pick(['', '...', ' -> $::count', ' -> $({})', `... -> {$, seen: 1}`])}] !`,
      ],
      [1, () => `[${found()} -> \\(<?($::count <=0>)> 0 ! <> $... ! \\)] !`],
    );
  return `1 -> \\${owner}(
def ${first}: {|0..${random.pick([0, 3, 24])} -> {${from}: ($ mod 5)"1", ${to}: ($ ~/ 5)"1"}|};
@: $${first};
[${stream(deeper(scope), 'integer')}, 1..4]... -> \\(
def before: $@${owner};
def probe: {|{${from}: ${number()}}|};
${random.several(2, 5, step).join('\n')}
\\) !
$@ !
$${first} !
\\${owner})`;
}
