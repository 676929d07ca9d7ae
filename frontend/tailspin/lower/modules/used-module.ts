// What the user of a module sees of it, whether it is written in Tailspin, built in or the host's.
import type { Binding } from '../names.js';
import { FileInstance } from './file-instance.js';

export interface UsedModule {
  /** Empty for the core system. */
  readonly prefix: string;
  resolve(name: string): Binding | undefined;
  names(): string[];
  /** The files behind it, the most specific first. */
  open(): FileInstance[];
  /** Another instance with the same configuration, whose own code sees the mocks before what it was given. */
  fresh(mocks?: () => readonly UsedModule[]): UsedModule;
}
