// The syntax tree of Tailspin v0. It records what was written; names are resolved when it is lowered.
import type { Span } from '../../ir/source.js';

type Node<Kind extends string, Fields = unknown> = Readonly<{ kind: Kind; span: Span } & Fields>;

/** An identifier as written, with its module prefix (`m/x`), leading `*` or trailing `#` if it has one. */
export interface Name {
  readonly text: string;
  readonly span: Span;
}

export interface File {
  readonly uses: readonly ModuleUse[];
  readonly includes: readonly StringLiteral[];
  readonly statements: readonly Statement[];
  /** All that it uses as keys, tags or declared types. */
  readonly keys: ReadonlySet<string>;
  readonly span: Span;
}

// Statements

export type Statement =
  | Definition
  | Node<'data', { types: readonly TypeDeclaration[] }>
  | Node<'emit', { chain: Chain }> // `chain !`, or a chain that ends in `-> #`
  | Node<'sink', { chain: Chain; sink: Reference | undefined }> // no sink: `!VOID`
  | Assignment
  | Test
  | Node<'assert', { chain: Chain; matcher: Matcher; description: StringLiteral }>;

export type Definition = Node<'def', { name: Name; value: Chain }> | Routine;

export type Routine = Templates | Processor | Composer;

interface Header {
  name: Name;
  parameters: readonly Name[];
  localTypes: readonly LocalType[];
}

/** Also a source, a sink or, with `operands`, an operator. */
export type Templates = Node<
  'templates',
  Header & Contracts & Body & { operands: readonly [Name, Name] | undefined }
>;

export interface Contracts {
  /** What the input must match. */
  requires: Matcher | undefined;
  /** What each emitted value must match. */
  produces: Matcher | undefined;
}

export interface Body {
  /** Missing when the templates open with a matcher. `!VOID` is an empty block. */
  block: readonly Statement[] | undefined;
  arms: readonly Arm[];
}

/** `otherwise` is an arm whose matcher has no alternatives. */
export type Arm = Node<'arm', { matcher: Matcher; block: readonly Statement[] }>;

export type Processor = Node<
  'processor',
  Header & { block: readonly Statement[]; states: readonly Typestate[] }
>;

export type Typestate = Node<'typestate', { name: Name; messages: readonly Routine[] }>;

/** `input -> @name.path: value;`, where `input ->` is optional. */
export type Assignment = Node<
  'assignment',
  {
    input: Chain | undefined;
    mode: 'set' | 'append' | 'prepend';
    /** Without the `@`, so empty for the nearest state. */
    state: Name;
    path: readonly Selector[];
    value: Chain;
  }
>;

export type TypeDeclaration =
  | Node<'type', { name: Name; matcher: Matcher }>
  | Node<'symbol-set', { name: Name; members: readonly Name[] }>;

export type LocalType = Node<'local-type', { name: Name; matcher: Matcher | undefined }>;

export type Test = Node<
  'test',
  {
    name: StringLiteral;
    uses: readonly ModuleUse[];
    modifications: readonly Statement[];
    statements: readonly Statement[];
  }
>;

/** In `prefix` and `original`, `core-system/` has the empty text. A missing prefix takes the default. */
export type ModuleUse =
  | Node<'load', ModuleOptions & { path: StringLiteral }> // `modified` when it has definitions
  | Node<'inherit', ModuleOptions & { original: Name }>; // `shadowed` when it has definitions

interface ModuleOptions {
  prefix: Name | undefined;
  provided: readonly ModuleUse[];
  definitions: readonly Statement[];
}

// Chains

export type Chain = Node<'chain', { source: Expression; stages: readonly Stage[] }>;

export type Stage =
  | Node<'value', { value: Expression }>
  | Node<'call', { target: Reference }>
  | Node<'collect', { collector: Reference }>
  | Node<'collect-groups', { collected: readonly Collected[]; by: Projection }>
  | Node<'deconstruct'>
  | Node<'matchers'> // `-> #`, always last
  | InlineTemplates;

/** With `indexes`, array templates. */
export type InlineTemplates = Node<
  'inline',
  Body & { name: Name | undefined; indexes: readonly Name[]; localTypes: readonly LocalType[] }
>;

export type Expression =
  | Node<'integer', { value: bigint; unit: string | undefined }>
  | Node<'float', { value: number; unit: string | undefined }>
  | StringLiteral
  | Node<'string-template', { template: StringLiteral }>
  | Node<'symbol', { set: Name; member: Name }> // the set's name has no `#`
  | Node<'tagged', { tag: Name; value: Expression }>
  | Reference
  | Node<'delete', { state: Name; path: readonly Selector[] }>
  | Node<'edge', { edge: 'first' | 'last' }>
  | Node<'signed', { sign: '+' | '-'; operand: Expression }> // a literal's sign is part of its value
  | Arithmetic
  | Node<'group', { chain: Chain; unit: string | undefined }> // `(chain)`, `(chain)"m"`
  | Node<'operation', { left: Expression; operator: Reference; right: Expression; unit: string | undefined }>
  | Range
  | Node<'array', { origin: Expression | undefined; items: readonly Item[] }>
  | Node<'structure', { members: readonly (KeyValue | Item)[] }>
  | Node<'relation', { tuples: readonly Chain[] }>
  | Node<'bytes', { parts: readonly (Node<'hex', { digits: string }> | Chain)[] }>
  | KeyValue;

