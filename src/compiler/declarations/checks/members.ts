import type {
  EventDefinition,
  FieldDefinition,
  MemberDefinition,
  MethodDefinition,
  PropertyDefinition,
} from '../../symbols/definitions';
import { displayMember, displayType } from '../../symbols/display';
import { enumUnderlying, isReferenceType, isRefLike, kindOf } from '../../symbols/type-facts';
import type {
  ConstructorDeclaration,
  EventDeclaration,
  FieldDeclaration,
  MemberDeclaration,
  MethodDeclaration,
  ModifierName,
  PropertyDeclaration,
} from '../../syntax/ast';
import { hasModifier } from '../../syntax/ast';
import type { MemberContext } from '../members/context';
import { accessibilityOf } from '../modifiers';
import { checkModifiers } from './modifiers';
import { checkOperator } from './operators';
import { checkInheritedMember } from './overrides';
import { checkFunction, checkParameters, isStaticClass } from './signatures';

const volatileKeywords: ReadonlySet<unknown> = new Set('sbyte byte short ushort int uint char float bool'.split(' '));

/** Checks the members that one declaration gave. */
export function checkMember(
  context: MemberContext,
  syntax: MemberDeclaration,
  members: readonly MemberDefinition[],
): void {
  const { owner, diagnostics } = context;
  for (const member of members) {
    if (member.kind === 'field' && member.backs) continue;
    if (!checkModifiers(syntax, owner, member.span, diagnostics)) continue;
    if (!checkPlacement(context, syntax, member)) {
      if (member.kind !== 'field' && member.isOverride && !member.isStatic)
        checkInheritedMember(context, syntax, member);
      if (member.kind === 'method' && member.isExtension && !member.isStatic) diagnostics.report('CS1105', member.span);
      continue;
    }
    if (member.kind === 'field' && syntax.kind === 'field') checkField(context, syntax, member);
    else if (member.kind === 'property' && syntax.kind === 'property') checkProperty(context, syntax, member);
    else if (member.kind === 'event' && syntax.kind === 'event') checkEvent(context, syntax, member);
    else if (member.kind === 'method' && syntax.kind === 'method') checkMethod(context, syntax, member);
    else if (member.kind === 'method' && syntax.kind === 'constructor') checkConstructor(context, syntax, member);
    else if (member.kind === 'method' && syntax.kind === 'operator') checkOperator(context, syntax, member);
    const isInheritable = syntax.kind !== 'constructor' && syntax.kind !== 'operator' && syntax.kind !== 'enumMember';
    if (isInheritable) checkInheritedMember(context, syntax, member);
  }
}

/** Whether the member's modifiers suit each other and its type. False if it reported an error. */
function checkPlacement(
  { owner, diagnostics }: MemberContext,
  syntax: MemberDeclaration,
  member: MemberDefinition,
): boolean {
  const has = (modifier: ModifierName): boolean => hasModifier(syntax.modifiers, modifier);
  const inheritance = (['abstract', 'virtual', 'override'] as const).find(has);
  const { span, isStatic, accessibility } = member;
  const name = displayMember(member);
  const isProtected = has('protected') && !has('override');
  const before = diagnostics.errorCount;
  if (owner.kind === 'interface') {
    if (syntax.kind === 'field' && !isStatic) diagnostics.report('CS0525', span);
    if (syntax.kind === 'constructor' && !isStatic) diagnostics.report('CS0526', span);
  } else if (inheritance && accessibility === 'private') diagnostics.report('CS0621', span, name);
  else if (inheritance && isStatic) diagnostics.report('CS0112', span, inheritance);
  else if (has('override') && (has('new') || has('virtual'))) diagnostics.report('CS0113', span, name);
  else if (has('sealed') && !has('override')) diagnostics.report('CS0238', span, name);
  else if (has('abstract') && has('virtual')) diagnostics.report('CS0503', span, member.kind, name);
  else if (has('abstract') && !owner.isAbstract) {
    const at = member.kind === 'property' ? (member.getter ?? member.setter ?? member) : member;
    diagnostics.report('CS0513', at.span, displayMember(at), owner.name);
  } else if (has('virtual') && owner.isSealed && !owner.isRecord) diagnostics.report('CS0549', span, name, owner.name);
  else if (isProtected && owner.kind === 'struct') diagnostics.report('CS0666', span, name);
  else if (owner.isStatic && !isStatic)
    diagnostics.report(
      syntax.kind === 'constructor' ? 'CS0710' : 'CS0708',
      span,
      member.kind === 'method' ? member.name : name,
    );
  else if (isProtected && owner.isStatic) diagnostics.report('CS1057', span, name);
  else if (isProtected && owner.isSealed) diagnostics.report('CS0628', span, name);
  return diagnostics.errorCount === before;
}

