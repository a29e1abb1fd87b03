/** `new` of a class, struct, delegate or anonymous type. */

import type { BoundExpression } from '../../bound/expressions';
import { hasDefaultConstructor } from '../../symbols/constraints';
import { hasAttribute } from '../../symbols/definitions';
import { displayMember, displayMethod, displayType } from '../../symbols/display';
import type { Method } from '../../symbols/method';
import {
  baseChain,
  declaresDefaultConstructor,
  delegateInvoke,
  isValueType,
  methodsNamed,
} from '../../symbols/type-facts';
import { instantiate, type NamedType, type TypeSymbol } from '../../symbols/types';
import type { AnonymousObjectCreation, Node, ObjectCreation } from '../../syntax/ast';
import { type Binder, invalid, refuse, report, resolveType, spanOf } from '../binder';
import { abandon, convert, defaultValue } from '../conversions/convert';
import { toValue } from '../conversions/natural-type';
import { call, construct, libraryMethod, retype } from '../nodes';
import { describeOperand, isFaulty, type Operand } from '../operands';
import { type Argument, abandonCall, bindArguments } from '../overloads/arguments';
import { reportUnresolved } from '../overloads/failures';
import { passArguments } from '../overloads/pass-arguments';
import { resolveOverloads } from '../overloads/resolve';
import { bindOperand } from './bind-expression';
import { initialize } from './initializers';
import { methodGroup, onValue, plainName } from './member-access';
import { checkObsolete } from './obsolete';
import { inferredName } from './tuples';

export function bindObjectCreation(binder: Binder, syntax: ObjectCreation): Operand {
  const type = syntax.type && resolveType(binder, syntax.type);
  const args = bindArguments(binder, syntax.arguments);
  const adapt = (target: TypeSymbol): BoundExpression => {
    const created = create(
      binder,
      target,
      args,
      syntax.type ?? { start: syntax.start, end: syntax.start + 'new'.length },
      syntax,
    );
    checkRequiredMembers(binder, created, syntax);
    return syntax.initializer ? initialize(binder, created, syntax.initializer) : created;
  };
  return type ? adapt(type) : { kind: 'targetTypedNew', span: spanOf(binder, syntax), adapt };
}

/** `name` is where faults of the arguments are reported; `at` is the whole expression. */
export function create(
  binder: Binder,
  type: TypeSymbol,
  args: readonly Argument[],
  name: Node,
  at: Node,
): BoundExpression {
  const span = spanOf(binder, at);
  const fail = (fault: BoundExpression): BoundExpression => abandonCall(binder, at, fault, args);
  if (type.kind === 'error') return fail(invalid(binder, at));
  if (type.kind === 'array') return fail(report(binder, 'CS8752', at, displayType(type)));
  if (type.kind === 'parameter') {
    if (!hasDefaultConstructor(type)) return fail(report(binder, 'CS0304', at, type.name));
    if (args.length > 0) return fail(report(binder, 'CS0417', at, type.name));
    const method = libraryMethod(binder.core.named('System.Activator'), 'CreateInstance', 0);
    return call(undefined, method.withTypeArguments([type]), [], span);
  }
  const { definition } = type;
  if (definition.kind === 'delegate') return createDelegate(binder, type, args, name, at);
  if (definition.isStatic) return retype(fail(report(binder, 'CS0712', at, displayType(type))), type);
  if (definition.isAbstract || definition.kind === 'interface')
    return fail(report(binder, 'CS0144', at, displayType(type)));
  if (isValueType(type) && args.length === 0 && !declaresDefaultConstructor(type)) return defaultValue(type, span);
  const resolved = resolveConstructor(binder, type, args, name, type);
  if ('kind' in resolved) return invalid(binder, at, [resolved]);
  checkObsolete(binder, resolved.method.definition, at);
  return { kind: 'new', ...resolved, type, span };
}

