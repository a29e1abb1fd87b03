import type { SourceRole } from '../../source';
import type { MemberDefinition, TypeDefinition } from '../../symbols/definitions';
import { instantiate, type TypeSymbol } from '../../symbols/types';
import { ancestorsAsWritten } from '../base-types';
import type { DeclarationScope } from './declaration-scope';

export function canAccess(
  scope: DeclarationScope,
  symbol: MemberDefinition | TypeDefinition,
  through: TypeSymbol | undefined,
): boolean {
  if (symbol.accessibility === 'public') return true;
  const isMember = 'owner' in symbol;
  const owner = isMember ? symbol.owner : symbol.container;
  if (!owner) return symbol.scope.role !== 'library' || scope.role === 'library';

  const isInternal = sharesInternals(owner.role, scope.role);
  const receiver = isMember && !symbol.isStatic ? through : undefined;
  const isProtected = (): boolean =>
    enclosingTypes(scope).some(
      (type) => type === owner || (derivesFrom(instantiate(type), owner) && (!receiver || derivesFrom(receiver, type))),
    );
  switch (symbol.accessibility) {
    case 'internal':
      return isInternal;
    case 'protected':
      return isProtected();
    case 'protectedInternal':
      return isInternal || isProtected();
    case 'privateProtected':
      return isInternal && isProtected();
    case 'private':
      return enclosingTypes(scope).includes(owner);
  }
}

/** Trust runs one way: checks may use the internals of support code and of the answer, and support code the answer's. */
function sharesInternals(declarer: SourceRole, user: SourceRole): boolean {
  if (declarer === user) return true;
  return (user === 'checks' && declarer !== 'library') || (user === 'support' && declarer === 'learner');
}

function enclosingTypes(scope: DeclarationScope): TypeDefinition[] {
  const types: TypeDefinition[] = [];
  for (let { type } = scope; type; type = type.container) types.push(type);
  return types;
}

function derivesFrom(type: TypeSymbol, base: TypeDefinition): boolean {
  if (type.kind === 'parameter') return type.constraints.types.some((constraint) => derivesFrom(constraint, base));
  if (type.kind !== 'named') return type.kind === 'error';
  return ancestorsAsWritten(type, base.kind === 'interface').some(({ definition }) => definition === base);
}
