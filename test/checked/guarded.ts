// Correct programs with code that would fail on their values, but is kept from them. All run to the end.

const EITHER = `when <?($mode::raw <='next'>)> do $ + 1 ! otherwise $::length !`;

export const GUARDED: Readonly<Record<string, string>> = {
  'a parameter': `
    templates measure&{mode:} ${EITHER} end measure
    [1, 2] -> measure&{mode: 'length'} -> !OUT::write`,
  'a parameter that is passed on': `
    templates measure&{mode:} ${EITHER} end measure
    templates report&{how:} $ -> measure&{mode: $how::raw} ! end report
    [1, 2] -> report&{how: 'length'} -> !OUT::write`,
  'a parameter that differs between call sites': `
    templates measure&{mode:} ${EITHER} end measure
    [1, 2] -> measure&{mode: 'length'} -> !OUT::write
    4 -> measure&{mode: 'next'} -> !OUT::write`,
  'a parameter, in front of a call': `
    templates next $ + 1 ! end next
    templates step&{kind:} when <?($kind::raw <=1>)> do $ -> next ! otherwise $ ! end step
    'a' -> step&{kind: 2} -> !OUT::write`,
  'a symbol': `
    data form #{round, square}
    templates area&{shape:}
      when <?($shape <=form#round>)> do $.radius * 3 !
      otherwise $.side * 4 !
    end area
    {side: 2"m"} -> area&{shape: form#square} -> !OUT::write`,
  'an operand': `
    operator (value scaled factor)
      $factor -> \\(<=1> $value ! <> $value * $ ! \\) !
    end scaled
    ('word' scaled 1) -> !OUT::write`,
  'a definition': `
    def mode: 'length';
    [1, 2] -> \\(${EITHER} \\) -> !OUT::write`,
  'a definition that is computed': `
    def verbose: $ARGS::length;
    def settings: {name: 'plain'};
    $verbose -> \\(<5..> $settings.details ! <> $settings.name ! \\) -> !OUT::write`,
  'a field': `
    templates area
      when <{kind: <='circle'>}> do $.radius * 3 !
      when <{kind: <='square'>}> do $.side * 4 !
    end area
    {kind: 'square', side: 2"m"} -> area -> !OUT::write`,
  'a field of the settings': `
    def settings: {cached: 0, name: 'plain'};
    source folder $settings.cacheFolder ! end folder
    $settings -> \\(<{cached: <=1>}> $folder ! <> 'none' ! \\) -> !OUT::write`,
  'a type test, in front of a source that reads a definition': `
    def settings: {name: 'plain'};
    source folder $settings.cacheFolder ! end folder
    $settings -> \\(<´´ {cacheFolder: <>}> $folder ! <> 'none' ! \\) -> !OUT::write`,
  'a state': `
    templates walk
      @: 0;
      $... -> #
      when <?($@ <3..>)> do $ + 1 !
      otherwise @: $@ + 1; $ !
    end walk
    ['a', 'b'] -> walk -> !OUT::write`,
  'a flag that tells whether a state has a field': `
    templates latest
      @: {seen: 0};
      $ -> #
      when <?($@.seen::raw <=1>)> do $@.value !
      otherwise 'nothing yet' !
    end latest
    1 -> latest -> !OUT::write`,
  'a flag that tells whether a state is set': `
    templates remember&{keep:}
      when <?($keep::raw <=1>)> do @: $; $@ !
      when <?($keep::raw <=2>)> do $@ + 1 !
      otherwise $ !
    end remember
    'a' -> remember&{keep: 1} -> !OUT::write`,
  'an earlier arm': `
    templates describe
      when <0..> do 'count $;' !
      otherwise $.reason !
    end describe
    5 -> describe -> !OUT::write`,
  'an earlier arm for the empty array': `
    templates head
      when <[](0)> do 'empty' !
      otherwise $.first !
    end head
    [] -> head -> !OUT::write`,
  'an earlier alternative': `
    templates known when <=1|='one'> do 'yes' ! end known
    1 -> known -> !OUT::write`,
  'an earlier condition': `
    templates big&{deep:} when <?($deep::raw <=1>) ?($.size <9..>)> do 'big' ! otherwise 'small' ! end big
    7 -> big&{deep: 0} -> !OUT::write`,
  'the lower bound of a matcher': `
    templates within&{top:} when <5..$top.limit> do 'in' ! otherwise 'out' ! end within
    1 -> within&{top: 'none'} -> !OUT::write`,
  'a regex': `
    templates value when <'[0-9]+'> do $ + 0 ! otherwise $ ! end value
    'word' -> value -> !OUT::write`,
  'a filter': `
    def row: {name: 'a', paid: 0};
    $row -> \\(<{paid: <=1>}> $ ! \\) -> $.receipt -> !OUT::write`,
  'a filter in front of a sink': `
    sink total $.amount -> !OUT::write end total
    [{name: 'a'}]... -> \\(<{name: <='b'>}> $ ! \\) -> !total`,
  'an empty range': `
    templates grow&{times:} def start: $; 1..$times::raw -> $start + $ ! end grow
    'text' -> grow&{times: 0} -> !OUT::write`,
  'a range over an empty array': `
    templates lengths def all: $; 1..$all::length -> $all.size ! end lengths
    [] -> lengths -> !OUT::write`,
  'a range that runs backwards': `
    def word: 'a';
    3..1 -> $word * $ -> !OUT::write`,
  'an empty slice': `
    templates rest $(2..last)... -> $.name ! end rest
    ['header'] -> rest -> !OUT::write`,
  'an empty string': `
    def unit: 'm';
    ''... -> $unit + 1 -> !OUT::write`,
  'array templates on an empty array': `
    def label: 'x';
    [1..0] -> \\[i]($label + $i ! \\) -> !OUT::write`,
  'no arguments': `
    def options: {name: 'a'};
    $ARGS... -> $options.extra -> !OUT::write`,
  'an empty range in front of a collector': `
    def word: 'a';
    1..0 -> $word -> ..=Sum&{of: :()} -> !OUT::write`,
  'the end of a recursion': `
    templates repeat&{with:}
      when <=0> do 'done' !
      otherwise $with + $ ! $ - 1 -> #
    end repeat
    0 -> repeat&{with: 'x'} -> !OUT::write`,
  'a composer alternative': `
    composer item&{base:}
      <number|word>
      rule number: <INT> -> $ + $base
      rule word: <'[a-z]+'>
    end item
    'abc' -> item&{base: 'none'} -> !OUT::write`,
  'composer alternatives that give one key two types': `
    composer item
      <number|word>
      rule number: {value: <INT>}
      rule word: {value: <'[a-z]+'>}
    end item
    'abc' -> item -> $.value -> !OUT::write`,
  'an optional part of a composer': `
    def defaults: {name: 'a'};
    composer item
      <'[a-z]+'> <extra>?
      rule extra: <='!'> -> $defaults.mark
    end item
    'abc' -> item -> !OUT::write`,
  'a second value that goes with it': `
    templates show&{kind:, item:}
      when <?($kind::raw <='pair'>)> do $item.left !
      otherwise $item !
    end show
    0 -> show&{kind: 'word', item: 'a'} -> !OUT::write`,
  'the message that a processor is sent': `
    processor Box&{held:}
      source next $held + 1 ! end next
      source size $held::length ! end size
    end Box
    def box: $Box&{held: [1, 2]};
    $box::size -> !OUT::write`,
  'the state of a processor': `
    processor Cell
      @: {full: 0};
      source content $@Cell -> \\(<{full: <=1>}> $.value ! <> 'empty' ! \\) ! end content
    end Cell
    def cell: $Cell;
    $cell::content -> !OUT::write`,
  'a parameter of one of two processors': `
    processor Meter&{mode:}
      templates read ${EITHER} end read
    end Meter
    def counting: $Meter&{mode: 'length'};
    def stepping: $Meter&{mode: 'next'};
    [1] -> counting::read -> !OUT::write`,
  'a flag, in front of a message': `
    processor Quiet source name 'quiet' ! end name end Quiet
    templates finish&{closes:} when <?($closes::raw <=1>)> do $::close ! otherwise $::name ! end finish
    $Quiet -> finish&{closes: 0} -> !OUT::write`,
  'a flag, in front of templates that are passed in': `
    templates double $ * 2 ! end double
    templates maybe&{apply:, f:} when <?($apply::raw <=1>)> do $ -> f ! otherwise $ ! end maybe
    'a' -> maybe&{apply: 0, f: double} -> !OUT::write`,
  'a flag, in front of a unit': `
    templates pad&{metric:} when <?($metric::raw <=1>)> do $ + 1"m" ! otherwise $ + 1"ft" ! end pad
    2"ft" -> pad&{metric: 0} -> !OUT::write`,
  'a flag, in front of an index': `
    templates start&{timed:} when <?($timed::raw <=1>)> do $(0"s") ! otherwise $(1) ! end start
    [7] -> start&{timed: 0} -> !OUT::write`,
  'a flag, in front of a declared key': `
    data size <0..9>
    templates wrap&{sized:} when <?($sized::raw <=1>)> do {size: $} ! otherwise {name: $} ! end wrap
    'a' -> wrap&{sized: 0} -> !OUT::write`,
  'a flag, in front of a missing value': `
    templates pick&{use:} when <?($use::raw <=1>)> do def found: $ -> \\(<''> $ ! \\); $found ! otherwise $ ! end pick
    1 -> pick&{use: 0} -> !OUT::write`,
  'an arm with a fallback of another type': `
    {id: 1} -> !OUT::write
    5 -> \\(<..0> {id: 'unknown'} ! <> {id: $} ! \\) -> !OUT::write`,
  'an empty range, in front of a key of another type': `
    1..0 -> {id: 'none'} -> !OUT::write
    {id: 1} -> !OUT::write`,
  'the call, for a local key': `
    templates wrap data held local when <=1> do {held: 1} ! otherwise {held: 'many'} ! end wrap
    1 -> wrap -> !OUT::write
    2 -> wrap -> !OUT::write`,
  'a literal, though it could never work': `
    5 -> \\(<10..> 1"m" + 1"s" ! <> $ ! \\) -> !OUT::write`,
  'an empty range, though it could never work': `
    templates sizes&{count:} 1..$count::raw -> $.size ! end sizes
    0 -> sizes&{count: 0} -> !OUT::write`,
  'a check that stops the run on purpose': `
    sink refuse $ -> !OUT::write 1 ~/ 0 -> !VOID end refuse
    5 -> \\(<..0> 'negative' -> !refuse <> $ ! \\) -> !OUT::write`,
};

/** These use what the reference interpreter lacks. */
export const GUARDED_WITH_EXTENSIONS: Readonly<Record<string, string>> = {
  'an exit': `
    def options: {name: 'a'};
    $ARGS::length -> \\(<=0> 0 -> !SYS::exit \\) -> !VOID
    $options.extra -> !OUT::write`,
  'a flag, in front of a contract': `
    templates half requires <"m"> $ ~/ 2 ! end half
    templates fit&{cut:} when <?($cut::raw <=1>)> do $ -> half ! otherwise $ ! end fit
    'a' -> fit&{cut: 0} -> !OUT::write`,
};
