import type * as Parsed from '../../../../grammar/generated/TailspinParser.js';
import type {
  Arm,
  Body,
  Contracts,
  InlineTemplates,
  LocalType,
  Matcher,
  Name,
  Routine,
  Statement,
  Typestate,
} from '../../syntax.js';
import { buildName, present, type Builder } from './builder.js';
import { buildComposer } from './composers.js';
import { buildMatcher } from './matchers.js';
import { buildKey } from './references.js';
import { buildStatement } from './statements.js';
import { buildTypeName } from './strings.js';

export function buildRoutine(b: Builder, node: Parsed.RoutineContext): Routine {
  return (
    b.optional(node.templates(), buildTemplates) ??
    b.optional(node.operator(), buildOperator) ??
    b.optional(node.processor(), buildProcessor) ??
    buildComposer(b, present(node.composer()))
  );
}

function buildTemplates(b: Builder, node: Parsed.TemplatesContext): Routine {
  return {
    kind: 'templates',
    span: b.span(node),
    ...buildOpening(b, node.header(), node),
    operands: undefined,
    ...buildBody(b, node.body()),
  };
}

function buildOperator(b: Builder, node: Parsed.OperatorContext): Routine {
  return {
    kind: 'templates',
    span: b.span(node),
    ...buildOpening(b, node, node),
    operands: [b.name(present(node.operand(0))), b.name(present(node.operand(1)))],
    ...buildBody(b, node.body()),
  };
}

/** The header and the contracts. Local types may stand on either side of a contract. */
function buildOpening(
  b: Builder,
  header: Parsed.HeaderContext | Parsed.OperatorContext,
  node: Parsed.TemplatesContext | Parsed.OperatorContext,
): ReturnType<typeof buildHeader> & Contracts {
  const { localTypes, ...names } = buildHeader(b, header, node.ending());
  const contracts = node.contracts().contract();
  const laterTypes = contracts.flatMap((contract) => contract.localTypes().localType());
  return {
    ...names,
    localTypes: [...localTypes, ...b.each(laterTypes, buildLocalType)],
    requires: buildContract(b, contracts, 'requires'),
    produces: buildContract(b, contracts, 'produces'),
  };
}

function buildContract(
  b: Builder,
  contracts: readonly Parsed.ContractContext[],
  keyword: keyof Contracts,
): Matcher | undefined {
  const [first, second] = contracts.filter((contract) => contract.CONTRACT().getText() === keyword);
  if (second) {
    b.error('misplaced', `There can be only one \`${keyword}\` in a definition`, b.span(second.CONTRACT()));
  }
  return b.optional(first?.matcher(), buildMatcher);
}

function buildProcessor(b: Builder, node: Parsed.ProcessorContext): Routine {
  return {
    kind: 'processor',
    span: b.span(node),
    ...buildHeader(b, node.header(), node.ending()),
    block: buildBlock(b, node.block()),
    states: b.each(node.typestate(), buildTypestate),
  };
}

function buildTypestate(b: Builder, node: Parsed.TypestateContext): Typestate {
  const name = endedName(b, node.name(), node.ending());
  return { kind: 'typestate', span: b.span(node), name, messages: b.readable(node.routine(), buildRoutine) };
}

export function buildHeader(
  b: Builder,
  node: Parsed.HeaderContext | Parsed.OperatorContext,
  ending: Parsed.EndingContext,
): Pick<Routine, 'name' | 'parameters' | 'localTypes'> {
  return {
    name: endedName(b, node.name(), ending),
    parameters: b.each(node.parameters()?.key(), buildKey),
    localTypes: b.each(node.localTypes().localType(), buildLocalType),
  };
}

function endedName(b: Builder, node: Parsed.NameContext, ending: Parsed.EndingContext): Name {
  const name = b.name(node);
  const repeated = b.name(ending.name());
  if (repeated.text !== name.text) {
    b.error(
      'mismatched-end',
      `Expected \`end ${name.text}\`, found \`end ${repeated.text}\``,
      repeated.span,
      {
        notes: [{ message: 'This is what it ends', span: name.span }],
        help: `Write \`end ${name.text}\``,
        replacement: name.text,
      },
    );
  }
  return name;
}

function buildLocalType(b: Builder, node: Parsed.LocalTypeContext): LocalType {
  const matcher = b.optional(node.matcher(), buildMatcher);
  return { kind: 'local-type', span: b.span(node), name: buildTypeName(b, node), matcher };
}

export function buildInline(b: Builder, node: Parsed.InlineContext): InlineTemplates {
  return {
    kind: 'inline',
    span: b.span(node),
    name: inlineName(b, node),
    indexes: b.each(node.indexes()?.name(), buildName),
    localTypes: b.each(node.localTypes().localType(), buildLocalType),
    ...buildBody(b, node.body()),
  };
}

/** As in the reference implementation, array templates go by their closing name, which may be cut short. */
function inlineName(b: Builder, node: Parsed.InlineContext): Name | undefined {
  const ending = node.inlineEnding();
  const closingName = b.optional(ending.name(), buildName);
  const indexes = node.indexes();
  const opening = indexes ? indexes.INDEXES_OPEN().getText().slice(1, -1) : (node.name()?.getText() ?? '');
  const closing = closingName?.text ?? '';
  if (indexes ? !opening.startsWith(closing) : opening !== closing) {
    b.error('mismatched-end', `Expected \`\\${opening})\`, found \`\\${closing})\``, b.span(ending), {
      help: 'Inline templates end with the name that they start with',
      replacement: `\\${opening})`,
    });
  }
  return b.optional(node.name(), buildName) ?? closingName;
}

function buildBody(b: Builder, node: Parsed.BodyContext): Body {
  return { block: b.optional(node.block(), buildBlock), arms: b.readable(node.arm(), buildArm) };
}

function buildArm(b: Builder, node: Parsed.ArmContext): Arm {
  const written = node.matcher();
  // An arm outlives a matcher that cannot be read.
  const matcher = b.readable(written ? [written] : [], buildMatcher)[0] ?? {
    kind: 'matcher',
    span: b.span(written ?? present(node.OTHERWISE())),
    inverted: false,
    bound: undefined,
    alternatives: [],
  };
  return { kind: 'arm', span: b.span(node), matcher, block: buildBlock(b, node.block()) };
}

function buildBlock(b: Builder, node: Parsed.BlockContext): Statement[] {
  return b.readable(node.statement(), buildStatement);
}
