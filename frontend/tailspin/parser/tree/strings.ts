import type * as Parsed from '../../../../grammar/generated/TailspinParser.js';
import type { Chain, Name, StringLiteral, StringPart } from '../../syntax.js';
import { buildSum } from './arithmetic.js';
import { present, undoubled, type Builder } from './builder.js';
import { chainFrom } from './chains.js';
import { buildExpression } from './expressions.js';
import { buildInterpolated } from './references.js';

export function buildString(b: Builder, node: Parsed.QuotedContext): StringLiteral {
  return { kind: 'string', span: b.span(node), parts: b.each(node.stringPart(), buildStringPart) };
}

function buildStringPart(b: Builder, node: Parsed.StringPartContext): StringPart {
  const interpolation = node.interpolation();
  if (interpolation) return buildInterpolation(b, interpolation);
  const span = b.span(node);
  const character = node.character();
  if (character) return { kind: 'character', span, code: buildSum(b, character.sum()) };
  // `§§` escapes the interpolation too, but the reference implementation keeps both characters.
  return { kind: 'text', span, text: undoubled(b.text(node)) };
}

function buildInterpolation(b: Builder, node: Parsed.InterpolationContext): Chain {
  const source = b.optional(node.expression(), buildExpression) ?? buildInterpolated(b, node);
  return chainFrom(b, source, node.stage(), node.toMatchers());
}

/** The name that `data` declares. */
export function buildTypeName(b: Builder, node: Parsed.DeclaredTypeContext | Parsed.LocalTypeContext): Name {
  const quoted = node.quoted();
  if (quoted?.stringPart().some((part) => !part.TEXT()))
    b.refuse('A quoted key cannot have interpolations. Write `$$` for a dollar sign', b.span(quoted));
  return b.key(present(quoted ?? node.name()));
}
