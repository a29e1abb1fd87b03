import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import type { Span } from '../../source';
import type { MemberDefinition } from '../../symbols/definitions';
import { displayMember, displayType } from '../../symbols/display';
import type { TypeParameter, TypeSymbol } from '../../symbols/types';
import type { MemberDeclaration, TypeSyntax } from '../../syntax/ast';
import type { DeclaredType } from '../declared-type';

/** Which way values of a type cross a signature. */
type Flow = 'in' | 'out' | 'both';

const requirement = { in: 'contravariantly', out: 'covariantly', both: 'invariantly' } as const;

/** Reports an `out` type parameter that values come in through, and an `in` one that they go out through. */
export function checkVariance(type: DeclaredType, diagnostics: DiagnosticBag): void {
  if (type.typeParameters.every(({ variance }) => variance === 'none')) return;
  const [{ syntax, inner }] = type.parts;
  if (syntax.kind === 'delegate') checkSignature(syntax, type.members[0], (it) => inner.span(it), diagnostics);
  for (const { written, members } of type.kind === 'interface' ? type.memberTable.declared : []) {
    const [member] = members();
    if (written && member && !member.isStatic) {
      checkSignature(written.syntax, member, (it) => written.scope.span(it), diagnostics);
    }
  }
}

function checkSignature(
  syntax: MemberDeclaration,
  member: MemberDefinition,
  spanOf: (syntax: TypeSyntax) => Span,
  diagnostics: DiagnosticBag,
): void {
  const check = (written: TypeSyntax, type: TypeSymbol, flow: Flow): void => {
    const misused = misusedParameter(type, flow);
    if (!misused) return;
    const declared = misused.variance === 'out' ? 'covariant' : 'contravariant';
    const names = [displayMember(member), displayType(misused), declared, requirement[flow]];
    diagnostics.report('CS1961', spanOf(written), ...names);
  };
  if (member.kind === 'method' && 'returnType' in syntax) check(syntax.returnType, member.returnType, 'out');
  if (member.kind === 'event' && syntax.kind === 'event') check(syntax.type, member.type, 'in');
  if (member.kind === 'property' && syntax.kind === 'property') {
    check(syntax.type, member.type, !member.setter ? 'out' : member.getter ? 'both' : 'in');
  }
  if (!('parameters' in member && 'parameters' in syntax)) return;
  for (const [index, written] of (syntax.parameters ?? []).entries()) {
    const { type, refKind } = member.parameters[index];
    check(written.type, type, refKind === 'none' ? 'in' : 'both');
  }
}

function misusedParameter(type: TypeSymbol, flow: Flow): TypeParameter | undefined {
  switch (type.kind) {
    case 'parameter':
      return type.variance === 'none' || type.variance === flow ? undefined : type;
    case 'array':
      return misusedParameter(type.element, flow);
    case 'named':
      return type.definition.typeParameters
        .map(({ variance }, index) => misusedParameter(type.typeArguments[index], flowThrough(variance, flow)))
        .find((misused) => misused !== undefined);
    case 'error':
      return undefined;
  }
}

function flowThrough(variance: TypeParameter['variance'], flow: Flow): Flow {
  if (variance === 'none' || flow === 'both') return 'both';
  return variance === flow ? 'out' : 'in';
}
