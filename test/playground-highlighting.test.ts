import type { Language } from '@codemirror/language';
import { expect, test } from 'vitest';
import { LISTING_LANGUAGES } from '../playground/editor/listing-languages.js';
import { tailspinLanguage } from '../playground/editor/tailspin-language.js';

function stylesOf(token: string, text: string, { parser }: Language): string[] {
  const styles: string[] = [];
  parser.parse(text).iterate({
    enter({ from, to, name, type }) {
      if (!type.isTop && text.slice(from, to) === token) styles.push(name);
    },
  });
  return styles;
}

test.for([
  ['6.02e-23"m"', '6.02e-23', 'number'],
  ['<1..2.5>', '2.5', 'number'],
  ['$a / 2', '/', 'operator'],
  ["$.'a b'", ".'a b'", 'propertyName'],
  ["'$.'it''s $'; after'", " after'", 'string'],
  ["{'a b': 1, '$ref': 2}", "'$ref'", 'propertyName'],
  ["{a: 'b', c: 'd'}", "'b'", 'string'],
  ["data 'a b' <FLOAT>", "'a b'", 'variableName.definition'],
  ['$ -> ..=collect {n: Count} by {a:}', 'collect', 'keyword'],
  ['<INT|FLOAT>', 'FLOAT', 'typeName'],
  ['<NUM>', 'NUM', 'typeName'],
  ['$ -> !ERR::write', 'ERR', 'className'],
])("in %s, the playground's editor shows %s as %s", ([source, token, style]) => {
  expect(stylesOf(token, source, tailspinLanguage)).toEqual([style]);
});

test.for([
  ['ir', 'ratio(1.5e-7"m", 2.0)', '1.5e-7"m"', 'number'],
  ['ir', 'let a: float"m" = b', 'float"m"', 'typeName'],
  ['ir', "field<'a b'>(c)", "'a b'", 'propertyName'],
  ['wat', '(f64.const 1.5e-07)', '1.5e-07', 'number'],
] as const)('the %s listing of %s shows %s as %s', ([form, listing, token, style]) => {
  expect(stylesOf(token, listing, LISTING_LANGUAGES[form])).toEqual([style]);
});
