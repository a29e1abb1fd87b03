/** "Inconsistent accessibility": a signature may not show a type to code that cannot see that type. */
import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import type { Accessibility, MemberDefinition, TypeDefinition } from '../../symbols/definitions';
import { displayMember, displayType } from '../../symbols/display';
import { baseChain } from '../../symbols/type-facts';
import { instantiate, type TypeSymbol } from '../../symbols/types';

type Declared = MemberDefinition | TypeDefinition;
type ExposureCode =
  | 'CS0050'
  | 'CS0051'
  | 'CS0052'
  | 'CS0053'
  | 'CS0054'
  | 'CS0055'
  | 'CS0056'
  | 'CS0057'
  | 'CS0058'
  | 'CS0059'
  | 'CS0060'
  | 'CS0061'
  | 'CS7025';

function containerOf(symbol: Declared): TypeDefinition | undefined {
  return 'owner' in symbol ? symbol.owner : symbol.container;
}

function outwards(symbol: Declared | undefined): Declared[] {
  return symbol ? [symbol, ...outwards(containerOf(symbol))] : [];
}

/** Whether the restriction on `link` keeps it from all code from which `type`'s own restriction keeps that. */
function isAsRestricted(link: Declared, type: TypeDefinition): boolean {
  const is = (...levels: Accessibility[]): boolean => levels.includes(link.accessibility);
  const enclosing = outwards(containerOf(link)).filter((it): it is TypeDefinition => !('owner' in it));
  const derives = (it: TypeDefinition): boolean =>
    baseChain(instantiate(it)).some(({ definition }) => definition === type.container);
  const staysInAssembly = is('private', 'internal', 'privateProtected');
  const staysInFamily = is('private')
    ? enclosing.some(derives)
    : !is('public', 'internal') && enclosing.slice(0, 1).some(derives);
  switch (type.accessibility) {
    case 'public':
      return true;
    case 'internal':
      return staysInAssembly;
    case 'protectedInternal':
      return staysInAssembly || staysInFamily;
    case 'protected':
    case 'privateProtected':
      return staysInFamily;
    case 'private':
      return is('private') && enclosing.some((it) => it === type.container);
  }
}

function isVisibleWherever(type: TypeSymbol, symbol: Declared): boolean {
  if (type.kind === 'array') return isVisibleWherever(type.element, symbol);
  if (type.kind !== 'named') return true;
  // Between roles, internal types are shared on purpose.
  const restricted = outwards(type.definition).filter((it) => it.scope.role === symbol.scope.role);
  const links = outwards(symbol);
  return (
    restricted.every((it) => 'owner' in it || links.some((link) => isAsRestricted(link, it))) &&
    type.typeArguments.every((argument) => isVisibleWherever(argument, symbol))
  );
}

export function checkTypeExposure(type: TypeDefinition, diagnostics: DiagnosticBag): void {
  const check = (code: ExposureCode, shown: TypeSymbol | undefined): void => {
    if (shown && !isVisibleWherever(shown, type)) diagnostics.report(code, type.span, type.name, displayType(shown));
  };
  check('CS0060', type.baseType);
  if (type.kind === 'interface') for (const base of type.interfaces) check('CS0061', base);
  for (const member of type.members) {
    if (member.scope.file.role !== 'library') checkMemberExposure(member, diagnostics);
  }
}

function checkMemberExposure(member: MemberDefinition, diagnostics: DiagnosticBag): void {
  const check = (code: ExposureCode, shown: TypeSymbol): void => {
    if (!isVisibleWherever(shown, member))
      diagnostics.report(
        code,
        member.span,
        member.owner.kind === 'delegate' ? member.owner.name : displayMember(member),
        displayType(shown),
      );
  };
  if (member.kind === 'field' ? member.backs : member.explicitInterface) return;
  switch (member.kind) {
    case 'field':
      check('CS0052', member.type);
      break;
    case 'event':
      check('CS7025', member.type);
      break;
    case 'property':
      if (member.backingField?.backs === 'positionalProperty') break;
      check(member.parameters.length > 0 ? 'CS0054' : 'CS0053', member.type);
      for (const { type } of member.parameters) check('CS0055', type);
      break;
    case 'method': {
      const isOperator = member.methodKind === 'operator';
      const isDelegate = member.owner.kind === 'delegate';
      check(isDelegate ? 'CS0058' : isOperator ? 'CS0056' : 'CS0050', member.returnType);
      for (const { type } of member.parameters) check(isDelegate ? 'CS0059' : isOperator ? 'CS0057' : 'CS0051', type);
    }
  }
}
