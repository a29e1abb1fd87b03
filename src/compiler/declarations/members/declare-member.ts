import type { FieldDefinition, MemberDefinition } from '../../symbols/definitions';
import { instantiate } from '../../symbols/types';
import type { EnumMemberDeclaration, FieldDeclaration, MemberDeclaration } from '../../syntax/ast';
import { hasModifier } from '../../syntax/ast';
import type { DeclaredType } from '../declared-type';
import { type MemberContext, memberHead } from './context';
import { declareConstructor, declareFinalizer, declareMethod, declareOperator } from './methods';
import { declareEvents, declareProperty } from './properties';

/** Gives the members that one declaration declares, with their backing fields. */
export function declareMember(
  context: MemberContext & { readonly owner: DeclaredType },
  syntax: MemberDeclaration,
): MemberDefinition[] {
  const members = declareByKind(context, syntax);
  if (hasModifier(syntax.modifiers, 'sealed'))
    for (const member of members) context.owner.universe.sealedMembers.add(member);
  return members;
}

function declareByKind(context: MemberContext, syntax: MemberDeclaration): MemberDefinition[] {
  switch (syntax.kind) {
    case 'method':
      return [declareMethod(context, syntax)];
    case 'constructor':
      return [declareConstructor(context, syntax)];
    case 'operator':
      return declareOperator(context, syntax);
    case 'field':
      return declareFields(context, syntax);
    case 'enumMember':
      return [declareEnumMember(context, syntax)];
    case 'property':
      return declareProperty(context, syntax);
    case 'event':
      return declareEvents(context, syntax);
    case 'destructor':
      return [declareFinalizer(context, syntax)];
    case 'type':
    case 'delegate':
      return [];
  }
}

function declareFields(context: MemberContext, syntax: FieldDeclaration): FieldDefinition[] {
  const { modifiers } = syntax;
  const type = context.scope.resolveTypeOf(syntax.declarators[0].name, syntax.type, context.diagnostics);
  return syntax.declarators.map(({ name, initializer }) => ({
    kind: 'field',
    ...memberHead(context, syntax, name.text, name),
    type,
    isConst: hasModifier(modifiers, 'const'),
    isReadonly: hasModifier(modifiers, 'readonly'),
    isVolatile: hasModifier(modifiers, 'volatile'),
    isRequired: hasModifier(modifiers, 'required'),
    backs: undefined,
    initializer,
  }));
}

function declareEnumMember(context: MemberContext, syntax: EnumMemberDeclaration): FieldDefinition {
  return {
    kind: 'field',
    ...memberHead(context, syntax, syntax.name.text, syntax.name),
    isStatic: true,
    type: instantiate(context.owner),
    isConst: true,
    isReadonly: false,
    isVolatile: false,
    isRequired: false,
    backs: undefined,
    initializer: syntax.value,
  };
}
