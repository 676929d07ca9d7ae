// `std:files`. The host decides which files there are.
import {
  bind,
  closure,
  ifElse,
  loopOver,
  nothing,
  operate,
  repeat,
  sequence,
  single,
  sure,
} from '../../../../ir/build.js';
import type { Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import type { Lowering } from '../context.js';
import type { Foreign } from '../host/foreign.js';
import { eachResult } from '../host/modules.js';
import type { StandardFunctions } from './function.js';
import { sourceMethods } from './text-sources.js';

const MODULE = 'std:files';

const asText =
  (lowering: Lowering) =>
  (result: Foreign): Expr =>
    lowering.decoder().decode({ kind: 'string' }, result, 'extended');

function texts(lowering: Lowering, span: Span, name: 'read' | 'list', path: Expr): Expr {
  return eachResult(span, { name: 'readFiles', module: MODULE, function: name }, path, [], asText(lowering));
}

function stream(span: Span, name: 'open' | 'lines', path: Expr): Expr {
  return single(
    span,
    eachResult(span, { name: 'readFiles', module: MODULE, function: name }, path, [], ({ value }) => value()),
    'unreachable',
  );
}

function lines(span: Span, path: Expr): Expr {
  return bind('file', stream(span, 'lines', path), (file) => {
    const head = { name: 'lines' };
    const step = bind('line', operate(span, 'nextLine', file()), (line) =>
      ifElse(operate(span, 'isEmpty', line()), nothing(), sequence(sure(span, line()), repeat(head, []))),
    );
    return loopOver(head, [], [], step);
  });
}

export const FILES: StandardFunctions = {
  read: {
    doc: 'The text of the file at a path, with its line ends as they are.',
    lower: (call) => texts(call.lowering, call.span, 'read', call.input()),
  },
  lines: {
    doc: 'Each line of the file at a path, without its line end. The file is read as the lines are used.',
    lower: (call) => lines(call.span, call.input()),
  },
  open: {
    doc: 'The file at a path, as a source of text for json/read, json/items and csv/read. Each use reads it from its start.',
    lower: (call) =>
      bind('path', call.input(), (path) =>
        closure('file', sourceMethods(call.span, stream(call.span, 'open', path()), nothing())),
      ),
  },
  list: {
    doc: 'Each name in the folder at a path, sorted.',
    lower: (call) => texts(call.lowering, call.span, 'list', call.input()),
  },
  write: {
    doc: 'Makes or replaces the file at `to` with a text, and makes missing folders. If that fails, the old file stays whole.',
    required: ['to'],
    lower(call) {
      const parameters = [...call.parameters].map(([name, value]) => [name, value()] as const);
      return eachResult(
        call.span,
        { name: 'callHost', module: MODULE, function: 'write' },
        call.input(),
        parameters,
        asText(call.lowering),
      );
    },
  },
};
