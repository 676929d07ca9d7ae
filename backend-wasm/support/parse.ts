// Reads the support library's WAT files. This runs when the package is built, so that a mistake in them fails the build.
import { cached } from '../../ir/cache.js';
import { STRING_CONSTANTS_MODULE } from '../../runtime/abi.js';
import { link } from '../link.js';
import { EXTERNREF, globalSlot, sequenceOf } from '../wasm/build.js';
import { Form } from '../wasm/forms.js';
import { CodeParser } from '../wasm/parse-code.js';
import {
  localsIn,
  mutableIn,
  nameIn,
  signatureIn,
  typeDefinitionIn,
  valueTypeIn,
} from '../wasm/parse-types.js';
import type { Code, Definition, Local, Module, Name, TypeDefinition } from '../wasm/tree.js';

/**
 * The last group of types is that of the data, which a program adds its own to. The others are those that the host
 * knows too.
 */
export function parseSupport(files: readonly (readonly [path: string, text: string])[]): Module {
  const parser = new SupportParser();
  for (const [path, text] of files) {
    const file = Form.of(path, text);
    file.rest(() => parser.read(file.form()));
  }
  return parser.finish();
}

class SupportParser {
  private readonly hostGroups: TypeDefinition[][] = [];
  private readonly dataTypes: TypeDefinition[] = [];
  private readonly definitions = new Map<Name, Definition>();
  private readonly strings = new Map<string, Name>();
  private readonly instructions: (readonly [Code, Form])[] = [];

  read(form: Form): void {
    const keyword = form.word();
    if (keyword === 'type') this.dataTypes.push(typeDefinitionIn(form));
    else if (keyword === 'rec') this.hostGroups.push(form.all('type').map(typeDefinitionIn));
    else {
      const definition = this.definition(keyword, form);
      if (this.definitions.has(definition.name)) form.refuse(`${definition.name} is defined twice`);
      this.definitions.set(definition.name, definition);
    }
    if (!form.isAtEnd) form.refuse(`there is too much in this ${keyword}`);
  }

  finish(): Module {
    const typeGroups = [...this.hostGroups, withParentsFirst(this.dataTypes)];
    const types = new Map(typeGroups.flat().map((type) => [type.name, type]));
    for (const [code, form] of this.instructions) {
      const problem = problemIn(code, this.definitions, types);
      if (problem) form.refuse(problem);
    }
    return { typeGroups, definitions: link(this.definitions.keys(), (name) => this.definitions.get(name)) };
  }

  private definition(keyword: string, form: Form): Definition {
    const exportedAs = (): string | undefined => form.optional('export')?.string();
    switch (keyword) {
      case 'import': {
        const from = [form.string(), form.string()] as const;
        const imported = form.form();
        const [kind, name] = [imported.word(), nameIn(imported)];
        return kind === 'func'
          ? { kind: 'imported-function', name, from, ...signatureIn(imported) }
          : { kind: 'imported-global', name, from, type: valueTypeIn(imported) };
      }
      case 'memory':
        return {
          kind: 'memory',
          name: nameIn(form),
          exportedAs: exportedAs() ?? '',
          pages: Number(form.word()),
        };
      case 'global':
        return {
          kind: 'global',
          name: nameIn(form),
          ...mutableIn(form, valueTypeIn),
          value: this.codeParser([]).next(form),
        };
      case 'func': {
        const [name, type] = [nameIn(form), form.optional('type')];
        const [signature, locals] = [signatureIn(form), localsIn(form, 'local')];
        const steps = this.codeParser([...signature.parameters, ...locals]).rest(form);
        return {
          kind: 'function',
          name,
          type: type && nameIn(type),
          ...signature,
          locals,
          body: sequenceOf(signature.result, steps),
        };
      }
      default:
        return form.refuse(`${keyword} does not start a definition`);
    }
  }

  private codeParser(locals: readonly Local[]): CodeParser {
    return new CodeParser({
      locals,
      extension: (op, form) => (op === 'string.const' ? this.string(form.string()) : undefined),
      note: (code, form) => this.instructions.push([code, form]),
    });
  }

  /** `string.const` stands for the import of that constant. */
  private string(text: string): Code {
    const name = cached(this.strings, text, (): Name => `$text.${this.strings.size}`);
    this.definitions.set(name, {
      kind: 'imported-global',
      name,
      from: [STRING_CONSTANTS_MODULE, text],
      type: EXTERNREF,
    });
    return globalSlot(name).get;
  }
}

function withParentsFirst(types: readonly TypeDefinition[]): TypeDefinition[] {
  const lineage = (type: TypeDefinition): TypeDefinition[] => [
    ...types.filter(({ name }) => name === type.parent).flatMap(lineage),
    type,
  ];
  return [...new Set(types.flatMap(lineage))];
}

/** The types of the operands are left to the engine, which validates the whole library. */
function problemIn(
  code: Code,
  definitions: ReadonlyMap<Name, Definition>,
  types: ReadonlyMap<Name, TypeDefinition>,
): string | undefined {
  switch (code.kind) {
    case 'global':
      return definitions.get(code.name)?.kind.endsWith('global')
        ? undefined
        : `there is no global ${code.name}`;
    case 'call': {
      const callee = definitions.get(code.name);
      if (!callee || !('parameters' in callee)) return `there is no function ${code.name}`;
      const count = code.op === 'ref.func' ? 0 : callee.parameters.length;
      return code.operands.length === count
        ? undefined
        : `${code.name} takes ${count} operands, not ${code.operands.length}`;
    }
    case 'typed':
      return types.has(code.type) ? undefined : `there is no type ${code.type}`;
    case 'field': {
      const struct = types.get(code.type);
      const isField = struct?.kind === 'struct' && struct.fields.some(({ name }) => name === code.field);
      return isField ? undefined : `${code.type} has no field ${code.field}`;
    }
    default:
      return undefined;
  }
}
