/** One line on anything thrown. It unwraps an `AggregateError`, whose own message is often empty. */
export function describeError(error: unknown): string {
  if (typeof error === 'string') return error;
  const { message, errors, code, name } = (error ?? {}) as Record<string, unknown>;
  if (typeof message === 'string' && message !== '') return message;
  if (Array.isArray(errors) && errors.length > 0) return [...new Set(errors.map(describeError))].join(', ');
  return [code, name].find((text) => typeof text === 'string') ?? 'an unknown error';
}
