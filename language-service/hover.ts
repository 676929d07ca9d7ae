// What is shown for a place: its type, how many values flow there, and the comment on its definition.
import type { Declaration } from '../frontend/tailspin/survey.js';
import type { Name } from '../frontend/tailspin/syntax.js';
import { mayYield } from '../ir/count.js';
import { spelled } from '../ir/label.js';
import { textOf, type Span } from '../ir/source.js';
import { isNever } from '../ir/type.js';
import { BUILT_IN_MESSAGES, BUILT_IN_NAMES, BUILT_IN_RULES, BUILT_IN_TYPES, COLLECT } from './built-ins.js';
import { countInWords, notationOf } from './notation.js';
import { occurrenceAt, type Occurrence } from './occurrences.js';
import { docOf, signatureOf } from './standard-functions.js';
import { isInComposer } from './unfinished.js';
import { covers, type Inferred, type Snapshot } from './snapshot.js';

export interface Hover {
  readonly span: Span;
  /** In Tailspin's notation. */
  readonly code: string;
  /** Plain text, a paragraph each. */
  readonly remarks: readonly string[];
}

const LONGEST_QUOTE = 30;

export function hoverAt(snapshot: Snapshot, offset: number): Hover | undefined {
  const occurrence = occurrenceAt(snapshot, offset);
  const isOnWord = occurrence && offset < occurrence.span.end;
  const named = isOnWord ? onName(snapshot, occurrence) : undefined;
  return named ?? onWord(snapshot, offset) ?? onBuiltIn(snapshot, offset) ?? onExpression(snapshot, offset);
}