/** `through` is the type being made, which is not `type` for `: base(...)`. */
export function resolveConstructor(
  binder: Binder,
  type: NamedType,
  args: readonly Argument[],
  at: Node,
  through?: NamedType,
): { readonly method: Method; readonly args: readonly BoundExpression[] } | BoundExpression {
  const resolve = (methods: readonly Method[]): ReturnType<typeof resolveOverloads> =>
    resolveOverloads(
      binder,
      methods.map((method) => ({ method, introducedBy: type })),
      { args, typeArguments: [], at },
    );
  const all = methodsNamed(type, '.ctor');
  const accessible = all.filter(({ definition }) => binder.scope.canAccess(definition, through));
  const resolution = resolve(accessible);
  if (resolution.kind === 'resolved') {
    return { method: resolution.match.method, args: passArguments(binder, resolution.match, args, at) };
  }
  const isLibrary = type.definition.role === 'library';
  const hidden = accessible.length < all.length && !isLibrary ? resolve(all) : undefined;
  if (hidden?.kind === 'resolved') report(binder, 'CS0122', at, displayMethod(hidden.match.method));
  else if (accessible.length > 0) return reportUnresolved(binder, resolution, at);
  else if (isLibrary && binder.core.realNames.overloads(type.definition.fullName, '.ctor')) {
    refuse(binder, at, `'new ${displayType(type)}'`);
  } else report(binder, 'CS1729', at, displayType(type), String(args.length));
  return abandonCall(binder, at, undefined, args);
}

function createDelegate(
  binder: Binder,
  type: NamedType,
  args: readonly Argument[],
  name: Node,
  at: Node,
): BoundExpression {
  const operand = args[0]?.operand;
  if (!operand) return report(binder, 'CS1729', name, displayType(type), '0');
  if (args.length === 1 && (operand.kind === 'methodGroup' || operand.kind === 'unboundLambda'))
    return convert(binder, operand, type);
  const invoke = args.length === 1 ? delegateInvoke(operand.type) : undefined;
  if (invoke) {
    const member = plainName({ ...operand.span, text: 'Invoke' });
    return convert(binder, methodGroup(binder, onValue(toValue(binder, operand)), [invoke], member, at), type);
  }
  if (!isFaulty(operand)) report(binder, 'CS0149', operand.span);
  return abandonCall(binder, at, undefined, args);
}

function checkRequiredMembers(binder: Binder, created: BoundExpression, syntax: ObjectCreation): void {
  const { type } = created;
  if (
    type.kind !== 'named' ||
    (created.kind === 'new' && hasAttribute(created.method.definition, 'SetsRequiredMembers'))
  )
    return;
  const members = syntax.initializer?.kind === 'objectInitializer' ? syntax.initializer.members : [];
  const assigned = members.map(({ target }) => (target.kind === 'member' ? target.name.text : undefined));
  for (const owner of baseChain(type).filter(({ definition }) => definition.role !== 'library')) {
    for (const member of owner.definition.members) {
      const isRequired =
        (member.kind === 'property' || (member.kind === 'field' && !member.backs)) && member.isRequired;
      if (isRequired && !assigned.includes(member.name))
        report(binder, 'CS9035', syntax.type ?? syntax, displayMember(member, owner));
    }
  }
}

export function bindAnonymousObject(binder: Binder, syntax: AnonymousObjectCreation): BoundExpression {
  const errors = binder.diagnostics.errorCount;
  const names: string[] = [];
  const values = syntax.members.map((member) => {
    const name = member.name?.text ?? inferredName(member.value);
    if (name === undefined) report(binder, 'CS0746', member);
    else if (names.includes(name)) report(binder, 'CS0833', member);
    else names.push(name);
    const operand = bindOperand(binder, member.value);
    if (operand.type && operand.type.keyword !== 'void') return toValue(binder, operand);
    report(binder, 'CS0828', member, describeOperand(operand));
    return abandon(binder, operand);
  });
  if (binder.diagnostics.errorCount > errors || values.some(isFaulty)) return invalid(binder, syntax, values);
  return newAnonymous(binder, names, values, syntax);
}

export function newAnonymous(
  binder: Binder,
  names: readonly string[],
  values: readonly BoundExpression[],
  at: Node,
): BoundExpression {
  const span = spanOf(binder, at);
  const definition = binder.program.declarations.anonymousType(names);
  const types = values.map(({ type }) => type);
  return construct(instantiate(definition, types), values, span);
}
