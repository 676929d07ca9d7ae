// The syntax of Tailspin v0, in LL(1) form: every decision is a switch on the next token.
//
// The language itself needs more lookahead than that, since keywords are legal names and statements have no
// separator. Rather than have ANTLR explore the alternatives, which takes seconds in a cold process, tokens
// are given more precise types first; the lexer grammar lists them. Where that takes knowing the parser's
// position, an action calls the refiner just before the decision.
//
// Some rules accept more than the language does. The tree builder refuses the rest, with better messages.
parser grammar TailspinParser;

options { tokenVocab = TailspinLexer; }

@header {import type { Refiner } from '../refiner.js';}

@members {public refiner!: Refiner;}

file: use* include* statement* EOF;

include: INCLUDE quoted;

// Statements

statement: definition | data | routine | test | assignment | pipeline;

definition: DEF KEY ':' flow SEMICOLON;

pipeline: chain ('!' | toMatchers | sink | TO_STATE assignment);

sink: TO_SINK '!' (target | VOID);

assignment: (STATE | APPEND | PREPEND) path ':' flow SEMICOLON;

data: DATA declaredType (',' declaredType)*;

declaredType: name (matcher | '#' '{' members '}') | quoted matcher;

members: name (',' name)*;

// Routines

routine: {this.refiner.atRoutine();} (templates | operator | processor | composer);

templates: TEMPLATES header contracts body ending;

operator: OPERATOR PAREN_OPEN operand name parameters? operand PAREN_CLOSE localTypes contracts body ending;

operand: name;

processor: PROCESSOR header block typestate* ending;

typestate: TYPESTATE name routine* ending;

header: name parameters? localTypes;

parameters: '&' '{' (key ','?)+ '}';

localTypes: {this.refiner.atLocalTypes();} (LOCAL_DATA localType (',' localType)* LOCAL)?;

localType: (name | quoted) matcher?;

// Our extension. In v0, no body starts with a bare name.
contracts: {this.refiner.atContract();} (contract {this.refiner.atContract();})*;

contract: CONTRACT matcher localTypes;

ending: END name;

body: (block | arm) arm*;

arm: (WHEN? matcher DO? | OTHERWISE) block;

block: statement+ | '!' VOID;

// Tests and modules

test: TEST quoted use* modification? check+ END quoted;

modification: MODIFY PROGRAM statement+ END PROGRAM;

check: statement* ASSERT chain matcher quoted;

use: USE {this.refiner.atModule();} moduleUse;

moduleUse: PREFIX (inherited | FROM supply) | supply;

supply: shadowed | modified | loaded;

inherited: INHERITED (FROM moduleName)?;

shadowed: SHADOWED moduleName provision? statement+ END moduleName;

modified: MODIFIED quoted provision? statement+ END quoted;

loaded: quoted (STAND_ALONE | provision);

provision: WITH {this.refiner.atModule();} (moduleUse {this.refiner.atModule();})+ PROVIDED;

moduleName: name | CORE_SYSTEM;

// Chains

flow: chain toMatchers?;

chain: expression stage*;

toMatchers: TO_MATCHERS '#';

stage: '...' | '->' (expression | call | collector | inline);

collector: '..' '=' (target | streamGrouping);

streamGrouping: COLLECT '{' collected (',' collected)* '}' BY projection;

inline: ('\\' name? | indexes) PAREN_OPEN localTypes body inlineEnding;

indexes: INDEXES_OPEN name (SEMICOLON name)* ']';

inlineEnding: '\\' name? PAREN_CLOSE;

// Expressions

expression: scalar (rangeEnd | ':' array)? | array | braces | bytes | symbol | stringTemplate;

rangeEnd: '~'? '..' upperBound (':' sum)?;

upperBound: '~'? scalar;

scalar: tag? (sum | quoted);

tag: TAG TICK;

sum: product addend*;

addend: (ADD | SUBTRACT) product;

product: factor multiplicand*;

multiplicand: ('*' | RATIO | '~/' | MODULO) factor;

factor: sign? (INTEGER | FLOAT | EDGE | source | parenthesized) UNIT? {this.refiner.afterFactor();};

sign: '+' | '-';

parenthesized: PAREN_OPEN (keyValue | expression (application | stage* toMatchers?)) PAREN_CLOSE;

application: target expression;

array: '[' (item (',' item)*)? ']';

item: BY? flow;

braces: '{' (relation | member (',' member)*)? '}';

relation: '|' (flow (',' flow)*)? '|';

member: keyValue | item;

keyValue: key flow;

bytes: BYTES_OPEN bytesPart+ BYTES_CLOSE;

bytesPart: HEX | parenthesized;

symbol: setName '#' name;

setName: SYMBOL_SET qualifier?;

// Strings

stringTemplate: '_' quoted;

