import type { RealNames } from '../../compiler/symbols/library-type';
import desktop from './desktop-names.json';
// Importing by name leaves `present` out of the bundle.
import { details as absentMembers, overloads as absentOverloads } from './names.json';
import { isPackageNamespace } from './package-namespaces';
import { shardCount, shardOf } from './shard-of';
import { extensionsIn, realNamespaces, typesIn } from './shards';

/** names.json, written by `npm run oracle -- --names`. Lists are separated by spaces. */
export interface RealNamesData {
  /** The types of each namespace. */
  readonly types: Readonly<Record<string, string>>;
  /** Under `Namespace Class Method`, the signatures that we lack, separated by `|`. */
  readonly extensions: Readonly<Record<string, string>>;
  /** Under `FullTypeName Member`, the signatures that we lack, separated by `|`. */
  readonly overloads: Readonly<Record<string, string>>;
  /** `base|interfaces|members` for a type, as far as the library lacks them; a member with several overloads is `Name:3`. */
  readonly details: Readonly<Record<string, string>>;
  /** The rest of a type's members, for the test that the library invents none. */
  readonly present: Readonly<Record<string, string>>;
}

interface TypeDetails {
  readonly base: string;
  readonly interfaces: readonly string[];
  readonly members: ReadonlyMap<string, number>;
}

/**
 * A type's full name is its metadata name: ``System.Collections.Generic.List`1``, `System.Threading.Lock+Scope`.
 * Members and interfaces are known only for the library's types and those they inherit from, and are left out where
 * the library has them in full. `hasMember` includes
 * inherited members; `overloads` counts only the type's own, under `.ctor` (without a struct's implicit one), `this[]`
 * and `op_Addition` for those that have no name.
 */
export function createRealNames(): RealNames {
  const namespaces = lazy(realNamespaces);
  const desktopMembers = lazy(() => new Set(words(desktop.members)));
  const desktopTypes = lazy(
    () => new Map(Object.entries(desktop.types).map(([namespace, list]) => [namespace, words(list)])),
  );
  const typeHomes = Array.from({ length: shardCount }, (_, shard) => lazy(() => namespacesByName(typesIn(shard))));
  const extensions = Array.from({ length: shardCount }, (_, shard) => lazy(() => Object.entries(extensionsIn(shard))));
  const parsed = new Map<string, TypeDetails>();

  function detailsOf(fullTypeName: string): TypeDetails | undefined {
    // A stand-in's namespace is not .NET's, which is known without the details.
    const isInRealNamespace = namespaces().includes(fullTypeName.slice(0, fullTypeName.lastIndexOf('.')));
    const text = isInRealNamespace ? entryOf(absentMembers, fullTypeName) : undefined;
    if (text !== undefined && !parsed.has(fullTypeName)) parsed.set(fullTypeName, parseDetails(text));
    return parsed.get(fullTypeName);
  }

  function namespacesOf(typeName: string, arity: number): string[] {
    const name = arity === 0 ? typeName : `${typeName}\`${arity}`;
    return [...(typeHomes[shardOf(name)]().get(name) ?? [])];
  }

  function hasMember(fullTypeName: string, memberName: string): boolean {
    const type = detailsOf(fullTypeName);
    if (!type) return false;
    // Only an interface inherits the members of its interfaces; a class may implement them explicitly.
    const inheritsFrom = type.base ? [type.base] : type.interfaces;
    return type.members.has(memberName) || inheritsFrom.some((parent) => hasMember(parent, memberName));
  }

  return {
    isNamespace: (name) => namespaces().some((known) => known === name || known.startsWith(`${name}.`)),
    isPackageNamespace,
    hasType: (namespace, name, arity) =>
      namespaces().includes(namespace) && namespacesOf(name, arity).includes(namespace),
    namespacesOf,
    hasMember,
    mayPackageHave: (namespace, name) => desktopTypes().get(namespace)?.includes(name) ?? true,
    mayStandInHave: (namespace, name) => !namespace.startsWith('System.Windows') || desktopMembers().has(name),
    overloads(fullTypeName, memberName) {
      const type = detailsOf(fullTypeName);
      return type && (type.members.get(memberName) ?? 0);
    },
    interfacesOf: (fullTypeName) => detailsOf(fullTypeName)?.interfaces.slice(),
    absentOverloads: (fullTypeName, memberName) =>
      entryOf(absentOverloads, `${fullTypeName} ${memberName}`)?.split('|') ?? [],
    absentExtensions: (methodName) =>
      extensions[shardOf(methodName)]()
        .filter(([key]) => key.endsWith(` ${methodName}`))
        .flatMap(([key, list]) => {
          const [namespace, className] = key.split(' ');
          return list.split('|').map((signature) => ({ namespace, className, signature }));
        }),
  };
}

function entryOf(record: Readonly<Record<string, string>>, key: string): string | undefined {
  return Object.hasOwn(record, key) ? record[key] : undefined;
}

function lazy<T>(create: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= create());
}

function words(list: string): string[] {
  return list === '' ? [] : list.split(' ');
}

function namespacesByName(lists: Readonly<Record<string, string>>): Map<string, string[]> {
  const homes = new Map<string, string[]>();
  for (const [namespace, list] of Object.entries(lists)) {
    for (const name of words(list)) homes.set(name, [...(homes.get(name) ?? []), namespace]);
  }
  return homes;
}

function parseDetails(text: string): TypeDetails {
  const [base = '', interfaces = '', memberList = ''] = text.split('|');
  const members = new Map<string, number>();
  for (const entry of words(memberList)) {
    const [name = '', count = '1'] = entry.split(':');
    members.set(name, Number(count));
  }
  return { base, interfaces: words(interfaces), members };
}
