/** Simple names: locals first, then members of the enclosing types, then types, namespaces and `using static`. */

import type { BoundExpression } from '../../bound/expressions';
import type { MethodDefinition, TypeDefinition } from '../../symbols/definitions';
import { displayMember } from '../../symbols/display';
import { isRefLike } from '../../symbols/type-facts';
import { instantiate } from '../../symbols/types';
import type { NameSyntax, Node } from '../../syntax/ast';
import { codePointLabel } from '../../syntax/lexer/characters';
import { type Binder, type FunctionContext, invalid, report, spanOf, thisType } from '../binder';
import type { LocalEntry } from '../local-scope';
import { fieldUse, use } from '../nodes';
import type { Meaning } from '../operands';
import { bindFound, type Container, methodGroup } from './member-access';
import { type Found, lookUpMembers } from './member-lookup';
import { isUnmodelledMember, refuseMember, reportInaccessible } from './missing-members';

export function bindName(binder: Binder, syntax: NameSyntax, isInvoked = false): Meaning {
  const { text } = syntax.name;
  if (text === '') return invalid(binder, syntax);
  let passedOver: (() => BoundExpression) | undefined;
  if (!syntax.alias) {
    const local = binder.locals.find(text);
    if (local && (syntax.typeArguments.length === 0 || local.symbol.kind === 'function')) {
      return bindLocal(binder, local, syntax);
    }
    const backing = text === 'field' ? bindBackingField(binder, syntax) : undefined;
    if (backing) return backing;
    for (let type: TypeDefinition | undefined = binder.member.owner; type; type = type.container) {
      const container = instantiate(type);
      const { found, inaccessible, nonInvocable } = lookUpMembers(binder, container, text, { isInvoked });
      const captured = primaryParameter(binder, type, syntax, found);
      if (captured) return captured;
      if (found.length > 0 && (syntax.typeArguments.length === 0 || found[0].member.kind === 'method')) {
        return bindFound(binder, { through: 'name', receiver: undefined, container }, found, syntax, syntax);
      }
      if (nonInvocable) passedOver ??= () => report(binder, 'CS1955', syntax, displayMember(nonInvocable.member));
      if (inaccessible) passedOver ??= () => reportInaccessible(binder, inaccessible, undefined, syntax);
    }
  }
  const named = binder.scope.lookUp(syntax, undefined, binder.diagnostics);
  if (named && !(isInvoked && passedOver)) return named.kind === 'namespace' ? named : { kind: 'type', type: named };
  return bindStaticImport(binder, syntax, isInvoked) ?? passedOver?.() ?? reportUnknown(binder, syntax);
}

/** Whether a bare name has any meaning here: `_` is a discard, and `nameof` an operator, only if not. */
export function isDeclared(binder: Binder, name: string): boolean {
  return binder.locals.find(name) !== undefined || lookUpMembers(binder, thisType(binder), name).found.length > 0;
}

function bindLocal(binder: Binder, { symbol, scope }: LocalEntry, syntax: NameSyntax): Meaning {
  const span = spanOf(binder, syntax);
  const { text } = syntax.name;
  switch (symbol.kind) {
    case 'pending':
      return report(binder, 'CS0841', syntax, text);
    case 'constant':
      return { ...symbol.value, span };
    case 'range':
      return { ...symbol.value, span };
    case 'function': {
      const container = thisType(binder);
      const left: Container = { through: 'name', receiver: undefined, container };
      return methodGroup(binder, left, [container.method(symbol.definition)], syntax, syntax);
    }
    case 'variable': {
      const { variable } = symbol;
      const barrier = staticFunctionBetween(binder.function, scope.owner);
      if (barrier) report(binder, barrier.kind === 'lambda' ? 'CS8820' : 'CS8421', syntax, text);
      else if (scope.owner !== binder.function && variable.refKind !== 'none') {
        report(binder, variable.origin === 'parameter' ? 'CS1628' : 'CS8175', syntax, text);
      } else if (scope.owner !== binder.function && isRefLike(variable.type)) {
        report(binder, variable.origin === 'parameter' ? 'CS9108' : 'CS8175', syntax, text);
      }
      return use(variable, span);
    }
  }
}

/** A `static` function may not use a local function from outside it that could capture. */
export function checkLocalFunctionUse(binder: Binder, used: MethodDefinition, at: Node): void {
  const declared = used.methodKind === 'local' && !used.isStatic ? binder.locals.find(used.name) : undefined;
  const barrier = declared && staticFunctionBetween(binder.function, declared.scope.owner);
  if (barrier) report(binder, barrier.kind === 'lambda' ? 'CS8820' : 'CS8421', at, used.name);
}

