import type { TerminalNode } from 'antlr4ng';
import type * as Parsed from '../../../../grammar/generated/TailspinParser.js';
import type { Span } from '../../../../ir/source.js';
import type {
  Argument,
  Collected,
  Dimension,
  Expression,
  Lens,
  Name,
  Projection,
  Reference,
  Selector,
} from '../../syntax.js';
import { present, type Builder } from './builder.js';
import { buildChain, buildFlow } from './chains.js';
import { buildExpression, buildScalarOrRange } from './expressions.js';

type Root = Reference['root'];

export function buildSource(b: Builder, node: Parsed.SourceContext): Expression {
  const span = b.span(node);
  const deletion = node.deletion();
  if (deletion) {
    return {
      kind: 'delete',
      span,
      state: b.nameAfter('@', deletion.STATE()),
      path: buildPath(b, deletion.path()),
    };
  }
  const read = present(node.read());
  const root =
    b.optional(read.variable(), buildRoot) ?? unnamedRoot(b, present(read.DOLLAR() ?? read.SECTION()));
  return reference(b, span, root, read.suffixes());
}

/** The reference that an interpolation starts with. With a name, `§` means the same as `$`. */
export function buildInterpolated(b: Builder, node: Parsed.InterpolationContext): Reference {
  const marker = node.INTERPOLATION_OPEN();
  const suffixes = present(node.suffixes());
  return reference(
    b,
    b.span(marker, suffixes),
    b.optional(node.root(), buildRoot) ?? unnamedRoot(b, marker),
    suffixes,
  );
}

export function buildTarget(b: Builder, node: Parsed.TargetContext): Reference {
  return reference(b, b.span(node), buildRoot(b, node.root()), node.suffixes());
}

export function buildCall(b: Builder, node: Parsed.CallContext): Reference {
  return reference(b, b.span(node), buildRoot(b, node.callRoot()), node.suffixes());
}

function buildRoot(
  b: Builder,
  node: Parsed.RootContext | Parsed.CallRootContext | Parsed.VariableContext,
): Root {
  const name = b.name(node);
  const { span } = name;
  return name.text.startsWith('@')
    ? { kind: 'state', span, name: b.nameAfter('@', node) }
    : { kind: 'name', span, name };
}

function unnamedRoot(b: Builder, marker: TerminalNode): Root {
  return { kind: marker.getText() === '$' ? 'current' : 'reflexive', span: b.span(marker) };
}

function reference(b: Builder, span: Span, root: Root, suffixes: Parsed.SuffixesContext): Reference {
  return {
    kind: 'reference',
    span,
    root,
    path: buildPath(b, suffixes.path()),
    message: b.optional(suffixes.MESSAGE(), (_, token) => b.nameAfter('::', token)),
    parameters: b.each(suffixes.argumentList()?.argument(), buildArgument),
  };
}

function buildArgument(b: Builder, node: Parsed.ArgumentContext): Argument {
  const target = b.optional(node.call(), buildCall);
  const value: Argument['value'] = target
    ? { kind: 'callable', span: target.span, target }
    : (b.optional(node.chain(), buildChain) ?? buildLens(b, present(node.lensValue())));
  return { kind: 'argument', span: b.span(node), name: buildKey(b, node.key()), value };
}

export function buildKey(b: Builder, node: Parsed.KeyContext): Name {
  return b.key(node.keyName());
}

export function buildPath(b: Builder, node: Parsed.PathContext): Selector[] {
  const lenses = (lens: Parsed.LensContext | null): Selector[] => (lens ? [buildLens(b, lens)] : []);
  const steps = node.step().flatMap((step): Selector[] => {
    const key = b.key(step.field(), '.');
    return [{ kind: 'field', span: key.span, key }, ...lenses(step.lens())];
  });
  return [...lenses(node.lens()), ...steps];
}

function buildLens(b: Builder, node: Parsed.LensContext | Parsed.LensValueContext): Lens {
  return {
    kind: 'lens',
    span: b.span(node),
    dimensions: b.each(node.dimensions().dimension(), buildDimension),
  };
}

function buildDimension(b: Builder, node: Parsed.DimensionContext): Dimension {
  const span = b.span(node);
  const index = b.optional(node.index(), buildIndex);
  if (index) return { kind: 'index', span, index };
  const list = node.indexList();
  if (list) return { kind: 'indexes', span, indexes: b.each(list.index(), buildIndex) };
  const key = b.optional(node.key(), buildKey);
  if (key) return { kind: 'field', span, key };
  return (
    b.optional(node.projection(), buildProjection) ??
    b.optional(node.grouping(), buildGrouping) ?? { kind: 'named-lens', span, name: b.name(node) }
  );
}

function buildIndex(b: Builder, node: Parsed.IndexContext): Expression {
  const index = buildScalarOrRange(b, node.scalar(), node.rangeEnd());
  if (index.kind === 'string') b.refuse('A string cannot be an index', index.span);
  return index;
}

export function buildProjection(b: Builder, node: Parsed.ProjectionContext): Projection {
  const fields = node
    .projected()
    .map((field) => ({ key: buildKey(b, field.key()), value: b.optional(field.flow(), buildFlow) }));
  return { kind: 'projection', span: b.span(node), fields };
}

function buildGrouping(b: Builder, node: Parsed.GroupingContext): Dimension {
  const collected = b.each(node.collected(), buildCollected);
  return { kind: 'grouping', span: b.span(node), collected, by: buildExpression(b, node.expression()) };
}

export function buildCollected(b: Builder, node: Parsed.CollectedContext): Collected {
  return { key: buildKey(b, node.key()), collector: buildTarget(b, node.target()) };
}
