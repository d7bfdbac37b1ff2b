import { ConfigurationError } from '../errors/configuration-error.js';
import { closest } from './closest.js';
import { type Rule, rule, type SureRule } from './rules.js';

export type Rules = Readonly<Record<string, Rule<unknown>>>;

/** The options that `rules` describe, checked and with their defaults. */
export type OptionsFrom<R extends Rules> = {
  readonly [K in keyof R]: R[K] extends SureRule<infer T> ? T : R[K] extends Rule<infer T> ? T | undefined : never;
};

/**
 * Checks a user's options, and throws a `ConfigurationError` that names the first unknown, missing or wrong one. No
 * message holds a value, since any may be a secret.
 */
export function readOptions<R extends Rules>(owner: string, options: unknown, rules: R, prefix = ''): OptionsFrom<R> {
  const given = (options ?? {}) as Record<string, unknown>;
  if (typeof given !== 'object' || Array.isArray(given)) {
    throw new ConfigurationError('options', `${owner}: the options must be an object`);
  }
  const names = Object.keys(rules);
  for (const name of Object.keys(given)) {
    if (!Object.hasOwn(rules, name) && given[name] !== undefined) throw unknownOption(owner, name, names, prefix);
  }
  const result: Record<string, unknown> = {};
  for (const name of names) {
    const { read, expected, required, fallback } = rules[name] as Rule<unknown>;
    const absent = given[name] === undefined;
    if (absent && !required && fallback === undefined) continue;
    const option = prefix + name;
    result[name] = absent ? fallback : read(given[name], owner, option);
    if (result[name] === undefined && (required || !absent)) {
      const fault = absent ? 'is required, and must be' : 'must be';
      throw new ConfigurationError(option, `${owner}: the option "${option}" ${fault} ${expected}`);
    }
  }
  return result as OptionsFrom<R>;
}

/** The rule of an option that is a group of options, none of them required. */
export function optionGroup<R extends Rules>(rules: R): SureRule<OptionsFrom<R>> {
  const group: Rule<OptionsFrom<R>> = {
    expected: `an object with any of ${Object.keys(rules).join(', ')}`,
    read(value, owner, name) {
      const object = rule.object().read(value, owner, name);
      return object && readOptions(owner, object, rules, `${name}.`);
    },
  };
  return rule.withDefault(group, readOptions('', {}, rules));
}

export function unknownOption(owner: string, name: string, known: readonly string[], prefix = ''): ConfigurationError {
  const meant = closest(name, known);
  const advice = meant ? `did you mean "${prefix}${meant}"?` : `the options are ${known.join(', ')}`;
  return new ConfigurationError(prefix + name, `${owner}: there is no option "${prefix}${name}"; ${advice}`);
}
