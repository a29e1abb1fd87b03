import type { BoundExpression } from '../../bound/expressions';
import type { MethodDefinition } from '../../symbols/definitions';
import type { Method } from '../../symbols/method';
import { isSubtype } from '../../symbols/subtyping';
import { kindOf } from '../../symbols/type-facts';
import { instantiate, type NamedType } from '../../symbols/types';
import { staticExtensionName } from '../../syntax/ast';
import type { Binder } from '../binder';
import type { Candidate, MethodGroup } from '../operands';
import { type CallShape, type Failure, type Match, receiverConversion, tryCandidate } from './applicability';
import type { Argument } from './arguments';
import { bestOf, compareMatches } from './betterness';
import { inferTypeArguments, mentions } from './inference';

export type Resolution =
  | { readonly kind: 'resolved'; readonly match: Match; readonly args: readonly Argument[] }
  | { readonly kind: 'ambiguous'; readonly matches: readonly Match[]; readonly shape: CallShape }
  | { readonly kind: 'failed'; readonly failures: readonly Failure[]; readonly shape: CallShape };

export type Unresolved = Exclude<Resolution, { kind: 'resolved' }>;

export function resolveOverloads(binder: Binder, candidates: readonly Candidate[], shape: CallShape): Resolution {
  const { args } = shape;
  const applicable: Match[] = [];
  const failures: Failure[] = [];
  for (const candidate of candidates) {
    const result = tryCandidate(binder, candidate, shape);
    if ('kind' in result) failures.push(result);
    else applicable.push(result);
  }
  // An applicable method of a derived type wins over those of its bases, however well they fit.
  const matches = applicable.filter(
    (match) => !applicable.some((other) => isMoreDerived(binder, other.introducedBy, match.introducedBy)),
  );
  if (matches.length === 0) return { kind: 'failed', failures, shape };
  const compare = (a: Match, b: Match): number => compareMatches(binder, args, a, b);
  const match = bestOf(matches, compare);
  if (match) return { kind: 'resolved', match, args };
  const unbeaten = matches.filter((a) => !matches.some((b) => a !== b && compare(b, a) > 0));
  return { kind: 'ambiguous', matches: unbeaten.length > 1 ? unbeaten : matches, shape };
}

function isMoreDerived(binder: Binder, a: NamedType, b: NamedType): boolean {
  if (a.definition === b.definition) return false;
  return (kindOf(a) === 'class' && kindOf(b) === 'interface' && a.keyword !== 'object') || isSubtype(binder.core, a, b);
}

/** Resolves among the group's own methods and then, for a value, among the extension methods in scope. */
export function resolveGroup(
  binder: Binder,
  group: MethodGroup,
  args: readonly Argument[],
  options: Pick<CallShape, 'isForDelegate' | 'admits'> = {},
): Resolution {
  const shape: CallShape = {
    ...options,
    args,
    typeArguments: group.typeArguments,
    at: group.name,
    container: group.container,
  };
  const suited = group.candidates.filter(({ method }) => suitsReceiver(binder, group, method.definition.isStatic));
  const own = resolveOverloads(binder, suited, shape);
  if (own.kind !== 'failed') return own;
  const extension = resolveExtension(binder, group, shape);
  if (extension && extension.kind !== 'failed') return extension;
  if (group.candidates.length === 0) return extension ?? own;
  // Choosing a static method for a value, or the reverse, lets the caller say exactly that.
  return suited.length < group.candidates.length ? resolveOverloads(binder, group.candidates, shape) : own;
}

function suitsReceiver(binder: Binder, { through }: MethodGroup, isStatic: boolean): boolean {
  if (through === 'name') return isStatic || binder.instance === 'available';
  return through !== (isStatic ? 'value' : 'type');
}

/** The name of the extension methods that might belong to the group, and their receiver, if any can. */
function extensionLookup({ receiver, through, isBase, container, name: { text }, span }: MethodGroup): {
  readonly name: string;
  readonly receiver?: BoundExpression;
} {
  if (through === 'type')
    return { name: staticExtensionName(text), receiver: { kind: 'default', type: container, span } };
  return { name: text, receiver: isBase || through === 'name' ? undefined : receiver };
}

function resolveExtension(binder: Binder, group: MethodGroup, shape: CallShape): Resolution | undefined {
  const { receiver, name } = extensionLookup(group);
  if (!receiver || (group.through === 'type' && binder.scope.extensionMethods(name).length === 0)) return undefined;
  const args: Argument[] = [{ operand: receiver, refKind: 'none', isReceiver: true }, ...shape.args];
  const extended: CallShape = { ...shape, args, extensionName: name };
  const failures: Failure[] = [];
  for (const methods of binder.scope.extensionMethods(name)) {
    const candidates = methods
      .filter((definition) => binder.scope.canAccess(definition))
      .map((definition) => ({
        method: instantiate(definition.owner).method(definition),
        introducedBy: binder.core.of('object'),
      }));
    const resolution = resolveOverloads(binder, candidates, extended);
    if (resolution.kind !== 'failed') return resolution;
    // Roslyn speaks only of the nearest extension methods.
    if (failures.length === 0) failures.push(...resolution.failures);
  }
  return { kind: 'failed', failures, shape: extended };
}

/**
 * The extension method with the type arguments that its `this` settles, if the value could be that `this`, whatever the
 * other arguments.
 */
export function withReceiver(
  binder: Binder,
  definition: MethodDefinition,
  receiver: BoundExpression,
): Method | undefined {
  const { typeParameters, parameters, owner } = definition;
  const { type } = parameters[0];
  const settled = typeParameters.filter((parameter) => mentions(type, parameter));
  const inferred = inferTypeArguments(binder, settled, [{ operand: receiver, type, isByRef: false }]);
  if (!inferred) return undefined;
  const typeArguments = typeParameters.map((parameter) => inferred[settled.indexOf(parameter)] ?? parameter);
  const method = instantiate(owner).method(definition, typeArguments);
  return receiverConversion(binder, receiver, method.parameters[0].type) && method;
}

/** Whether the group has a method of its own, or an extension method for its receiver. */
export function hasMethods(binder: Binder, group: MethodGroup): boolean {
  if (group.candidates.length > 0) return true;
  const { receiver, name } = extensionLookup(group);
  const extensions = binder.scope
    .extensionMethods(name)
    .flat()
    .filter((it) => binder.scope.canAccess(it));
  return extensions.some((it) => receiver && withReceiver(binder, it, receiver));
}
