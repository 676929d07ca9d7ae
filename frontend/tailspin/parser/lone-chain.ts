// Parses the text of a one-liner: `data` lines, and then the stages of a chain whose source is left out.
import { TailspinLexer as T } from '../../../grammar/generated/TailspinLexer.js';
import type { DataContext, StageContext } from '../../../grammar/generated/TailspinParser.js';
import type { SourceFile } from '../../../ir/source.js';
import type { Diagnostics } from '../../diagnostic.js';
import type { Stage, Statement } from '../syntax.js';
import { attemptWith, Fault } from './attempt.js';
import { Draft } from './draft.js';
import { Refusal, type Problem } from './problem.js';
import { gaps } from './recovery/gaps.js';
import { editFor, quote, type Mistake } from './recovery/mistake.js';
import { located } from './recovery/recover.js';
import { slips } from './recovery/slips.js';
import { plainDollar } from './recovery/strings.js';
import { unexpected } from './recovery/wording.js';
import { checkSequence } from './size.js';
import { Builder } from './tree/builder.js';
import { buildStage } from './tree/chains.js';
import { buildData } from './tree/statements.js';

export interface LoneChain {
  readonly data: readonly Statement[];
  readonly stages: readonly Stage[];
  readonly keys: ReadonlySet<string>;
}

interface Parts {
  readonly data: readonly DataContext[];
  readonly stages: readonly StageContext[];
}

/** After an error it is empty. The text is short, so only the first syntax error is reported. */
export function parseLoneChain(file: SourceFile, diagnostics: Diagnostics): LoneChain {
  const problems: Problem[] = [];
  let chain: LoneChain = { data: [], stages: [], keys: new Set() };
  try {
    const draft = withFirstArrow(file);
    const parts = attemptParts(draft);
    if (parts instanceof Fault) throw new Refusal(located(draft, explain(parts)));
    checkSequence(draft, [...parts.data, ...parts.stages]);
    const b = new Builder(draft, problems, diagnostics);
    chain = { data: b.each(parts.data, buildData), stages: b.each(parts.stages, buildStage), keys: b.keys };
  } catch (error) {
    if (!(error instanceof Refusal)) throw error;
    problems.push(error.problem);
  }
  for (const { code, message, span, ...advice } of problems) diagnostics.error(code, message, span, advice);
  return chain;
}

/** The grammar, and the roles of tokens, want an arrow before the first stage too. */
function withFirstArrow(file: SourceFile): Draft {
  const draft = new Draft(file);
  const start = attemptWith(draft, (parser, tokens) => {
    while (tokens.is(tokens.stream.index, T.DATA)) parser.data();
    const first = tokens.stream.index;
    if (first === tokens.end) {
      const span = draft.span(tokens.stretch(first));
      const help = 'The chain `$` gives each record as it is';
      throw new Refusal({ code: 'syntax', message: 'The chain has no stages', span, help });
    }
    return tokens.is(first, T.ELLIPSIS) || tokens.text(first) === '->'
      ? undefined
      : tokens.startOffset(first);
  });
  if (start === undefined || start instanceof Fault) return draft;
  const edit = { start, end: start, text: ' -> ' };
  // It is not listed as a change, since errors next to one are taken to be reported already.
  return new Draft(file, draft.with(edit).text, [edit]);
}

function attemptParts(draft: Draft): Parts | Fault {
  return attemptWith(draft, (parser, tokens) => {
    const data: DataContext[] = [];
    const stages: StageContext[] = [];
    while (tokens.is(tokens.stream.index, T.DATA)) data.push(parser.data());
    while (tokens.is(tokens.stream.index, T.ARROW, T.ELLIPSIS)) stages.push(parser.stage());
    return tokens.stream.index === tokens.end ? { data, stages } : new Fault(draft, tokens, parser);
  });
}

function explain(fault: Fault): Mistake {
  const { draft, tokens, at } = fault;
  if (tokens.text(at).startsWith('.') && tokens.is(at, T.FIELD, T.STRAY) && tokens.is(at - 1, T.ARROW)) {
    const meant = tokens.is(at, T.FIELD) ? `$${tokens.text(at)}` : '$';
    return { ...tokens.stretch(at), message: 'The current value is `$`', help: `Write ${quote(meant)}` };
  }
  if (fault.rules.length === 0) return afterChain(fault);
  const mends = (mistake: Mistake): boolean => !(attemptParts(draft.with(editFor(mistake))) instanceof Fault);
  const mistake =
    plainDollar(fault)[0] ??
    [...slips(fault), ...gaps(fault)].find(mends) ??
    unexpected(fault, { start: fault.offset, end: Infinity });
  return { ...mistake, message: mistake.message.replace('end of the file', 'end of the chain') };
}

function afterChain({ draft, tokens, at }: Fault): Mistake {
  if (tokens.is(at, T.TO_SINK, T.TO_MATCHERS, T.TO_STATE, T.BANG)) {
    // The arrow before the first stage is not the user's.
    const { start, end } = draft.span(tokens.stretch(at));
    return {
      ...tokens.stretch(start === end ? at + 1 : at),
      message: 'A one-liner is a single chain, which ends with its last stage',
      help: 'What that stage gives is printed. Sinks, `!` and assignments can stand inside `\\(… \\)`',
    };
  }
  return {
    ...tokens.stretch(at),
    message: `Expected \`->\` or the end of the chain, found ${quote(tokens.text(at))}`,
    help: tokens.is(at, T.BAR)
      ? 'Stages are joined with `->`'
      : 'A one-liner is a single chain, which only `data` lines may precede. Statements can stand inside `\\(… \\)`',
  };
}
