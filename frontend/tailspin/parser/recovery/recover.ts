// Recovery edits a draft of the text until it parses. Each way to explain a fault comes with an edit, and the
// parser itself judges them: the one that lets it read furthest is reported. Where none helps, the broken
// statement is left out. So a suggested replacement is known to fit, and the tree always follows the grammar.
import { QuotedContext, type FileContext } from '../../../../grammar/generated/TailspinParser.js';
import { attempt, Fault } from '../attempt.js';
import type { Draft, Edit, Stretch } from '../draft.js';
import type { Problem } from '../problem.js';
import { missingEnds } from './endings.js';
import { emptyBlock, gaps, straySemicolon } from './gaps.js';
import { lineEnd } from './layout.js';
import { editFor, type Mistake } from './mistake.js';
import { omissions } from './omissions.js';
import { slips } from './slips.js';
import { runawayString, unclosedStrings } from './strings.js';
import { unexpected } from './wording.js';

/** Past either of these, the rest of the file is left out. They keep the cost linear in its size. */
const MOST_FAULTS = 50;
const MOST_CHARACTERS_REREAD = 4_000_000;

/** An edit that lets this many characters after the fault be read needs no more proof. */
const HORIZON = 3000;

export function recover(first: Fault, problems: Problem[]): { draft: Draft; tree: FileContext } {
  let fault = first;
  let allowance = MOST_CHARACTERS_REREAD;
  // On the lines just edited, a fault with no explanation of its own is taken for an echo of the last.
  let edited: Stretch = { start: 0, end: -1 };
  for (let count = 1; ; count++) {
    const trials = new Trials(fault);
    const { edit, mistake } = count < MOST_FAULTS && allowance > 0 ? trials.choose() : trials.giveUp();
    const problem = located(fault.draft, mistake ?? unexpected(fault, edit));
    const isNearby = edited.start <= problem.span.start && problem.span.start <= edited.end;
    if (!isNearby || (mistake && !fault.isAtEnd)) problems.push(problem);
    const { file, start, end } = fault.draft.span(edit);
    edited = { start, end: lineEnd(file.text, end) };

    const draft = fault.draft.with(edit);
    const rest = attempt(draft, trials.from);
    const next = rest instanceof Fault || trials.from === 0 ? rest : attempt(draft);
    if (!(next instanceof Fault)) return { draft, tree: next };
    allowance -= trials.charactersRead + draft.text.length - trials.from;
    fault = next;
  }
}

export function located(draft: Draft, mistake: Mistake): Problem {
  const { message, help, replacement, note } = mistake;
  const notes = note && [{ message: note.message, span: draft.span(note) }];
  return { code: 'syntax', message, span: draft.span(mistake), help, replacement, notes };
}

interface Remedy {
  readonly edit: Edit;
  readonly mistake?: Mistake;
}

interface Tried extends Remedy {
  /** The offset in the file up to which the edited draft makes sense. */
  readonly reach: number;
}

/** Tries remedies for one fault, on the text around it. */
class Trials {
  readonly from: number;
  charactersRead = 0;

  constructor(private readonly fault: Fault) {
    const [item] = fault.recentItems;
    this.from = fault.tokens.startOffset(item ? fault.firstOf(item) : 0);
  }

  choose(): Remedy {
    const { fault } = this;
    const mended = (mistakes: Mistake[]): Tried | undefined =>
      this.best(mistakes.map((mistake) => ({ mistake, edit: editFor(mistake) })));

    const ends = missingEnds(fault);
    const evident = mended([
      ...slips(fault),
      ...emptyBlock(fault),
      ...straySemicolon(fault),
      ...(fault.isAtEnd ? ends : []),
    ]);
    if (evident?.reach === Infinity) return evident;
    const guesses = runawayString(fault) === undefined ? [...ends, ...gaps(fault)] : [];
    const guess = mended([...unclosedStrings(fault), ...guesses]);
    if (guess?.reach === Infinity) return guess;

    // A guess must do as well as leaving the statement out.
    const omission = this.smallestOmission();
    const isCredible = guess && guess.reach >= (omission?.reach ?? 0) && guess.reach > (evident?.reach ?? 0);
    return (isCredible ? guess : evident) ?? omission ?? this.giveUp();
  }

  giveUp(): Remedy {
    const { fault } = this;
    const item = fault.rules.at(-2);
    const start = fault.tokens.startOffset(item ? fault.firstOf(item) : fault.at);
    return { edit: { start, end: fault.draft.text.length, text: '' } };
  }

  private smallestOmission(): Tried | undefined {
    for (const edits of omissions(this.fault)) {
      const best = this.best(edits.map((edit) => ({ edit })));
      if (best) return best;
    }
    return undefined;
  }

  /** The first of those that reach furthest, if that is past the fault. */
  private best(remedies: readonly Remedy[]): Tried | undefined {
    const { fault } = this;
    const faultReach = reachOf(fault);
    let best: Tried | undefined;
    for (const remedy of remedies) {
      if (best?.reach === Infinity || this.charactersRead > MOST_CHARACTERS_REREAD) break;
      const reach = this.reachAfter(remedy.edit);
      // Several things can be missing at the end of the file, and each edit supplies one.
      const isComplete = reach >= fault.draft.file.text.length;
      // Likewise, several half-written lines can wait for the same line to finish them.
      const fractionCounts = !remedy.mistake && fault.tokens.startsLine(fault.at);
      const isPast = (fractionCounts ? reach : Math.floor(reach)) > faultReach;
      const isRead = reach >= fault.draft.span(remedy.edit).end;
      if ((isPast || isComplete) && isRead && reach > (best?.reach ?? -1)) best = { ...remedy, reach };
    }
    return best;
  }

  private reachAfter(edit: Edit): number {
    const draft = this.fault.draft.with(edit);
    const to = lineEnd(draft.text, Math.max(this.fault.offset, edit.start + edit.text.length) + HORIZON);
    this.charactersRead += to - this.from;
    const result = attempt(draft, this.from, to);
    if (!(result instanceof Fault)) return Infinity;
    const isCutOff = result.isAtEnd && to < draft.text.length && !result.inside(QuotedContext);
    return isCutOff ? Infinity : reachOf(result);
  }
}

/** Of two faults at one token, the one inside fewer rules has got further, by a fraction. */
function reachOf(fault: Fault): number {
  const suspect = fault.tokens.stretch(runawayString(fault) ?? fault.at);
  return fault.draft.span(suspect).start + 1 / (fault.rules.length + 1);
}
