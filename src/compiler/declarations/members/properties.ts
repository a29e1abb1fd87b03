import type {
  EventDefinition,
  FieldDefinition,
  MemberDefinition,
  MethodDefinition,
  PropertyDefinition,
} from '../../symbols/definitions';
import type { MethodBody } from '../../symbols/method-body';
import type { TypeSymbol } from '../../symbols/types';
import type { Accessor, EventDeclaration, Expression, PropertyDeclaration } from '../../syntax/ast';
import { hasModifier } from '../../syntax/ast';
import { declareAttributes } from '../attributes';
import { accessibilityOf } from '../modifiers';
import {
  declareParameters,
  type MemberContext,
  type MemberHead,
  type Mutable,
  memberHead,
  type OverridableHead,
  overridableHead,
  plainMethod,
  plainParameter,
} from './context';
import { bodyOf, returnRefKind } from './methods';

type AccessorKind = 'get' | 'set' | 'add' | 'remove';

export function hiddenField(
  { name, span, attributes, scope, owner, isStatic }: MemberHead,
  type: TypeSymbol,
  backs: FieldDefinition['backs'],
  isReadonly: boolean,
  initializer?: Expression,
): FieldDefinition {
  const flags = { isStatic, isReadonly, isConst: false, isVolatile: false, isRequired: false };
  return {
    kind: 'field',
    name,
    span,
    accessibility: 'private',
    attributes,
    scope,
    owner,
    type,
    ...flags,
    backs,
    initializer,
  };
}

export function declareProperty(
  context: MemberContext,
  syntax: PropertyDeclaration,
  backs: 'property' | 'positionalProperty' = 'property',
): MemberDefinition[] {
  const { scope, diagnostics, native } = context;
  const get = syntax.accessors.find(({ keyword }) => keyword.text === 'get');
  const set = syntax.accessors.find(({ keyword }) => keyword.text !== 'get');
  const isNative = native?.body !== undefined || native?.secondBody !== undefined;
  const hasCode = isNative || syntax.accessors.some((accessor) => accessor.body);
  const name = syntax.parameters ? 'this[]' : syntax.name.text;
  const head = overridableHead(context, syntax, memberHead(context, syntax, name, syntax.name), hasCode);
  const type = scope.resolveTypeOf(syntax.name, syntax.type, diagnostics);
  const isInitOnly = set?.keyword.text === 'init';

  const mayHaveField = !head.isAbstract && !isNative && !syntax.parameters && !hasModifier(syntax.modifiers, 'extern');
  const hasField = mayHaveField && (syntax.usesField || syntax.accessors.some((accessor) => !accessor.body));
  const fieldHead = { ...head, attributes: declareAttributes(syntax.attributes, scope, diagnostics, 'field') };
  const isReadonly = (!set || isInitOnly) && !syntax.usesField;
  const backingField = hasField ? hiddenField(fieldHead, type, backs, isReadonly, syntax.initializer) : undefined;

  const property: Mutable<PropertyDefinition> = {
    kind: 'property',
    ...head,
    type,
    parameters: declareParameters(context, syntax.parameters ?? []),
    getter: undefined,
    setter: undefined,
    isInitOnly,
    isRequired: hasModifier(syntax.modifiers, 'required'),
    backingField,
  };
  const getter = get && declareAccessor(context, head, property, 'get', get);
  property.getter = getter && { ...getter, returnsByRef: returnRefKind(syntax.refKind) };
  property.setter = set && declareAccessor(context, head, property, 'set', set);
  return backingField ? [backingField, property] : [property];
}

export function declareEvents(context: MemberContext, syntax: EventDeclaration): MemberDefinition[] {
  const type = context.scope.resolveType(syntax.type, context.diagnostics);
  const hasCode = context.native?.body !== undefined || syntax.accessors !== undefined;
  return syntax.declarators.flatMap(({ name, initializer }): MemberDefinition[] => {
    const head = overridableHead(context, syntax, memberHead(context, syntax, name.text, name), hasCode);
    const backingField = hasCode || head.isAbstract ? undefined : hiddenField(head, type, 'event', false, initializer);
    const unlinked = plainMethod(head, 'accessor', [], type, { kind: 'abstract' });
    const event: Mutable<EventDefinition> = {
      kind: 'event',
      ...head,
      type,
      adder: unlinked,
      remover: unlinked,
      backingField,
    };
    const written = (kind: AccessorKind): Accessor | undefined =>
      syntax.accessors?.find((it) => it.keyword.text === kind);
    event.adder = declareAccessor(context, head, event, 'add', written('add'));
    event.remover = declareAccessor(context, head, event, 'remove', written('remove'));
    return backingField ? [backingField, event] : [event];
  });
}

function declareAccessor(
  { scope, diagnostics, native }: MemberContext,
  memberHead: OverridableHead,
  associated: PropertyDefinition | EventDefinition,
  kind: AccessorKind,
  syntax: Accessor | undefined,
): MethodDefinition {
  const { type, backingField } = associated;
  const span = syntax ? scope.span(syntax.keyword) : associated.span;
  const head: OverridableHead = {
    ...memberHead,
    name: `${kind}_${associated.name === 'this[]' ? 'Item' : associated.name}`,
    span,
    accessibility: accessibilityOf(syntax?.modifiers ?? []) ?? associated.accessibility,
    attributes: declareAttributes(syntax?.attributes ?? [], scope, diagnostics, 'method'),
  };
  const implementation = kind === 'get' || kind === 'add' ? native?.body : native?.secondBody;
  const body: MethodBody =
    backingField && !syntax?.body
      ? { kind: 'auto', accessor: kind, field: backingField }
      : bodyOf(implementation, syntax?.body);
  const indices = associated.kind === 'property' ? associated.parameters : [];
  const parameters = kind === 'get' ? indices : [...indices, plainParameter('value', span, type)];
  const returnType = kind === 'get' ? type : scope.universe.core.of('void');
  return { ...plainMethod(head, 'accessor', parameters, returnType, body), associated };
}
