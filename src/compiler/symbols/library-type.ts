/** How the compiler sees the library: C# signatures, and implementations that only the VM looks into. */
export interface LibraryType {
  readonly namespace: string;
  /** The declaration up to its body: `public class Task<TResult> : Task`. A delegate's is all of it. */
  readonly header: string;
  readonly doc: string;
  readonly members: readonly LibraryMember[];
  readonly nested?: readonly LibraryType[];
  /** Keeps a type from every file but an exercise's checks. */
  readonly checksOnly?: boolean;
  /** The names of its extension methods. Where they are given, a search for another name leaves `members` unread. */
  readonly extensionNames?: readonly string[];
}

export interface LibraryMember {
  /** A member declaration, with or without a C# body. */
  readonly signature: string;
  readonly doc: string;
  /** The TypeScript body of a method, or of a getter or an event's `add`. */
  readonly body?: object;
  /** The TypeScript body of a setter or an event's `remove`. */
  readonly secondBody?: object;
}

/** What real .NET has, so that what we lack is called unsupported rather than nonexistent. */
export interface RealNames {
  isNamespace(name: string): boolean;
  /** Whether it belongs to a well-known package or framework outside the base library. */
  isPackageNamespace(name: string): boolean;
  hasType(namespace: string, name: string, arity: number): boolean;
  namespacesOf(typeName: string, arity: number): readonly string[];
  hasMember(fullTypeName: string, memberName: string): boolean;
  /** Whether the real counterpart of a stand-in could have the member. Only the desktop frameworks' members are listed. */
  mayStandInHave(namespace: string, memberName: string): boolean;
  /** The same for a type in a package's namespace. */
  mayPackageHave(namespace: string, typeName: string): boolean;
  overloads(fullTypeName: string, memberName: string): number | undefined;
  interfacesOf(fullTypeName: string): readonly string[] | undefined;
  /** The signatures that the library lacks, of a method, constructor or indexer that it has. */
  absentOverloads(fullTypeName: string, memberName: string): readonly string[];
  /** The extension methods that the library lacks, in the namespaces that it has. */
  absentExtensions(methodName: string): readonly AbsentExtension[];
}

export interface AbsentExtension {
  readonly namespace: string;
  readonly className: string;
  readonly signature: string;
}

export interface Library {
  readonly types: readonly LibraryType[];
  readonly realNames: RealNames;
}
