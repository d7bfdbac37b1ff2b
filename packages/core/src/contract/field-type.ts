/**
 * A field of a contract: a property decorator, and a descriptor to nest in another field or to give to `defineEvent`.
 * `T` is the type of its value.
 */
export interface FieldOf<T = unknown, Optional extends boolean = boolean> {
  <This, V>(target: undefined, context: ClassFieldDecoratorContext<This, V> & Fits<V, T, Optional>): void;
  <This extends object, K extends string>(
    target: This,
    key: K & (K extends keyof This ? Fits<This[K], T, Optional> : unknown),
  ): void;
  /** For the compiler only. */
  readonly '~field'?: { readonly value: T; readonly optional: Optional };
}

/** Any field. Its call signatures are left out, since comparing them is of no use. */
export type AnyField = Pick<FieldOf, '~field'>;

export type ValueOf<F extends AnyField> = NonNullable<F['~field']>['value'];

/** The object that fields by name describe. */
export type ObjectOf<F extends Readonly<Record<string, AnyField>>> = Flat<
  { -readonly [K in keyof F as IsOptional<F[K]> extends true ? never : K]: ValueOf<F[K]> } & {
    -readonly [K in keyof F as IsOptional<F[K]> extends true ? K : never]?: ValueOf<F[K]>;
  }
>;

/** The field that holds a `T` under the options `O`. Conditional, so that users' declarations name `FieldOf`, not this. */
export type FieldWith<T, O> = O extends unknown
  ? FieldOf<
      T | (O extends { readonly nullable: true } ? null : never),
      O extends { readonly optional: true } ? true : false
    >
  : never;

/** Refuses options that `Known` does not have, which a generic parameter would let through. */
export type Only<O, Known> = O & { readonly [K in Exclude<keyof O, keyof Known>]: never };

type IsOptional<F extends AnyField> = NonNullable<F['~field']>['optional'];
type Flat<T> = { [K in keyof T]: T[K] } & {};

type Fits<V, T, Optional> = [V] extends [Loose<T, V> | (Optional extends true ? undefined : never)]
  ? unknown
  : { 'This Field does not fit the type of its property; check its kind, "optional" and "nullable". It holds': T };

/** A property may be a read-only array, and a plain string or number where the field is an enum. */
type Loose<T, V> = T extends readonly (infer Item)[]
  ? readonly Loose<Item, V extends readonly (infer Own)[] ? Own : never>[]
  : T extends string
    ? string extends V
      ? string
      : T
    : T extends number
      ? number extends V
        ? number
        : T
      : T;