quoted: STRING_OPEN stringPart* STRING_CLOSE;

stringPart: TEXT | character | interpolation;

character: CHARACTER_OPEN sum INTERPOLATION_CLOSE;

interpolation
  : INTERPOLATION_OPEN {this.refiner.atSelector();} (':' expression | root? suffixes) stage* toMatchers?
    INTERPOLATION_CLOSE
  ;

// References

source: read | deletion;

read: ('$' {this.refiner.afterDollar();} variable? | SECTION) suffixes;

variable: VARIABLE qualifier?;

deletion: '^' STATE path;

target: root suffixes;

root: name qualifier? | STATE;

// A target in a place that also takes a value, where `first` and `last` are values.
call: callRoot suffixes;

callRoot: plainName qualifier? | STATE;

suffixes: path MESSAGE? argumentList?;

path: {this.refiner.atSelector();} lens? step*;

step: field {this.refiner.atSelector();} lens?;

field: FIELD qualifier? '#'?;

argumentList: '&' '{' (argument ','?)+ '}';

argument: key (chain | call | lensValue);

lensValue: ':' PAREN_OPEN dimensions PAREN_CLOSE;

lens: LENS_OPEN dimensions PAREN_CLOSE;

dimensions: dimension? (SEMICOLON dimension)*;

dimension: index | indexList | key | plainName | projection | grouping;

index: scalar rangeEnd?;

indexList: '[' index (',' index)* ']';

projection: '{' (projected (',' projected)*)? '}';

projected: key flow?;

grouping: COLLECT '{' collected (',' collected)* '}' BY expression;

collected: key target;

// Matchers

matcher: '<' ('~'? typeBound? alternative ('|' alternative)*)? '>';

typeBound: BOUND_TICK criterion? BOUND_TICK;

alternative: ('=' expression | criterion | condition) condition*;

condition: CONDITION_OPEN chain matcher PAREN_CLOSE;

criterion
  : {this.refiner.atCriterion();}
    ( limits
    | UNIT (':' elements)?
    | ORIGIN_TAG TICK ':' elements
    | elements
    | fields
    | ENTRY_OPEN fieldPattern PAREN_CLOSE
    | typeName
    )
  ;

// A range, or a scalar whose meaning depends on where it stands: a regex, a length or an array's origin.
limits: upTo | scalar ('~'? upTo | ':' elements)?;

upTo: '..' upperBound?;

typeName: plainName qualifier? '#'? UNIT?;

fields: '{' (fieldPattern | ',')* VOID? '}';

fieldPattern: key (matcher | VOID);

elements: '[' content? (',' content?)* VOID? ']' length?;

length: PAREN_OPEN limits PAREN_CLOSE;

content: (matcher | run) {this.refiner.atMultiplier();} multiplier?;

run: PAREN_OPEN content (':' content)+ PAREN_CLOSE;

multiplier: '?' | '*' | ADD | '=' (INTEGER | source);

// Composers

composer
  : (COMPOSER header assignment? | FED_COMPOSER header chain TO_STATE assignment) pattern namedPattern* ending
  ;

namedPattern: RULE key pattern;

pattern: skips (component laterComponent*)?;

laterComponent: (',' skips)? component;

// What trails a key's value goes to the innermost component. The tree builder shares it out.
component
  : {this.refiner.atComponent();}
    ( key entryValue
    | tokenMatcher (':' entryValue | trailers)
    | (arrayOf | structureOf | expression (PATTERN_ORIGIN arrayOf)?) trailers
    )
  ;

entryValue: skips component;

arrayOf: ARRAY_OF pattern ']';

structureOf: STRUCTURE_OF pattern '}';

skips: {this.refiner.beforeComponent();} (skipped {this.refiner.beforeComponent();})*;

trailers: {this.refiner.afterComponent();} (trailer {this.refiner.afterComponent();})*;

trailer: stage | skipped;

skipped: SKIP_OPEN skippedPart+ PAREN_CLOSE;

skippedPart: capture | assignment | component (TO_STATE assignment)?;

capture: DEF KEY ':' component SEMICOLON;

tokenMatcher: '<' '~'? choice ('|' choice)* '>' {this.refiner.atMultiplier();} multiplier?;

choice: (tag? (name | quoted) | '=' tag? (source | quoted)) UNIT?;

// Names

key: keyName ':';

keyName: KEY qualifier? '#'?;

qualifier: '/' name;

name: plainName | EDGE;

plainName
  : NAME | ASSERT | BY | COMPOSER | DATA | DEF | DO | END | FROM | INCLUDE | LOCAL | MOD | MODIFIED | MODIFY
  | OPERATOR | OTHERWISE | PROCESSOR | PROGRAM | PROVIDED | RULE | SHADOWED | TEMPLATES | TEST | TYPESTATE
  | USE | WHEN | WITH
  ;
