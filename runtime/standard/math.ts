// What `std:math` leaves to the host.
import { MATH_IMPORTS, type UnitImports } from '../abi.js';
import type { Labels } from '../labels.js';

export function createMathImports(labels: Labels): UnitImports {
  return {
    // An engine that is given its own functions can call them without leaving Wasm.
    ...Object.fromEntries(MATH_IMPORTS.map((name) => [name, Reflect.get(Math, name)])),
    root_unit: (unit) => {
      const name = labels.nameOf(unit);
      const hasRoot = name.split(/[ /]/).every((factor) => /^(1|\D+\d*[02468])$/.test(factor));
      const halved = (power: string): string => (power === '2' ? '' : `${Number(power) / 2}`);
      return hasRoot ? labels.ofUnit(name.replace(/(?<=[^\d /])\d+/g, halved)) : 0;
    },
  };
}
