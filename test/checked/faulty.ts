// Programs that fail. Each line that must get an error ends in a comment with its code, and no other line gets a word.

const SIZE = 'data size <0..9>';

export const FOUND_BEHIND_A_GUARD: Readonly<Record<string, string>> = {
  'an arm that a literal parameter chooses': `
    templates measure&{mode:}
      when <?($mode::raw <='next'>)> do $ + 1 ! // wrong-type
      otherwise $::length !
    end measure
    4 -> measure&{mode: 'next'} -> !OUT::write
    [1, 2] -> measure&{mode: 'next'} -> !OUT::write`,
  'an arm that a field chooses': `
    def shape: {kind: 'circle', side: 2"m"};
    $shape -> \\(<{kind: <='circle'>}> $.radius ! \\) -> !OUT::write // unknown-field`,
  'a range with values': `
    def word: 'a';
    1..3 -> \\(<3..> $word + $ ! \\) -> !OUT::write // wrong-type`,
  'the elements of a literal': `
    templates name $.name ! end name // unknown-field
    [{id: 1}, {id: 2}] -> \\[i]($ -> name ! \\) -> !OUT::write`,
  'the lines of the input': `
    templates next $ + 1 ! end next // wrong-type
    $IN::lines -> next -> !OUT::write`,
  'the records of the input': `
    use 'std:json' stand-alone
    templates double $.price * 2 ! end double // tagged-arithmetic
    $IN -> json/read -> double -> !OUT::write`,
  'an arm that the type chooses': `
    templates next when <''> do $ + 1 ! otherwise $ ! end next // wrong-type
    'a' -> next -> !OUT::write`,
  'an arm with units that clash': `
    $ARGS::length -> \\(<1..> 1"m" + 1"s" ! \\) -> !OUT::write // mixed-units`,
  'an arm with a wrong parameter': `
    templates pad&{width:} $ ! end pad
    $ARGS::length -> \\(<1..> $ -> pad&{wide: 1} ! \\) -> !OUT::write // wrong-parameters`,
};

export const FOUND_ONCE: Readonly<Record<string, string>> = {
  "a composer's field": `
    ${SIZE}
    composer item { size: <'[a-z]+'> } end item // wrong-type
    'abc' -> item -> $.size -> !OUT::write`,
  "a composer's field, if nothing reads it": `
    ${SIZE}
    composer item { size: <'[a-z]+'> } end item // wrong-type
    'abc' -> item -> !OUT::write`,
  'a field in a rule that is repeated': `
    ${SIZE}
    composer items [<item>+]
      rule item: { size: <'[a-z]+'> } (<WS>?) // wrong-type
    end items
    'a b' -> items -> $(1) -> $.size -> !OUT::write`,
  'a field in one of two alternatives': `
    ${SIZE}
    composer item <sized|named>
      rule sized: { size: <'[a-z]+'> } // wrong-type
      rule named: { name: <'[A-Z]+'> }
    end item
    'a' -> item -> $.size -> !OUT::write`,
  'a field in a recursive rule': `
    ${SIZE}
    composer tree <node>
      rule node: { size: <'[a-z]'>, rest: [<node>?] } // wrong-type
    end tree
    def root: 'ab' -> tree;
    templates depth $root.rest::length ! end depth
    $root.size -> !OUT::write`,
  "a composer's tag": `
    ${SIZE}
    composer item [<size´'[a-z]+'>] end item // wrong-type
    'abc' -> item -> $(1) -> !OUT::write`,
  "a composer's unit": `
    composer item { span: <word"m"> } rule word: <'[a-z]+'> end item // wrong-type
    'abc' -> item -> $.span -> !OUT::write`,
  "a composer's capture": `
    composer item (def n: <pair>;) { total: $n } rule pair: <INT> <INT> end item // value-count
    '1-2' -> item -> $.total -> !OUT::write`,
  "a composer's state": `
    composer item @: 1; (<INT> -> ..|@: $;) { total: $@ } end item // wrong-type
    '1' -> item -> $.total -> !OUT::write`,
  "a composer's member that is no field": `
    composer item { <number> } rule number: <INT> end item // wrong-type
    '1' -> item -> $.total -> !OUT::write`,
  "a composer's transform": `
    composer item { total: <'[a-z]+'> -> $ + 1 } end item // wrong-type
    'a' -> item -> $.total -> !OUT::write`,
  "a composer's transform that fails on a parameter": `
    composer item&{base:} { total: <INT> -> $ + $base } end item // tagged-arithmetic
    '1' -> item&{base: 1} -> $.total -> !OUT::write`,
  'an unknown rule': `
    composer item { total: <INT> (<tial>?) } rule tail: <WS> end item // unknown-rule
    '1' -> item -> $.total -> !OUT::write`,
  'an unknown name in a composer': `
    composer item { total: <INT> -> twise } end item // unknown-name
    '1' -> item -> $.total -> !OUT::write`,
  'an arm that was to give the field': `
    templates make
      when <1..> do { span: 1"m" + 1"s" } ! // mixed-units
      otherwise { problem: 'none' } !
    end make
    $ARGS::length -> make -> $.span -> !OUT::write`,
  'a matcher in front of the arm that was to give the field': `
    templates make
      when <=0> do { problem: 'none' } !
      when <='one'> do { span: 1"m" } ! // incomparable
    end make
    1 -> make -> $.span -> !OUT::write`,
  'an assignment that was to give the field': `
    templates fill
      @: { name: 'a' };
      @.span: 1"m" + 1"s"; // mixed-units
      $@.span !
    end fill
    1 -> fill -> !OUT::write`,
  'an assignment to a declared key': `
    ${SIZE}
    templates fill
      @: { name: 'a' };
      @.size: 'large'; // wrong-type
      $@.size !
    end fill
    1 -> fill -> !OUT::write`,
  'an assignment that was to set the state': `
    templates fill
      @: 1"m" + 1"s"; // mixed-units
      $@ !
    end fill
    1 -> fill -> !OUT::write`,
  'an assignment in a later arm than its reader': `
    templates scan
      @: { name: 'a' };
      $... -> #
      when <=2> do $@.span !
      otherwise @: { span: 1"m" + 1"s" }; // mixed-units
    end scan
    [1, 2] -> scan -> !OUT::write`,
  'a message that was to set the state': `
    processor Cell
      @: 'empty';
      sink put @Cell: $ + 1"m"; end put // mixed-units
      source next $@Cell + 1"m" ! end next
    end Cell
    def cell: $Cell;
    1"s" -> !cell::put
    $cell::next -> !OUT::write`,
  'a stage that was to give a definition its value': `
    def span: [1"s"]... -> $ + 1"m"; // mixed-units
    $span -> !OUT::write`,
  'a composer whose result is stored under a key': `
    ${SIZE}
    composer item { size: <'[a-z]+'> } end item // wrong-type
    { held: { size: 1 } } -> !OUT::write
    { held: 'abc' -> item } -> !OUT::write`,
  'a missing value beside another fault': `
    sink ignore $ -> !VOID end ignore
    def result: 1 -> ignore; // value-count
    1"m" + 1"s" -> !OUT::write // mixed-units`,
  'a fault behind another': `
    1"m" + 1"s" // mixed-units
      -> 'a'
      -> $::lenght -> !OUT::write // unknown-message`,
};
