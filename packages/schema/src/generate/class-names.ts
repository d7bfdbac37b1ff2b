import { uniqueName } from '../references.js';
import { className } from './source-text.js';

/** What generated code, or the helpers that a compiler adds to it, needs by these names; and the file index.ts. */
const RESERVED =
  'Array BigInt Boolean Date Error Event Field Function Index Infinity InstanceType Map NaN Number Object Promise Record Reflect String Symbol TypeError Uint8Array WeakMap WeakSet';

/** Gives each generated class a name that no other has, in any letter case, since files are named after them. */
export class ClassNames {
  readonly #taken: Set<string>;
  readonly #event: string;

  constructor(taken: Set<string> = new Set(RESERVED.toLowerCase().split(' ')), event = '') {
    this.#taken = taken;
    this.#event = event;
  }

  event(topic: string): string {
    const name = className(topic);
    return uniqueName(
      RESERVED.toLowerCase().split(' ').includes(name.toLowerCase()) ? `${name}Event` : name,
      this.#taken,
    );
  }

  /** The names inside one event, which all start with the event's. */
  within(event: string): ClassNames {
    return new ClassNames(this.#taken, event);
  }

  /** After the object's own title where that is a name, else after the field that holds it. */
  nested(field: string, title?: unknown): string {
    const word = typeof title === 'string' && /^[A-Za-z]\w{0,40}$/.test(title) ? title : field;
    return uniqueName(className(`${this.#event} ${word}`), this.#taken);
  }
}
