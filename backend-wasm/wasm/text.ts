// Writes a module in the text format, with a line for each step of a block.
import { present } from '../../ir/invariant.js';

import {
  isDefined,
  ofKind,
  type Code,
  type Definition,
  type Local,
  type Module,
  type Place,
  type Signature,
  type Storage,
  type TypeDefinition,
  type ValueType,
} from './tree.js';

/** Deeper code is indented no further, or the text would grow with the square of the depth. */
const MOST_INDENTATION = 60;

/** `annotation` gives a line to stand before each call that has a place. */
export function textOf(module: Module, annotation?: (place: Place) => string): string {
  const groups = module.typeGroups.map((group) => `(rec\n  ${group.map(typeDefinition).join('\n  ')})`);
  const definitions = [
    ...ofKind(module, 'imported-function', 'imported-global'),
    ...ofKind(module, 'memory', 'global'),
    ...ofKind(module, 'function'),
  ];
  return `(module\n${[...groups, ...definitions.map((each) => definition(each, annotation))].join('\n')})\n`;
}

/** Any text as a string literal. Everything but printable ASCII is escaped, so it cannot end the literal. */
function quoted(text: string): string {
  const escaped = (byte: number): string => `\\${byte.toString(16).padStart(2, '0')}`;
  return `"${text.replace(/[^ !#-[\]-~]+/g, (unsafe) => Array.from(new TextEncoder().encode(unsafe), escaped).join(''))}"`;
}

function typeText(type: Storage['type']): string {
  if (typeof type === 'string') return type;
  if (!type.isNullable) return `(ref ${type.heap})`;
  return isDefined(type.heap) || type.heap.startsWith('no') ? `(ref null ${type.heap})` : `${type.heap}ref`;
}

const storage = ({ type, isMutable }: Storage): string =>
  isMutable ? `(mut ${typeText(type)})` : typeText(type);
const result = (type: ValueType | undefined): string => (type ? ` (result ${typeText(type)})` : '');
const exported = (name: string | undefined): string => (name ? ` (export ${quoted(name)})` : '');

function signature({ parameters, result: type }: Signature): string {
  return (
    parameters.map((parameter) => ` (param ${parameter.name} ${typeText(parameter.type)})`).join('') +
    result(type)
  );
}

function typeDefinition(type: TypeDefinition): string {
  const header = `(type ${type.name} (sub${type.isFinal ? ' final' : ''}${type.parent ? ` ${type.parent}` : ''}`;
  switch (type.kind) {
    case 'struct':
      return `${header} (struct${type.fields.map((field) => ` (field ${field.name} ${storage(field)})`).join('')})))`;
    case 'array':
      return `${header} (array ${storage(type.element)})))`;
    case 'func':
      return `${header} (func${signature(type)})))`;
  }
}

function definition(defined: Definition, annotation: ((place: Place) => string) | undefined): string {
  const { name } = defined;
  switch (defined.kind) {
    case 'imported-function':
      return `(import ${defined.from.map(quoted).join(' ')} (func ${name}${signature(defined)}))`;
    case 'imported-global':
      return `(import ${defined.from.map(quoted).join(' ')} (global ${name} ${typeText(defined.type)}))`;
    case 'memory':
      return `(memory ${name}${exported(defined.exportedAs)} ${defined.pages})`;
    case 'global':
      return `(global ${name} ${storage(defined)} ${new CodePrinter([], undefined).value(defined.value)})`;
    case 'function': {
      const { parameters, locals, type, body } = defined;
      const header = `(func ${name}${exported(defined.exportedAs)}${type ? ` (type ${type})` : ''}${signature(defined)}`;
      const declarations = locals
        .map((local) => `\n  (local ${local.name} ${typeText(local.type)})`)
        .join('');
      return `${header}${declarations}${new CodePrinter([...parameters, ...locals], annotation).steps([body])})`;
    }
  }
}

class CodePrinter {
  private depth = 0;
  private place: Place | undefined;

  constructor(
    private readonly locals: readonly Local[],
    private readonly annotation: ((place: Place) => string) | undefined,
  ) {}

  /** Each on a line of its own. A sequence needs no block of its own here. */
  steps(steps: readonly Code[]): string {
    this.depth++;
    const lineStart = `\n${'  '.repeat(Math.min(this.depth, MOST_INDENTATION))}`;
    const step = (code: Code): string => {
      if (code.kind === 'located') return this.at(code.place, () => code.operands.map(step).join(''));
      return code.kind === 'sequence'
        ? code.operands.reduce((text, part) => text + step(part), '')
        : lineStart + this.value(code);
    };
    const text = steps.map(step).join('');
    this.depth--;
    return text;
  }

  value(code: Code): string {
    const form = (head: string): string =>
      `${code.operands.reduce((text, operand) => `${text} ${this.value(operand)}`, `(${head}`)})`;
    switch (code.kind) {
      case 'integer':
        return `(${code.type}.const ${code.value})`;
      case 'float':
        return `(f64.const ${floatText(code.value)})`;
      case 'vector':
        return `(v128.const i64x2 ${code.lanes.join(' ')})`;
      case 'null':
        return `(ref.null ${code.heap})`;
      case 'plain':
      case 'memory':
        return form(code.op);
      case 'local':
        return form(`${code.op} ${present(this.locals[code.index], 'local').name}`);
      case 'global':
        return form(`${code.op} ${code.name}`);
      case 'call': {
        const line =
          code.op === 'ref.func' || this.place === undefined ? undefined : this.annotation?.(this.place);
        return (line ? `\n${line}\n` : '') + form(`${code.op} ${code.name}`);
      }
      case 'typed': {
        const second =
          code.op === 'array.copy'
            ? code.type
            : code.op === 'array.new_fixed'
              ? code.operands.length
              : undefined;
        return form(`${code.op} ${code.type}${second === undefined ? '' : ` ${second}`}`);
      }
      case 'field':
        return form(`${code.op} ${code.type} ${code.field}`);
      case 'cast':
        return form(`${code.op} ${typeText(code.type)}`);
      case 'access':
        return form(code.offset ? `${code.op} offset=${code.offset}` : code.op);
      case 'lane':
        return form(`${code.op} ${code.lane}`);
      case 'select':
        return form(`select${result(code.type)}`);
      case 'branch':
        return form(`${code.op} ${code.label}`);
      case 'switch':
        return form(`br_table ${code.labels.join(' ')}`);
      case 'sequence':
        return `(block${result(code.type)}${this.steps(code.operands)})`;
      case 'block':
      case 'loop':
        return `(${code.kind} ${code.label}${result(code.type)}${this.steps(code.operands)})`;
      case 'if': {
        const hint = code.hint ? `(@metadata.code.branch_hint "\\0${Number(code.hint === 'likely')}") ` : '';
        const condition = code.operands.map((operand) => this.value(operand)).join('');
        const otherwise = code.otherwise ? ` (else${this.steps([code.otherwise])})` : '';
        return `${hint}(if${result(code.type)} ${condition} (then${this.steps([code.then])})${otherwise})`;
      }
      case 'located':
        return this.at(code.place, () => code.operands.map((operand) => this.value(operand)).join(''));
    }
  }

  private at(place: Place, print: () => string): string {
    const outer = this.place;
    this.place = place;
    const text = print();
    this.place = outer;
    return text;
  }
}

function floatText(value: number): string {
  if (Number.isFinite(value)) return Object.is(value, -0) ? '-0' : String(value);
  return Number.isNaN(value) ? 'nan' : value > 0 ? 'inf' : '-inf';
}
