import type * as Parsed from '../../../../grammar/generated/TailspinParser.js';
import type { Assignment, Chain, Statement, TypeDeclaration } from '../../syntax.js';
import { NEEDS_SINK, SINK_HELP } from '../recovery/gaps.js';
import { buildName, present, spanning, type Builder } from './builder.js';
import { buildFlow } from './chains.js';
import { buildMatcher } from './matchers.js';
import { buildTest } from './modules.js';
import { buildPath, buildTarget } from './references.js';
import { buildRoutine } from './routines.js';
import { buildTypeName } from './strings.js';

/** A statement of a file, a test or a module, where there is no caller to emit to and no state. */
export function buildOuterStatement(b: Builder, node: Parsed.StatementContext): Statement {
  const statement = buildStatement(b, node);
  if (statement.kind === 'assignment')
    b.refuse('Only templates and processors have state to assign', statement.span);
  if (statement.kind === 'emit') {
    b.refuse(NEEDS_SINK, statement.span, { help: SINK_HELP });
  }
  return statement;
}

export function buildStatement(b: Builder, node: Parsed.StatementContext): Statement {
  return (
    b.optional(node.pipeline(), buildPipeline) ??
    b.optional(node.definition(), buildDefinition) ??
    b.optional(node.assignment(), buildAssignment) ??
    b.optional(node.routine(), buildRoutine) ??
    b.optional(node.data(), buildData) ??
    buildTest(b, present(node.test()))
  );
}

function buildDefinition(b: Builder, node: Parsed.DefinitionContext): Statement {
  return { kind: 'def', span: b.span(node), name: b.name(node.KEY()), value: buildFlow(b, node.flow()) };
}

function buildPipeline(b: Builder, node: Parsed.PipelineContext): Statement {
  const span = b.span(node);
  const chain = buildFlow(b, node);
  const sink = node.sink();
  if (sink) return { kind: 'sink', span, chain, sink: b.optional(sink.target(), buildTarget) };
  const assignment = node.assignment();
  return assignment ? buildAssignment(b, assignment, chain) : { kind: 'emit', span, chain };
}

export function buildAssignment(b: Builder, node: Parsed.AssignmentContext, input?: Chain): Assignment {
  const span = b.span(node);
  return {
    kind: 'assignment',
    span: input ? spanning(input.span, span) : span,
    input,
    mode: node.APPEND() ? 'append' : node.PREPEND() ? 'prepend' : 'set',
    state: b.nameAfter('@', present(node.STATE() ?? node.APPEND() ?? node.PREPEND())),
    path: buildPath(b, node.path()),
    value: buildFlow(b, node.flow()),
  };
}

export function buildData(b: Builder, node: Parsed.DataContext): Statement {
  return { kind: 'data', span: b.span(node), types: b.each(node.declaredType(), buildDeclaredType) };
}

function buildDeclaredType(b: Builder, node: Parsed.DeclaredTypeContext): TypeDeclaration {
  const span = b.span(node);
  const name = buildTypeName(b, node);
  const matcher = node.matcher();
  if (matcher) return { kind: 'type', span, name, matcher: buildMatcher(b, matcher) };
  return { kind: 'symbol-set', span, name, members: b.each(node.members()?.name(), buildName) };
}
