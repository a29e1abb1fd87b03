/** The members of a record, written as C# and compiled like the library's. */
import type { SourceFile } from '../../source';
import type { MemberDefinition, MethodDefinition } from '../../symbols/definitions';
import { baseChain, sameType } from '../../symbols/type-facts';
import { instantiate, type NamedType, type TypeSymbol } from '../../symbols/types';
import type { Accessor, Modifier, Parameter, PropertyDeclaration } from '../../syntax/ast';
import { parseMember } from '../../syntax/parse';
import type { DeclaredType } from '../declared-type';
import type { DeclarationScope } from '../scopes/declaration-scope';
import { declareMember } from './declare-member';
import { isNamed, type MemberSource } from './member-table';
import { declareProperty } from './properties';

export const recordMemberNames: readonly string[] = [
  'ToString',
  'PrintMembers',
  'Equals',
  'GetHashCode',
  'Deconstruct',
  'op_Equality',
  'op_Inequality',
];

function inherited(type: DeclaredType, name: string): MemberDefinition[] {
  const bases = type.baseType ? baseChain(type.baseType) : [];
  return bases
    .flatMap(({ definition }) => definition.membersNamed(name))
    .filter((it) => it.accessibility !== 'private');
}

/** A property for each parameter, unless the record declares or inherits one of that name. */
export function positionalProperties(
  owner: DeclaredType,
  scope: DeclarationScope,
  parameters: readonly Parameter[],
  declared: readonly MemberSource[],
): MemberDefinition[] {
  return parameters.flatMap(({ name, type, attributes }) => {
    const existing = inherited(owner, name.text).at(0);
    const overrides = existing?.kind === 'property' && existing.isAbstract;
    const isDeclared = declared.some(({ names, isExplicit }) => !isExplicit && names.includes(name.text));
    if (isDeclared || (existing && !overrides)) return [];

    const place = { start: name.start, end: name.end, attributes: [] };
    const accessor = (text: 'get' | 'set' | 'init'): Accessor => ({
      ...place,
      modifiers: [],
      keyword: { ...name, text },
    });
    const modifiers: Modifier[] = [{ ...name, text: 'public' }];
    if (overrides) modifiers.push({ ...name, text: 'override' });
    const accessors = [accessor('get'), accessor(owner.kind === 'struct' && !owner.isReadonly ? 'set' : 'init')];
    const syntax: PropertyDeclaration = {
      kind: 'property',
      ...place,
      attributes: attributes
        .filter(({ target }) => target?.text === 'property')
        .map((attribute) => ({ ...attribute, target: undefined })),
      modifiers,
      refKind: 'none',
      type,
      name,
      accessors,
      usesField: false,
    };
    return scope.declaring((diagnostics) =>
      declareProperty({ owner, scope, diagnostics }, syntax, 'positionalProperty'),
    );
  });
}

/** What the record does not declare for itself, given all its `others` members. */
export function recordMembers(
  owner: DeclaredType,
  others: readonly MemberDefinition[],
  primary: MethodDefinition | undefined,
): MemberDefinition[] {
  const { core, sealedMembers } = owner.universe;
  const self = instantiate(owner);
  const base = owner.baseType?.definition.isRecord ? owner.baseType : undefined;
  const builder = core.named('System.Text.StringBuilder');
  const positional = primary?.parameters ?? [];
  const lacks = (name: string, ...types: TypeSymbol[]): boolean => !others.some((it) => hasSignature(it, name, types));
  const hasSealedText = inherited(owner, 'ToString').some((member) => sealedMembers.has(member));
  const isStruct = owner.kind === 'struct';

  const texts = [
    lacks('ToString') && !hasSealedText && toStringText(owner),
    lacks('PrintMembers', builder) && printMembersText(owner, others, base),
    lacks('GetHashCode') && 'public override int GetHashCode() => __Intrinsics.FieldsHash(this)',
    lacks('Equals', self) &&
      `public ${owner.isSealed ? '' : 'virtual'} bool Equals(__Self other) => __Intrinsics.FieldsEqual(this, other)`,
    'public override bool Equals(object obj) => obj is __Self other && this.Equals(other)',
    base && 'public sealed override bool Equals(__Base other) => this.Equals((object)other)',
    `public static bool operator ==(__Self left, __Self right) =>
      ${isStruct ? '' : '(object)left == (object)right || (object)left != null &&'} left.Equals(right)`,
    'public static bool operator !=(__Self left, __Self right) => !(left == right)',
    positional.length > 0 &&
      lacks('Deconstruct', ...positional.map(({ type }) => type)) &&
      `public void Deconstruct(${positional.map(({ name }, index) => `out __T${index} @${name}`).join(', ')})
      { ${positional.map(({ name }) => `@${name} = this.@${name};`).join(' ')} }`,
  ];
  const types = new Map<string, TypeSymbol>([
    ['__Self', self],
    ['__Base', base ?? self],
    ['__Builder', builder],
    ['__Intrinsics', core.named('System.Runtime.CompilerServices.Intrinsics')],
    ...positional.map(({ type }, index) => [`__T${index}`, type] as const),
  ]);
  return texts.flatMap((text) => (text ? declareFromText(owner, owner.scope.withTypes(types), text) : []));
}

export function hasSignature(member: MemberDefinition, name: string, types: readonly TypeSymbol[]): boolean {
  if (member.kind !== 'method' || !isNamed(member, name) || member.parameters.length !== types.length) return false;
  return member.parameters.every((parameter, index) => sameType(parameter.type, types[index]));
}

function toStringText({ name }: DeclaredType): string {
  return `public override string ToString() {
    __Builder builder = new __Builder();
    builder.Append("${name} { ");
    if (this.PrintMembers(builder)) builder.Append(" ");
    return builder.Append("}").ToString();
  }`;
}

function printMembersText(
  owner: DeclaredType,
  members: readonly MemberDefinition[],
  base: NamedType | undefined,
): string {
  const modifiers = base ? 'protected override' : owner.isSealed ? 'private' : 'protected virtual';
  const appends = members
    .filter(isPrinted)
    .map(({ name }) => `builder.Append("${name} = ").Append(__Intrinsics.Text(this.@${name}));`);
  const separator = 'builder.Append(", ");';
  const body =
    appends.length === 0
      ? `return ${base ? 'base.PrintMembers(builder)' : 'false'};`
      : `${base ? `if (base.PrintMembers(builder)) ${separator}` : ''} ${appends.join(separator)} return true;`;
  return `${modifiers} bool PrintMembers(__Builder builder) { ${body} }`;
}

function isPrinted(member: MemberDefinition): boolean {
  if (member.accessibility !== 'public' || member.isStatic) return false;
  if (member.kind !== 'property') return member.kind === 'field';
  return member.getter !== undefined && member.parameters.length === 0 && !member.isOverride;
}

export function declareFromText(owner: DeclaredType, typeScope: DeclarationScope, text: string): MemberDefinition[] {
  const file: SourceFile = { name: owner.fullName, text, role: 'library' };
  const scope = typeScope.inFile(file);
  return scope.declaring((diagnostics) => {
    const syntax = parseMember(file, diagnostics);
    return syntax ? declareMember({ owner, scope, diagnostics }, syntax) : [];
  });
}