export function checkBody({ diagnostics }: MemberContext, method: MethodDefinition, hasBody: boolean): void {
  if (method.isAbstract && hasBody) diagnostics.report('CS0500', method.span, displayMember(method));
  if (!method.isAbstract && !hasBody) diagnostics.report('CS0501', method.span, displayMember(method));
}

function checkMethod(context: MemberContext, syntax: MethodDeclaration, method: MethodDefinition): void {
  const { owner, scope, diagnostics } = context;
  checkFunction(context, syntax, method);
  const isReported = hasModifier(syntax.modifiers, 'extern') || (method.isAsync && !syntax.body);
  if (!isReported) checkBody(context, method, syntax.body !== undefined);
  for (const parameter of syntax.typeParameters) {
    if (parameter.variance !== 'none') diagnostics.report('CS1960', scope.span(parameter));
  }
  if (!method.isExtension) return;
  if (owner.container) diagnostics.report('CS1109', method.span, owner.name);
  else if (!owner.isStatic || owner.arity > 0) diagnostics.report('CS1106', owner.span);
  else if (!method.isStatic) diagnostics.report('CS1105', method.span);
}

function checkConstructor(context: MemberContext, syntax: ConstructorDeclaration, method: MethodDefinition): void {
  const { owner, scope, diagnostics } = context;
  const { span, isStatic, parameters } = method;
  const { initializer } = syntax;
  const name = displayMember(method);
  checkParameters(context, syntax.parameters, parameters);
  checkBody(context, method, syntax.body !== undefined);
  if (isStatic) {
    if (accessibilityOf(syntax.modifiers)) diagnostics.report('CS0515', span, name);
    else if (parameters.length > 0) diagnostics.report('CS0132', span, name);
    if (initializer) diagnostics.report('CS0514', scope.span(initializer.keyword), owner.name);
    return;
  }
  const [first] = owner.membersNamed('.ctor');
  const hasPrimary = first.kind === 'method' && first.body.kind === 'primaryConstructor';
  const isCopy =
    owner.isRecord &&
    parameters.length === 1 &&
    parameters[0].type.kind === 'named' &&
    parameters[0].type.definition === owner;
  if (hasPrimary && initializer?.target !== 'this' && !isCopy) {
    diagnostics.report('CS8862', initializer ? scope.span(initializer.keyword) : span);
  }
  if (owner.kind !== 'struct') return;
  if (initializer?.target === 'base') diagnostics.report('CS0522', span, name);
  if (parameters.length === 0 && method.accessibility !== 'public') diagnostics.report('CS8958', span);
}

