/** Whether a function is async, an iterator, both or neither. */
import type { FunctionFlavour } from '../../bound/functions';
import { hasAttribute, type MethodDefinition } from '../../symbols/definitions';
import { displayMember, displayType } from '../../symbols/display';
import { asLibraryType, containsError } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { Statement } from '../../syntax/ast';
import { type Binder, report } from '../binder';

export function flavourOf(binder: Binder, method: MethodDefinition): FunctionFlavour {
  const { isAsync, returnType, span } = method;
  const name = (): string => displayMember(method);
  const asyncElement = elementOf(returnType, 'IAsyncEnumerable') ?? elementOf(returnType, 'IAsyncEnumerator');
  if (method.parameters.filter((it) => hasAttribute(it, 'EnumeratorCancellation')).length > 1)
    report(binder, 'CS8426', span);
  if (!yields(method)) {
    if (!isAsync || !asyncElement) return { kind: isAsync ? 'async' : 'plain' };
    return { kind: 'asyncIterator', element: asyncElement, cancellationParameter: undefined };
  }
  for (const parameter of method.parameters.filter(({ refKind }) => refKind !== 'none'))
    report(binder, 'CS1623', parameter.span);
  if (asyncElement) {
    if (!isAsync) report(binder, 'CS8403', span, name(), displayType(returnType));
    else if (elementOf(returnType, 'IAsyncEnumerable') && ignoresEnumeratorToken(method))
      report(binder, 'CS8425', span, name());
    return { kind: 'asyncIterator', element: asyncElement, cancellationParameter: undefined };
  }
  const isUntyped = ['IEnumerable', 'IEnumerator'].some((type) =>
    asLibraryType(returnType, `System.Collections.${type}`),
  );
  const element = isUntyped
    ? binder.core.of('object')
    : (elementOf(returnType, 'IEnumerable') ?? elementOf(returnType, 'IEnumerator'));
  if (!element && !containsError(returnType)) report(binder, 'CS1624', span, name(), displayType(returnType));
  const known = element ?? binder.core.error;
  return isAsync
    ? { kind: 'asyncIterator', element: known, cancellationParameter: undefined }
    : { kind: 'iterator', element: known };
}

export function yields({ body }: MethodDefinition): boolean {
  if (body.kind === 'topLevel') return body.statements.some(containsYield);
  return body.kind === 'source' && body.syntax.kind === 'block' && containsYield(body.syntax);
}

function elementOf(type: TypeSymbol, name: string): TypeSymbol | undefined {
  return asLibraryType(type, `System.Collections.Generic.${name}\`1`)?.typeArguments[0];
}

function ignoresEnumeratorToken({ parameters }: MethodDefinition): boolean {
  const tokens = parameters.filter(({ type }) => asLibraryType(type, 'System.Threading.CancellationToken'));
  return tokens.length > 0 && !tokens.some((parameter) => hasAttribute(parameter, 'EnumeratorCancellation'));
}

function containsYield(statement: Statement | undefined): boolean {
  switch (statement?.kind) {
    case 'yieldReturn':
    case 'yieldBreak':
      return true;
    case 'block':
      return statement.statements.some(containsYield);
    case 'if':
      return containsYield(statement.whenTrue) || containsYield(statement.whenFalse);
    case 'while':
    case 'do':
    case 'for':
    case 'foreach':
    case 'using':
    case 'lock':
    case 'checkedStatement':
      return containsYield(statement.body);
    case 'switch':
      return statement.sections.some(({ statements }) => statements.some(containsYield));
    case 'labeled':
      return containsYield(statement.statement);
    case 'try':
      return [statement.body, ...statement.catches.map(({ body }) => body), statement.finally].some(containsYield);
    default:
      return false;
  }
}
