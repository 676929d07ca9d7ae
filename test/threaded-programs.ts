// Ways in which programs hand an array on while changing it. Each takes `$n` steps on an array of about `$n` elements, so
// a copy at each step would make it quadratic.

/** Makes templates too large to be inlined, without an effect on what they do. */
const BALLAST = `$n -> \\(<..-1> ${"'$;$;' -> !OUT::write ".repeat(60)}\\) -> !VOID`;

const STEPS = '1..$n -> \\(def i: $;';
const DONE = '\\) -> !VOID';
const ZEROS = '[1..$n -> 0]';

const SET = (ballast: string): string => `
  operator (list bump at) ${ballast} @: $list; @($at::raw): $@($at::raw) + 1; $@ ! end bump
  templates put&{where:} ${ballast} @: $; @($where::raw): 7; $@ ! end put\n`;

const inState = (start: string, step: string, result = '$@main'): string =>
  `source main @: ${start}; ${STEPS} ${step} ${DONE} ${result} ! end main`;

const withHelpers = (ballast: string): Record<string, string> => ({
  'as the input of templates':
    SET(ballast) + inState(ZEROS, '@main: $@main -> put&{where: $i} -> put&{where: 1};'),
  'as an operand': SET(ballast) + inState(ZEROS, '@main: (($@main bump $i) bump 1);'),
  'as a parameter': `
    templates into&{list:} ${ballast} def at: $; @: $list; @($at): 1; $@ ! end into
    ${inState(ZEROS, '@main: $i -> into&{list: $@main}; @main: 1 -> into&{list: $@main};')}`,
  'in a field of the state': `${SET(ballast)}
    ${inState(`{cells: ${ZEROS}, other: ${ZEROS}}`, '@main.cells: ($@main.cells bump $i); @main.other: ($@main.other bump $i);')}`,
  'in a row of a grid': `${SET(ballast)}
    ${inState(`[${ZEROS}, ${ZEROS}]`, '@main($i mod 2 + 1): ($@main($i mod 2 + 1) bump $i); @main(1): ($@main(1) bump $i);')}`,
  'in a record that goes in and comes out': `${SET('')}
    templates step ${ballast} {$, pc: $.pc + 1"1", tape: ($.tape bump $.pc::raw mod $n + 1)} ! end step
    ${inState(`{pc: 0"1", tape: ${ZEROS}, log: ${ZEROS}}`, '@main: $@main -> step -> step; @main.log($i): 1;')}`,
  'in a record that templates change in their state': `${SET('')}
    templates step ${ballast} @: $; @.pc: $@.pc + 1"1"; @.tape: ($@.tape bump $@.pc::raw mod $n + 1); $@ ! end step
    ${inState(`{pc: 0"1", tape: ${ZEROS}}`, '@main: $@main -> step -> step;')}`,
  'through templates that measure it afterwards': `
    templates mark ${ballast} def given: $; @: $; 1..2 -> @($given::length - $): $given::last; $@ ! end mark
    templates count ${ballast} {tape: $ -> \\(@: $; @.tape(1): 1; $@.tape ! \\), pc: $.pc + 1"1"} ! end count
    ${inState(`{pc: 0"1", tape: ${ZEROS}}`, '@main.tape: $@main.tape -> mark -> mark; @main: $@main -> count -> count;')}`,
  'in a result beside another': `
    templates pop ${ballast} {top: $(last), rest: $(1..last-1)} ! end pop
    templates push&{item:} ${ballast} [$..., $item::raw] ! end push
    ${inState('[0..$n]', 'def popped: $@main -> pop; @main: $popped.rest -> push&{item: $popped.top::raw + 1} -> push&{item: 0} -> pop -> $.rest;')}`,
  'through templates that only look at it': `
    templates firstTwo ${ballast} $(1..2) ! end firstTwo
    templates total ${ballast} $.list(1) + $.list($.at::raw) ! end total
    ${inState(ZEROS, '@main($i): ({list: $@main, at: $i} -> total) + ({list: $@main, at: 1} -> total) mod 5 + ($@main -> firstTwo -> $(2)) mod 3;', '$@main -> firstTwo')}`.replace(
    '@main($i): (',
    '@main($i): 0 * (',
  ),
  'through templates that return it or a changed one': `${SET('')}
    templates maybe&{k:} ${ballast} $ -> # when <?($k::raw mod 2 <=0>)> do $ ! otherwise ($ bump $k::raw) ! end maybe
    ${inState(ZEROS, '@main: $@main -> maybe&{k: $i} -> maybe&{k: 1};')}`,
  'through templates that select a row': `
    templates row&{k:} ${ballast} $($k::raw) ! end row
    ${inState(`[${ZEROS}, ${ZEROS}]`, '@main(1; $i): ($@main -> row&{k: 1} -> $(1)) + ($@main -> row&{k: 2} -> $($i));')}`,
});

const LEDGER = `
  processor Ledger
    @: [1..$ -> 1];
    source all $@Ledger ! end all
    sink post @Ledger($(1)): $(2); end post
    sink replace @Ledger: $; end replace
    templates apply&{change:} @Ledger: $@Ledger -> change; end apply
  end Ledger
  def ledger: $n -> Ledger;`;

