import type { DiagnosticBag } from '../diagnostics/diagnostic-bag';
import { addTo } from '../multimap';
import type { SourceRole } from '../source';
import type {
  CompilationUnit,
  NamespaceDeclaration,
  NamespaceMember,
  TypeDeclaration,
  UsingDirective,
} from '../syntax/ast';
import { hasModifier } from '../syntax/ast';
import { declareAttributes } from './attributes';
import { DeclaredType, partName, type TypePart } from './declared-type';
import { qualify } from './names';
import { DeclarationScope } from './scopes/declaration-scope';
import { type Imports, implicitImports, lazyImports, mergeImports, resolveUsings } from './scopes/imports';
import type { Universe } from './universe';

/** Walks the program's files, entering their namespaces and types into the universe. */
export class ProgramTypes {
  private readonly parts = new Map<string, TypePart[]>();
  private readonly globalImports = new Map<SourceRole, (() => Imports)[]>();
  /** What must wait until every type has been entered. */
  private readonly pending: (() => unknown)[] = [];
  private readonly rolesWithStatements = new Set<SourceRole>();

  constructor(
    private readonly universe: Universe,
    private readonly diagnostics: DiagnosticBag,
  ) {}

  /** Gives every type, each before those nested in it. */
  declare(units: readonly CompilationUnit[]): DeclaredType[] {
    for (const unit of units) this.addUnit(unit);
    const types = [...this.parts.values()].map(
      (parts) => new DeclaredType(this.universe, parts[0].outer.namespaceLayers[0].name, undefined, parts),
    );
    for (const type of types) this.universe.addType(type);
    for (const resolve of this.pending) resolve();
    return types.flatMap(withNestedTypes);
  }

  private addUnit(unit: CompilationUnit): void {
    const outside = DeclarationScope.forFile(this.universe, unit.file);
    const { role } = outside;
    addTo(
      this.globalImports,
      role,
      this.importsOf(
        unit.usings.filter((it) => it.isGlobal),
        outside,
        '',
      ),
    );
    const own = this.importsOf(
      unit.usings.filter((it) => !it.isGlobal),
      outside,
      '',
    );
    const imports = lazyImports(() => {
      const global = (this.globalImports.get(role) ?? []).map((resolve) => resolve());
      return mergeImports([implicitImports(role), ...global, own()]);
    });
    const scope = outside.inNamespace('', imports);
    this.pending.push(() => declareAttributes(unit.attributes, scope, this.diagnostics));
    if (unit.statements.length > 0) this.addTopLevelStatements(unit, scope);
    this.addMembers(unit.members, scope, '');
  }

  private importsOf(usings: readonly UsingDirective[], outer: DeclarationScope, namespace: string): () => Imports {
    const imports = lazyImports(() => resolveUsings(usings, outer.inNamespace(namespace), this.diagnostics));
    this.pending.push(imports);
    return imports;
  }

  private addTopLevelStatements({ statements }: CompilationUnit, outer: DeclarationScope): void {
    const { start, end } = statements[0];
    if (this.rolesWithStatements.has(outer.role)) {
      this.diagnostics.report('CS8802', outer.span({ start, end }));
      return;
    }
    this.rolesWithStatements.add(outer.role);
    const syntax: TypeDeclaration = {
      kind: 'type',
      start,
      end,
      attributes: [],
      modifiers: [{ text: 'partial', start, end }],
      keyword: 'class',
      isRecord: false,
      name: { text: 'Program', start, end },
      typeParameters: [],
      baseTypes: [],
      constraints: [],
      members: [],
    };
    this.addPart({ syntax, outer, topLevelStatements: statements }, '');
  }

  private addMembers(members: readonly NamespaceMember[], scope: DeclarationScope, namespace: string): void {
    for (const member of members) {
      if (member.kind === 'namespace') this.addNamespace(member, scope, namespace);
      else this.addPart({ syntax: member, outer: scope }, namespace);
    }
  }

  private addNamespace({ path, usings, members }: NamespaceDeclaration, outer: DeclarationScope, parent: string): void {
    let scope = outer;
    let name = parent;
    for (const step of path) {
      name = qualify(name, step.text);
      scope = scope.inNamespace(name, step === path.at(-1) ? this.importsOf(usings, scope, name) : undefined);
    }
    this.universe.addNamespace(name, scope.role);
    this.addMembers(members, scope, name);
  }

  private addPart(part: TypePart, namespace: string): void {
    const { role, file } = part.outer;
    const privateTo = hasModifier(part.syntax.modifiers, 'file') ? file.name : '';
    addTo(this.parts, `${role} ${qualify(namespace, partName(part))} ${privateTo}`, part);
  }
}

export function withNestedTypes(type: DeclaredType): DeclaredType[] {
  return [type, ...type.nestedTypes.flatMap(withNestedTypes)];
}
