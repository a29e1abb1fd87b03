/** When none of our overloads takes a call, those that only real .NET has decide between a refusal and an error. */

import { sameParameters } from '../../symbols/dispatch';
import { displayType } from '../../symbols/display';
import type { Method } from '../../symbols/method';
import { effectiveClass, interfacesOf } from '../../symbols/subtyping';
import { asLibraryType, baseChain, methodsNamed } from '../../symbols/type-facts';
import type { TypeSymbol } from '../../symbols/types';
import type { Binder } from '../binder';
import { libraryMethod } from '../nodes';
import { describeOperand } from '../operands';
import type { CallShape, Failure, Match } from './applicability';
import { refKindFits, tryCandidate } from './applicability';
import type { Argument } from './arguments';
import { AbsentType, realMethod } from './real-signatures';

/** The real overloads, of the library's methods among these, that the library lacks. */
function absentOverloads(binder: Binder, methods: readonly Method[]): Method[] {
  const samples = new Map(methods.filter(isFromLibrary).map((method) => [method.owner, method]));
  return [...samples].flatMap(([owner, { definition }]) => {
    const { name } = definition.associated ?? definition;
    const ours = methodsNamed(owner, name);
    return binder.core.realNames
      .absentOverloads(owner.definition.fullName, name)
      .map((signature) => realMethod(binder.core, owner, definition, signature))
      .filter((real) => !ours.some((method) => sameParameters(method, real)));
  });
}

function isFromLibrary({ owner, definition }: Method): boolean {
  return owner.definition.role === 'library' && !definition.name.startsWith('set_');
}

/** The real extension methods of this name that are in scope and that the library lacks. */
export function absentExtensions(binder: Binder, name: string): Method[] {
  const { core, scope } = binder;
  const object = core.of('object');
  const like = { ...libraryMethod(object, 'ReferenceEquals', 2).definition, name, isExtension: true };
  return core.realNames
    .absentExtensions(name)
    .filter(({ namespace }) => scope.imports(namespace))
    .map(({ signature }) => realMethod(core, object, like, signature));
}

/** Whether real .NET could accept the call that went this way here, where the parameters' types may be unknown. */
export function mightApply(binder: Binder, result: Match | Failure, args: readonly Argument[]): boolean {
  if (!('kind' in result)) return true;
  if (result.kind === 'inference') return mightInfer(result.method, args);
  if (result.kind !== 'arguments') return false;
  const { conversions, targets, mapping, method } = result.match;
  return args.every(
    (argument, index) =>
      conversions[index] ||
      (refKindFits(argument, method.parameters[mapping[index]]) && mightConvert(binder, argument, targets[index])),
  );
}

/** Inference cannot see into a generic type that we lack, which only an argument without a type could have. */
function mightInfer({ parameters }: Method, args: readonly Argument[]): boolean {
  return parameters.some(
    ({ type }, index) => type instanceof AbsentType && type.arity > 0 && args[index] && !args[index].operand.type,
  );
}

function mightConvert({ core }: Binder, { operand, refKind }: Argument, target: TypeSymbol): boolean {
  const { type } = operand;
  if (refKind !== 'none') return false;
  if (type?.keyword === 'string')
    return asLibraryType(target, 'System.ReadOnlySpan`1')?.typeArguments[0].keyword === 'char';
  if (!type) return target instanceof AbsentType;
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
  const type = displayType(owner);
  const name =
    definition.methodKind === 'constructor' ? `new ${type}` : `${type}.${(definition.associated ?? definition).name}`;
  return `the overload '${name}(${types.join(', ')})'`;
}

/**
 * Tries a failed call on the overloads that we lack. Gives the name of the call if one might take it, and otherwise
 * their failures, which have a say in the error that Roslyn reports.
 */
export function tryAbsentOverloads(binder: Binder, methods: readonly Method[], shape: CallShape): string | Failure[] {
  const results = absentOverloads(binder, methods).map((method) =>
    tryCandidate(binder, { method, introducedBy: method.owner }, shape),
  );
  const fitting = results.find((result) => mightApply(binder, result, shape.args));
  return fitting ? describeOverload(fitting.method, shape.args) : results.filter((result) => 'kind' in result);
}
