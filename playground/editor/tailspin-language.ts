// Highlighting. It has to cope with half-written text at every keystroke, so it knows tokens and no grammar.
import { StreamLanguage, type StringStream } from '@codemirror/language';

interface State {
  /** What is open, innermost last. A `;` ends an interpolation only outside its parentheses. */
  readonly open: ('string' | 'interpolation' | 'parenthesis')[];
  /** Whether the next word is the name of a definition. */
  expectsName: boolean;
}

const WORD = String.raw`[a-zA-Z](?:\w|-[a-zA-Z])*`;
const startingWith = (pattern: string): RegExp => new RegExp(`^(?:${pattern})`);
const anyWordOf = (words: string): RegExp =>
  startingWith(`(?:${words.replaceAll(' ', '|')})(?![\\w:´#]|-[a-zA-Z])`);

const NAME = startingWith(WORD);
const QUOTED_TYPE = /^'(?:[^']|'')*'(?=\s*<)/;
const BEFORE_NAME = anyWordOf('composer data def end processor rule sink source state templates');

/** The first to match wins. */
const TOKENS: readonly (readonly [pattern: RegExp, style: string])[] = [
  [/^\/\/.*/, 'comment'],
  [/^\[x[\s\da-f]*x\]|^\d[\d_]*(?:\.\d[\d_]*(?:[eE][+-]?\d+)?)?/, 'number'],
  [/^\.'(?:[^']|'')*'|^'(?:[^'$§]|''|\$\$)*(?:\$[\w-]*)?'(?=:)/, 'propertyName'],
  [/^"[^"']*"/, 'typeName'],
  [anyWordOf('when do otherwise operator requires produces collect by mod first last local VOID'), 'keyword'],
  [anyWordOf('use include from with provided inherited stand-alone modified shadowed'), 'keyword'],
  [anyWordOf('test assert modify program'), 'keyword'],
  [startingWith(`[$§]@?(?:${WORD})?|@(?:${WORD})?`), 'variableName.special'],
  [startingWith(`${WORD}(?:´|#(?:${WORD})?)|´`), 'typeName'],
  [startingWith(`::${WORD}`), 'variableName.function'],
  [startingWith(`\\.${WORD}|${WORD}(?=:(?!:))`), 'propertyName'],
  [anyWordOf('INT FLOAT NUM'), 'typeName'],
  [/^[A-Z]\w*/, 'className'],
  [NAME, 'variableName'],
  [/^(?:->|\.\.\.|\.\.=|[!#\\])/, 'controlOperator'],
  [/^(?:\.\.|[-+*~/=<>|^?&])/, 'operator'],
];

function inString(stream: StringStream, { open }: State): string {
  if (stream.match(/^(?:[^'$§]|''|\$\$|§§)+/)) return 'string';
  if (stream.eat("'")) {
    open.pop();
    return 'string';
  }
  open.push('interpolation');
  stream.match(startingWith(`\\$[#:]|[$§]@?(?:${WORD})?`));
  return 'variableName.special';
}

function inCode(stream: StringStream, state: State): string | null {
  if (stream.eatSpace()) return null;
  const { open, expectsName } = state;
  state.expectsName = false;
  if (expectsName && stream.match(NAME)) return 'variableName.definition';
  if (expectsName && stream.match(QUOTED_TYPE)) return 'variableName.definition';
  if (stream.match(BEFORE_NAME)) {
    state.expectsName = true;
    return 'keyword';
  }
  const token = TOKENS.find(([pattern]) => stream.match(pattern));
  if (token) return token[1];

  const character = stream.next();
  if (character === "'") {
    open.push('string');
    return 'string';
  }
  if (character === ';' && open.at(-1) === 'interpolation') {
    open.pop();
    return 'variableName.special';
  }
  if (character === '(') open.push('parenthesis');
  if (character === ')' && open.at(-1) === 'parenthesis') open.pop();
  return 'punctuation';
}

export const tailspinLanguage = StreamLanguage.define<State>({
  name: 'tailspin',
  startState: () => ({ open: [], expectsName: false }),
  token: (stream, state) => (state.open.at(-1) === 'string' ? inString : inCode)(stream, state),
  languageData: { commentTokens: { line: '//' }, closeBrackets: { brackets: ['(', '[', '{', "'", '"'] } },
});
