import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import type { SourceFile, SourceRole, Span } from '../../source';
import type { MemberDefinition, MethodDefinition, TypeDefinition } from '../../symbols/definitions';
import type { Namespace, Scope } from '../../symbols/scope';
import type { NamedType, TypeParameter, TypeSymbol } from '../../symbols/types';
import type { LocalFunction, NameSyntax, Node, TypeSyntax } from '../../syntax/ast';
import { declareLocalFunction } from '../members/methods';
import { enclosingNamespaces, spanIn } from '../names';
import { extensionMethodsOf, type Universe, type Viewer } from '../universe';
import { canAccess } from './access';
import { type Imports, noImports } from './imports';
import { lookUpName } from './lookup';
import { explainMissing } from './missing-names';
import { resolveType } from './resolve-type';

export interface NamespaceLayer {
  readonly kind: 'namespace';
  readonly name: string;
  readonly imports: () => Imports;
}

/** What one level of nesting adds to the names in scope. */
export type Layer =
  | NamespaceLayer
  | { readonly kind: 'members'; readonly type: TypeDefinition }
  | { readonly kind: 'types'; readonly types: ReadonlyMap<string, TypeSymbol> };

export class DeclarationScope implements Scope {
  private readonly extensions = new Map<string, MethodDefinition[][]>();

  private constructor(
    readonly universe: Universe,
    readonly file: SourceFile,
    readonly role: SourceRole,
    readonly type: TypeDefinition | undefined,
    /** Innermost first. */
    readonly layers: readonly Layer[],
    /** In a signature, Roslyn reports a bad type argument at the name being declared, not at the type. */
    readonly declaredName?: Span,
  ) {}

  /** Outside even the global namespace. */
  static forFile(universe: Universe, file: SourceFile, role = file.role ?? 'learner'): DeclarationScope {
    return new DeclarationScope(universe, file, role, undefined, []);
  }

  static forLibrary(universe: Universe, file: SourceFile, namespace: string): DeclarationScope {
    const names = ['', ...enclosingNamespaces(namespace)];
    return names.reduce((scope, name) => scope.inNamespace(name), DeclarationScope.forFile(universe, file));
  }

  inNamespace(name: string, imports = (): Imports => noImports): DeclarationScope {
    return this.with({ kind: 'namespace', name, imports }, undefined);
  }

  withHeaderOf(type: TypeDefinition, parameters: readonly TypeParameter[]): DeclarationScope {
    return this.with({ kind: 'types', types: new Map(parameters.map((it) => [it.name, it])) }, type);
  }

  withMembersOf(type: TypeDefinition): DeclarationScope {
    return this.with({ kind: 'members', type }, type);
  }

  withTypes(types: ReadonlyMap<string, TypeSymbol>): DeclarationScope {
    return types.size === 0 ? this : this.with({ kind: 'types', types }, this.type);
  }

  /** The same place, for text that is written elsewhere: a library signature, or a member that the compiler supplies. */
  inFile(file: SourceFile): DeclarationScope {
    return new DeclarationScope(this.universe, file, this.role, this.type, this.layers);
  }

  /** The views under which to look a name up, in turn. An answer's names come last for the code that judges it. */
  get viewers(): readonly Viewer[] {
    const { role, file } = this;
    const views = role === 'support' || role === 'checks' ? [false, true] : [role === 'learner'];
    return views.map((seesLearner) => ({ role, file, seesLearner }));
  }

  get namespaceLayers(): NamespaceLayer[] {
    return this.layers.filter((layer) => layer.kind === 'namespace');
  }

  get staticImports(): readonly NamedType[] {
    return this.namespaceLayers.flatMap((layer) => layer.imports().staticTypes);
  }

  span(node: Node): Span {
    return spanIn(this.file, node);
  }

  declaring<T>(step: (diagnostics: DiagnosticBag) => T): T {
    return this.universe.declaring(this.file, step);
  }

  resolveType(syntax: TypeSyntax, diagnostics: DiagnosticBag, allowUnbound = false): TypeSymbol {
    return resolveType(this, syntax, diagnostics, allowUnbound);
  }

  resolveTypeOf(name: Node, syntax: TypeSyntax, diagnostics: DiagnosticBag): TypeSymbol {
    const { universe, file, role, type, layers } = this;
    return new DeclarationScope(universe, file, role, type, layers, this.span(name)).resolveType(syntax, diagnostics);
  }

  lookUp(
    name: NameSyntax,
    within: Namespace | NamedType | undefined,
    diagnostics: DiagnosticBag,
  ): TypeSymbol | Namespace | undefined {
    return lookUpName(this, name, within, diagnostics);
  }

  explainMissing(name: NameSyntax, within: Namespace | undefined, diagnostics: DiagnosticBag): boolean {
    return explainMissing(this, name, within, diagnostics);
  }

  extensionMethods(name: string): readonly (readonly MethodDefinition[])[] {
    const groups = this.extensions.get(name) ?? this.findExtensionMethods(name);
    this.extensions.set(name, groups);
    return groups;
  }

  imports(namespace: string): boolean {
    if (this.role === 'library') return true;
    return this.namespaceLayers.some(
      (layer) => layer.name === namespace || layer.imports().namespaces.includes(namespace),
    );
  }

  canAccess(symbol: MemberDefinition | TypeDefinition, through?: TypeSymbol): boolean {
    return canAccess(this, symbol, through);
  }

  declareLocalFunction(syntax: LocalFunction, diagnostics: DiagnosticBag): MethodDefinition {
    return this.universe.checkingAfterwards(() => declareLocalFunction(this, syntax, diagnostics));
  }

  private with(layer: Layer, type: TypeDefinition | undefined): DeclarationScope {
    return new DeclarationScope(this.universe, this.file, this.role, type, [layer, ...this.layers]);
  }

  private findExtensionMethods(name: string): MethodDefinition[][] {
    const { universe } = this;
    const found = new Set<MethodDefinition>();
    const groups: MethodDefinition[][] = [];
    const addGroup = (methods: readonly MethodDefinition[]): void => {
      const fresh = [...new Set(methods)].filter((method) => !found.has(method));
      for (const method of fresh) found.add(method);
      if (fresh.length > 0) groups.push(fresh);
    };
    for (const viewer of this.viewers) {
      const inNamespace = (namespace: string): MethodDefinition[] =>
        universe.extensionMethodsIn(namespace, name, viewer);
      if (this.role === 'library') addGroup(universe.library.extensionNamespaces.flatMap(inNamespace));
      for (const layer of this.namespaceLayers) {
        const { namespaces, staticTypes } = layer.imports();
        addGroup(inNamespace(layer.name));
        addGroup([
          ...namespaces.flatMap(inNamespace),
          ...staticTypes.flatMap(({ definition }) => extensionMethodsOf(definition, name)),
        ]);
      }
    }
    return groups;
  }
}
