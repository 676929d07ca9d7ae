// The `.d.ts` of a library: inputs from its schemas, results from its inferred types.
import { cached } from '../ir/cache.js';
import {
  HOST_SYMBOLS,
  type ExportedFunction,
  type ExportedProcessor,
  type LibraryInterface,
  type Schema,
} from '../ir/interface.js';
import { isUnit, labelName, SCALAR } from '../ir/label.js';
import { isNested, isNumber, membersOf, shapeName, type Member, type Shape, type Type } from '../ir/type.js';
import { exportedName, type HostFunction } from '../runtime/abi.js';
import { COMMON_DECLARATIONS } from './common-declarations.js';
import { GENERATED_HEADING } from './loader.js';

/** A longer type gets a name. */
const LONGEST_INLINE = 120;
const MOST_KINDS_SPELLED_OUT = 5;

export function declarationsOf(library: LibraryInterface, hostFunctions: readonly HostFunction[]): string {
  return new Declarations(library).print(hostFunctions);
}

const NUMBERS = { integer: 'Integer', float: 'number', any: 'Numeric' };

const literal = (text: string): string => JSON.stringify(text);
const property = (name: string): string => (/^[a-z]\w*$/i.test(name) ? name : literal(name));
const oneOf = (types: readonly string[]): string =>
  types.includes('Value') ? 'Value' : [...new Set(types)].join(' | ') || 'never';
const listOf = (element: string): string =>
  isUnion(element) || element.startsWith('readonly') ? `(${element})[]` : `${element}[]`;
const objectOf = (members: readonly string[]): string =>
  members.length > 0 ? `{ ${members.join('; ')} }` : 'Record<string, never>';

function isUnion(type: string): boolean {
  const outer = type.replace(/\([^()]*\)|\{[^{}]*\}|<[^<>]*>/, '');
  return outer === type ? type.includes('|') : isUnion(outer);
}

class Declarations {
  private readonly named: string[] = [];
  private readonly taken = new Set(COMMON_DECLARATIONS.match(/\b[A-Z]\w+/g));
  private readonly printed = new Map<string | ExportedProcessor, string>();
  /** The types being printed, with a name for each that has turned out to be recursive. */
  private readonly open = new Map<string, { name?: string }>();

  constructor(private readonly library: LibraryInterface) {}

  print(hostFunctions: readonly HostFunction[]): string {
    const library = this.interfaceOf('Library', this.library.functions);
    const modules = new Map<string, string[]>();
    for (const [module, name] of hostFunctions)
      cached(modules, module, () => []).push(`${property(name)}: HostFunction`);

    const required = [...modules].map(
      ([module, functions]) => `${property(module.replace(/^js:/, ''))}: ${objectOf(functions)}`,
    );
    const options =
      required.length > 0
        ? `options: LoadOptions & { modules: ${objectOf(required)} }`
        : 'options?: LoadOptions';
    const load = `export function load(${options}): Promise<Library>;`;
    return `${[GENERATED_HEADING, load, library, ...this.named, COMMON_DECLARATIONS].join('\n\n')}\n`;
  }

  private interfaceOf(name: string, functions: readonly ExportedFunction[]): string {
    return `export interface ${name} {\n${functions.map((exported) => `  ${this.signature(exported)}\n`).join('')}}`;
  }

  private signature({ name, input, parameters, results }: ExportedFunction): string {
    const taken = [];
    if (input !== 'none') {
      const type = this.input(input.schema);
      const optional = parameters.size > 0 ? `input: ${type} | undefined` : `input?: ${type}`;
      taken.push(
        { one: `input: ${type}`, pair: `operands: readonly [${type}, ${type}]`, optional }[input.count],
      );
    }
    if (parameters.size > 0)
      taken.push(
        `parameters: ${objectOf([...parameters].map(([key, schema]) => `${property(key)}: ${this.input(schema)}`))}`,
      );
    // Written as a method, `new` would declare a constructor.
    const spelled = name === 'new' ? literal(name) : property(exportedName(name));
    return `${spelled}(${taken.join(', ')}): ${listOf(this.result(results.exact, results.extended))};`;
  }

