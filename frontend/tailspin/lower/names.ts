// Name resolution. A name means the innermost definition that has run, which is nearly always known here;
// where it is not, the choice is made at run time.
import { because, discard, fail, get, ifElse, operate, sequence, single } from '../../../ir/build.js';
import type { Expr, Variable } from '../../../ir/nodes.js';
import type { Span } from '../../../ir/source.js';
import type { Advice } from '../../diagnostic.js';
import { didYouMean } from '../../spelling.js';
import { isStandardModule } from '../host-modules.js';
import type { Name } from '../syntax.js';
import type { Callable } from './calls/callable.js';
import type { Context } from './context.js';

export type Binding = Meaning & {
  /** The name where it is defined, unless it is built in. */
  readonly definition?: Span | undefined;
};

type Meaning =
  | {
      readonly kind: 'value';
      readonly read: (span: Span) => Expr;
      readonly isParameter: boolean;
      /** For the core system's processors: a message's code, made in place so that a failure points at its use. */
      readonly answer?: (message: string, span: Span, input: () => Expr) => Expr | undefined;
    }
  | { readonly kind: 'callable'; readonly callable: Callable };

export interface Entry {
  readonly binding: Binding;
  /** Empty until the definition has run. */
  readonly witness: Variable;
  /** Which statement of its block makes the definition. Parameters come before the first. */
  readonly position: number;
}

/** A possible meaning of a name. With a witness, it holds only once that is set. */
export interface Candidate {
  readonly binding: Binding;
  readonly witness?: Variable;
}

export interface Names {
  /**
   * Innermost first; none if the name is unknown. `deferred` says that the use is inside a routine, and so
   * may run after definitions that follow it in the text.
   */
  candidates(name: string, deferred: boolean): Candidate[];
  /** Every name that is defined around here, be it further down. */
  all(): string[];
}

const notYet = (name: string): string => `${name} is used before its definition has run`;

export function valueEntry(
  variable: Variable,
  position: number,
  definition?: Span,
  isParameter = false,
): Entry {
  const read = (span: Span): Expr => single(span, get(variable), notYet(variable.name));
  return { binding: { kind: 'value', read, isParameter, definition }, witness: variable, position };
}

/** The names that the statement at `position` sees. Definitions from `uncertainFrom` on may not have run. */
export function namesInBlock(
  outer: Names,
  entries: ReadonlyMap<string, Entry>,
  position: number,
  uncertainFrom = Infinity,
): Names {
  return {
    candidates(name, deferred) {
      const entry = entries.get(name);
      if (!entry) return outer.candidates(name, deferred);
      const isOwnName = deferred && entry.position === position && entry.binding.kind === 'callable';
      if (entry.position < position || isOwnName) {
        return entry.position < uncertainFrom
          ? [{ binding: entry.binding }]
          : [entry, ...outer.candidates(name, deferred)];
      }
      // A later definition does not make a name known, but it may come to hide an outer one.
      const others = outer.candidates(name, deferred);
      return deferred && others.length > 0 ? [entry, ...others] : others;
    },
    all: () => [...entries.keys(), ...outer.all()],
  };
}

export function namesInRoutine(outer: Names): Names {
  return { candidates: (name) => outer.candidates(name, true), all: () => outer.all() };
}

/** Lowers a use of the name, once for each meaning it may have. */
export function withBinding(context: Context, name: Name, use: (binding: Binding) => Expr): Expr {
  const { text, span } = name;
  const choose = ([first, ...others]: readonly Candidate[]): Expr => {
    if (!first) {
      const { diagnostics, survey, start } = context.lowering;
      const advice = adviceOnUnknown(text, context.names.all(), span.file.path === start.file.path);
      survey?.unknown.set(span, context);
      diagnostics.report(
        survey?.excused.has(span) ? 'warning' : 'error',
        'unknown-name',
        `Nothing called ${text} is defined here`,
        span,
        advice,
      );
      return because({ kind: 'reported' }, fail(span, 'unknown name'));
    }
    const { binding, witness } = first;
    if (binding.definition) context.lowering.survey?.use(span, binding.definition);
    else context.lowering.survey?.useBuiltIn(name, binding);
    if (witness && others.length > 0) {
      return ifElse(operate(span, 'isEmpty', get(witness)), choose(others), use(binding));
    }
    // Reading a value checks it anyway.
    if (!witness || binding.kind === 'value') return use(binding);
    return sequence(discard(single(span, get(witness), notYet(text))), use(binding));
  };
  return choose(context.names.candidates(text, false));
}

const MOST_NAMES_LISTED = 8;

function listed(names: readonly string[]): string {
  const shown = [...new Set(names)].sort();
  return shown.slice(0, MOST_NAMES_LISTED).join(', ') + (shown.length > MOST_NAMES_LISTED ? ' and more' : '');
}

function adviceOnUnknown(name: string, defined: readonly string[], isInMain: boolean): Advice | undefined {
  if (defined.includes(name))
    return { help: 'It is defined further down. Inside templates, a definition comes before its uses' };
  const prefix = name.slice(0, name.lastIndexOf('/') + 1);
  const bare = name.slice(prefix.length);
  if (defined.includes(bare) && !defined.some((other) => other.startsWith(prefix)))
    return { help: `Included names have no prefix: write ${bare}`, replacement: bare };
  const siblings = prefix === '' ? [] : defined.filter((other) => other.startsWith(prefix));
  if (siblings.length > 0) return didYouMean(name, defined) ?? { help: `The module has ${listed(siblings)}` };
  const standard = `std:${prefix.slice(0, -1)}`;
  if (isStandardModule(standard)) {
    const use = `'${standard}' stand-alone`;
    return {
      help: isInMain
        ? `Start the file with: use ${use}`
        : `Only the main file's use lines count. For an included file, add there: use ${use}. A module must be handed it: with ${use} provided`,
    };
  }
  const prefixed = defined.find((other) => other.endsWith(`/${name}`));
  return prefixed === undefined
    ? didYouMean(name, defined)
    : { help: `The names of a module have its prefix: write ${prefixed}`, replacement: prefixed };
}

/** The value that a name stands for, where templates would make no sense. */
export function valueNamed(context: Context, name: Name): Expr {
  return withBinding(context, name, (binding) =>
    binding.kind === 'value'
      ? binding.read(name.span)
      : fail(name.span, `${name.text} is not a value. Call it first, as in $${name.text} -> $…`),
  );
}
