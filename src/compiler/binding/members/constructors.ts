/** What a constructor does before its own body: the field initializers, and then the call of another constructor. */
import type { BoundExpression } from '../../bound/expressions';
import type { Variable } from '../../bound/functions';
import type { BoundStatement } from '../../bound/statements';
import type { FieldDefinition, MethodDefinition } from '../../symbols/definitions';
import { displayMember } from '../../symbols/display';
import { declaresDefaultConstructor, isCopyConstructor } from '../../symbols/type-facts';
import type { NamedType } from '../../symbols/types';
import type { Argument, Node } from '../../syntax/ast';
import { type Binder, report, spanOf, thisType } from '../binder';
import { bindInitializer } from '../expressions/arrays';
import { resolveConstructor } from '../expressions/creation';
import { LocalScope } from '../local-scope';
import { closeScope } from '../locals';
import { assign, call, fieldUse, use } from '../nodes';
import { bindArguments } from '../overloads/arguments';
import { evaluate, mark } from '../statements/builders';

export function bindConstruction(
  binder: Binder,
  method: MethodDefinition,
  parameters: readonly Variable[],
): BoundStatement[] {
  const { body, isStatic, owner } = method;
  const type = thisType(binder);
  const initializer = body.kind === 'constructor' ? body.initializer : undefined;
  const isStructDefault =
    owner.kind === 'struct' && initializer?.arguments.length === 0 && !declaresDefaultConstructor(type);
  if (initializer?.target === 'this' && !isStructDefault)
    return [chain(binder, type, initializer.arguments, initializer.keyword)];

  const primary = body.kind === 'primaryConstructor' ? parameters : undefined;
  const fields = owner.fields.filter((field) => field.isStatic === isStatic && !field.isConst);
  const statements =
    isStructDefault || isCopyConstructor(method)
      ? []
      : fields.flatMap((field) => initializeField(binder, field, primary));
  const base = type.baseType;
  if (isStatic || owner.kind !== 'class' || !base || (base.keyword === 'object' && !initializer)) return statements;
  const written = body.kind === 'primaryConstructor' ? body.baseArguments : initializer;
  return [...statements, chain(binder, base, written?.arguments ?? [], initializer?.keyword ?? written ?? method.span)];
}

/** `primary` holds the parameters of a primary constructor, the only ones that an initializer can see. */
function initializeField(
  outer: Binder,
  field: FieldDefinition,
  primary: readonly Variable[] | undefined,
): BoundStatement[] {
  const { span, isStatic, backs, initializer } = field;
  const type = thisType(outer);
  const target = fieldUse(isStatic ? undefined : { kind: 'this', type, span }, type, field, span);
  if (backs === 'parameter' || backs === 'positionalProperty') {
    const parameter = primary?.find(({ name }) => name === field.name);
    return parameter ? [evaluate(assign(target, use(parameter, span)))] : [];
  }
  if (!initializer) return [];
  const locals = new LocalScope(primary && outer.locals, outer.function);
  const binder: Binder = { ...outer, scope: field.scope, locals, initialized: field, instance: 'fieldInitializer' };
  const value = bindInitializer(binder, initializer, field.type);
  return [closeScope(binder, initializer, [mark(span, false), evaluate(assign(target, value))])];
}

function chain(outer: Binder, type: NamedType, args: readonly Argument[], at: Node): BoundStatement {
  const binder: Binder = { ...outer, instance: 'constructorInitializer' };
  const span = spanOf(binder, at);
  const resolved = resolveConstructor(binder, type, bindArguments(binder, args), at);
  if ('kind' in resolved) return evaluate(resolved);
  if (resolved.method.definition === binder.member) report(binder, 'CS0516', at, displayMember(binder.member));
  const self: BoundExpression = { kind: 'this', type: thisType(binder), span };
  return evaluate({ ...call(self, resolved.method, resolved.args, span), isBase: true });
}
