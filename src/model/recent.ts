/** Keeps the values of the last few keys, for work that an edit of the weeds leaves as it was. */
export function recentValues<Value>(most: number): (key: string, make: () => Value) => Value {
  const values = new Map<string, Value>();
  return (key, make) => {
    const value = values.get(key) ?? make();
    // A map keeps its order, so the first key is the longest unused.
    values.delete(key);
    values.set(key, value);
    if (values.size > most) values.delete(values.keys().next().value!);
    return value;
  };
}
