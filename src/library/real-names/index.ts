import data from './names.json';
import { isPackageNamespace } from './package-namespaces';

/**
 * What exists in real .NET, so that something we lack is called unsupported rather than missing. A type's full name is
 * its metadata name: ``System.Collections.Generic.List`1``, `System.Threading.Lock+Scope`. Members and interfaces are
 * known only for the types that the library declares, and for their base types and interfaces.
 */
export interface RealNames {
  isNamespace(name: string): boolean;
  /** A well-known namespace that comes from a package or another kind of project, or a namespace around one. */
  isPackageNamespace(name: string): boolean;
  hasType(namespace: string, name: string, arity: number): boolean;
  namespacesOf(typeName: string, arity: number): string[];
  /** Whether the type declares or inherits a public or protected member, or nested type, of that name. */
  hasMember(fullTypeName: string, memberName: string): boolean;
  /**
   * How many public or protected members of that name the type itself declares; undefined if its members are not known.
   * Constructors are `.ctor` (a struct's implicit one is not counted), indexers `this[]`, operators `op_Addition`.
   */
  overloads(fullTypeName: string, memberName: string): number | undefined;
  /** Every interface that the type implements, directly or not, without type arguments. */
  interfacesOf(fullTypeName: string): string[] | undefined;
  extensionNamespaces(methodName: string): string[];
}

/** names.json, written by `npm run oracle -- --names`. Lists are separated by spaces. */
export interface RealNamesData {
  /** The types of each namespace. */
  readonly types: Readonly<Record<string, string>>;
  /** The extension methods of each namespace. */
  readonly extensions: Readonly<Record<string, string>>;
  /** `base|interfaces|members` for a type; a member with several overloads is `Name:3`. */
  readonly details: Readonly<Record<string, string>>;
}

interface TypeDetails {
  readonly base: string;
  readonly interfaces: readonly string[];
  readonly members: ReadonlyMap<string, number>;
}

export function createRealNames(): RealNames {
  const namespaces = lazy(() => Object.keys(data.types));
  const typeHomes = lazy(() => namespacesByName(data.types));
  const extensionHomes = lazy(() => namespacesByName(data.extensions));
  const details = lazy(() => new Map(Object.entries(data.details).map(([name, text]) => [name, parseDetails(text)])));

  function namespacesOf(typeName: string, arity: number): string[] {
    return [...(typeHomes().get(arity === 0 ? typeName : `${typeName}\`${arity}`) ?? [])];
  }

  function hasMember(fullTypeName: string, memberName: string): boolean {
    const type = details().get(fullTypeName);
    if (!type) return false;
    // Only an interface inherits the members of its interfaces; a class may implement them explicitly.
    const inheritsFrom = type.base ? [type.base] : type.interfaces;
    return type.members.has(memberName) || inheritsFrom.some((parent) => hasMember(parent, memberName));
  }

  return {
    isNamespace: (name) => namespaces().some((known) => known === name || known.startsWith(`${name}.`)),
    isPackageNamespace,
    hasType: (namespace, name, arity) => namespacesOf(name, arity).includes(namespace),
    namespacesOf,
    hasMember,
    overloads(fullTypeName, memberName) {
      const type = details().get(fullTypeName);
      return type && (type.members.get(memberName) ?? 0);
    },
    interfacesOf: (fullTypeName) => details().get(fullTypeName)?.interfaces.slice(),
    extensionNamespaces: (methodName) => [...(extensionHomes().get(methodName) ?? [])],
  };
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
