// What can follow `.` and `::` on a value of some type.
import type { Program, Routine } from '../../../ir/nodes.js';
import { membersOf, type Type } from '../../../ir/type.js';
import { classesOf } from '../../../ir/analysis/dispatch.js';
import { builtInMessagesOf } from '../lower/calls/built-in-messages.js';
import { messageOf } from '../lower/calls/callable.js';

export interface Message {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly method?: Routine;
}

export function fieldsOf(type: Type, { fields }: Program): string[] {
  return [...new Set(membersOf(type, 'structure').flatMap(({ shape }) => shape ?? fields.shapes.flat()))];
}

export function messagesOf(type: Type, { classes }: Program): Message[] {
  const own = classesOf(type, classes).flatMap(({ methods }) =>
    [...methods].flatMap(([name, method]) => {
      const message = messageOf(name);
      return message ? [{ ...message, method }] : [];
    }),
  );
  return [...own, ...builtInMessagesOf(type)];
}
