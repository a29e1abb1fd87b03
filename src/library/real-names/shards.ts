/** The lists of real types and extension methods, cut by name, so that a site can fetch only the piece that it needs. */
import { extensions, types } from './names.json';
import { shardOf } from './shard-of';

export function realNamespaces(): string[] {
  return Object.keys(types);
}

/** Under each namespace, the names of its types, separated by spaces. */
export function typesIn(shard: number): Record<string, string> {
  const lists = Object.entries(types).map(([namespace, list]) => [
    namespace,
    list
      .split(' ')
      .filter((name) => shardOf(name) === shard)
      .join(' '),
  ]);
  return Object.fromEntries(lists.filter(([, list]) => list !== ''));
}

/** Under `Namespace Class Method`, the signatures that we lack, separated by `|`. */
export function extensionsIn(shard: number): Record<string, string> {
  return Object.fromEntries(Object.entries(extensions).filter(([key]) => shardOf(key.split(' ')[2]) === shard));
}
