// Types that name themselves. The line of a name on the cycle is where the error belongs.

type Files = Readonly<Record<string, string>>;

export const OTHER_FILES: Files = { '/kinds.tt': `data item <part>, part <item>\ndef unit: 1"m";` };

const STORE = `\n{item: 7"m"} -> !OUT::write`;

/** All of them on line 1. */
export const ENDLESS: Files = {
  itself: `data item <item>${STORE}`,
  'itself under the empty bound': `data item <´´ item>${STORE}`,
  'two other types': `data item <part>, part <piece>, piece <item>${STORE}`,
  'an alternative of another type': `data item <''|item>${STORE}`,
  'an alternative that the value misses': `data item <1"m"..5"m"|item>${STORE}`,
  'a negation': `data item <~item>${STORE}`,
  'a type bound': `data item <´item´ 1"m"..9"m">${STORE}`,
  'a condition': `data item <?($ <item>)>${STORE}`,
  'a condition that tags the value again': `data item <?($ <item>)>\n{item: 7} -> !OUT::write`,
  'a condition on the raw value': `data item <?($::raw <item>)>\n{item: 'a'} -> !OUT::write`,
  'a condition that computes the same value': `data item <?($ -> [$] -> $(1) <item>)>${STORE}`,
  'a slice of the whole array': `data item <?($(first..last) <item>)>\n{item: [1]} -> !OUT::write`,
  'the tag of a regex': `data item <?($ <item´'a'>)>${STORE}`,
  'a local type': `templates wrap data item <item> local {item: $} ! end wrap\n[1] -> wrap -> !OUT::write`,
  'a field': `data box <{item: <part>}>, part <item>${STORE}`,
  'a matcher': `data item <item>\n{size: 1} -> \\(<item> 'yes' ! \\) -> !OUT::write`,
  'an included file': `include 'kinds'${STORE}`,
  'a module': `use 'kinds' stand-alone\n$kinds/unit -> \\(<kinds/item> 'yes' ! \\) -> !OUT::write`,
};

/** With their output. */
export const ENDING: Readonly<Record<string, readonly [source: string, output: string]>> = {
  'a cycle that is never used': [`data item <item>\n'fine' -> !OUT::write`, 'fine'],
  'an earlier alternative that matches': [`data item <1"m"..9"m"|item>${STORE}`, '{item: 7"m"}'],
  'a cycle that ends as the tag comes off': [
    `data item <part|1..9>, part <item>\n{part: item´7} -> !OUT::write`,
    '{part: 7}',
  ],
  'a tree': [
    `data tree <"m"|[<tree>* VOID]>\n{tree: [1"m", [[2"m"], []]]} -> !OUT::write`,
    '{tree: [1"m", [[2"m"], []]]}',
  ],
  'a condition that counts down': [
    `data even <=0"1"|1"1".. ?($ - 2"1" <even>)>\n{even: 1200"1"} -> !OUT::write`,
    '{even: 1200"1"}',
  ],
};
