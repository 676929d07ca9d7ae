// The tokens of Tailspin v0. Every mode ends in a catch-all, so only the parser reports errors.
lexer grammar TailspinLexer;

options { superClass = NestingLexer; }

@header {import { NestingLexer } from '../nesting-lexer.js';}

tokens {
  // Given to a token by its neighbours, before parsing.
  KEY,          // a word or a quoted key before `:`
  RATIO,        // `/` that does not follow a module's name
  TAG,          // a word before `´`
  ORIGIN_TAG,   // a word before `´:`
  SYMBOL_SET,   // a word before `#member`
  COLLECT,      // `collect` where it opens a grouping
  BOUND_TICK,   // `´` on either side of a type bound
  TO_SINK,      // `->` before `!`
  TO_MATCHERS,  // `->` before `#`
  TO_STATE,     // `->` before an assignment

  // Given to a token by the refiner, when the parser gets to it.
  VARIABLE,        // a word or state that belongs to the `$` before it
  ADD,             // `+` after an operand, or as a multiplier
  SUBTRACT,        // `-` after an operand
  MODULO,          // `mod` after an operand
  LOCAL_DATA,      // `data` in a declaration that ends in `local`
  CONTRACT,        // `requires` or `produces` before a matcher, where templates open
  PREFIX,          // a module's name before `from` or `inherited`
  FED_COMPOSER,    // `composer` when its state is assigned from a chain
  LENS_OPEN,       // `(` that selects from a reference
  ENTRY_OPEN,      // `(` of a key-value matcher
  SKIP_OPEN,       // `(` around what a composer skips
  ARRAY_OF,        // `[` around a composer's pattern
  STRUCTURE_OF,    // `{` around a composer's pattern
  PATTERN_ORIGIN,  // `:` before ARRAY_OF

  INTERPOLATION_CLOSE  // `;` outside all parentheses of an interpolation
}

BLANK: SPACE+ -> skip;
COMMENT: '//' ~'\n'* -> skip;

// Reserved words

CORE_SYSTEM: 'core-system/';
INHERITED: 'inherited';
STAND_ALONE: 'stand-alone';
VOID: 'VOID';

// Keywords that are also legal names. They must stay together, from ASSERT to NAME: see `isWord`.

ASSERT: 'assert';
BY: 'by';
COMPOSER: 'composer';
DATA: 'data';
DEF: 'def';
DO: 'do';
EDGE: 'first' | 'last';
END: 'end';
FROM: 'from';
INCLUDE: 'include';
LOCAL: 'local';
MOD: 'mod';
MODIFIED: 'modified';
MODIFY: 'modify';
OPERATOR: 'operator';
OTHERWISE: 'otherwise';
PROCESSOR: 'processor';
PROGRAM: 'program';
PROVIDED: 'provided';
RULE: 'rule';
SHADOWED: 'shadowed';
TEMPLATES: 'templates' | 'source' | 'sink';
TEST: 'test';
TYPESTATE: 'state';
USE: 'use';
WHEN: 'when';
WITH: 'with';
NAME: '*'? WORD;

FIELD: '.' (NAME | '\'' (~['\n] | '\'\'')* '\'');
MESSAGE: '::' NAME;
STATE: '@' WORD_PART*;
// The state is part of the token, since `..` and `|` also meet in matchers such as `<1..|..-1>`.
APPEND: '..' SPACE* '|' SPACE* STATE;
PREPEND: '|' SPACE* '..' SPACE* STATE;

INTEGER: '0' | [1-9] [0-9_]*;
FLOAT: INTEGER '.' [0-9] [0-9_]* ([eE] [+-]? [0-9]+)?;
// No string can stand before a colon. A last `$name`, as in `'$ref'`, cannot be an interpolation either.
QUOTED_KEY: '\'' (~['$\u00a7\n] | '\'\'' | '$$')* ('$' WORD_PART*)? '\':' {this.leaveLastCharacter();};
UNIT: '"' ~["']* '"';

// Brackets

PAREN_OPEN: '(' -> pushMode(DEFAULT_MODE);
CONDITION_OPEN: '?(' -> pushMode(DEFAULT_MODE);
PAREN_CLOSE: ')' {this.closeParenthesis();};
BRACKET_OPEN: '[';
INDEXES_OPEN: '\\' WORD? '[';
BRACKET_CLOSE: ']';
BRACE_OPEN: '{';
BRACE_CLOSE: '}';
ANGLE_OPEN: '<';
ANGLE_CLOSE: '>';
STRING_OPEN: '\'' -> pushMode(STRING);
BYTES_OPEN: '[x' -> pushMode(BYTES);

// Punctuation

SEMICOLON: ';' {this.closeInterpolation(TailspinLexer.STRING, TailspinLexer.INTERPOLATION_CLOSE);};
AMPERSAND: '&';
ARROW: '->';
BACKSLASH: '\\';
BANG: '!';
BAR: '|';
CARET: '^';
COLON: ':';
COMMA: ',';
DIVIDE: '~/';
DOLLAR: '$';
DOTS: '..';
ELLIPSIS: '...';
EQUALS: '=';
HASH: '#';
MINUS: '-';
PLUS: '+';
QUESTION: '?';
SECTION: '\u00a7';
SLASH: '/';
STAR: '*';
TICK: '\u00b4';
TILDE: '~';
UNDERSCORE: '_';

STRAY: .;

fragment SPACE: [ \t\f\r\n\u00a0];
fragment WORD: [a-zA-Z] WORD_PART*;
// A hyphen needs a letter after it, so `$a-1` subtracts and `$a-b` is one name.
fragment WORD_PART: [a-zA-Z0-9_] | '-' [a-zA-Z];

mode STRING;

TEXT: (~['$\u00a7] | '\'\'' | '$$' | '\u00a7\u00a7')+;
CHARACTER_OPEN: '$#' -> pushMode(DEFAULT_MODE);
INTERPOLATION_OPEN: [$\u00a7] -> pushMode(DEFAULT_MODE);
STRING_CLOSE: '\'' -> popMode;

mode BYTES;

HEX: ([0-9a-f] [0-9a-f])+;
BYTES_CLOSE: 'x]' -> popMode;
BYTES_PAREN: '(' -> type(PAREN_OPEN), pushMode(DEFAULT_MODE);
BYTES_BLANK: SPACE+ -> skip;
BYTES_STRAY: . -> type(STRAY);
