import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import { addTo } from '../../multimap';
import type { MemberDefinition, TypeDefinition } from '../../symbols/definitions';
import { sameParameters } from '../../symbols/dispatch';
import { displayMember, displayType } from '../../symbols/display';
import {
  baseChain,
  containsError,
  isCopyConstructor,
  methodsNamed,
  nullableUnderlying,
  sameType,
  tupleElements,
} from '../../symbols/type-facts';
import { instantiate, type TypeSymbol } from '../../symbols/types';
import { hasModifier } from '../../syntax/ast';
import type { DeclaredType, ScopedPart } from '../declared-type';
import { hasSignature } from '../members/records';
import { checkTypeExposure } from './exposure';
import { checkImplementations } from './implementations';
import { checkMember } from './members';
import { checkModifiers } from './modifiers';
import { checkEquality } from './operators';
import { typeOf } from './overrides';
import { checkParameters, checkTypeParameters } from './signatures';
import { checkVariance } from './variance';

/** Reports what is wrong with one of the program's types and its members, apart from the types nested in it. */
export function checkType(type: DeclaredType, diagnostics: DiagnosticBag): void {
  for (const part of type.parts) checkPart(type, part, diagnostics);
  if (!checkIdentity(type, diagnostics)) return;
  for (const { written, members } of type.memberTable.declared) {
    if (written) checkMember({ owner: type, scope: written.scope, diagnostics }, written.syntax, members());
  }
  checkDuplicateMembers(type, diagnostics);
  checkTypeExposure(type, diagnostics);
  checkImplementations(type, diagnostics);
  checkEquality(type, diagnostics);
  checkVariance(type, diagnostics);
  if (type.kind === 'struct') checkStruct(type, diagnostics);
  if (type.isRecord) checkRecord(type, diagnostics);
}

function checkPart(type: DeclaredType, { syntax, outer, inner }: ScopedPart, diagnostics: DiagnosticBag): void {
  const span = outer.span(syntax.name);
  if (/^[a-z]+$/.test(outer.file.text.slice(span.start, span.end))) diagnostics.report('CS8981', span, type.name);
  checkTypeParameters(syntax, outer, diagnostics);
  for (const parameter of syntax.typeParameters) {
    const mayVary = type.kind === 'interface' || type.kind === 'delegate';
    if (parameter.variance !== 'none' && !mayVary) diagnostics.report('CS1960', outer.span(parameter));
  }
  const [signature] = type.membersNamed(syntax.kind === 'delegate' ? 'Invoke' : '.ctor');
  if (syntax.parameters && signature?.kind === 'method' && signature.parameters.length === syntax.parameters.length) {
    checkParameters({ owner: type, scope: inner, diagnostics }, syntax.parameters, signature.parameters);
  }
  if (syntax.kind === 'type' && syntax.baseArguments && (!syntax.parameters || type.kind !== 'class')) {
    diagnostics.report('CS9343', outer.span(syntax.baseArguments));
  }
  if (!checkModifiers(syntax, type.container, span, diagnostics)) return;
  const isOpen = type.accessibility === 'public' || type.accessibility === 'internal';
  if (!type.container && !isOpen) diagnostics.report('CS1527', span);
  else if (type.isAbstract && (type.isSealed || type.isStatic)) diagnostics.report('CS0418', span, type.name);
  else if (type.isSealed && type.isStatic) diagnostics.report('CS0441', span, type.name);
}

/** False if the type's name is declared twice, in which case its members would seem to clash as well. */
function checkIdentity(type: DeclaredType, diagnostics: DiagnosticBag): boolean {
  const { parts, container, name } = type;
  const reportDuplicate = (part: ScopedPart): false => {
    const span = part.outer.span(part.syntax.name);
    if (container) diagnostics.report('CS0102', span, container.name, name);
    else diagnostics.report('CS0101', span, type.namespace || '<global namespace>', name);
    return false;
  };
  if (container?.name === name) diagnostics.report('CS0542', type.span, name);
  const siblings = container || type.role !== 'learner' ? [] : type.universe.programTypesIn(type.namespace);
  if (siblings.some((other) => other.role === 'support' && other.fullName === type.fullName))
    return reportDuplicate(parts[0]);
  if (parts.length === 1) return true;

  const whole = parts.filter(({ syntax }) => !hasModifier(syntax.modifiers, 'partial'));
  if (whole.length === parts.length) {
    for (const part of parts.slice(1)) reportDuplicate(part);
    return false;
  }
  const odd = parts.find(
    ({ syntax }) => syntax.kind !== 'type' || syntax.keyword !== type.kind || syntax.isRecord !== type.isRecord,
  );
  if (odd && whole.length > 0) return reportDuplicate(odd);
  if (odd) diagnostics.report('CS0261', odd.outer.span(odd.syntax.name), name);
  for (const { syntax, outer } of whole) diagnostics.report('CS0260', outer.span(syntax.name), name);
  return !odd;
}