function checkField(
  { owner, scope, diagnostics }: MemberContext,
  syntax: FieldDeclaration,
  field: FieldDefinition,
): void {
  const { span, type } = field;
  const name = displayMember(field);
  if (type.kind === 'error') return;
  if (isStaticClass(type)) diagnostics.report('CS0723', span, displayType(type));
  else if (isRefLike(type) && (!owner.isRefLike || field.isStatic))
    diagnostics.report('CS8345', scope.span(syntax.type), displayType(type));
  else if (field.isConst) {
    if (hasModifier(syntax.modifiers, 'static')) diagnostics.report('CS0504', span, field.name);
    else if (!field.initializer) diagnostics.report('CS0145', span);
    else if (kindOf(type) === 'struct' && !type.keyword)
      diagnostics.report('CS0283', scope.span(syntax), displayType(type));
  } else if (field.isVolatile) {
    const isAtomic = isReferenceType(type) || volatileKeywords.has((enumUnderlying(type) ?? type).keyword);
    if (field.isReadonly) diagnostics.report('CS0678', span, name);
    else if (!isAtomic) diagnostics.report('CS0677', span, name, displayType(type));
  } else if (owner.isReadonly && !field.isStatic && !field.isReadonly) diagnostics.report('CS8340', span);
}

function checkProperty(context: MemberContext, syntax: PropertyDeclaration, property: PropertyDefinition): void {
  const { owner, scope, diagnostics } = context;
  const { span, getter, setter, backingField } = property;
  const name = displayMember(property);
  if (syntax.parameters) checkParameters(context, syntax.parameters, property.parameters);
  if (hasModifier(syntax.modifiers, 'extern')) diagnostics.unsupported(span, "'extern' properties");
  else if (property.type.keyword === 'void') diagnostics.report('CS0547', span, name);
  else if (!getter && !setter) diagnostics.report('CS0548', span, name);
  else if (syntax.initializer && !backingField)
    diagnostics.report(owner.kind === 'interface' ? 'CS8053' : 'CS8050', span);
  else if (!getter && setter?.body.kind === 'auto') diagnostics.report('CS8051', setter.span);
  else if (property.isRequired && !setter) diagnostics.report('CS9034', span, name);
  else if (owner.isReadonly && !property.isStatic && setter?.body.kind === 'auto' && !property.isInitOnly) {
    diagnostics.report('CS8341', span);
  }

  const restricted = syntax.accessors.filter(({ modifiers }) => accessibilityOf(modifiers));
  if (restricted.length > 1) diagnostics.report('CS0274', span, name);
  else if (restricted.length === syntax.accessors.length && restricted.length > 0 && !property.isOverride) {
    diagnostics.report('CS0276', span, name);
  }
  for (const accessor of syntax.accessors) {
    const method = accessor.keyword.text === 'get' ? getter : setter;
    const at = scope.span(accessor.keyword);
    if (method?.span.start !== at.start) {
      diagnostics.report('CS1007', at);
      continue;
    }
    const invalid = accessor.modifiers.find((modifier) => !accessibilityOf([modifier]) && modifier.text !== 'readonly');
    if (invalid) diagnostics.report(invalid.text === 'async' ? 'CS0106_async' : 'CS0106', at, invalid.text);
    if (accessor.keyword.text === 'init' && property.isStatic) diagnostics.report('CS8856', at);
    if (restricted.includes(accessor) && !isNarrower(method, property))
      diagnostics.report('CS0273', at, displayMember(method), name);
    else if (property.isAbstract && method.accessibility === 'private')
      diagnostics.report('CS0442', at, displayMember(method));
    if (!backingField) checkBody(context, method, accessor.body !== undefined);
  }
}

function isNarrower(accessor: MethodDefinition, property: PropertyDefinition): boolean {
  const breadth = { private: 0, privateProtected: 1, protected: 2, internal: 2, protectedInternal: 3, public: 4 };
  return breadth[accessor.accessibility] < breadth[property.accessibility];
}

function checkEvent({ diagnostics }: MemberContext, syntax: EventDeclaration, event: EventDefinition): void {
  const name = displayMember(event);
  if (event.type.kind !== 'error' && kindOf(event.type) !== 'delegate') diagnostics.report('CS0066', event.span, name);
  if (syntax.accessors && [event.adder, event.remover].some(({ body }) => body.kind === 'abstract')) {
    diagnostics.report('CS0065', event.span, name);
  }
}
