import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import { finalizerName, type MethodDefinition } from '../../symbols/definitions';
import { counterpartIn, inheritedCounterpart } from '../../symbols/dispatch';
import type { MethodBody } from '../../symbols/method-body';
import { binaryOperatorNames, unaryOperatorNames } from '../../symbols/operator-names';
import { type Constraints, instantiate, noConstraints } from '../../symbols/types';
import type {
  Body,
  ConstructorDeclaration,
  DestructorDeclaration,
  FunctionSyntax,
  LocalFunction,
  MethodDeclaration,
  OperatorDeclaration,
  ReturnRefKind,
  TypeSyntax,
} from '../../syntax/ast';
import { hasModifier } from '../../syntax/ast';
import { checkFunction } from '../checks/signatures';
import { operatorName } from '../names';
import type { DeclarationScope } from '../scopes/declaration-scope';
import { constraintsOn, DeclaredTypeParameter, requiresStruct, resolveConstraints } from '../type-parameters';
import { declareParameters, type MemberContext, memberHead, overridableHead, plainMethod } from './context';

export function bodyOf(native: object | undefined, syntax: Body | undefined): MethodBody {
  if (native) return { kind: 'native', implementation: native };
  return syntax ? { kind: 'source', syntax } : { kind: 'abstract' };
}

export function returnRefKind(refKind: ReturnRefKind): MethodDefinition['returnsByRef'] {
  return refKind === 'ref readonly' ? 'in' : refKind;
}

export function declareMethod(context: MemberContext, syntax: MethodDeclaration): MethodDefinition {
  return declareFunction(context, syntax, 'ordinary');
}

export function declareLocalFunction(
  scope: DeclarationScope,
  syntax: LocalFunction,
  diagnostics: DiagnosticBag,
): MethodDefinition {
  if (!scope.type) throw new Error('A local function was declared outside every type.');
  const context = { owner: scope.type, scope, diagnostics };
  const method: MethodDefinition = {
    ...declareFunction(context, syntax, 'local'),
    accessibility: 'public',
    isVirtual: false,
  };
  // A constraint may mention its own parameter, so each is resolved before any is checked.
  for (const parameter of method.typeParameters) void parameter.constraints;
  scope.universe.check(() => checkFunction(context, syntax, method));
  return method;
}

function declareFunction(
  outer: MemberContext,
  syntax: FunctionSyntax & { readonly explicitInterface?: TypeSyntax },
  methodKind: 'ordinary' | 'local',
): MethodDefinition {
  const { diagnostics, native } = outer;
  const inheritsConstraints = hasModifier(syntax.modifiers, 'override') || syntax.explicitInterface !== undefined;
  const typeParameters = syntax.typeParameters.map((parameter, index) => {
    const written = constraintsOn(parameter.name.text, syntax.constraints);
    const isNullableAsStruct = requiresStruct(written) || (inheritsConstraints && written.length === 0);
    return new DeclaredTypeParameter(parameter, isNullableAsStruct, (): Constraints => {
      if (inheritsConstraints) return inheritedConstraints(method, index);
      const resolve = (bag: DiagnosticBag): Constraints =>
        resolveConstraints(parameter, syntax.constraints, scope, bag);
      return methodKind === 'local' ? resolve(diagnostics) : scope.declaring(resolve);
    });
  });
  const scope = outer.scope.withTypes(new Map(typeParameters.map((parameter) => [parameter.name, parameter])));
  const context = { ...outer, scope };
  const body = bodyOf(native?.body, syntax.body);
  const head = memberHead(context, syntax, syntax.name.text, syntax.name);
  const method: MethodDefinition = {
    kind: 'method',
    ...overridableHead(context, syntax, head, body.kind !== 'abstract'),
    methodKind,
    associated: undefined,
    isAsync: hasModifier(syntax.modifiers, 'async'),
    isExtension: syntax.parameters[0]?.thisKeyword !== undefined,
    typeParameters,
    returnType: scope.resolveTypeOf(syntax.name, syntax.returnType, diagnostics),
    parameters: declareParameters(context, syntax.parameters),
    returnsByRef: returnRefKind(syntax.refKind),
    body,
  };
  return method;
}

/** An override or an explicit implementation has the constraints of the method that it stands in for. */
function inheritedConstraints(definition: MethodDefinition, index: number): Constraints {
  const method = instantiate(definition.owner).method(definition);
  const { explicitInterface, typeParameters } = definition;
  const original = explicitInterface ? counterpartIn(explicitInterface, method) : inheritedCounterpart(method);
  if (!original) return noConstraints;
  const { substitution } = original.withTypeArguments(typeParameters);
  const { constraints } = original.definition.typeParameters[index];
  return { ...constraints, types: constraints.types.map((type) => type.substitute(substitution)) };
}

export function declareConstructor(context: MemberContext, syntax: ConstructorDeclaration): MethodDefinition {
  const { scope, native } = context;
  const isStatic = hasModifier(syntax.modifiers, 'static');
  const head = memberHead(context, syntax, isStatic ? '.cctor' : '.ctor', syntax.name);
  const body: MethodBody = native?.body
    ? { kind: 'native', implementation: native.body }
    : { kind: 'constructor', initializer: syntax.initializer, syntax: syntax.body };
  return plainMethod(
    { ...head, isVirtual: false, isAbstract: false, isOverride: false, explicitInterface: undefined },
    isStatic ? 'staticConstructor' : 'constructor',
    declareParameters(context, syntax.parameters),
    scope.universe.core.of('void'),
    body,
  );
}

/** It is checked but never runs: .NET runs none at exit, and the binder refuses `GC.Collect` beside one. */
export function declareFinalizer(context: MemberContext, syntax: DestructorDeclaration): MethodDefinition {
  const head = memberHead(context, syntax, finalizerName, syntax.name);
  const flags = { isVirtual: false, isAbstract: false, isOverride: false, explicitInterface: undefined };
  return plainMethod(
    { ...head, ...flags },
    'ordinary',
    [],
    context.scope.universe.core.of('void'),
    bodyOf(undefined, syntax.body),
  );
}

export function declareOperator(context: MemberContext, syntax: OperatorDeclaration): MethodDefinition[] {
  const { scope, diagnostics, native } = context;
  const { operator, parameters } = syntax;
  const isInstanceIncrement = parameters.length === 0 && (operator.text === '++' || operator.text === '--');
  const isCompound = !unaryOperatorNames.has(operator.text) && !binaryOperatorNames.has(operator.text);
  if (syntax.isChecked || isCompound || isInstanceIncrement) {
    const construct = syntax.isChecked
      ? "user-defined 'checked' operators"
      : 'user-defined compound assignment operators';
    diagnostics.unsupported(scope.span(operator), construct);
    return [];
  }
  const body = bodyOf(native?.body, syntax.body);
  const isConversion = operator.text === 'implicit' || operator.text === 'explicit';
  const head = memberHead(context, syntax, operatorName(syntax), isConversion ? syntax.returnType : operator);
  return [
    plainMethod(
      overridableHead(context, syntax, head, body.kind !== 'abstract'),
      'operator',
      declareParameters(context, parameters),
      scope.resolveType(syntax.returnType, diagnostics),
      body,
    ),
  ];
}