function checkDuplicateMembers(type: DeclaredType, diagnostics: DiagnosticBag): void {
  const earlier = new Map<string, MemberDefinition[]>();
  const written = type.members.filter((it) => !(it.kind === 'field' && it.backs));
  // What the compiler supplies comes first, so that the member that the program wrote is the one reported.
  const isSupplied = (member: MemberDefinition): boolean => member.scope.file.role === 'library';
  for (const member of [...written.filter(isSupplied), ...written.filter((it) => !isSupplied(it))]) {
    const { name, span } = member;
    const implemented = member.kind === 'field' ? undefined : member.explicitInterface;
    const key = implemented ? `${implemented.definition.fullName} ${displayType(implemented)}.${name}` : name;
    const others = earlier.get(key) ?? [];
    const clashesWithType =
      !implemented && type.nestedTypes.some((nested) => nested.name === name && nested.arity === 0);
    const twin = others.find((other) => haveSameSignature(other, member));
    if (!isSupplied(member)) {
      if (clashesWithType || others.some((other) => !canOverload(other) || !canOverload(member))) {
        diagnostics.report('CS0102', span, type.name, name);
      } else if (twin) {
        const shown = name.startsWith('.') ? type.name : name.replace('[]', '');
        diagnostics.report(
          isConversion(member) ? 'CS0557' : refKinds(twin) === refKinds(member) ? 'CS0111' : 'CS0663',
          span,
          type.name,
          shown,
        );
      } else if (
        name === type.name &&
        !implemented &&
        type.kind !== 'enum' &&
        type.kind !== 'interface' &&
        type.kind !== 'delegate'
      ) {
        diagnostics.report('CS0542', span, name);
      }
    }
    addTo(earlier, key, member);
  }
}

function refKinds(member: MemberDefinition): string {
  return member.kind === 'method' ? member.parameters.map(({ refKind }) => refKind).join() : '';
}

function canOverload(member: MemberDefinition): boolean {
  return member.kind === 'method' || member.name === 'this[]';
}

function isConversion({ name }: MemberDefinition): boolean {
  return name === 'op_Implicit' || name === 'op_Explicit';
}

function haveSameSignature(a: MemberDefinition, b: MemberDefinition): boolean {
  if (a.kind === 'property' && b.kind === 'property') {
    return (
      a.parameters.length === b.parameters.length &&
      a.parameters.every((it, index) => sameType(it.type, b.parameters[index].type))
    );
  }
  if (a.kind !== 'method' || b.kind !== 'method') return false;
  if (a.parameters.some(({ type }) => type.kind === 'error')) return false;
  const self = instantiate(a.owner);
  return sameParameters(self.method(a), self.method(b)) && (!isConversion(a) || sameType(a.returnType, b.returnType));
}

function checkStruct(type: DeclaredType, diagnostics: DiagnosticBag): void {
  const fields = type.fields.filter((field) => !field.isStatic);
  const cyclic = fields.find((field) => holdsInline(field.type, type, new Set()));
  if (cyclic) diagnostics.report('CS0523', cyclic.span, displayMember(cyclic), displayType(cyclic.type));
  if (type.membersNamed('.ctor').length === 0 && fields.some((field) => field.initializer)) {
    diagnostics.report('CS8983', type.span);
  }
}

/** Whether a value of `type` contains a whole `struct`, not just a reference to one. */
function holdsInline(type: TypeSymbol, struct: TypeDefinition, visited: Set<TypeSymbol>): boolean {
  const maxDepth = 16;
  if (type.kind !== 'named' || type.definition.kind !== 'struct' || visited.has(type)) return false;
  if (type.definition === struct) return true;
  if (type.depth > maxDepth) return false;
  visited.add(type);
  const contents =
    nullableUnderlying(type) || tupleElements(type)
      ? type.typeArguments
      : type.definition.fields
          .filter((field) => !field.isStatic)
          .map((field) => field.type.substitute(type.substitution));
  return contents.some((content) => holdsInline(content, struct, visited));
}

/** The simulator copies and compares a record field by field, so it refuses code that would change either. */
function checkRecord(type: DeclaredType, diagnostics: DiagnosticBag): void {
  const self = instantiate(type);
  const isWritten = (member: MemberDefinition): boolean => member.scope.file.role !== 'library';
  const family = baseChain(self).filter(({ definition }) => definition.isRecord);
  const copies = family
    .flatMap((record) => methodsNamed(record, '.ctor'))
    .some(({ definition }) => isCopyConstructor(definition));
  if (copies && family.length > 1) diagnostics.unsupported(type.span, 'a copy constructor in a record hierarchy');
  const [primary] = type.membersNamed('.ctor');
  for (const { name, span, type: wanted } of primary?.kind === 'method' && primary.body.kind === 'primaryConstructor'
    ? primary.parameters
    : []) {
    const owner = family.find(({ definition }) => definition.membersNamed(name).length > 0);
    const [member] = owner?.definition.membersNamed(name) ?? [];
    const found = owner && typeOf(member).substitute(owner.substitution);
    if (found && !sameType(found, wanted) && !containsError(found) && !containsError(wanted)) {
      diagnostics.report('CS8866', span, displayMember(member), displayType(wanted), name);
    }
  }
  const equals = type.membersNamed('Equals').find((it) => isWritten(it) && hasSignature(it, 'Equals', [self]));
  if (equals && !type.membersNamed('GetHashCode').some(isWritten)) diagnostics.report('CS8851', equals.span, type.name);
  for (const { definition } of baseChain(self).slice(1)) {
    if (['Equals', 'GetHashCode'].some((name) => definition.membersNamed(name).some(isWritten))) {
      diagnostics.unsupported(type.span, 'deriving from a record that defines its own equality');
    }
  }
}
