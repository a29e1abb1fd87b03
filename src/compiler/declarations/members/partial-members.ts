import { hasModifier, type MemberDeclaration, type Parameter } from '../../syntax/ast';
import { declaredNames } from '../names';
import type { WrittenMember } from './member-table';

function hasCode(syntax: MemberDeclaration): boolean {
  if (syntax.kind === 'property') return syntax.accessors.some((accessor) => accessor.body);
  return syntax.kind === 'event' ? syntax.accessors !== undefined : 'body' in syntax && syntax.body !== undefined;
}

function parametersOf(syntax: MemberDeclaration): readonly Parameter[] {
  return 'parameters' in syntax ? (syntax.parameters ?? []) : [];
}

/** Drops each partial member's bodiless half, and refuses one whose halves cannot simply be taken as one. */
export function mergePartialMembers(members: readonly WrittenMember[]): WrittenMember[] {
  const partials = members.filter(({ syntax }) => hasModifier(syntax.modifiers, 'partial'));
  const key = ({ syntax }: WrittenMember): string => `${declaredNames(syntax)[0]}/${parametersOf(syntax).length}`;
  const implemented = new Set(partials.filter(({ syntax }) => hasCode(syntax)).map(key));
  const halves = new Set(partials.filter(({ syntax }) => !hasCode(syntax)));
  for (const half of halves) {
    const { syntax, scope } = half;
    const hasDefaults = parametersOf(syntax).some((parameter) => parameter.defaultValue);
    if (implemented.has(key(half)) && !hasDefaults) continue;
    const construct = hasDefaults
      ? 'optional parameters of partial members'
      : 'partial members without an implementation';
    scope.declaring((diagnostics) => diagnostics.unsupported(scope.span(syntax), construct));
  }
  return members.filter((member) => !halves.has(member));
}
