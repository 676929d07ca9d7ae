// What `std:text` leaves to the host.
import type { Site, TextImports } from '../abi.js';
import { fixedDigits } from '../digits.js';
import { Failure } from '../faults.js';
import { firstOnly, searching, type JavaRegex } from '../regex/index.js';

/** From here on, `toFixed` writes an exponent. */
const FIRST_WITH_EXPONENT = 1e21;

export function createTextImports(): TextImports<JavaRegex> {
  let last: { regex: JavaRegex; replacement: string; translated: string; first?: JavaRegex } | undefined;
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

    regex_first: (regex, text) => searching(regex, text, (regExp) => regExp.exec(text))?.[0] ?? null,
    regex_all: (regex, text) => searching(regex, text, (regExp) => text.match(regExp)) ?? [],
    regex_split: (regex, text) => {
      const parts: string[] = [];
      let start = 0;
      for (const { 0: separator, index } of matchesIn(regex, text)) {
        if (separator === '' && (index === start || index === text.length)) continue;
        parts.push(text.slice(start, index));
        start = index + separator.length;
      }
      parts.push(text.slice(start));
      return parts;
    },
    regex_groups: (regex, text) =>
      matchesIn(regex, text).map((match) => regex.groups.map((index) => match[index] ?? '')),
    regex_replace: (site, regex, text, replacement, isAll) => {
      if (last?.regex !== regex || last.replacement !== replacement)
        last = { regex, replacement, translated: translate(site, replacement, regex) };
      const { translated } = last;
      return searching(isAll ? regex : (last.first ??= firstOnly(regex)), text, (regExp) =>
        text.replace(regExp, translated),
      );
    },
  };
}

/** `matchAll` would make a copy of the regex each time. */
function matchesIn(regex: JavaRegex, text: string): RegExpExecArray[] {
  return searching(regex, text, (regExp) => {
    const matches: RegExpExecArray[] = [];
    for (let match; (match = regExp.exec(text));) {
      matches.push(match);
      if (match[0] === '') regExp.lastIndex += (text.codePointAt(match.index) ?? 0) > 0xffff ? 2 : 1;
    }
    return matches;
  });
}

/** As in Java, a second digit belongs to the number only if there is such a group. */
function translate(site: Site, replacement: string, { groups }: JavaRegex): string {
  const groupCount = groups.length;
  return replacement.replace(/\\\$|\$(\d{0,2})/g, (_, digits: string = '') => {
    if (digits === '') return '$$';
    const length = Number(digits) <= groupCount ? 2 : 1;
    const group = Number(digits.slice(0, length));
    if (group > groupCount)
      throw new Failure(
        site,
        `The replacement names group ${group}, but the pattern has ${groupCount || 'none'}`,
      );
    return (group === 0 ? '$&' : `$${String(groups[group - 1]).padStart(2, '0')}`) + digits.slice(length);
  });
}
