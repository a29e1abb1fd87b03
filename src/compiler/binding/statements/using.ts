import type { BoundExpression } from '../../bound/expressions';
import type { BoundStatement } from '../../bound/statements';
import type { Span } from '../../source';
import { displayType } from '../../symbols/display';
import { isSubtype } from '../../symbols/subtyping';
import { isRefLike, isValueType, nullableUnderlying, withoutNullable } from '../../symbols/type-facts';
import type { Expression, Node, UsingStatement, VariableDeclaration } from '../../syntax/ast';
import { type Binder, nested, report, spanOf } from '../binder';
import { refuseMissingConversion } from '../conversions/convert';
import { awaitValue, checkAwaitAllowed } from '../expressions/await';
import { bindValue } from '../expressions/bind-expression';
import { tryCallByName } from '../expressions/invocation';
import { closeScope } from '../locals';
import { assign, call, isNull, libraryMethod, not, retype, temporary } from '../nodes';
import { isFaulty } from '../operands';
import { bindEmbedded } from './blocks';
import { evaluate, group, protect, suspends, when } from './builders';
import { bindVariables, type Declared } from './declarations';

export function bindUsing(outer: Binder, syntax: UsingStatement): BoundStatement {
  const binder = nested(outer);
  return closeScope(
    binder,
    syntax,
    bindResources(binder, syntax.resource, syntax, () => bindEmbedded(binder, syntax.body)),
  );
}

/** Acquires each resource in turn, runs the body, and disposes of them in reverse. */
export function bindResources(
  binder: Binder,
  resource: VariableDeclaration | Expression,
  statement: Node & { readonly awaitKeyword?: Node; readonly kind: 'using' | 'localDeclaration' },
  bindBody: () => BoundStatement,
): BoundStatement[] {
  const { awaitKeyword } = statement;
  const span = spanOf(binder, statement);
  if (awaitKeyword) checkAwaitAllowed(binder, awaitKeyword);
  const resources =
    resource.kind === 'variables' ? bindVariables(binder, resource, 'using') : [holdResource(binder, resource)];
  if (resource.kind === 'variables') {
    for (const { name } of resource.declarators.filter(({ initializer }) => !initializer))
      report(binder, 'CS0210', name);
  }
  return resources.reduceRight(
    (body: BoundStatement[], { variable, initialization }) => {
      const dispose = disposal(binder, variable, awaitKeyword !== undefined, span);
      if (!dispose)
        reportNotDisposable(
          binder,
          variable,
          awaitKeyword !== undefined,
          statement.kind === 'using' ? resource : statement,
        );
      if (isRefLike(variable.type) && body.some(suspends))
        report(binder, 'CS4007', variable.span, displayType(variable.type));
      return [...initialization, ...(dispose ? [protect(group(body, span), dispose, span)] : body)];
    },
    [bindBody()],
  );
}

function holdResource(binder: Binder, syntax: Expression): Declared {
  const isNullLiteral = syntax.kind === 'literal' && syntax.literal.type === 'null';
  const bound = bindValue(binder, syntax);
  const value = isNullLiteral ? retype(bound, binder.core.named('System.IDisposable')) : bound;
  const variable = temporary(value.type, value.span);
  return { variable, initialization: [evaluate(assign(variable, value))] };
}

/** Disposes of the resource unless it is null; undefined if its type has no way to. */
export function disposal(
  binder: Binder,
  resource: BoundExpression,
  isAsync: boolean,
  span: Span,
): BoundStatement | undefined {
  const { core } = binder;
  if (isFaulty(resource)) return undefined;
  const isNullable = nullableUnderlying(resource.type) !== undefined;
  const present = isNullable ? retype(resource, withoutNullable(resource.type)) : resource;
  const contract = core.named(isAsync ? 'System.IAsyncDisposable' : 'System.IDisposable');
  const name = isAsync ? 'DisposeAsync' : 'Dispose';
  const named = isAsync || isRefLike(present.type) ? tryCallByName(binder, present, name, []) : undefined;
  const byPattern = named?.kind === 'call' && named.method.definition.isExtension ? undefined : named;
  const disposed =
    byPattern ??
    (isSubtype(core, present.type, contract) ? call(present, libraryMethod(contract, name, 0), [], span) : undefined);
  if (!disposed) return undefined;
  const statement = evaluate(isAsync ? awaitValue(binder, disposed, span) : disposed);
  return isValueType(resource.type) && !isNullable ? statement : when(not(isNull(core, resource)), statement);
}

function reportNotDisposable(binder: Binder, resource: BoundExpression, isAsync: boolean, at: Node): void {
  const contract = binder.core.named(isAsync ? 'System.IAsyncDisposable' : 'System.IDisposable');
  if (isFaulty(resource) || refuseMissingConversion(binder, resource, contract)) return;
  const hasOtherForm = disposal(binder, resource, !isAsync, resource.span) !== undefined;
  const code = isAsync ? (hasOtherForm ? 'CS8417' : 'CS8410') : hasOtherForm ? 'CS8418' : 'CS1674';
  report(binder, code, at, displayType(resource.type));
}
