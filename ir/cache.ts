/** The map's entry for `key`, made on first use. */
export function cached<K, V>(
  map: { get(key: K): V | undefined; set(key: K, value: V): unknown },
  key: K,
  make: () => NoInfer<V>,
): V {
  const known = map.get(key);
  if (known !== undefined) return known;
  const made = make();
  map.set(key, made);
  return made;
}

/** A value that is made when it is first asked for, if ever. */
export function lazy<V extends object>(make: () => V): () => V {
  let made: V | undefined;
  return () => (made ??= make());
}
