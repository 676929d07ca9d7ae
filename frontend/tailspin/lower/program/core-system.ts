// The core system module: ARGS, IN, OUT, ERR and SYS. It is a program's only way out, and is given to modules
// only when their user says so.
import { bind, fail, ifElse, integer, newClass, nothing, object, operate } from '../../../../ir/build.js';
import { cached } from '../../../../ir/cache.js';
import type { Class, Expr } from '../../../../ir/nodes.js';
import type { Span } from '../../../../ir/source.js';
import { method } from '../calls/callable.js';
import type { Lowering } from '../context.js';
import type { UsedModule } from '../modules/used-module.js';
import type { Binding } from '../names.js';
import { sourceMethods } from '../standard/text-sources.js';
import { exactlyOne } from '../values/chains.js';
import { expectKind, PLAIN_INTEGER } from '../values/kinds.js';

type Message = (span: Span, input: () => Expr) => Expr;

const PROCESSORS = new Map<string, Record<string, Message>>([
  ['OUT', { write: (span, input) => operate(span, 'write', operate(span, 'text', input())) }],
  ['ERR', { write: (span, input) => operate(span, 'writeError', operate(span, 'text', input())) }],
  [
    'IN',
    {
      lines: (span) => operate(span, 'lines'),
      readline: (span) => operate(span, 'readLine'),
      text: (span) => operate(span, 'readText'),
    },
  ],
  [
    'SYS',
    {
      exit: (span, input) =>
        operate(span, 'exit', expectKind(span, input(), 'a raw integer as the exit code', PLAIN_INTEGER)),
      nanoCount: (span) => operate(span, 'nanoCount'),
      property: (span, input) => operate(span, 'property', operate(span, 'text', input())),
      randomInt: (span, input) =>
        bind('limit', expectKind(span, input(), 'a raw integer for randomInt', PLAIN_INTEGER), (limit) =>
          ifElse(
            operate(span, 'equal', limit(), integer(0)),
            fail(span, 'There is no random number below 0'),
            operate(
              span,
              'randomBelow',
              ifElse(operate(span, 'less', limit(), integer(0)), operate(span, 'negate', limit()), limit()),
            ),
          ),
        ),
    },
  ],
]);

export function coreSystem({ outermost }: Lowering): UsedModule {
  const classes = new Map<string, Class>();
  const resolve = (name: string): Binding | undefined => {
    if (name === 'ARGS')
      return { kind: 'value', read: (span) => operate(span, 'arguments'), isParameter: false };
    const messages = PROCESSORS.get(name);
    if (!messages) return undefined;
    const handler = (message: string): Message | undefined =>
      Object.hasOwn(messages, message) ? messages[message] : undefined;
    const lower = (handle: Message, span: Span, input: () => Expr): Expr =>
      handle(span, () => exactlyOne(span, input(), name));

    const declare = (span: Span): Class => {
      const methods = Object.entries(messages).map(([message, handle]) =>
        method(
          span,
          message,
          { name: `${name}::${message}`, isOperator: false, parameters: [] },
          ([input = nothing]) => lower(handle, span, input),
        ),
      );
      const asSource =
        name === 'IN' ? sourceMethods(span, operate(span, 'inputStream'), operate(span, 'takeInput')) : [];
      const declared = newClass(name, [...methods, ...asSource]);
      outermost.classes.push(declared);
      return declared;
    };
    return {
      kind: 'value',
      read: (span) => object(cached(classes, name, () => declare(span))),
      isParameter: false,
      answer: (message, span, input) => {
        const handle = handler(message);
        return handle && lower(handle, span, input);
      },
    };
  };
  const usedModule: UsedModule = {
    prefix: '',
    resolve,
    names: () => ['ARGS', ...PROCESSORS.keys()],
    open: () => [],
    fresh: () => usedModule,
  };
  return usedModule;
}
