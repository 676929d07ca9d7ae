// What can be written at the cursor.
import { fieldsOf, messagesOf } from '../frontend/tailspin/check/members.js';
import { STANDARD_MODULE_PATHS } from '../frontend/tailspin/host-modules.js';
import type { Cause } from '../ir/annotations.js';
import { spelled } from '../ir/label.js';
import { textOf } from '../ir/source.js';
import { walkProgram } from '../ir/traverse.js';
import { ANY, isNever, joinAll, membersOf } from '../ir/type.js';
import { BUILT_IN_MESSAGES, BUILT_IN_NAMES, BUILT_IN_RULES, BUILT_IN_TYPES, COLLECT } from './built-ins.js';
import { commentAbove } from './hover.js';
import { notationOf } from './notation.js';
import { isProbe, PROBE, probe } from './probe.js';
import { Snapshot, type Inferred, type Workspace } from './snapshot.js';
import { docOf, parametersOf } from './standard-functions.js';
import { isInComposer, openIn } from './unfinished.js';

export interface Completion {
  readonly label: string;
  readonly kind:
    | 'value'
    | 'routine'
    | 'field'
    | 'message'
    | 'parameter'
    | 'unit'
    | 'tag'
    | 'symbol'
    | 'state'
    | 'rule'
    | 'module'
    | 'keyword'
    | 'character';
  /** What to insert, and what to match the typed word against, where they are not the label. */
  readonly insert?: string;
  readonly filter?: string;
  readonly detail?: string | undefined;
  readonly documentation?: string | undefined;
}

export interface Completions {
  /** Each replaces the text from here to the cursor. */
  readonly start: number;
  /** The likeliest first. */
  readonly items: readonly Completion[];
}

const KEYWORDS =
  'templates source sink operator processor composer rule state end def data when do otherwise requires produces include use stand-alone test assert VOID'.split(
    ' ',
  );