/** The built-in words that are part of the syntax, and so are in no survey. */
function onWord({ file }: Snapshot, offset: number): Hover | undefined {
  const line = file.lineAt(offset);
  const words = /(?<=\.\.=\s*)collect(?=\s*\{)|(?<=[<|~]\s*)(INT|FLOAT|NUM)(?=\s*["|?>])/g;
  for (const { 0: word, index } of file.text.slice(line.start, line.end).matchAll(words)) {
    const span = { file, start: line.start + index, end: line.start + index + word.length };
    const described = isInComposer(file.text.slice(0, span.start)) ? BUILT_IN_RULES : BUILT_IN_TYPES;
    const description = word === 'collect' ? COLLECT : described.get(word);
    if (description && span.start <= offset && offset < span.end)
      return { span, code: word, remarks: [description] };
  }
  return undefined;
}

/** A parameter is explained with what it is passed to. */
function onBuiltIn(snapshot: Snapshot, offset: number): Hover | undefined {
  const { builtIns, calls, standardFunctions } = snapshot.survey;
  const isHere = ({ span }: Name): boolean => covers(span, snapshot.file, offset) && offset < span.end;
  const call = [...calls].find(
    ({ message, parameters }) => (message && isHere(message)) || parameters.some(({ name }) => isHere(name)),
  );
  if (call?.message) {
    const description = BUILT_IN_MESSAGES.get(call.message.text);
    const expression = onExpression(snapshot, offset);
    return description && expression ? { ...expression, remarks: [description] } : undefined;
  }
  const name = call?.root.kind === 'name' ? call.root.name : [...builtIns].find(isHere);
  if (!name || !builtIns.has(name)) return undefined;
  const standard = standardFunctions.get(name);
  const description =
    (standard && docOf(standard)) ?? BUILT_IN_NAMES.get(name.text) ?? BUILT_IN_MESSAGES.get(name.text);
  const code = standard ? signatureOf(name.text, standard) : name.text;
  const span = call?.parameters.find((parameter) => isHere(parameter.name))?.name.span ?? name.span;
  return description === undefined ? undefined : { span, code, remarks: [description] };
}

function onName(
  snapshot: Snapshot,
  { span, written, definitions: [definition], key }: Occurrence,
): Hover | undefined {
  const declaration = definition && snapshot.survey.declarations.get(definition);
  const comment = definition ? commentAbove(definition) : [];
  const isState = textOf(written).includes('@');
  if (declaration?.kind === 'routine' && !isState) return onRoutine(snapshot, span, declaration, comment);
  const inferred =
    snapshot.at(written, 'stream') ??
    (definition && snapshot.at(definition, 'stream')) ??
    underKey(snapshot, key);
  const name = isState ? `@${textOf(span)}` : key === undefined ? textOf(span) : spelled(key);
  if (inferred && !isNever(inferred.type))
    return { span, code: `${name}: ${notationOf(inferred)}`, remarks: isState ? [] : comment };
  return definition && { span, code: lineOf(definition), remarks: comment };
}

function underKey(
  { program }: Snapshot,
  key: string | undefined,
): Pick<Inferred, 'type' | 'program'> | undefined {
  return program && key !== undefined ? { program, type: program.fields.field(undefined, key) } : undefined;
}

/** Its inferred types read as the contract that it could have. */
function onRoutine(
  snapshot: Snapshot,
  span: Span,
  { name, whole }: Declaration,
  comment: readonly string[],
): Hover {
  const held = (kind: Declaration['kind']): string[] =>
    [...snapshot.survey.declarations.values()]
      .filter((other) => other.kind === kind && other.owner === name.span)
      .map((other) => {
        const inferred = snapshot.at(other.name.span, 'stream');
        return `${other.name.text}:${inferred ? ` ${notationOf(inferred)}` : ''}`;
      });
  const parameters = held('parameter');
  const keyword = (whole && /^\w+/.exec(textOf(whole))?.[0]) ?? 'templates';
  const [input, result] = [snapshot.inputs.get(name.span), snapshot.at(name.span, 'routine')];
  const clause = (word: string, inferred: Inferred | undefined): string[] =>
    inferred && mayYield(inferred.count) ? [`  ${word} ${notationOf(inferred)}`] : [];
  const heading = `${keyword} ${name.text}${parameters.length > 0 ? `&{${parameters.join(', ')}}` : ''}`;
  const emits =
    result?.count && keyword !== 'sink' ? [`Emits ${countInWords(result.count)} for each call.`] : [];
  return {
    span,
    code: [heading, ...clause('requires', input), ...clause('produces', result)].join('\n'),
    remarks: [...emits, ...comment],
  };
}

function onExpression(snapshot: Snapshot, offset: number): Hover | undefined {
  const [innermost] = [...snapshot.facts]
    .filter(
      ([{ span, role }]) =>
        (role === 'value' || role === 'stream') && covers(span, snapshot.file, offset) && offset < span.end,
    )
    // Of two marks on one text, the expression's own says more than the stream that it is a stage of.
    .sort(
      ([a], [b]) =>
        a.span.end - a.span.start - (b.span.end - b.span.start) ||
        Number(b.role === 'value') - Number(a.role === 'value'),
    );
  if (!innermost || !innermost[1].count) return undefined;
  const [{ span }, inferred] = innermost;
  const text = textOf(span);
  const isCurrent = text === '$';
  const flow = isCurrent
    ? [...snapshot.survey.flows].find(([at]) => at.file === span.file && at.start === span.start)?.[1]
    : undefined;
  const arriving = flow && snapshot.facts.get(flow);
  const remark = arriving
    ? `This stage gets ${countInWords(arriving.count)}.`
    : isCurrent
      ? 'One value for each call.'
      : `Yields ${countInWords(inferred.count)}.`;
  const quote = text.length <= LONGEST_QUOTE && !text.includes('\n') ? `${text}: ` : '';
  return {
    span,
    code: mayYield(inferred.count) ? quote + notationOf(inferred) : text.split('\n', 1).join(),
    remarks: /^\$?@$/.test(text) ? [] : [remark],
  };
}

function lineOf({ file, start }: Span): string {
  const line = file.lineAt(start);
  return file.text.slice(line.start, line.end).trim();
}

/** A parameter shares its line with its templates, whose comment that is. */
export function commentAbove({ file, start }: Span): string[] {
  let line = file.lineAt(start);
  if (!/^\s*(operator\s*\(\s*\S+\s+|\w+\s+)?$/.test(file.text.slice(line.start, start))) return [];
  const lines: string[] = [];
  while (line.start > 0) {
    line = file.lineAt(line.start - 1);
    const [, text] = /^\s*\/\/+ ?(.*)/.exec(file.text.slice(line.start, line.end)) ?? [];
    if (text === undefined) break;
    lines.unshift(text);
  }
  return lines.length > 0 ? [lines.join('\n')] : [];
}
