import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import type { MethodDefinition, TypeDefinition } from '../../symbols/definitions';
import { displayMember } from '../../symbols/display';
import { binaryOperatorNames, unaryOperatorNames } from '../../symbols/operator-names';
import { kindOf, sameType, withoutNullable } from '../../symbols/type-facts';
import { instantiate, type TypeSymbol } from '../../symbols/types';
import type { OperatorDeclaration } from '../../syntax/ast';
import type { MemberContext } from '../members/context';
import { checkBody } from './members';
import { checkParameters } from './signatures';

const pairs = [
  ['==', '!='],
  ['<', '>'],
  ['<=', '>='],
  ['true', 'false'],
];
const partners: ReadonlyMap<string, string> = new Map(
  pairs.flatMap(([a, b]) => [
    [a, b],
    [b, a],
  ]),
);

export function checkOperator(context: MemberContext, syntax: OperatorDeclaration, method: MethodDefinition): void {
  const { owner, diagnostics } = context;
  const { span, parameters, returnType } = method;
  const token = syntax.operator.text;
  const name = displayMember(method);
  checkParameters(context, syntax.parameters, parameters);
  checkBody(context, method, syntax.body !== undefined);
  if (owner.kind === 'interface' || method.explicitInterface) return;

  const isSelf = (type: TypeSymbol): boolean =>
    type.kind === 'error' || sameType(withoutNullable(type), instantiate(owner));
  const names =
    parameters.length === 1 ? unaryOperatorNames : parameters.length === 2 ? binaryOperatorNames : undefined;
  const takesSelf = parameters.some(({ type }) => isSelf(type));
  const partner = partners.get(token);
  if (owner.isStatic) diagnostics.report('CS0715', span, name);
  else if (names && !names.has(token)) diagnostics.report(parameters.length === 1 ? 'CS1019' : 'CS1020', span);
  else if (!names) diagnostics.report(binaryOperatorNames.has(token) ? 'CS1534' : 'CS1535', span, token);
  else if (!method.isStatic || method.accessibility !== 'public') diagnostics.report('CS0558', span, name);
  else if (returnType.keyword === 'void') diagnostics.report('CS0590', span);
  else if (token === 'implicit' || token === 'explicit') {
    if (!takesSelf && !isSelf(returnType)) diagnostics.report('CS0556', span);
    else if ([returnType, parameters[0].type].some((type) => kindOf(type) === 'interface'))
      diagnostics.report('CS0552', span, name);
  } else if (!takesSelf) diagnostics.report(parameters.length === 1 ? 'CS0562' : 'CS0563', span);
  else if (partner && owner.membersNamed(names.get(partner) ?? '').length === 0)
    diagnostics.report('CS0216', span, name, partner);
}

/** Warns where `==`, `Equals` and `GetHashCode` could disagree. */
export function checkEquality(type: TypeDefinition, diagnostics: DiagnosticBag): void {
  if (type.isRecord || type.kind === 'interface') return;
  const overrides = (name: string): boolean =>
    type.membersNamed(name).some((it) => it.kind === 'method' && it.isOverride);
  const definesOperator = type.membersNamed('op_Equality').length + type.membersNamed('op_Inequality').length > 0;
  if (overrides('Equals') && !overrides('GetHashCode')) diagnostics.report('CS0659', type.span, type.name);
  if (definesOperator && !overrides('Equals')) diagnostics.report('CS0660', type.span, type.name);
  if (definesOperator && !overrides('GetHashCode')) diagnostics.report('CS0661', type.span, type.name);
}
