/** An object without the members that are `undefined`, as an optional member that has no value is left out. */
export function withoutUndefined<T>(members: { [Name in keyof T]: T[Name] | undefined }): T {
  const kept = {} as T;
  for (const name in members) {
    if (members[name] !== undefined && name !== '__proto__') kept[name] = members[name] as T[typeof name];
  }
  return kept;
}
