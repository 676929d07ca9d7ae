// What lowering notes down when a program is analysed rather than compiled.
import type { Mark } from '../../ir/annotations.js';
import { cached } from '../../ir/cache.js';
import type { Takes } from '../../ir/interface.js';
import type { Span } from '../../ir/source.js';
import type { Context, Mention } from './lower/context.js';
import type { Dictionary } from './lower/types/dictionary.js';
import type { Binding } from './lower/names.js';
import type { Description } from './lower/standard/function.js';
import type { Body, Name, Reference } from './syntax.js';

export interface Declaration {
  readonly name: Name;
  readonly kind: 'value' | 'routine' | 'parameter' | 'operand' | 'rule' | 'state';
  /** Whether only the code around it can use it, so that a lack of uses shows. */
  readonly isLocal?: boolean;
  /** All of a definition that ends by repeating its name. */
  readonly whole?: Span | undefined;
  /** The name of the routine whose parameter it is, or of the processor whose message. */
  readonly owner?: Span | undefined;
}

export interface SurveyedExport {
  readonly takes: Takes;
  /** The marker of the processor whose message it is. */
  readonly processor: string | undefined;
  /** The spans that its results are marked with, for each way of reading its input. */
  readonly exact: Span;
  readonly extended: Span;
}

export class Survey {
  /** The top level of the main file. */
  main: Context | undefined;
  readonly exports: SurveyedExport[] = [];
  /** For each type that leads back to itself with the same value, the name in it that does. */
  readonly typeCycles: Name[] = [];
  private readonly marks = new Map<Span, Map<Mark['role'], Mark>>();
  readonly declarations = new Map<Span, Declaration>();
  /** From each use of a name to the definitions that it may mean. */
  readonly uses = new Map<Span, Set<Span>>();
  /** Uses of names that need no definition, since the tests have given them one. */
  excused: ReadonlySet<Span> = new Set();
  /** The templates that have arms, with what those can see. */
  readonly matchers = new Map<Body, Context>();

  /** What each name that is not defined could see. */
  readonly unknown = new Map<Span, Context>();
  /** The uses of names that no file defines, and the messages that are sent to those of the core system. */
  readonly builtIns = new Set<Name>();
  /** Those of them that name a function of a standard module. */
  readonly standardFunctions = new Map<Name, Description>();
  /** Every mention of a key, a tag or a type, with the dictionary that it is looked up in. */
  readonly keys = new Map<Name, Dictionary>();
  /** The references that send a message or pass parameters, which only types can resolve in full. */
  readonly calls = new Set<Reference>();
  /** From each `$` to the stream that it is a value of. */
  readonly flows = new Map<Span, Mark>();
  readonly inputs = new WeakMap<Mention, Mark>();

  /** Such a literal has its true type, but marks for only one of the values of each form. */
  hasPackedLiterals = false;

  constructor(readonly largeLiterals: 'packed' | 'spelled out' = 'spelled out') {}

  markOf(span: Span, role: Mark['role']): Mark {
    return cached(
      cached(this.marks, span, () => new Map()),
      role,
      () => ({ span, role }),
    );
  }

  declare(declaration: Declaration): void {
    this.declarations.set(declaration.name.span, declaration);
  }

  excuseUsesSoFar(): void {
    this.excused = new Set(this.uses.keys());
  }

  useBuiltIn(name: Name, binding: Binding): void {
    this.builtIns.add(name);
    if (binding.kind === 'callable' && binding.callable.description)
      this.standardFunctions.set(name, binding.callable.description);
  }

  use(name: Span, definition: Span): void {
    cached(this.uses, name, () => new Set()).add(definition);
  }
}
