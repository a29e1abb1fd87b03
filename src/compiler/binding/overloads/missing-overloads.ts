/** When none of our overloads takes a call, those that only real .NET has decide between a refusal and an error. */

import type { TypeDefinition } from '../../symbols/definitions';
import { sameParameters } from '../../symbols/dispatch';
import { displayType } from '../../symbols/display';
import { Interner } from '../../symbols/interner';
import type { Method } from '../../symbols/method';
import { effectiveClass, interfacesOf } from '../../symbols/subtyping';
import { baseChain } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import { instantiate } from '../../symbols/types';
import type { Binder } from '../binder';
import { lookupChain } from '../expressions/member-lookup';
import { libraryMethod } from '../nodes';
import { describeOperand } from '../operands';
import type { Failure, Match } from './applicability';
import { refKindFits, tryCandidate } from './applicability';
import type { Argument } from './arguments';
import { compareMatches } from './betterness';
import { AbsentType, realMethod } from './real-signatures';
import type { Unresolved } from './resolve';

/** The real overloads that the library lacks, of the library's methods among these. They may be `container`'s own. */
function absentOverloads(binder: Binder, methods: readonly Method[], container: TypeSymbol | undefined): Method[] {
  const sample = methods.find(
    ({ owner, definition }) => owner.definition.role === 'library' && !definition.name.startsWith('set_'),
  );
  if (!sample) return [];
  const { definition } = sample;
  const { name } = definition.associated ?? definition;
  const owners = new Set([...(container ? lookupChain(binder, container) : []), ...methods.map(({ owner }) => owner)]);
  return [...owners]
    .filter((owner) => owner.definition.role === 'library')
    .flatMap((owner) =>
      binder.core.realNames
        .absentOverloads(owner.definition.fullName, name)
        .map((signature) => realMethod(binder.core, owner, definition, signature)),
    )
    .filter((real) => !methods.some((method) => sameParameters(method, real)));
}

/** The real extension methods of this name that are in scope and that the library lacks. */
export function absentExtensions(binder: Binder, name: string): Method[] {
  const { core, scope } = binder;
  const object = core.of('object');
  const { definition } = libraryMethod(object, 'ReferenceEquals', 2);
  return core.realNames
    .absentExtensions(name)
    .filter(({ namespace }) => scope.imports(namespace))
    .map(({ namespace, className, signature }) => {
      // We lack the class too, so it borrows all but its name.
      const owner: TypeDefinition = Object.create(object.definition, {
        namespace: { value: namespace },
        name: { value: className },
        fullName: { value: `${namespace}.${className}` },
        keyword: { value: undefined },
        instances: { value: new Interner() },
      });
      return realMethod(core, instantiate(owner), { ...definition, name, owner, isExtension: true }, signature);
    });
}

/** Whether real .NET could accept the call that went this way here, where the parameters' types may be unknown. */
export function mightApply(binder: Binder, result: Match | Failure, args: readonly Argument[]): boolean {
  if (!('kind' in result)) return true;
  if (result.kind === 'inference') return mightInfer(result.method, args);
  if (result.kind !== 'arguments') return false;
  const { conversions, targets, mapping, method } = result.match;
  if (args[0]?.isReceiver && !conversions[0]) return false;
  return args.every(
    (argument, index) =>
      conversions[index] ||
      (refKindFits(argument, method.parameters[mapping[index]]) && mightConvert(binder, argument, targets[index])),
  );
}

/** Inference cannot see into a generic type that we lack, which only an argument without a type could have. */
function mightInfer({ parameters }: Method, args: readonly Argument[]): boolean {
  if (args[0]?.isReceiver) return false;
  return parameters.some(
    ({ type }, index) => type instanceof AbsentType && type.arity > 0 && args[index] && !args[index].operand.type,
  );
}

function mightConvert({ core }: Binder, { operand, refKind }: Argument, target: TypeSymbol): boolean {
  const { type } = operand;
  if (refKind !== 'none') return false;
  if (!type) return target instanceof AbsentType && operand.kind !== 'collectionLiteral';
  const name = target.kind === 'named' ? target.definition.name : displayType(target);
  const isKnown = interfacesOf(core, type).some(({ definition }) => definition.name === name);
  return (
    !isKnown &&
    baseChain(effectiveClass(core, type))
      .flatMap(({ definition }) => core.realNames.interfacesOf(definition.fullName) ?? [])
      .some((fullName) => fullName.replace(/^.*\.|`.*$/g, '') === name)
  );
}

function describeOverload({ definition, owner }: Method, args: readonly Argument[]): string {
  const types = args.filter(({ isReceiver }) => !isReceiver).map(({ operand }) => describeOperand(operand));
  const type = args[0]?.isReceiver ? describeOperand(args[0].operand) : displayType(owner);
  const { name } = definition.associated ?? definition;
  return `the overload '${definition.methodKind === 'constructor' ? `new ${type}` : `${type}.${name}`}(${types.join(', ')})'`;
}

/**
 * Tries a failed call on the overloads that we lack. Gives the name of the call if one might take it, and otherwise
 * their failures, which have a say in the error that Roslyn reports.
 */
export function tryAbsentOverloads(binder: Binder, resolution: Unresolved): string | Failure[] {
  const { shape } = resolution;
  const ours = resolution.kind === 'ambiguous' ? resolution.matches : resolution.failures;
  const methods = ours.map(({ method }) => method);
  const absent = shape.extensionName
    ? absentExtensions(binder, shape.extensionName)
    : absentOverloads(binder, methods, shape.container);
  const results = absent.map((method) => tryCandidate(binder, { method, introducedBy: method.owner }, shape));
  const settles = (result: Match | Failure): boolean =>
    'kind' in result || ours.every((rival) => 'kind' in rival || compareMatches(binder, shape.args, result, rival) > 0);
  // A real signature says nothing of constraints, which are most likely those of its siblings.
  const breaksConstraint = ours.some((result) => 'kind' in result && result.kind === 'constraints');
  const fitting = results.find(
    (result) => !breaksConstraint && mightApply(binder, result, shape.args) && settles(result),
  );
  return fitting ? describeOverload(fitting.method, shape.args) : results.filter((result) => 'kind' in result);
}
