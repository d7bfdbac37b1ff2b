import { stripVTControlCharacters, styleText } from 'node:util';

/** A stream that a command writes to. */
export interface Output {
  write(text: string, flushed?: () => void): unknown;
  readonly isTTY?: boolean;
  readonly columns?: number;
}

/** The parts of a process that a command uses. */
export interface Host {
  readonly stdin: AsyncIterable<Uint8Array> & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env: Readonly<Record<string, string | undefined>>;
  cwd(): string;
}

export type Style = 'bold' | 'dim' | 'red' | 'green' | 'yellow' | 'cyan';

const CLEAR_LINE = '\r\u001b[K';
const PROGRESS_INTERVAL_MS = 80;

/** Results go to standard output; warnings, errors and progress go to standard error. */
export class Terminal {
  /** 0: fine; 1: a finding; 2: a wrong call or unreadable input. */
  exitCode = 0;
  readonly env: Host['env'];
  readonly cwd: string;
  readonly #host: Host;
  #progressShownAt: number | undefined;
  #backedUp = false;

  constructor(host: Host) {
    this.#host = host;
    this.env = host.env;
    this.cwd = host.cwd();
  }

  get stdin(): Host['stdin'] {
    return this.#host.stdin;
  }

  print(line: string): void {
    this.clearProgress();
    this.#backedUp = this.#host.stdout.write(`${line}\n`) === false;
  }

  /** Waits for a slow reader, so that a long report does not pile up in memory. */
  async drained(): Promise<void> {
    if (this.#backedUp) await new Promise<void>((resolve) => this.#host.stdout.write('', resolve));
  }

  warn(line: string): void {
    this.clearProgress();
    this.#host.stderr.write(`${this.#hasColour(this.#host.stderr) ? line : stripVTControlCharacters(line)}\n`);
  }

  style(format: Style, text: string): string {
    return this.#hasColour(this.#host.stdout) ? styleText(format, text, { validateStream: false }) : text;
  }

  /** Shows one line that the next output replaces. Silent unless a person is watching. */
  progress(text: string): void {
    const { stderr } = this.#host;
    if (!stderr.isTTY || this.env.TERM === 'dumb') return;
    const now = performance.now();
    if (this.#progressShownAt !== undefined && now - this.#progressShownAt < PROGRESS_INTERVAL_MS) return;
    this.#progressShownAt = now;
    stderr.write(CLEAR_LINE + printable(text).slice(0, (stderr.columns || 80) - 1));
  }

  clearProgress(): void {
    if (this.#progressShownAt === undefined) return;
    this.#progressShownAt = undefined;
    this.#host.stderr.write(CLEAR_LINE);
  }

  #hasColour(stream: Output): boolean {
    const { NO_COLOR, FORCE_COLOR, TERM } = this.env;
    if (NO_COLOR) return false;
    if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
    return stream.isTTY === true && TERM !== 'dumb';
  }
}

/** Escapes control characters, so that text from a file cannot move the cursor, recolour or start a line. */
export function printable(text: string): string {
  return text.replace(
    /[\p{Cc}\u2028\u2029\u202a-\u202e\u2066-\u2069]/gu,
    (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}

/** `1 event`, `2 events`. */
export function counted(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
