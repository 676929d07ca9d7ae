// Notes that say where the types in a fault come from.
import { ValueHistory } from '../../../ir/analysis/value-history.js';
import { isTag, labelName, type Label } from '../../../ir/label.js';
import type { Expr, Program } from '../../../ir/nodes.js';
import type { Span } from '../../../ir/source.js';
import type { Note } from '../../diagnostic.js';
import type { Survey } from '../survey.js';
import { inWords } from './type-words.js';

export function tagOf({ type }: Expr): Label | undefined {
  return type.members
    .map((member) => ('label' in member ? member.label : undefined))
    .find((label) => label && isTag(label));
}

export class Provenance {
  private history: ValueHistory | undefined;

  constructor(
    private readonly program: Program,
    private readonly visited: ReadonlySet<Expr>,
    private readonly survey: Survey,
  ) {}

  /** For the values whose history is not in plain view at the fault. */
  notesOn(values: readonly Expr[], fault: Span): Note[] {
    const isInView = ({ file, start, end }: Span): boolean =>
      file === fault.file && start >= fault.start && end <= fault.end;
    return values.flatMap((value) => this.noteOn(value) ?? []).filter(({ span }) => !isInView(span));
  }

  private noteOn(value: Expr): Note | undefined {
    const history = (this.history ??= new ValueHistory(this.program, this.visited));
    const tag = tagOf(value);
    const tagging = tag && history.taggingOf(value, tag);
    if (!tagging) {
      const span = history.placeOf(value);
      return span && { span, message: `This is ${inWords(value.type)}` };
    }
    const { span } = tagging;
    const name = labelName(tag);
    if (this.survey.declarations.get(span)?.kind === 'parameter')
      return { span, message: `The parameter ${name} tags the raw value that it is given` };
    const isWrittenOut = tagging.kind === 'operation' && span.file.text.startsWith(tag, span.start);
    return {
      span,
      message: isWrittenOut ? `This has the tag ${name}` : `The key ${name} tags the raw value stored here`,
    };
  }
}
