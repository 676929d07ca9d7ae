// What a one-liner consists of. Values that the user gave are not part of it: the program finds them among its
// arguments when it runs. So they stay data, and one compiled module serves for all of them.

/** What positions call the user's text. */
export const CHAIN_FILE = '<chain>';

/** What positions call the program around it, which is never to be shown. */
export const FRAME_FILE = '<frame>';

/** A place among the program's arguments, counted from 1. */
export type ArgumentPlace = number;

/** `items` are the elements of a top-level JSON array. */
export type InputFormat = 'lines' | 'json' | 'items' | 'csv' | 'tsv';

export type OutputFormat = 'text' | 'json' | 'csv';

export interface OneLiner {
  readonly chain: string;
  readonly variables: readonly { readonly name: string; readonly value: ArgumentPlace }[];
  readonly input: OneLinerInput;
  readonly output: OneLinerOutput;
}

export interface OneLinerInput {
  /** From here on the arguments are pairs: the format of an input, and its path or `-`. */
  readonly start: ArgumentPlace;
  /** The kinds of input among them, each once. */
  readonly kinds: readonly InputKind[];
  readonly skipsBad: boolean;
  readonly encoding: ArgumentPlace | undefined;
  readonly limit: number | undefined;
  readonly separator: ArgumentPlace | undefined;
  readonly quote: ArgumentPlace | undefined;
  readonly decimal: ArgumentPlace | undefined;
  readonly skip: number | undefined;
  readonly header: false | readonly ArgumentPlace[] | undefined;
}

export interface InputKind {
  readonly format: InputFormat;
  readonly isFile: boolean;
}

export interface OneLinerOutput {
  readonly format: OutputFormat;
  readonly columns: readonly ArgumentPlace[] | undefined;
  readonly separator: ArgumentPlace | undefined;
  readonly guardsFormulas: boolean;
}
