export const shardCount = 8;

/** By the length and the first letter of a type's or method's name. */
export function shardOf(name: string): number {
  return (name.length + (name.codePointAt(0) ?? 0)) % shardCount;
}
