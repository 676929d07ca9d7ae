// What `std:text` leaves to the host.
import type { Site, TextImports } from '../abi.js';
import { fixedDigits } from '../digits.js';
import { Failure } from '../faults.js';
import type { JavaRegex } from '../regex/index.js';

/** From here on, `toFixed` writes an exponent. */
const FIRST_WITH_EXPONENT = 1e21;

export function createTextImports(): TextImports<JavaRegex> {
  let last: { regex: JavaRegex; replacement: string; translated: string } | undefined;
  return {
    text_lower: (text) => text.toLowerCase(),
    text_upper: (text) => text.toUpperCase(),
    text_trim_start: (text) => text.trimStart(),
    text_trim_end: (text) => text.trimEnd(),
    text_repeat: (text, times) => text.repeat(times),
    text_offset: (text, part, offset) => text.indexOf(part, offset),
    fixed_float: (value, decimals) => {
      if (Math.abs(value) >= FIRST_WITH_EXPONENT) return fixedDigits(`${BigInt(value)}`, decimals);
      const text = value.toFixed(decimals);
      return value < 0 && value > -1 && Number(text) === 0 ? text.slice(1) : text;
    },
    fixed_digits: fixedDigits,

    regex_first: (regex, text) => fromStart(regex).exec(text)?.[0] ?? null,
    regex_all: ({ regExp }, text) => text.match(regExp) ?? [],
    regex_split: (regex, text) => {
      const parts: string[] = [];
      let start = 0;
      for (const { 0: separator, index } of text.matchAll(fromStart(regex))) {
        if (separator === '' && (index === start || index === text.length)) continue;
        parts.push(text.slice(start, index));
        start = index + separator.length;
      }
      parts.push(text.slice(start));
      return parts;
    },
    regex_groups: (regex, text) =>
      Array.from(text.matchAll(fromStart(regex)), ({ groups }) => {
        const parts: string[] = [];
        for (let group = 1; group <= (regex.groupCount ?? 0); group++)
          parts.push(groups?.[`g${group}`] ?? '');
        return parts;
      }),
    regex_replace: (site, regex, text, replacement, isAll) => {
      if (last?.regex !== regex || last.replacement !== replacement)
        last = { regex, replacement, translated: translate(site, replacement, regex) };
      return text.replace(isAll ? regex.regExp : new RegExp(regex.regExp, 'v'), last.translated);
    },
  };
}

function fromStart({ regExp }: JavaRegex): RegExp {
  regExp.lastIndex = 0;
  return regExp;
}

/** As in Java, a second digit belongs to the number only if there is such a group. */
function translate(site: Site, replacement: string, { groupCount = 0 }: JavaRegex): string {
  return replacement.replace(/\\\$|\$(\d{0,2})/g, (_, digits: string = '') => {
    if (digits === '') return '$$';
    const length = Number(digits) <= groupCount ? 2 : 1;
    const group = Number(digits.slice(0, length));
    if (group > groupCount)
      throw new Failure(
        site,
        `The replacement names group ${group}, but the pattern has ${groupCount || 'none'}`,
      );
    return (group === 0 ? '$&' : `$<g${group}>`) + digits.slice(length);
  });
}
