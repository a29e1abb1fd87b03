import type { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import type { MethodDefinition, Parameter } from '../../symbols/definitions';
import { displayType } from '../../symbols/display';
import { interfacesOf } from '../../symbols/subtyping';
import { asLibraryType, isRefLike, isSpan } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { FunctionSyntax, Parameter as ParameterSyntax, TypeDeclaration } from '../../syntax/ast';
import { hasModifier } from '../../syntax/ast';
import { simpleName } from '../attributes';
import type { MemberContext } from '../members/context';
import type { DeclarationScope } from '../scopes/declaration-scope';

const asyncReturnTypes = [
  'System.Threading.Tasks.Task',
  'System.Threading.Tasks.Task`1',
  'System.Threading.Tasks.ValueTask',
  'System.Threading.Tasks.ValueTask`1',
  'System.Collections.Generic.IAsyncEnumerable`1',
  'System.Collections.Generic.IAsyncEnumerator`1',
];

export function isStaticClass(type: TypeSymbol): boolean {
  return type.kind === 'named' && type.definition.isStatic;
}

/** The rules that methods and local functions share. */
export function checkFunction(context: MemberContext, syntax: FunctionSyntax, method: MethodDefinition): void {
  const { scope, diagnostics } = context;
  if (hasModifier(syntax.modifiers, 'extern')) diagnostics.unsupported(method.span, "'extern' methods");
  if (isStaticClass(method.returnType)) diagnostics.report('CS0722', method.span, displayType(method.returnType));
  // Reading a local function's constraints reports their faults.
  for (const parameter of method.typeParameters) void parameter.constraints;
  checkTypeParameters(syntax, scope, diagnostics);
  checkParameters(context, syntax.parameters, method.parameters);
  for (const { thisKeyword } of syntax.parameters.slice(1)) {
    if (thisKeyword) diagnostics.report('CS1100', scope.span(thisKeyword), method.name);
  }
  if (method.isAsync) checkAsync(context, method);
  const isAsyncStream =
    method.isAsync && asLibraryType(method.returnType, 'System.Collections.Generic.IAsyncEnumerable`1');
  for (const [index, { name, type }] of method.parameters.entries()) {
    const marker = syntax.parameters[index].attributes.find((it) => simpleName(it) === 'EnumeratorCancellation');
    const isEffective = isAsyncStream && asLibraryType(type, 'System.Threading.CancellationToken');
    if (marker && !isEffective) diagnostics.report('CS8424', scope.span(marker), name);
  }
}

function checkAsync({ diagnostics }: MemberContext, { returnType, parameters, span, body }: MethodDefinition): void {
  const isAllowed = returnType.keyword === 'void' || asyncReturnTypes.some((name) => asLibraryType(returnType, name));
  if (body.kind === 'abstract') diagnostics.report('CS1994', span);
  else if (!isAllowed && returnType.kind !== 'error') diagnostics.report('CS1983', span);
  for (const parameter of parameters) checkAsyncParameter(parameter, diagnostics);
}

export function checkAsyncParameter({ refKind, type, span }: Parameter, diagnostics: DiagnosticBag): void {
  if (refKind !== 'none') diagnostics.report('CS1988', span);
  else if (isRefLike(type)) diagnostics.report('CS4012', span, displayType(type));
}

export function checkTypeParameters(
  { typeParameters, constraints, name: owner }: FunctionSyntax | TypeDeclaration,
  outer: DeclarationScope,
  diagnostics: DiagnosticBag,
): void {
  const names = typeParameters.map(({ name }) => name.text);
  for (const [index, { name }] of typeParameters.entries()) {
    if (names.indexOf(name.text) < index) diagnostics.report('CS0692', outer.span(name), name.text);
    else if (outer.type?.typeParameters.some((parameter) => parameter.name === name.text)) {
      diagnostics.report('CS0693', outer.span(name), name.text, outer.type.name);
    }
  }
  for (const clause of constraints) {
    if (names.length === 0) diagnostics.report('CS0080', outer.span(clause));
    else if (!names.includes(clause.name.text)) {
      diagnostics.report('CS0699', outer.span(clause.name), owner.text, clause.name.text);
    }
    const misplacedNew = clause.constraints.slice(0, -1).find(({ kind }) => kind === 'new');
    if (misplacedNew && clause.constraints.at(-1)?.kind !== 'allowsRefStruct') {
      diagnostics.report('CS0401', outer.span(misplacedNew));
    }
  }
}

export function checkParameters(
  { scope, diagnostics }: MemberContext,
  syntax: readonly ParameterSyntax[],
  parameters: readonly Parameter[],
): void {
  const names = new Set<string>();
  let followsOptional = false;
  for (const [index, written] of syntax.entries()) {
    const { name, span, type, refKind, defaultValue } = parameters[index];
    const { paramsKeyword } = written;
    if (names.has(name)) diagnostics.report('CS0100', span, name);
    names.add(name);
    if (isStaticClass(type) && name !== '') diagnostics.report('CS0721', scope.span(written.type), displayType(type));

    if (paramsKeyword && index < syntax.length - 1) diagnostics.report('CS0231', scope.span(written));
    else if (paramsKeyword && !isCollection(scope, type)) diagnostics.report('CS0225', scope.span(paramsKeyword));
    else if (paramsKeyword && defaultValue) diagnostics.report('CS1751', scope.span(paramsKeyword));
    else if (defaultValue && (refKind === 'ref' || refKind === 'out'))
      diagnostics.report('CS1741', scope.span(written));
    else if (followsOptional && !defaultValue && !paramsKeyword) {
      diagnostics.report('CS1737', scope.span({ start: written.end, end: written.end + 1 }));
    }
    followsOptional ||= defaultValue !== undefined;
  }
}

function isCollection({ universe }: DeclarationScope, type: TypeSymbol): boolean {
  if (type.kind === 'error' || isSpan(type)) return true;
  if (type.kind === 'array') return type.rank === 1;
  return interfacesOf(universe.core, type).some((it) => asLibraryType(it, 'System.Collections.IEnumerable'));
}