/** Where a name is being made up, and where a number is about to become a range. */
const BEFORE_OWN_WORD =
  /(^|\s)(def|rule|data|state|end|templates|source|sink|processor|composer) +$|^\s*(templates|source|sink|processor|composer) +[\w-]+&\{[^{}]*$|(?<![\w$@.-])\d+\.$/;

const TICK: Completion = {
  label: '´',
  kind: 'character',
  filter: 'tick',
  detail: 'tags a value, as in id´1',
};
const SECTION: Completion = {
  label: '§',
  kind: 'character',
  filter: 'section',
  detail: 'the value being projected',
};

const plain = (kind: Completion['kind'], labels: Iterable<string>): Completion[] =>
  [...new Set(labels)].map((label) => ({ label, kind }));

export async function completionsAt(
  path: string,
  text: string,
  offset: number,
  workspace: Workspace,
): Promise<Completions> {
  const line = text.slice(text.lastIndexOf('\n', offset - 1) + 1, offset);
  const word = /[a-z][\w/-]*$/i.exec(line)?.[0] ?? '';
  const lead = line.slice(0, line.length - word.length);
  const start = offset - word.length;
  const around = (filler: string): [string, string, string] => [
    text.slice(0, start),
    filler,
    text.slice(offset).replace(/^[\w-]*(?<!-)/, ''),
  ];
  const asking = async (
    ask: (snapshot: Snapshot) => Completion[] | undefined,
    filler = PROBE,
  ): Promise<Completions> => ({
    start,
    items: (await probe(path, around(filler), workspace, ask)) ?? [],
  });

  const innermost = openIn(lead).at(-1);
  if (/^\s*use\b.*'(std:)?$/.test(lead))
    return { start: lead.endsWith(':') ? start - 4 : start, items: plain('module', STANDARD_MODULE_PATHS) };
  if (innermost?.holds === 'text' || BEFORE_OWN_WORD.test(lead)) return { start, items: [] };
  if (/`$/.test(line)) return { start: offset - 1, items: [{ ...TICK, filter: '`' }] };
  const unit = /[\d)<]"([^"]*)$/.exec(line)?.[1];
  if (unit !== undefined && line.split('"').length % 2 === 0)
    return { start: offset - unit.length, items: unitsIn(text, text[offset] === '"') };
  if (lead.endsWith('::')) return asking(messages);
  if (/[^.]\.$/.test(lead)) return asking(fields);
  if (/\w#$/.test(lead)) return asking((snapshot) => known(snapshot, 'symbol'));
  if (lead.endsWith('@')) return asking((snapshot) => known(snapshot, 'state'));
  if (innermost?.closer === '}' && /&\{([^{}]*,)?\s*$/.test(lead)) return asking(parameters, `${PROBE}: 0`);
  if (/[$§]$/.test(lead)) return asking((snapshot) => names(snapshot, 'any'));
  if (/->\s*!\s*$/.test(lead))
    return asking((snapshot) => names(snapshot, 'callable')?.concat(plain('keyword', ['VOID'])));
  if (/\.\.=\s*$/.test(lead))
    return asking((snapshot) =>
      names(snapshot, 'callable')?.concat({ label: 'collect', kind: 'keyword', documentation: COLLECT }),
    );
  if (/->\s*$/.test(lead)) return asking((snapshot) => names(snapshot, 'callable'));
  if (innermost?.closer === ')' && /(?<![\w$§)])\(\s*[$§][\w@./-]*\s+$/.test(lead))
    return asking((snapshot) => names(snapshot, 'operator'), `${PROBE} 0`);
  if (/[<|~]\s*$/.test(lead) && isInComposer(text.slice(0, start)))
    return asking((snapshot) =>
      known(snapshot, 'rule')?.map((item) => ({ ...item, documentation: BUILT_IN_RULES.get(item.label) })),
    );
  // Editors ask by themselves after punctuation. A list of every word would then take the next Enter.
  if (/[^\s\w<|~]$/.test(line)) return { start, items: [] };

  const snapshot = await Snapshot.of(path, workspace);
  const words = snapshot instanceof Snapshot ? dataWords(snapshot, /[<|~]\s*$/.test(lead)) : [];
  return { start, items: [...words, ...plain('keyword', KEYWORDS), TICK, SECTION] };
}

function receiverOf(snapshot: Snapshot): Pick<Inferred, 'type' | 'program'> | undefined {
  const found = [...snapshot.facts].find(([{ role, span }]) => role === 'receiver' && isProbe(span))?.[1];
  const { survey, program } = snapshot;
  const isWritten = [
    ...survey.keys.keys(),
    ...[...survey.calls].flatMap(({ message }) => message ?? []),
  ].some(({ span }) => isProbe(span));
  // Code that no value reaches could be about any.
  return found && !isNever(found.type) ? found : isWritten && program ? { type: ANY, program } : undefined;
}

function fields(snapshot: Snapshot): Completion[] | undefined {
  const receiver = receiverOf(snapshot);
  if (!receiver) return undefined;
  const { type, program } = receiver;
  const shapes = membersOf(type, 'structure').map(({ shape }) => shape);
  const mentioned = shapes.includes(undefined)
    ? [...snapshot.survey.keys.keys()].map(({ text }) => text)
    : [];
  return plain(
    'field',
    [...fieldsOf(type, program), ...mentioned].filter((key) => key !== PROBE && !key.endsWith('#')),
  ).map((item) => {
    const held = joinAll(shapes.map((shape) => program.fields.field(shape, item.label)));
    return {
      ...item,
      insert: spelled(item.label),
      detail: isNever(held) ? undefined : notationOf({ type: held, program }),
    };
  });
}

function messages(snapshot: Snapshot): Completion[] | undefined {
  const receiver = receiverOf(snapshot);
  if (!receiver) return undefined;
  const distinct = new Map(messagesOf(receiver.type, receiver.program).map((each) => [each.name, each]));
  return [...distinct.values()].map(({ name, parameters: taken, method }) => ({
    label: name,
    kind: 'message',
    detail: taken.length > 0 ? `&{${taken.join(':, ')}:}` : undefined,
    documentation: method ? undefined : BUILT_IN_MESSAGES.get(name),
  }));
}

function parameters(snapshot: Snapshot): Completion[] | undefined {
  const call = [...snapshot.survey.calls].find((reference) =>
    reference.parameters.some(({ name }) => name.text === PROBE),
  );
  if (!call) return undefined;
  const receiver = call.message && snapshot.at(call.message.span, 'receiver');
  const ofMessage =
    receiver && messagesOf(receiver.type, receiver.program).filter(({ name }) => name === call.message?.text);
  const standard =
    call.root.kind === 'name' ? snapshot.survey.standardFunctions.get(call.root.name) : undefined;
  const all =
    ofMessage?.flatMap((message) => message.parameters) ?? unknownAtProbe(snapshot, 'parameter')?.known ?? [];
  const missing = all.filter((parameter) => !call.parameters.some(({ name }) => name.text === parameter));
  return plain('parameter', missing).map((item) => ({
    ...item,
    insert: `${item.label}: `,
    documentation: standard && docOf(standard),
  }));
}

type Unknown = Extract<Cause, { kind: 'unknown' }>;

function unknownAtProbe({ program }: Snapshot, what: Unknown['what']): Unknown | undefined {
  let found: Unknown | undefined;
  if (program)
    walkProgram(
      program,
      ({ cause }) => cause?.kind === 'unknown' && cause.what === what && isProbe(cause.at) && (found = cause),
    );
  return found;
}

function known(snapshot: Snapshot, what: 'symbol' | 'state' | 'rule'): Completion[] | undefined {
  const unknown = unknownAtProbe(snapshot, what);
  return unknown && plain(what, unknown.known);
}

function names(snapshot: Snapshot, wanted: 'any' | 'callable' | 'operator'): Completion[] | undefined {
  const [, context] = [...snapshot.survey.unknown].find(([span]) => textOf(span) === PROBE) ?? [];
  if (!context) return undefined;
  return [...new Set(context.names.all())].flatMap((label): Completion[] => {
    const binding = context.names.candidates(label, false)[0]?.binding;
    if (!binding) return [];
    const documentation = binding.definition
      ? commentAbove(binding.definition)[0]
      : BUILT_IN_NAMES.get(label);
    if (binding.kind === 'callable') {
      const { parameters: taken, isOperator, description } = binding.callable;
      const listed = taken.length > 0 ? `&{${taken.join(':, ')}:}` : undefined;
      return isOperator !== (wanted === 'operator')
        ? []
        : [
            {
              label,
              kind: 'routine',
              documentation: description ? docOf(description) : documentation,
              detail: description ? parametersOf(description) : listed,
            },
          ];
    }
    // A value can stand after an arrow only if it is templates, or has messages.
    const inferred = binding.definition && snapshot.at(binding.definition, 'stream');
    const isCallable = inferred
      ? isNever(inferred.type) || membersOf(inferred.type, 'object').length > 0
      : label !== 'ARGS';
    const detail = inferred && !isNever(inferred.type) ? notationOf(inferred) : undefined;
    return wanted === 'any' || (wanted === 'callable' && isCallable)
      ? [{ label, kind: 'value', detail, documentation }]
      : [];
  });
}

function unitsIn(text: string, isClosed: boolean): Completion[] {
  const written = [...text.matchAll(/(?<=[\d)<>'])"([a-z][\w /]*)"/gi)].map(([, unit = '']) => unit);
  return plain('unit', ['1', ...written]).map((item) => ({
    ...item,
    insert: isClosed ? item.label : `${item.label}"`,
  }));
}

/** Tags and symbol sets. In a matcher, a key by itself names its type. */
function dataWords({ survey }: Snapshot, isInMatcher: boolean): Completion[] {
  const dictionary = survey.main?.dictionary;
  const sets = ['json', ...(dictionary?.symbolSets() ?? [])];
  const keys = [...survey.keys.keys()]
    .map(({ text }) => text)
    .filter((key) => !sets.includes(key.replace(/#$/, '')) && spelled(key) === key);
  const types = [...BUILT_IN_TYPES]
    .filter(([label]) => !keys.includes(label))
    .map(([label, documentation]): Completion => ({ label, kind: 'keyword', documentation }));
  return [
    ...(isInMatcher ? [...plain('field', keys), ...types] : []),
    ...plain(
      'tag',
      keys.map((key) => `${key}´`),
    ),
    ...plain(
      'symbol',
      sets.map((set) => `${set}#`),
    ),
  ];
}
