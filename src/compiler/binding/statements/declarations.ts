import type { BoundExpression, VariableUse } from '../../bound/expressions';
import type { Variable } from '../../bound/functions';
import type { BoundStatement } from '../../bound/statements';
import type { RefKind } from '../../symbols/definitions';
import { displayType } from '../../symbols/display';
import type { TypeSymbol } from '../../symbols/types';
import type { LocalDeclaration, VariableDeclaration, VariableDeclarator } from '../../syntax/ast';
import { type Binder, invalid, isVar, report, resolveType, spanOf } from '../binder';
import { abandon } from '../conversions/convert';
import { toValue } from '../conversions/natural-type';
import { bindInitializer } from '../expressions/arrays';
import { bindOperand } from '../expressions/bind-expression';
import { bindReference } from '../expressions/references';
import { declareName, declareVariable } from '../locals';
import { bindConstant } from '../members/constants';
import { assign } from '../nodes';
import { describeOperand } from '../operands';
import { evaluate } from './builders';

export interface Declared {
  readonly variable: VariableUse;
  readonly initialization: BoundStatement[];
}

export function bindLocalDeclaration(binder: Binder, { isConst, declaration }: LocalDeclaration): BoundStatement[] {
  if (!isConst) return bindVariables(binder, declaration, 'local').flatMap(({ initialization }) => initialization);
  const type = isVar(binder, declaration.type)
    ? report(binder, 'CS0822', declaration).type
    : resolveType(binder, declaration.type);
  for (const { name, initializer } of declaration.declarators) {
    const value = initializer ? bindConstant(binder, initializer, type, name.text) : invalid(binder, name);
    declareName(binder, name, { kind: 'constant', value });
  }
  return [];
}

export function bindVariables(binder: Binder, syntax: VariableDeclaration, origin: Variable['origin']): Declared[] {
  const type = isVar(binder, syntax.type) ? undefined : resolveType(binder, syntax.type);
  if (!type && syntax.declarators.length > 1) report(binder, 'CS0819', syntax);
  const refKind = syntax.refKind === 'ref readonly' ? 'in' : syntax.refKind;
  return syntax.declarators.map((declarator) => {
    const { name } = declarator;
    if (!type) declareName(binder, name, { kind: 'pending' });
    // With a written type, the variable can be used in its own initializer, as a recursive lambda does.
    const typed = type && declareVariable(binder, name, type, origin, refKind);
    const value =
      refKind === 'none'
        ? bindInitialValue(binder, declarator, type)
        : bindInitialReference(binder, declarator, type, refKind);
    const variable = typed ?? declareVariable(binder, name, value?.type ?? binder.core.error, origin, refKind);
    if (variable.type.kind === 'named' && variable.type.definition.isStatic)
      report(binder, 'CS0723', syntax.type, displayType(variable.type));
    const assignment = value && { ...assign(variable, value, spanOf(binder, declarator)), rebinds: refKind !== 'none' };
    return { variable, initialization: assignment ? [evaluate(assignment)] : [] };
  });
}

function bindInitialValue(
  binder: Binder,
  declarator: VariableDeclarator,
  type: TypeSymbol | undefined,
): BoundExpression | undefined {
  const { initializer } = declarator;
  if (initializer?.kind === 'ref') return report(binder, 'CS8171', declarator);
  if (type) return initializer && bindInitializer(binder, initializer, type);
  if (!initializer) return report(binder, 'CS0818', declarator);
  if (initializer.kind === 'arrayInitializer') return report(binder, 'CS0820', declarator);
  if (initializer.kind === 'arrayCreation' && initializer.isStackAlloc) return report(binder, 'CS0214', initializer);
  const operand = bindOperand(binder, initializer);
  const isVoid = operand.type?.keyword === 'void';
  if (!isVoid && operand.kind !== 'null' && (operand.kind !== 'tupleLiteral' || operand.type))
    return toValue(binder, operand);
  report(binder, isVoid && operand.kind === 'await' ? 'CS0815_await' : 'CS0815', declarator, describeOperand(operand));
  return abandon(binder, operand);
}

function bindInitialReference(
  binder: Binder,
  declarator: VariableDeclarator,
  type: TypeSymbol | undefined,
  refKind: RefKind,
): BoundExpression {
  const { initializer } = declarator;
  if (initializer?.kind === 'ref') return bindReference(binder, initializer, type, refKind);
  return report(binder, initializer ? 'CS8172' : 'CS8174', declarator);
}
