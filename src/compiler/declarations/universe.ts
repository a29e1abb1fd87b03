import { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import { addTo } from '../multimap';
import type { SourceFile, SourceRole } from '../source';
import { CoreTypes } from '../symbols/core-types';
import type { MemberDefinition, MethodDefinition, TypeDefinition } from '../symbols/definitions';
import type { Library, RealNames } from '../symbols/library-type';
import type { DeclaredType } from './declared-type';
import { LibraryIndex } from './library-index';
import { enclosingNamespaces, metadataName, qualify } from './names';

/** Who is looking. `seesLearner` is false while support or checks code looks for anything but the answer's types. */
export interface Viewer {
  readonly role: SourceRole;
  readonly file: SourceFile;
  readonly seesLearner: boolean;
}

/** All the namespaces and top-level types of one compilation. */
export class Universe {
  readonly core: CoreTypes;
  readonly realNames: RealNames;
  readonly library: LibraryIndex;
  /** The overrides that are also `sealed`. Nothing after declarations needs to know. */
  readonly sealedMembers: WeakSet<MemberDefinition>;
  private readonly typesByName = new Map<string, DeclaredType[]>();
  private readonly typesByNamespace = new Map<string, DeclaredType[]>();
  private readonly namespaceRoles = new Map<string, SourceRole[]>();
  private readonly realNamespaces = new Map<string, boolean>();
  private postponed: (() => void)[] | undefined;

  /** The library's types are those of `base` if there is one. They cannot tell, because they never see a program's. */
  constructor(
    library: Library,
    private readonly diagnostics: DiagnosticBag,
    base?: Universe,
  ) {
    this.realNames = library.realNames;
    this.sealedMembers = base?.sealedMembers ?? new WeakSet();
    this.library = base?.library ?? new LibraryIndex(this, library.types);
    this.core =
      base?.core ??
      new CoreTypes(
        (fullName) => this.library.find(fullName),
        (name, arity) => this.library.namespacesOf(name, arity),
        library.realNames,
      );
  }

  addNamespace(name: string, role: SourceRole): void {
    for (const namespace of enclosingNamespaces(name)) {
      if (!this.namespaceRoles.get(namespace)?.includes(role)) addTo(this.namespaceRoles, namespace, role);
    }
  }

  addType(type: DeclaredType): void {
    addTo(this.typesByName, type.fullName, type);
    addTo(this.typesByNamespace, type.namespace, type);
  }

  /** The program's own types in a namespace, whoever wrote them. */
  programTypesIn(namespace: string): readonly DeclaredType[] {
    return this.typesByNamespace.get(namespace) ?? [];
  }

  findType(namespace: string, name: string, arity: number, viewer: Viewer): TypeDefinition | undefined {
    const fullName = qualify(namespace, metadataName(name, arity));
    const own = this.typesByName.get(fullName)?.filter((type) => canSee(viewer, type));
    if (own?.length) return own.find((type) => type.role === viewer.role) ?? own[0];
    const fromLibrary = this.library.find(fullName);
    return fromLibrary && canSee(viewer, fromLibrary) ? fromLibrary : undefined;
  }

  /** Whether the program, the library or real .NET has it, or a well-known package would. */
  hasNamespace(name: string, viewer: Viewer): boolean {
    if (this.hasDeclaredNamespace(name, viewer)) return true;
    if (viewer.role === 'library') return false;
    const isReal =
      this.realNamespaces.get(name) ?? (this.realNames.isNamespace(name) || this.realNames.isPackageNamespace(name));
    this.realNamespaces.set(name, isReal);
    return isReal;
  }

  hasDeclaredNamespace(name: string, viewer: Viewer): boolean {
    if (this.library.hasNamespace(name, viewer.role)) return true;
    return this.namespaceRoles.get(name)?.some((role) => canSeeRole(viewer, role)) ?? false;
  }

  /** Whether a package supplies the namespace's types, so that we cannot know which names it has. */
  isPackageNamespace(name: string): boolean {
    return this.realNames.isPackageNamespace(`${name}.*`);
  }

  extensionMethodsIn(namespace: string, name: string, viewer: Viewer): MethodDefinition[] {
    return [...this.programTypesIn(namespace), ...this.library.extensionClasses(namespace, name)]
      .filter((type) => type.isStatic && canSee(viewer, type))
      .flatMap((type) => extensionMethodsOf(type, name));
  }

  /** Runs a step of declaring. The program's faults are diagnostics; a fault in the library is our own bug. */
  declaring<T>(file: SourceFile, step: (diagnostics: DiagnosticBag) => T): T {
    if (file.role !== 'library') return step(this.diagnostics);
    const faults = new DiagnosticBag();
    const result = step(faults);
    if (!faults.hasErrors) return result;
    const reasons = faults.toDiagnostics().map(({ code, message }) => `${code} ${message}`);
    throw new Error(`Bad declaration in ${file.name}: ${file.text.slice(0, 160)}: ${reasons.join('; ')}`);
  }

  /** Runs `declare`, and only then the checks that it asked for, which may need what it was still declaring. */
  checkingAfterwards<T>(declare: () => T): T {
    if (this.postponed) return declare();
    const checks: (() => void)[] = [];
    this.postponed = checks;
    const result = declare();
    this.postponed = undefined;
    for (const check of checks) check();
    return result;
  }

  check(check: () => void): void {
    if (this.postponed) this.postponed.push(check);
    else check();
  }
}

export function extensionMethodsOf(type: TypeDefinition, name: string): MethodDefinition[] {
  return type
    .membersNamed(name)
    .filter((member): member is MethodDefinition => member.kind === 'method' && member.isExtension);
}

function canSeeRole(viewer: Viewer, role: SourceRole): boolean {
  if (role === 'library' || role === viewer.role) return true;
  if (viewer.role === 'library' || role === 'checks') return false;
  return role === 'support' || viewer.seesLearner;
}

function canSee(viewer: Viewer, type: DeclaredType): boolean {
  if (type.role !== 'library')
    return canSeeRole(viewer, type.role) && (!type.isFileLocal || type.span.file === viewer.file);
  if (viewer.role === 'library') return true;
  return type.accessibility === 'public' && (!type.library?.checksOnly || viewer.role === 'checks');
}
