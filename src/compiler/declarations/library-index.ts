import { lazy } from '../lazy';
import { addTo } from '../multimap';
import type { SourceFile, SourceRole } from '../source';
import type { LibraryType } from '../symbols/library-type';
import { parseTypeHeader } from '../syntax/parse';
import { DeclaredType, type TypePart } from './declared-type';
import { isExtension, scanHeader } from './library-scan';
import { enclosingNamespaces, metadataName, qualify } from './names';
import { DeclarationScope } from './scopes/declaration-scope';
import type { Universe } from './universe';

/** The library's types by name. A type is parsed when it is first found. */
export class LibraryIndex {
  private readonly entries = new Map<string, LibraryType[]>();
  private readonly homes = new Map<string, string[]>();
  private readonly declared = new Map<string, DeclaredType>();
  /** Whether every role may see the namespace, rather than the checks alone. */
  private readonly namespaces = new Map<string, boolean>();

  private readonly extensionClassNames = lazy(() => {
    const byNamespace = new Map<string, string[]>();
    for (const [fullName, parts] of this.entries) {
      const extendsTypes = parts.some(
        (part) => part.header.includes('static ') && (part.extensionNames?.length ?? part.members.some(isExtension)),
      );
      if (extendsTypes) addTo(byNamespace, parts[0].namespace, fullName);
    }
    return byNamespace;
  });

  constructor(
    private readonly universe: Universe,
    types: readonly LibraryType[],
  ) {
    for (const type of types) {
      const { name, arity } = scanHeader(type.header);
      const simpleName = metadataName(name, arity);
      addTo(this.entries, qualify(type.namespace, simpleName), type);
      addTo(this.homes, simpleName, type.namespace);
      if (this.namespaces.get(type.namespace)) continue;
      for (const namespace of enclosingNamespaces(type.namespace)) {
        this.namespaces.set(namespace, this.namespaces.get(namespace) || !type.checksOnly);
      }
    }
  }

  get fullNames(): string[] {
    return [...this.entries.keys()];
  }

  get extensionNamespaces(): string[] {
    return [...this.extensionClassNames().keys()];
  }

  hasNamespace(name: string, role: SourceRole): boolean {
    const isForAll = this.namespaces.get(name);
    return isForAll !== undefined && (isForAll || role === 'checks' || role === 'library');
  }

  namespacesOf(name: string, arity: number): readonly string[] {
    return this.homes.get(metadataName(name, arity)) ?? [];
  }

  /** A nested type follows a `+`. */
  find(fullName: string): DeclaredType | undefined {
    const known = this.declared.get(fullName);
    if (known) return known;
    const plus = fullName.lastIndexOf('+');
    if (plus >= 0) return this.find(fullName.slice(0, plus))?.nestedTypes.find((type) => type.fullName === fullName);
    const entries = this.entries.get(fullName);
    if (!entries) return undefined;
    const parts = entries.map((entry) =>
      libraryPart(this.universe, entry, fullName, (file) =>
        DeclarationScope.forLibrary(this.universe, file, entry.namespace),
      ),
    );
    const type = new DeclaredType(this.universe, entries[0].namespace, undefined, parts);
    this.declared.set(fullName, type);
    return type;
  }

  /** With a method's name, it may leave out the classes that have no such method. */
  extensionClasses(namespace: string, methodName?: string): DeclaredType[] {
    const mayHave = ({ extensionNames }: LibraryType): boolean =>
      !methodName || !extensionNames || extensionNames.includes(methodName);
    return (this.extensionClassNames().get(namespace) ?? [])
      .filter((fullName) => this.entries.get(fullName)?.some(mayHave))
      .flatMap((fullName) => this.find(fullName) ?? []);
  }
}

export function libraryPart(
  universe: Universe,
  library: LibraryType,
  name: string,
  outerScope: (file: SourceFile) => DeclarationScope,
): TypePart {
  const file: SourceFile = { name, text: library.header, role: 'library' };
  const syntax = universe.declaring(file, (diagnostics) => parseTypeHeader(file, diagnostics));
  if (!syntax) throw new Error(`Bad declaration in ${name}: ${library.header}`);
  return { syntax, outer: outerScope(file), library };
}
