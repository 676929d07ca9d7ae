import type { LabelNumber, Manifest } from './abi.js';

/** The names of keys and units. Composers and the host can add more while the program runs. */
export class Labels {
  private readonly keys: string[];
  private readonly units: string[];
  private readonly keyLabels: Map<string, LabelNumber>;

  constructor({ keys, units }: Manifest) {
    this.keys = [...keys];
    this.units = [...units];
    this.keyLabels = new Map(keys.map((key, index) => [key, index + 1]));
  }

  nameOf(label: LabelNumber): string {
    return (label > 0 ? this.keys[label - 1] : this.units[-label - 1]) ?? '';
  }

  /** A number as source code would write it. */
  describe(value: bigint | number, label: LabelNumber): string {
    const name = this.nameOf(label);
    return label < 0 ? `${value}"${name}"` : label > 0 ? `${name}´${value}` : `${value}`;
  }

  ofUnit(name: string): LabelNumber {
    return -(this.units.indexOf(name) + 1 || this.units.push(name));
  }

  ofKey(name: string): LabelNumber {
    let label = this.keyLabels.get(name);
    if (label === undefined) {
      label = this.keys.push(name);
      this.keyLabels.set(name, label);
    }
    return label;
  }
}

/** A key as it has to be written in a program. */
export const spelled = (key: string): string =>
  /^[a-z](\w|-[a-z])*$/i.test(key) ? key : `'${key.replace(/['$]/g, '$&$&')}'`;
