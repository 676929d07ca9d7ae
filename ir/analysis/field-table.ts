import { cached } from '../cache.js';
import type { FieldTypes } from '../field-types.js';
import { tagLabel } from '../label.js';
import type { Facts } from '../nodes.js';
import {
  join,
  joinAll,
  relabelled,
  shapeName,
  structureType,
  typeOf,
  type Member,
  type Shape,
  type Type,
} from '../type.js';
import { emptyCell, Worklist } from './cell.js';

/** Gathers what is stored under each key, in structures and in keyed values. */
export class FieldTable implements FieldTypes {
  private readonly built = new Map<string, Shape>();
  private readonly cells = new Map<string, Facts>();
  /** By the shape's name and then the key. A name can be long, so it is not made part of another. */
  private readonly fieldCells = new Map<string, Map<string, Facts>>();
  private readonly underComputedKeys = emptyCell();
  private readonly underAnyKey = emptyCell();
  /** A program has one set of keys that the host's values may not have freely. */
  private readonly underOtherKeys = emptyCell();
  /** Raw, as they were before their keys tagged them. */
  private readonly taggedByOwnKeys = emptyCell();
  private exceptions: ReadonlySet<string> = new Set();
  private readonly handedOut = emptyCell();

  constructor(private readonly worklist: Worklist) {}

  get shapes(): Shape[] {
    return [...this.built.values()];
  }

  field(shape: Shape | undefined, key: string): Type {
    if (shape) return this.worklist.read(this.fieldCell(shape, key)).type;
    const named = join(this.read(`.${key}`), this.worklist.read(this.underComputedKeys).type);
    const other = this.worklist.read(this.underOtherKeys).type;
    const tagged = relabelled(this.worklist.read(this.taggedByOwnKeys).type, tagLabel(key));
    return this.exceptions.has(key) ? named : joinAll([named, other, tagged]);
  }

  /** What a structure holds under a key that is not known. */
  anyField(shape: Shape | undefined): Type {
    return shape ? joinAll(shape.map((key) => this.field(shape, key))) : this.keyedValue(undefined);
  }

  /** What is known now, which later stores do not change. */
  frozen(): FieldTypes {
    const copy = new FieldTable(new Worklist());
    for (const [name, shape] of this.built) copy.built.set(name, shape);
    for (const [place, cell] of this.cells) copy.cells.set(place, { ...cell });
    for (const [name, cells] of this.fieldCells)
      copy.fieldCells.set(name, new Map([...cells].map(([key, cell]) => [key, { ...cell }])));
    Object.assign(copy.underComputedKeys, this.underComputedKeys);
    Object.assign(copy.underOtherKeys, this.underOtherKeys);
    Object.assign(copy.taggedByOwnKeys, this.taggedByOwnKeys);
    copy.exceptions = this.exceptions;
    return copy;
  }

  keyedValue(key: string | undefined): Type {
    return key === undefined ? this.worklist.read(this.underAnyKey).type : this.read(`(${key})`);
  }

  /** Records a structure, and returns its type. */
  buildStructure(shape: Shape, valueOf: (key: string) => Type): Type {
    this.built.set(shapeName(shape), shape);
    for (const key of shape) this.store(this.fieldCell(shape, key), key, valueOf(key));
    return structureType(shape);
  }

  /** Records a keyed value, or a field of a structure of unknown shape, and returns the keyed value's type. */
  buildKeyValue(key: string | undefined, value: Type): Type {
    if (key !== undefined) {
      this.store(cached(this.cells, `(${key})`, emptyCell), key, value);
    } else {
      this.worklist.widen(this.underComputedKeys, value);
      this.worklist.widen(this.underAnyKey, value);
    }
    return typeOf({ kind: 'keyValue', key });
  }

  buildOtherKeyValue(except: ReadonlySet<string>, value: Type): Type {
    this.exceptions = except;
    this.worklist.widen(this.underOtherKeys, value);
    this.worklist.widen(this.underAnyKey, value);
    return typeOf({ kind: 'keyValue', key: undefined });
  }

  /** Records that every key but these may hold the raw values, with that key as their tag. */
  tagByOwnKeys(except: ReadonlySet<string>, values: Type): void {
    this.exceptions = except;
    this.worklist.widen(this.taggedByOwnKeys, values);
    this.worklist.widen(this.underAnyKey, relabelled(values, undefined));
  }

  /** Records the objects that the host gets, at any depth, with a value of the type. */
  handOut(type: Type): void {
    const types = new Map([[type.name, type]]);
    for (const { members } of types.values()) {
      for (const member of members) {
        if (member.kind === 'object') this.worklist.widen(this.handedOut, typeOf(member));
        for (const part of this.partsOf(member)) types.set(part.name, part);
      }
    }
  }

  objectsHandedOut(): Type {
    return this.worklist.read(this.handedOut).type;
  }

  /** Records what is kept in a place of the support library's, such as a hash table. */
  hold(place: string, type: Type): void {
    this.worklist.widen(cached(this.cells, place, emptyCell), type);
  }

  held(place: string): Type {
    return this.read(place);
  }

  private partsOf(member: Member): Type[] {
    if (member.kind === 'array') return [member.element];
    if (member.kind === 'relation') return [member.tuple];
    if (member.kind === 'keyValue') return [this.keyedValue(member.key)];
    if (member.kind !== 'structure') return [];
    return member.shape?.map((key) => this.field(member.shape, key)) ?? [this.keyedValue(undefined)];
  }

  private read(place: string): Type {
    return this.worklist.read(cached(this.cells, place, emptyCell)).type;
  }

  private fieldCell(shape: Shape, key: string): Facts {
    return cached(
      cached(this.fieldCells, shapeName(shape), () => new Map<string, Facts>()),
      key,
      emptyCell,
    );
  }

  private store(cell: Facts, key: string, value: Type): void {
    if (!this.worklist.widen(cell, value)) return;
    this.worklist.widen(cached(this.cells, `.${key}`, emptyCell), value);
    this.worklist.widen(this.underAnyKey, value);
  }
}
