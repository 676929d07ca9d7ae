// Warns where a chain has to hold all of its input, because two of its stages cannot take turns.
import type { Resource } from '../../../ir/analysis/effects.js';
import { Interleaving } from '../../../ir/analysis/interleaving.js';
import { isAtMostOne } from '../../../ir/count.js';
import type { Expr, ExprOf } from '../../../ir/nodes.js';
import { traitsOf } from '../../../ir/operations/index.js';
import { textOf, type SourceFile, type Span } from '../../../ir/source.js';
import type { Diagnostics } from '../../diagnostic.js';
import type { Findings } from './findings.js';

const LONGEST_QUOTE = 40;

export function warnOfHeldInput(
  file: SourceFile,
  { program, visited }: Findings,
  diagnostics: Diagnostics,
): void {
  const nodes = [...visited];
  if (!nodes.some((node) => node.kind === 'operation' && traitsOf(node.operation).drawsOnInput)) return;
  const interleaving = new Interleaving(program, true);
  for (const stage of nodes) {
    const span = stage.kind === 'each' && spanOf(stage.source, 'input');
    if (
      !span ||
      span.file !== file ||
      isAtMostOne(stage.source.count) ||
      !interleaving.isEndless(stage.source)
    )
      continue;
    const [obstacle] = interleaving.obstacles(stage);
    if (!obstacle) continue;
    const earlier = earlierStage(stage, interleaving) ?? span;
    diagnostics.warning(
      'holds-input',
      `All of the input is held in memory before ${quote(span)} starts: both it and ${quote(earlier)} ${inWords(obstacle)}`,
      span,
      {
        notes: [{ span: earlier, message: 'This stage has to finish first' }],
        help: 'A stage takes all values before the next takes any, unless the order cannot be seen. Do both things in one stage',
      },
    );
  }
}

const spanOf = ({ marks }: Expr, ...roles: string[]): Span | undefined =>
  marks?.find(({ role }) => roles.includes(role))?.span;

/** The last one before it that it is at odds with, or else the chain's source. */
function earlierStage({ source, body }: ExprOf<'each'>, interleaving: Interleaving): Span | undefined {
  let stream = source;
  while (
    stream.kind === 'each' &&
    interleaving.between(interleaving.effects.of(stream.body), body, true).length === 0
  )
    stream = stream.source;
  return spanOf(stream, 'stream', 'value');
}

function quote(span: Span): string {
  const text = [...textOf(span).replace(/\s+/g, ' ')];
  return `\`${text.slice(0, LONGEST_QUOTE).join('')}${text.length > LONGEST_QUOTE ? '…' : ''}\``;
}

function inWords(resource: Resource): string {
  switch (resource) {
    case 'input':
      return 'read the input';
    case 'output':
      return 'write the output, or exit';
    case 'errors':
      return 'write to ERR, or exit';
    case 'files':
    case 'world':
      return 'deal with the world outside';
    case 'records':
    case 'failure':
      return 'have effects';
    default:
      return resource.name.startsWith('type-of-')
        ? `give the key ${resource.name.slice('type-of-'.length)} a type, which a data line could settle`
        : `use ${resource.name.startsWith('@') ? 'the state ' : ''}${resource.name}`;
  }
}