export const THREADED: Readonly<Record<string, string>> = {
  ...withHelpers(''),
  ...Object.fromEntries(
    Object.entries(withHelpers(BALLAST)).map(([name, text]) => [`${name}, not inlined`, text]),
  ),
  'in a record through a loop': `${SET('')}
    source main
      {board: ${ZEROS}, left: ($n)"1"} -> #
      when <{left: <=0"1">}> do $.board !
      otherwise {board: ($.board bump $.left::raw), left: $.left - 1"1"} -> #
    end main`,
  'in a record that is copied through a loop': `${SET('')}
    source main
      {board: ${ZEROS}, seen: [0], left: ($n)"1"} -> #
      when <{left: <=0"1">}> do $ !
      when <?($.board($.left::raw) <=0>)> do {$, board: ($.board bump $.left::raw)} -> #
      otherwise {$, seen: [$.seen..., $.board::length], left: $.left - 1"1"} -> #
    end main`,
  'through a recursion': `${SET('')}
    operator (list fill range)
      $range -> #
      when <?($(1) <=$range(2)>)> do ($list bump $(1)) !
      otherwise def middle: ($(1) + $(2)) ~/ 2; (($list fill [$(1), $middle]) fill [$middle + 1, $(2)]) !
    end fill
    source main (${ZEROS} fill [1, $n]) ! end main`,
  'through a getter': `${LEDGER}
    source main ${STEPS} def all: $ledger::all; [$i, $all(1) + $all::length] -> !ledger::post ${DONE} $ledger::all ! end main`,
  'through a getter and a setter': `${SET('')} ${LEDGER}
    source main ${STEPS} ($ledger::all bump $i) -> !ledger::replace ${DONE} $ledger::all ! end main`,
  'through templates that a processor is given': `${LEDGER}
    templates raise @: $; @(1): $@(1) + 1; $@ ! end raise
    source main ${STEPS} 0 -> ledger::apply&{change: raise} -> !VOID ${DONE} $ledger::all ! end main`,
  'past a definition that is read before the write': inState(
    ZEROS,
    'def old: $@main; @main($i): $old(1) + $old::length;',
  ),
  'past a definition that is only measured after the write': inState(
    '[0]',
    'def old: $@main; @main: [$@main..., $i]; @main(1): $old::length;',
  ),
  'past a walk over a few of its elements': inState(ZEROS, '$@main(1..3)... -> @main($i): $ + 1;'),
  'past a matcher': inState(ZEROS, '$@main -> \\(<[](1..) ?($(1) <0..>)> @main($i): $::length; \\) -> !VOID'),
  'past a lens': `
    templates peek&{path:} $($path) ! end peek
    source main
      templates at&{path:} $@main($path) ! end at
      @: [${ZEROS}]; ${STEPS} @main(1; $i): 0 -> at&{path: :(1; 1)} -> $ + (0 -> at&{path: :(1; $i)}); ${DONE} $@ !
    end main`.replaceAll('($path)', '(path)'),
  'between two buffers': inState(
    `{front: ${ZEROS}, back: ${ZEROS}}`,
    '@main.back($i): $@main.front(1) + 1; def shown: $@main.front; @main.front: $@main.back; @main.back: $shown;',
  ),
  'off a stack and back': inState(`[${ZEROS}]`, `..|@main: ^@main(last) -> \\(@: $; @($i): 1; $@ ! \\);`),
  'off a queue and back': inState(
    `[${ZEROS}, ${ZEROS}]`,
    `..|@main: ^@main(first) -> \\(@: $; @($i): 1; $@ ! \\);`,
  ),
  'as a stack': inState('[0..$n]', '@main: [$@main..., $@main(last) + 1, 0]; @main: $@main(1..last-1);'),
  'as a stack that grows at the front': inState(
    '[0..$n]',
    '@main: [$i, 0, $@main...]; @main: $@main(2..last);',
  ),
  'as a queue': inState('[0..$n]', '@main: [$@main(2..last)..., $@main(1)]; @main(1): $i;'),
  'as a stack of records': inState(
    '[0..$n -> {depth: ($)"1"}]',
    '@main: [$@main..., {depth: 0"1"}]; @main(last).depth: 1"1"; @main: $@main(1..last-1);',
  ),
  'with an element replaced by splicing': inState(
    ZEROS,
    '@main: [$@main(1..$i-1)..., $@main($i) + $i, $@main($i+1..last)...];',
  ),
  'with an element replaced by an operator that splices': `
    operator (list with at) [$list(1..$at::raw-1)..., $at::raw, $list($at::raw+1..last)...] ! end with
    source main
      {cells: ${ZEROS}, next: 1"1"} -> #
      when <{next: <..($n)"1">}> do {cells: ($.cells with $.next::raw), next: $.next + 1"1"} -> #
      otherwise $.cells !
    end main`,
  'when two elements are swapped': inState('[0..$n]', '@main([$i, 1]): $@main([1, $i])...;'),
  'when the places in a list are written': inState(
    '[0..$n]',
    'def places: [1..$i mod 3]; @main($places): $places... -> $i;',
  ),
  'in buckets': inState('[[0..$n], [0]]', '@main(1): [$@main(1)..., $i]; @main(1; 1): $i;'),
};

export const threadedProgram = (text: string): string =>
  `composer number <INT> end number\ndef n: $ARGS(1) -> number;\n${text}\n$main -> '$;' -> !OUT::write`;