  private input(schema: Schema): string {
    switch (schema.kind) {
      case 'anything':
        return 'Input';
      case 'number':
        return NUMBERS[schema.only ?? 'any'];
      case 'string':
        return 'string';
      case 'measure': {
        const bare = NUMBERS[schema.only ?? 'any'];
        return schema.unit === undefined ? 'Measure' : `${bare} | Measure<${literal(schema.unit)}>`;
      }
      case 'symbol':
        return schema.set === HOST_SYMBOLS.set
          ? this.symbol(schema.set)
          : oneOf([...schema.members.map(literal), this.symbol(schema.set)]);
      case 'array': {
        const takesNumbers = schema.element.kind === 'number' || schema.element.kind === 'measure';
        return `readonly ${listOf(this.input(schema.element))}${takesNumbers ? ' | TypedArray' : ''}`;
      }
      case 'structure':
        return schema.keys.length === 0
          ? 'object'
          : objectOf(schema.keys.map((key) => `${property(key)}: ${this.input({ kind: 'key', key })}`));
      case 'key':
        return this.once(`key ${schema.key}`, `${schema.key}-input`, () =>
          this.input(this.library.schemaOf(schema.key)),
        );
      case 'union':
        return oneOf(schema.alternatives.map((alternative) => this.input(alternative)));
    }
  }

  /** Structures with extra keys are of unknown shape, but have the type of those without. */
  private result(type: Type, extended?: Type): string {
    const all = [...type.members, ...(extended?.members ?? [])];
    const kinds = new Set(all.map((member) => (isNumber(member) ? 'number' : member.kind)));
    if (kinds.size > MOST_KINDS_SPELLED_OUT || isNested(type) || (extended && isNested(extended)))
      return 'Value';
    const hasShapes = membersOf(type, 'structure').length > 0;
    const more = (extended?.members ?? []).filter((member) =>
      member.kind === 'array'
        ? membersOf(type, 'array').length === 0
        : !(hasShapes && member.kind === 'structure' && !member.shape),
    );
    const elements = extended && membersOf(extended, 'array')[0]?.element;
    // The type for integers takes in every number.
    const isCovered = (member: Member): boolean =>
      member.kind === 'float' &&
      all.some((other) => other.kind === 'integer' && other.label === member.label);
    const members = [...type.members, ...more].filter((member) => !isCovered(member));
    return oneOf(members.map((member) => this.member(member, elements)));
  }

  private member(member: Member, extendedElements: Type | undefined): string {
    switch (member.kind) {
      case 'integer':
      case 'float':
      case 'numeral': {
        const { kind, label } = member;
        const bare = kind === 'float' ? 'number' : 'Integer';
        if (label === undefined) return 'Integer | Measure';
        if (!isUnit(label) || label === SCALAR) return bare;
        return `Measure<${literal(labelName(label))}${kind === 'float' ? ', number' : ''}>`;
      }
      case 'string':
        return 'string';
      case 'array':
        return listOf(this.result(member.element, extendedElements));
      case 'structure':
        return member.shape ? this.structure(member.shape) : '{ [key: string]: Value }';
      case 'keyValue':
        return 'Keyed';
      case 'relation':
        return `Set<${this.result(member.tuple)}>`;
      case 'bytes':
        return 'Uint8Array';
      case 'symbol':
        return member.set === undefined ? 'SymbolOf | boolean | null' : this.symbol(member.set);
      case 'object': {
        const { class: instances } = member;
        const processor = instances && this.library.processors.find(({ includes }) => includes(instances));
        return processor ? this.processor(processor) : 'Handle';
      }
      case 'boolean':
      case 'opaque':
        return 'never';
    }
  }

  private symbol(set: string): string {
    if (set === HOST_SYMBOLS.set) return 'boolean | null';
    return `SymbolOf<${literal(set)}, ${oneOf(this.library.symbolsOf(set)?.map(literal) ?? ['string'])}>`;
  }

  private structure(shape: Shape): string {
    return this.once(`shape ${shapeName(shape)}`, `with-${shape.slice(0, 2).join('-')}`, () =>
      objectOf(shape.map((key) => `${property(key)}: ${this.result(this.library.fields.field(shape, key))}`)),
    );
  }

  private processor(processor: ExportedProcessor): string {
    const known = this.printed.get(processor);
    if (known !== undefined) return known;
    const name = this.freshName(processor.name);
    this.printed.set(processor, name);
    this.named.push(this.interfaceOf(name, processor.messages));
    return name;
  }

  private once(identity: string, hint: string, print: () => string): string {
    const unfinished = this.open.get(identity);
    if (unfinished) return (unfinished.name ??= this.freshName(hint));
    return cached(this.printed, identity, () => {
      const progress: { name?: string } = {};
      this.open.set(identity, progress);
      const type = print();
      this.open.delete(identity);
      if (progress.name === undefined && type.length <= LONGEST_INLINE) return type;
      const name = progress.name ?? this.freshName(hint);
      this.named.push(`export type ${name} = ${type};`);
      return name;
    });
  }

  private freshName(hint: string): string {
    const base = hint.replace(/(?:^|\W+)(\w?)/g, (_, initial: string) => initial.toUpperCase());
    let name = base;
    for (let count = 2; this.taken.has(name) || ['Library', 'Promise'].includes(name); count++)
      name = `${base}${count}`;
    this.taken.add(name);
    return name;
  }
}
