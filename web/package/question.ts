// What is asked of the module, and why it may refuse.

/** The flags of the command, without their dashes. One that takes no value is `true`. */
export type Options = Readonly<Record<string, string | number | boolean | undefined>>;

export interface Control {
  /** In seconds. Past it, the call throws an error of the kind `timed_out`. */
  readonly timeout?: number;
  /** Is told in a few words how far long work has come. */
  readonly onProgress?: (words: string) => void;
}

export interface Option {
  readonly name: string;
  /** What stands for its value in help; `null` if it takes none. */
  readonly placeholder: string | null;
  /** The value that it has if it is given without one. */
  readonly implied: string | null;
  readonly help: string;
}

/** A subcommand of `germkit`. */
export interface Task {
  readonly name: string;
  readonly help: string;
  readonly isPicture: boolean;
  readonly options: readonly Option[];
}

/** An input without an answer. The module goes on working after it. */
export class GermkitError extends Error {
  override readonly name = "GermkitError";

  /**
   * @param kind As in the command's JSON, such as `syntax` or `not_isolated`.
   * @param column The place of a fault in the input, in characters from 1.
   */
  constructor(
    readonly kind: string,
    message: string,
    readonly column: number | null = null,
  ) {
    super(message);
  }
}
