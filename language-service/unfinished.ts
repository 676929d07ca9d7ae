// What half-written text leaves open, and what would finish it.

interface Open {
  /** The token that ends it. */
  readonly closer: string;
  /** What it lacks before and after that token. */
  before: string;
  readonly after: string;
  readonly holds: 'text' | 'statements' | 'condition' | 'matcher' | 'parts';
}

const TOKEN =
  /->\s*[!#]?|\?\(|\\[\w-]*(?:\[[^\]]*\])?\(|\\[\w-]*\)|\{\||\|\}|\[x|collect\s*\{|(?<=[\w)\]}$'"] +)[\w/-]+&\{|[$^]@|\$\$|\w+|[^]/g;

const EMITS = ' !';

function opened(token: string, around: Open | undefined): Open | undefined {
  const open = (closer: string, rest?: Partial<Open>): Open => ({
    closer,
    before: '',
    after: '',
    holds: 'parts',
    ...rest,
  });
  const [, name] = /^\\([\w-]*).*\($/s.exec(token) ?? [];
  if (name !== undefined) return open(`\\${name})`, { holds: 'statements', before: EMITS });
  if (/^collect\s*\{/.test(token)) return open('}', { after: ' by 0' });
  // In parentheses, a name right after a value is an operator.
  if (token.endsWith('&{')) return open('}', { after: around?.closer === ')' ? ' 0' : '' });
  switch (token) {
    case "'":
      return open("'", { holds: 'text' });
    case '?(':
      return open(')', { holds: 'condition', before: ' <>' });
    case '(':
      return open(')');
    case '[':
      return open(']');
    case '[x':
      return open(']', { before: ' x' });
    case '{':
      return open('}');
    case '{|':
      return open('|}');
    case '<':
      return open('>', { holds: 'matcher' });
    default:
      return undefined;
  }
}

function lackingAfter({ holds, before }: Open, token: string, previous: string): string {
  switch (holds) {
    case 'statements':
      return endingAfter(token, before);
    case 'condition':
      return token === '<' ? '' : before;
    case 'matcher':
      // A reference that starts an alternative has to be the lower bound of a range.
      if (token.startsWith('$') && /[<|]/.test(previous)) return '..';
      return token === '|' || (token === '.' && previous === '.') ? '' : before;
    case 'text':
    case 'parts':
      return before;
  }
}

/** What a statement of inline templates lacks, once the token has been added to it. */
function endingAfter(token: string, ending: string): string {
  if (token === '<') return ' !VOID';
  if (token === '@') return ': 0;';
  if (token === 'def' || (token === ':' && ending === ': 0;')) return ';';
  if (/^->\s*[!#]/.test(token)) return ending === ';' ? ending : ' ';
  const isWithinStatement = ending.endsWith(';') ? token !== ';' : ending === ' ' && token !== '$';
  return isWithinStatement || token.trim() === '' ? ending : EMITS;
}

/** Innermost last. */
export function openIn(text: string): readonly Readonly<Open>[] {
  const stack: Open[] = [];
  let commentEnd = 0;
  for (const { 0: token, index } of text.matchAll(TOKEN)) {
    const innermost = stack.at(-1);
    if (index < commentEnd) continue;
    if (token === innermost?.closer) stack.pop();
    else if (innermost?.holds === 'text') {
      if (['$', '$@', '§'].includes(token))
        stack.push({ closer: ';', before: '', after: '', holds: 'parts' });
    } else if (text.startsWith('//', index)) commentEnd = `${text}\n`.indexOf('\n', index);
    else {
      if (innermost) innermost.before = lackingAfter(innermost, token, text.charAt(index - 1));
      const inner = opened(token, innermost);
      if (inner) stack.push(inner);
    }
  }
  // Like a string, a comment is text.
  return commentEnd === text.length && text !== ''
    ? [...stack, { closer: '\n', before: '', after: '', holds: 'text' }]
    : stack;
}

/** The texts that close none, one, two and so on of the brackets, strings and interpolations that are open. */
export function closingsOf(text: string): string[] {
  const closers = openIn(text)
    .map(({ before, closer, after }) => before + closer + after)
    .reverse();
  return Array.from({ length: closers.length + 1 }, (_, count) => closers.slice(0, count).join(''));
}

/** Whether a composer has begun in the text, and has not ended. */
export function isInComposer(before: string): boolean {
  return /^\s*composer\b(?![^]*^\s*end\b)/m.test(before.split(/^(?=\s*composer\b)/m).at(-1) ?? '');
}
