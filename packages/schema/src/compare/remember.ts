/** Keeps the results of `compute` by key, and forgets the oldest past `capacity`. */
export function remember<T>(capacity: number, compute: (key: string) => T): (key: string) => T {
  const results = new Map<string, T>();
  return (key) => {
    if (results.has(key)) return results.get(key) as T;
    const result = compute(key);
    if (results.size >= capacity) results.delete(results.keys().next().value as string);
    results.set(key, result);
    return result;
  };
}
