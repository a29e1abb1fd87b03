import { lazy } from '../lazy';
import { addTo } from '../multimap';
import type { SourceRole, Span } from '../source';
import { keywordTypeNames } from '../symbols/core-types';
import type {
  Accessibility,
  Attribute,
  FieldDefinition,
  Keyword,
  MemberDefinition,
  TypeDefinition,
  TypeKind,
} from '../symbols/definitions';
import { Interner } from '../symbols/interner';
import type { LibraryType } from '../symbols/library-type';
import type { NamedType, TypeParameter } from '../symbols/types';
import type {
  DelegateDeclaration,
  ModifierName,
  Statement,
  TypeDeclaration,
  TypeParameter as TypeParameterSyntax,
} from '../syntax/ast';
import { hasModifier } from '../syntax/ast';
import { declareAttributes } from './attributes';
import { type Bases, noBases, resolveBases, withoutCycles } from './base-types';
import { libraryPart } from './library-index';
import { MemberTable } from './members/member-table';
import { accessibilityOf } from './modifiers';
import { metadataName, qualify } from './names';
import type { DeclarationScope } from './scopes/declaration-scope';
import { constraintsOn, DeclaredTypeParameter, requiresStruct, resolveConstraints } from './type-parameters';
import type { Universe } from './universe';

/** One declaration of a type; a partial type has several. */
export interface TypePart {
  readonly syntax: TypeDeclaration | DelegateDeclaration;
  /** The scope around the declaration. */
  readonly outer: DeclarationScope;
  readonly library?: LibraryType;
  /** For the part of `Program` that the compiler supplies. */
  readonly topLevelStatements?: readonly Statement[];
}

export interface ScopedPart extends TypePart {
  /** Of the base list and the constraints, which see the type's parameters but not its nested types. */
  readonly header: DeclarationScope;
  readonly inner: DeclarationScope;
}

const keywordsByTypeName: ReadonlyMap<string, Keyword> = new Map(
  Object.entries(keywordTypeNames).map(([keyword, fullName]) => [fullName, keyword as Keyword]),
);

const refLikeTypeNames = ['System.Span`1', 'System.ReadOnlySpan`1', 'System.Threading.Lock+Scope'];

/** A type of the program or of the library. All that needs other types is worked out when first asked for. */
export class DeclaredType implements TypeDefinition {
  readonly kind: TypeKind;
  readonly name: string;
  readonly span: Span;
  readonly role: SourceRole;
  readonly fullName: string;
  readonly keyword: Keyword | undefined;
  readonly arity: number;
  readonly typeParameters: readonly TypeParameter[];
  readonly accessibility: Accessibility;
  readonly isStatic: boolean;
  readonly isAbstract: boolean;
  readonly isSealed: boolean;
  readonly isReadonly: boolean;
  readonly isRefLike: boolean;
  readonly isRecord: boolean;
  readonly isFileLocal: boolean;
  readonly library: LibraryType | undefined;
  readonly scope: DeclarationScope;
  readonly parts: readonly ScopedPart[];
  readonly instances = new Interner<NamedType>();
  private writtenBases: Bases | undefined;
  private readonly bases = lazy(() => withoutCycles(this));
  private readonly table = lazy(() => new MemberTable(this));
  private readonly nested = lazy(() => declareNestedTypes(this));
  private readonly declaredAttributes = lazy(() =>
    this.parts.flatMap(({ syntax, inner }) =>
      inner.declaring((diagnostics) => declareAttributes(syntax.attributes, inner, diagnostics, 'type')),
    ),
  );