/** Grouped by normal precedence, to the left. */
export type Arithmetic = Node<
  'arithmetic',
  { operator: '+' | '-' | '*' | '/' | '~/' | 'mod'; left: Expression; right: Expression }
>;

export type Range = Node<'range', { from: Bound; to: Bound; step: Expression | undefined }>;

export interface Bound {
  readonly value: Expression;
  readonly inclusive: boolean;
}

export type Item = Node<'item', { by: boolean; chain: Chain }>;

export type KeyValue = Node<'key-value', { key: Name; value: Chain }>;

export type StringLiteral = Node<'string', { parts: readonly StringPart[] }>;

export type StringPart =
  | Node<'text', { text: string }> // `''` and `$$` are undoubled
  | Node<'character', { code: Expression }>
  | Chain;

/** `$name(1).key::message&{parameters}`, or the same without `$` where templates or a sink are named. */
export type Reference = Node<
  'reference',
  {
    root: Node<'current'> | Node<'reflexive'> | Node<'state', { name: Name }> | Node<'name', { name: Name }>;
    path: readonly Selector[];
    message: Name | undefined;
    parameters: readonly Argument[];
  }
>;

export type Argument = Node<
  'argument',
  { name: Name; value: Chain | Lens | Node<'callable', { target: Reference }> }
>;

export type Selector = Node<'field', { key: Name }> | Lens;

export type Lens = Node<'lens', { dimensions: readonly Dimension[] }>;

export type Dimension =
  | Node<'field', { key: Name }>
  | Node<'index', { index: Expression }> // also a range
  | Node<'indexes', { indexes: readonly Expression[] }>
  | Node<'named-lens', { name: Name }>
  | Projection
  | Node<'grouping', { collected: readonly Collected[]; by: Expression }>;

export type Projection = Node<'projection', { fields: readonly { key: Name; value: Chain | undefined }[] }>;

export interface Collected {
  readonly key: Name;
  readonly collector: Reference;
}

// Matchers

export type Matcher = Node<
  'matcher',
  {
    inverted: boolean;
    /** `´´` is the criterion `anything`. */
    bound: Criterion | undefined;
    alternatives: readonly Alternative[];
  }
>;

/** With conditions alone, the criterion is `anything`. */
export type Alternative = Node<'alternative', { criterion: Criterion; conditions: readonly Condition[] }>;

export type Condition = Node<'condition', { chain: Chain; matcher: Matcher }>;

export type Criterion =
  | Node<'anything'>
  | Node<'any-string'>
  | Node<'any-number', { only?: NumberType }>
  | Node<'unit', { unit: string | undefined; only?: NumberType }> // no unit: any measure
  | Node<'equal', { value: Expression }>
  | Node<'between', { from: Bound | undefined; to: Bound | undefined }> // at least one bound
  | Node<'regex', { tag: Name | undefined; pattern: StringLiteral }>
  | Node<'type-name', { name: Name }>
  | Node<'fields', { fields: readonly FieldPattern[]; closed: boolean }>
  | Node<'entry', { key: Name; matcher: Matcher }>
  | ArrayPattern;

export type NumberType = 'integer' | 'float';

/** The built-in names of types. Without a unit they are parsed as any other name, since a program may define them. */
export const NUMBER_TYPES: ReadonlyMap<string, NumberType> = new Map([
  ['INT', 'integer'],
  ['FLOAT', 'float'],
]);

export interface FieldPattern {
  readonly key: Name;
  /** Missing for `key: VOID`. */
  readonly matcher: Matcher | undefined;
}

export type ArrayPattern = Node<
  'elements',
  {
    origin:
      | Node<'at', { value: Expression }>
      | Node<'tag', { tag: Name }>
      | Node<'unit', { unit: string }>
      | undefined;
    contents: readonly ContentPattern[];
    closed: boolean;
    /** An `equal`, `between` or `any-number` criterion. */
    length: Criterion | undefined;
  }
>;

export type ContentPattern = Node<
  'content',
  {
    pattern: Matcher | Node<'run', { contents: readonly ContentPattern[] }>;
    multiplier: Multiplier | undefined;
  }
>;

export type Multiplier = Node<'?'> | Node<'*'> | Node<'+'> | Node<'=', { count: Expression }>;

// Composers

export type Composer = Node<
  'composer',
  Header & { initial: Assignment | undefined; pattern: readonly Component[]; rules: readonly Rule[] }
>;

export type Rule = Node<'rule', { name: Name; pattern: readonly Component[] }>;

export type Component =
  | Tokens
  | Node<'skip', { pattern: readonly Component[] }>
  | Node<'capture', { name: Name; value: Component }> // only in a skip
  | Node<'update', { value: Component | undefined; assignment: Assignment }> // only in a skip
  | Node<'transform', { value: Component; stages: readonly Stage[] }>
  | Node<'array-of', { origin: Expression | undefined; pattern: readonly Component[] }>
  | Node<'structure-of', { pattern: readonly Component[] }>
  | Node<'entry-of', { key: Node<'key', { name: Name }> | Tokens; pattern: readonly Component[] }>
  | Node<'insert', { value: Expression }>;

/** `<~a|'b'>*` */
export type Tokens = Node<
  'tokens',
  { inverted: boolean; choices: readonly Token[]; multiplier: Multiplier | undefined }
>;

export type Token = Node<
  'token',
  {
    match:
      | Node<'rule-name', { name: Name }>
      | Node<'regex', { pattern: StringLiteral }>
      | Node<'literal', { value: Expression }>;
    tag: Name | undefined;
    unit: string | undefined;
  }
>;