function staticFunctionBetween(
  inner: FunctionContext,
  outer: FunctionContext | undefined,
): FunctionContext | undefined {
  for (let context: FunctionContext | undefined = inner; context && context !== outer; context = context.parent) {
    if (context.isStatic) return context;
  }
  return undefined;
}

function bindBackingField(binder: Binder, at: Node): BoundExpression | undefined {
  const { member } = binder;
  const property = member.kind === 'method' ? member.associated : undefined;
  if (property?.kind !== 'property' || !property.backingField) return undefined;
  const receiver = property.isStatic ? undefined : bindThis(binder, at);
  return fieldUse(receiver, thisType(binder), property.backingField, spanOf(binder, at));
}

/** In members, a primary constructor's parameter is hidden by the type's own members but not by inherited ones. */
function primaryParameter(
  binder: Binder,
  type: TypeDefinition,
  syntax: NameSyntax,
  found: readonly Found[],
): BoundExpression | undefined {
  const { text } = syntax.name;
  const field = type.fields.find(({ backs, name }) => backs === 'parameter' && name === text);
  if (!field || found.length > 0) return undefined;
  if (binder.instance !== 'available' || type !== binder.member.owner) return report(binder, 'CS9105', syntax, text);
  return fieldUse(bindThis(binder, syntax, 'CS9111'), thisType(binder), field, spanOf(binder, syntax));
}

function bindStaticImport(binder: Binder, syntax: NameSyntax, isInvoked: boolean): Meaning | undefined {
  const found = binder.scope.staticImports
    .flatMap((type) =>
      lookUpMembers(binder, type, syntax.name.text, { isInvoked }).found.filter(({ owner }) => owner === type),
    )
    .filter(({ member }) => member.isStatic && !(member.kind === 'method' && member.isExtension));
  if (found.length === 0) return undefined;
  return bindFound(binder, { through: 'type', receiver: undefined, container: found[0].owner }, found, syntax, syntax);
}

function reportUnknown(binder: Binder, syntax: NameSyntax): BoundExpression {
  const { text } = syntax.name;
  const realOwner = [thisType(binder), ...binder.scope.staticImports].find((type) =>
    isUnmodelledMember(binder, type, text),
  );
  if (realOwner) return refuseMember(binder, realOwner, text, syntax);
  if (binder.scope.explainMissing(syntax, undefined, binder.diagnostics)) return invalid(binder, syntax);
  const [foreign] = (/[a-z]/i.test(text) && /[\p{Script=Cyrillic}\p{Script=Greek}]/u.exec(text)) || [];
  if (foreign) return report(binder, 'CS0103_foreign', syntax, text, foreign, codePointLabel(foreign));
  return report(binder, isTopLevelName(binder, text) ? 'CS8801' : 'CS0103', syntax, text);
}

function isTopLevelName(binder: Binder, name: string): boolean {
  const main = binder.program.declarations.entryPoint;
  if (main?.body.kind !== 'topLevel' || binder.member === main || main.scope.role !== binder.scope.role) return false;
  return main.body.statements.some((statement) =>
    statement.kind === 'localDeclaration'
      ? statement.declaration.declarators.some((declarator) => declarator.name.text === name)
      : statement.kind === 'localFunction' && statement.name.text === name,
  );
}

/** `capturesStruct` is the error for a function that would capture a struct's `this`. */
export function bindThis(binder: Binder, at: Node, capturesStruct: 'CS1673' | 'CS9111' = 'CS1673'): BoundExpression {
  if (binder.instance !== 'available') return report(binder, binder.member.isStatic ? 'CS0026' : 'CS0027', at);
  const barrier = staticFunctionBetween(binder.function, undefined);
  if (barrier) report(binder, barrier.kind === 'lambda' ? 'CS8821' : 'CS8422', at);
  else if (binder.function.kind !== 'member' && binder.member.owner.kind === 'struct')
    report(binder, capturesStruct, at);
  return { kind: 'this', type: thisType(binder), span: spanOf(binder, at) };
}

/** For an instance member named where there is no `this`. */
export function reportNoInstance(binder: Binder, at: Node, member: string): BoundExpression {
  return report(binder, binder.instance === 'fieldInitializer' ? 'CS0236' : 'CS0120', at, member);
}