  constructor(
    readonly universe: Universe,
    readonly namespace: string,
    readonly container: DeclaredType | undefined,
    parts: readonly TypePart[],
    readonly isAnonymous = false,
  ) {
    const [{ syntax, outer, library }] = parts;
    const modifiers = parts.flatMap((part) => part.syntax.modifiers);
    const has = (modifier: ModifierName): boolean => hasModifier(modifiers, modifier);
    this.kind = syntax.kind === 'delegate' ? 'delegate' : syntax.keyword;
    this.name = syntax.name.text;
    this.span = outer.span(syntax.name);
    this.role = outer.role;
    this.arity = syntax.typeParameters.length;
    const ownName = metadataName(this.name, this.arity);
    this.fullName = container ? `${container.fullName}+${ownName}` : qualify(namespace, ownName);
    this.keyword = this.role === 'library' ? keywordsByTypeName.get(this.fullName) : undefined;
    const byDefault = !container ? 'internal' : container.kind === 'interface' ? 'public' : 'private';
    this.accessibility = accessibilityOf(modifiers) ?? byDefault;
    this.isStatic = has('static') && this.kind === 'class';
    this.isAbstract = has('abstract') || this.kind === 'interface';
    this.isSealed = has('sealed') || (this.kind !== 'class' && this.kind !== 'interface');
    this.isReadonly = has('readonly');
    this.isRefLike = has('ref') || (this.role === 'library' && refLikeTypeNames.includes(this.fullName));
    this.isRecord = syntax.kind === 'type' && syntax.isRecord;
    this.isFileLocal = has('file');
    this.library = library;

    const own = syntax.typeParameters.map((parameter) => this.declareTypeParameter(parameter, parts));
    this.typeParameters = [...(container?.typeParameters ?? []), ...own];
    this.parts = parts.map((part) => {
      const header = part.outer.withHeaderOf(this, own);
      return { ...part, header, inner: header.withMembersOf(this) };
    });
    this.scope = this.parts[0].inner;
  }

  get attributes(): readonly Attribute[] {
    return this.declaredAttributes();
  }

  /** As the base lists name them, cycles included. There are none while the lists are being resolved. */
  get basesAsWritten(): Bases {
    if (!this.writtenBases) {
      this.writtenBases = noBases;
      try {
        this.writtenBases = resolveBases(this);
      } catch (error) {
        // The stack may have run out, and a library type outlives this program.
        this.writtenBases = undefined;
        throw error;
      }
    }
    return this.writtenBases;
  }

  get baseType(): NamedType | undefined {
    return this.bases().baseType;
  }

  get interfaces(): readonly NamedType[] {
    return this.bases().interfaces;
  }

  get enumUnderlyingType(): NamedType | undefined {
    return this.bases().enumUnderlyingType;
  }

  get memberTable(): MemberTable {
    return this.table();
  }

  get members(): readonly MemberDefinition[] {
    return this.table().all();
  }

  get fields(): readonly FieldDefinition[] {
    return this.table().fields();
  }

  get explicitMembers(): readonly MemberDefinition[] {
    return this.table().explicit();
  }

  get nestedTypes(): readonly DeclaredType[] {
    return this.nested();
  }

  membersNamed(name: string): readonly MemberDefinition[] {
    return this.table().named(name);
  }

  nestedType(name: string, arity: number): DeclaredType | undefined {
    return this.nested().find((type) => type.name === name && type.arity === arity);
  }

  private declareTypeParameter(parameter: TypeParameterSyntax, parts: readonly TypePart[]): TypeParameter {
    const constrained = Math.max(
      0,
      parts.findIndex((part) => part.syntax.constraints.length > 0),
    );
    const clauses = parts[constrained].syntax.constraints;
    return new DeclaredTypeParameter(parameter, requiresStruct(constraintsOn(parameter.name.text, clauses)), () => {
      const { header } = this.parts[constrained];
      return header.declaring((diagnostics) => resolveConstraints(parameter, clauses, header, diagnostics));
    });
  }
}

export function partName({ syntax }: TypePart): string {
  return metadataName(syntax.name.text, syntax.typeParameters.length);
}

function declareNestedTypes(type: DeclaredType): DeclaredType[] {
  const groups = new Map<string, TypePart[]>();
  for (const { syntax, inner, library } of type.parts) {
    const parts: TypePart[] = (library?.nested ?? []).map((entry) =>
      libraryPart(type.universe, entry, type.fullName, (file) => inner.inFile(file)),
    );
    for (const member of syntax.kind === 'type' ? syntax.members : []) {
      if (member.kind === 'type' || member.kind === 'delegate') parts.push({ syntax: member, outer: inner });
    }
    for (const part of parts) addTo(groups, partName(part), part);
  }
  return [...groups.values()].map((parts) => new DeclaredType(type.universe, type.namespace, type, parts));
}
