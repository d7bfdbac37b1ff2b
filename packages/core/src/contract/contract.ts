import { ConfigurationError } from '../errors/configuration-error.js';
import type { JsonObject } from '../json/json-value.js';
import type { AnyClass } from './class-fields.js';
import type { FieldSpec } from './field-spec.js';
import type { StandardSchema } from './standard-schema.js';

/** What `defineEvent` gives. `Data` is what a handler gets, `Input` what `publish` takes, where that differs. */
export interface DefinedEvent<Data = unknown, Input = never> {
  readonly type: string;
  readonly version: string;
  /** For the compiler only. */
  readonly '~contract': { readonly data: Data; readonly input: Input };
}

/** A class marked `@Event`, or what `defineEvent` gives. */
export type Contract = ClassOf<object> | DefinedEvent<unknown, unknown>;

/** By its prototype, so that a class with a private constructor fits too. */
export interface ClassOf<Instance> {
  readonly prototype: Instance;
}

/** What `publish` takes for the contract `C`. */
export type EventData<C> =
  C extends ClassOf<infer Instance>
    ? Properties<Instance>
    : C extends DefinedEvent<infer Data, infer Input>
      ? [Input] extends [never]
        ? Properties<Data>
        : Input
      : never;

/** What a handler of the contract `C` gets. */
export type EventOf<C> =
  C extends ClassOf<infer Instance> ? Instance : C extends DefinedEvent<infer Data, unknown> ? Data : never;

/** The data of `T`, less its methods. */
type Properties<T> = {
  readonly [K in keyof T as IsMethod<T[K]> extends true ? never : K]:
    | Given<T[K]>
    | (undefined extends T[K] ? undefined : never);
};

type IsMethod<T> = 0 extends 1 & T ? false : [T] extends [(...args: never) => unknown] ? true : false;

/** A value, or a value object or id that stands for it. A Date has `toJSON` too, but stands for no string. */
type Given<T> = unknown extends T ? T : Plain<T> | { toJSON(): Plain<NonNullable<T>>; readonly getTime?: never };

type Plain<T> = T extends Date | Uint8Array | string | number | bigint | boolean | null | undefined
  ? T
  : T extends readonly (infer Item)[]
    ? readonly Given<Item>[]
    : Properties<T>;

/** The fields of an object, and the class that a handler gets an instance of. */
export interface Shape {
  readonly fields: ReadonlyMap<string, FieldSpec>;
  readonly class?: AnyClass | undefined;
}

/** All that was declared of a contract, as plain data. With neither fields nor a schema, it is open. */
export interface ContractDefinition extends Shape {
  readonly type: string;
  readonly version: string;
  readonly major: number;
  /** The same for all versions of one major. */
  readonly identity: string;
  /** Such as `order.placed 1.0`, for messages. */
  readonly label: string;
  readonly title: string | undefined;
  readonly description: string | undefined;
  readonly deprecated: boolean;
  /** In their wire form. */
  readonly examples: readonly unknown[] | undefined;
  /** The property that gives `partitionkey`. */
  readonly key: string | undefined;
  readonly undeclared: 'error' | 'strip';
  /** The user's own schema, in place of fields. */
  readonly schema: StandardSchema | JsonObject | undefined;
  /** Of a JSON Schema. */
  readonly draft: Draft | undefined;
}

export type Draft = '2020-12' | 'draft-07';

const DEFINITION = Symbol.for('tidings.contract');
const OBSERVERS = Symbol.for('tidings.contract-observers');

type Observer = (contract: Contract) => void;
const shared = globalThis as { [OBSERVERS]?: Set<Observer> };

export function declareContract(contract: object, definition: ContractDefinition): void {
  Object.defineProperty(contract, DEFINITION, { value: definition });
  for (const observer of shared[OBSERVERS] ?? []) observer(contract as Contract);
}

/** Calls `observer` during each later declaration, by any copy of the package, until the returned function is called. */
export function observeContracts(observer: Observer): () => void {
  shared[OBSERVERS] ??= new Set();
  shared[OBSERVERS].add(observer);
  return () => void shared[OBSERVERS]?.delete(observer);
}

/** A subclass of a contract is none, until it has an `@Event` of its own. */
export function isContract(value: unknown): value is Contract {
  return value !== undefined && value !== null && Object.hasOwn(value, DEFINITION);
}

/** The definition of the nearest class, from `type` up, that has one. */
export function inheritedDefinition(type: object): ContractDefinition | undefined {
  return (type as { [DEFINITION]?: ContractDefinition })[DEFINITION];
}

export function contractOf(contract: unknown): ContractDefinition {
  if (isContract(contract)) return inheritedDefinition(contract) as ContractDefinition;
  throw new ConfigurationError('contract', `${nameOf(contract)} is not an event contract: ${adviceFor(contract)}`);
}

function nameOf(value: unknown): string {
  if (value === Object) return 'A plain Object';
  if (typeof value === 'function') return `The class ${value.name || 'without a name'}`;
  return value === undefined || value === null ? String(value) : `The given ${typeof value}`;
}

function adviceFor(value: unknown): string {
  if (typeof value !== 'function' || value === Object) {
    return 'add @Event(type, version) to a class, or use defineEvent, and give that with the data';
  }
  return `add @Event(type, version) to it${inheritedDefinition(value) ? '; a subclass needs its own' : ''}`;
}
