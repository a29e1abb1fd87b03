import { lazy } from '../../lazy';
import { addTo } from '../../multimap';
import type { SourceFile } from '../../source';
import type { FieldDefinition, MemberDefinition } from '../../symbols/definitions';
import type { LibraryMember } from '../../symbols/library-type';
import type { MemberDeclaration } from '../../syntax/ast';
import { parseMember } from '../../syntax/parse';
import type { DeclaredType, ScopedPart } from '../declared-type';
import { scanMember } from '../library-scan';
import { declaredNames } from '../names';
import type { DeclarationScope } from '../scopes/declaration-scope';
import { declareMember } from './declare-member';
import { mergePartialMembers } from './partial-members';
import { synthesizedSources } from './synthesized';

/** Something that declares members, with what can be told about them before they are declared. */
export interface MemberSource {
  /** Operators may all go by `operator`. */
  readonly names: readonly string[];
  readonly mayHaveField: boolean;
  readonly isExplicit: boolean;
  /** Always gives the same members. */
  readonly members: () => readonly MemberDefinition[];
  /** For a member that the program itself declares. */
  readonly written?: WrittenMember;
}

export interface WrittenMember {
  readonly syntax: MemberDeclaration;
  readonly scope: DeclarationScope;
}

/** A type's members, each declared only when something asks for it. */
export class MemberTable {
  /** Without what the compiler supplies. */
  readonly declared: readonly MemberSource[];
  private readonly sources: readonly MemberSource[];
  private readonly sourcesByName = new Map<string, MemberSource[]>();
  private readonly found = new Map<string, readonly MemberDefinition[]>();

  readonly all = lazy(() => membersOf(this.sources));

  readonly fields = lazy((): FieldDefinition[] =>
    membersOf(this.sources.filter((source) => source.mayHaveField)).filter((member) => member.kind === 'field'),
  );

  readonly explicit = lazy(() =>
    membersOf(this.sources.filter((source) => source.isExplicit)).filter((member) => member.kind !== 'field'),
  );

  constructor(type: DeclaredType) {
    const written = mergePartialMembers(type.parts.flatMap(writtenMembers));
    this.declared = [
      ...written.map((member) => writtenSource(type, member)),
      ...type.parts.flatMap(({ library, inner }) => library?.members.map((it) => librarySource(type, it, inner)) ?? []),
    ];
    const { leading, trailing } = synthesizedSources(type, this.declared);
    this.sources = [...leading, ...this.declared, ...trailing];
    for (const source of this.sources) {
      if (!source.isExplicit) for (const name of new Set(source.names)) addTo(this.sourcesByName, name, source);
    }
  }

  named(name: string): readonly MemberDefinition[] {
    let members = this.found.get(name);
    if (!members) {
      const operators = name.startsWith('op_') ? (this.sourcesByName.get('operator') ?? []) : [];
      members = membersOf([...(this.sourcesByName.get(name) ?? []), ...operators]).filter((it) => isNamed(it, name));
      this.found.set(name, members);
    }
    return members;
  }
}

export function membersOf(sources: readonly MemberSource[]): MemberDefinition[] {
  return sources.flatMap((source) => source.members());
}

export function isNamed(member: MemberDefinition, name: string): boolean {
  return member.name === name && !(member.kind === 'field' ? member.backs : member.explicitInterface);
}

function writtenMembers({ syntax, inner }: ScopedPart): WrittenMember[] {
  const members = syntax.kind === 'type' ? syntax.members : [];
  return members
    .filter(({ kind }) => kind !== 'type' && kind !== 'delegate')
    .map((it) => ({ syntax: it, scope: inner }));
}

function writtenSource(owner: DeclaredType, written: WrittenMember): MemberSource {
  const { syntax, scope } = written;
  return {
    names: declaredNames(syntax),
    mayHaveField: !('returnType' in syntax) && syntax.kind !== 'constructor',
    isExplicit: 'explicitInterface' in syntax && syntax.explicitInterface !== undefined,
    members: lazy(() => scope.declaring((diagnostics) => declareMember({ owner, scope, diagnostics }, syntax))),
    written,
  };
}

function librarySource(owner: DeclaredType, native: LibraryMember, typeScope: DeclarationScope): MemberSource {
  const { name, shape, isExplicit, isStatic } = scanMember(native.signature);
  const members = lazy(() => {
    const file: SourceFile = { name: owner.fullName, text: native.signature, role: 'library' };
    const scope = typeScope.inFile(file);
    return scope.declaring((diagnostics) => {
      const syntax = parseMember(file, diagnostics);
      return syntax && !diagnostics.hasErrors ? declareMember({ owner, scope, diagnostics, native }, syntax) : [];
    });
  });
  const mayHaveField = shape !== 'function' && !native.body && (owner.kind !== 'interface' || isStatic);
  const mayDeclareSeveral = shape === 'field' && native.signature.includes(',');
  const isConstructor = shape === 'function' && name === owner.name;
  const names = mayDeclareSeveral ? members().map((it) => it.name) : [isConstructor ? constructorName(isStatic) : name];
  return { names, mayHaveField, isExplicit, members };
}

function constructorName(isStatic: boolean): string {
  return isStatic ? '.cctor' : '.ctor';
}
