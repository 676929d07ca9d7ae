import type { Mark } from '../../../ir/annotations.js';
import { each, type Declarations } from '../../../ir/build.js';
import type { Expr, Variable } from '../../../ir/nodes.js';
import type { Span } from '../../../ir/source.js';
import type { Diagnostics } from '../../diagnostic.js';
import type { Sources } from '../load.js';
import type { Survey } from '../survey.js';
import type { ArrayPattern, Name } from '../syntax.js';
import type { Signature } from './calls/callable.js';
import type { Decoder } from './host/decoder.js';
import type { Names } from './names.js';
import type { Recursion } from './recursion.js';
import type { ExposedProcessor } from './routines/processors.js';
import type { DeclaredKeys, Format } from './standard/declared-keys.js';
import type { StateFrame } from './state/state.js';
import type { Dictionary } from './types/dictionary.js';

/** Makes a fresh IR node for a value that has already been evaluated. */
export type Mention = () => Expr;

export type Edges = (edge: 'first' | 'last') => Expr;

/** What is shared by all the code that goes into one entry of the program. */
export interface Lowering {
  readonly recursion: Recursion;
  readonly diagnostics: Diagnostics;
  readonly sources: Sources;
  /** Present if the program is lowered to be analysed. */
  readonly survey: Survey | undefined;
  readonly checksContracts: boolean;
  /** Of the main file. */
  readonly start: Span;
  /** Reads the host's values by what the main file says of its keys. */
  readonly decoder: () => Decoder;
  /** The same for what is read from JSON or CSV. */
  readonly declaredKeys: (format: Format) => DeclaredKeys;
  readonly isLibrary: boolean;
  /** In a library, those that have been lowered so far. */
  readonly processors: ExposedProcessor[];
  /** Those of the autotyped keys of all files. */
  readonly slots: Variable[];
  /** The entry's outermost scope, which holds the definitions of every file. */
  readonly outermost: Declarations;
  /** Without string templates, only a parameter can hold templates, and other references need no check. */
  readonly mayHaveStringTemplates: boolean;
  /** Whether there can be values from JSON, CSV or JavaScript, or any null. */
  readonly meetsOutside: boolean;
  /** Whether the program reads JSON or CSV. */
  readonly hasReaders: boolean;
  /** Whether the program reads CSV, in which a column of numbers may have nulls. */
  readonly hasEmptyCells: boolean;
  /** What any file uses as a key, tag or declared type. */
  readonly keys: ReadonlySet<string>;
  /** Of all routines declared so far. */
  readonly signatures: Signature[];
  /** The names of the parameters and local types so far, whose tags may outlive their dictionaries. */
  readonly localTags: Set<string>;
  /** Definitions that have been mentioned but not lowered yet. */
  readonly pending: (() => void)[];
  /** Work that has to wait until all code has been lowered. */
  readonly finally: (() => void)[];
}

/** What the code at one place in the source can see. */
export interface Context {
  readonly lowering: Lowering;
  readonly names: Names;
  readonly dictionary: Dictionary;
  readonly state: StateFrame | undefined;
  /** `#` */
  readonly sendToMatchers: ((span: Span, value: Expr) => Expr) | undefined;
  /** `$`, which may turn out to be missing at run time. */
  readonly current: Mention | undefined;
  /** `§` */
  readonly reflexive: Mention | undefined;
  /** `first` and `last` of the array that is being indexed. */
  readonly indexed: Edges | undefined;
  /** In a type that leads back to itself: the test for a name on the way there. */
  readonly retest?: (name: Name, value: Mention) => Expr | undefined;
  /** In a type's test: the pattern that need only look at so many elements at each end of its array. */
  readonly partialScan?: { readonly array: ArrayPattern; readonly doubted: Variable };
}

export const withCurrent = (context: Context, current: Mention | undefined): Context => ({
  ...context,
  current,
});

/** Tells an analysis what source text the node stands for. */
export function marked({ lowering: { survey } }: Context, span: Span, role: Mark['role'], expr: Expr): Expr {
  if (survey) expr.marks = [...(expr.marks ?? []), survey.markOf(span, role)];
  return expr;
}

/** The text of a key, tag or type, whose mention an analysis gets to know. */
export function mentioned({ lowering, dictionary }: Context, key: Name): string {
  lowering.survey?.keys.set(key, dictionary);
  return key.text;
}

/** Runs `body` with each value of the stream as `$`. `span` is the text that takes the stream. */
export function eachCurrent(
  context: Context,
  span: Span,
  stream: Expr,
  body: (inner: Context, current: Mention) => Expr,
): Expr {
  const { survey } = context.lowering;
  return each('$', marked(context, span, 'input', stream), (current) => {
    survey?.inputs.set(current, survey.markOf(span, 'input'));
    return body(withCurrent(context, current), current);
  });
}
