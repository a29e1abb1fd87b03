import { DiagnosticBag } from '../../diagnostics/diagnostic-bag';
import { checkConstraints } from '../../symbols/constraints';
import type { Parameter } from '../../symbols/definitions';
import { displayMethod } from '../../symbols/display';
import type { Method } from '../../symbols/method';
import { containsError, isSpan, sameType } from '../../symbols/type-facts';
import { TypeParameter, type TypeSymbol } from '../../symbols/types';
import type { Node } from '../../syntax/ast';
import { type Binder, spanOf } from '../binder';
import { implicitConversion } from '../conversions/classify';
import type { Conversion } from '../conversions/standard';
import { collectionElementType } from '../expressions/collections';
import type { Candidate, Operand } from '../operands';
import { type Argument, type MappingFailure, mapArguments } from './arguments';
import { inferTypeArguments } from './inference';

export interface CallShape {
  readonly args: readonly Argument[];
  readonly typeArguments: readonly TypeSymbol[];
  /** The method's name, where faults of the whole call are reported. */
  readonly at: Node;
  /** The type in which the methods were looked up. */
  readonly container?: TypeSymbol;
  /** Present when the first argument is the receiver of extension methods with this name. */
  readonly extensionName?: string;
  /** For a delegate, every parameter needs an argument of its own. */
  readonly isForDelegate?: boolean;
  /** Rules out methods for reasons other than their parameters. */
  readonly admits?: (method: Method) => boolean;
}

/** A method whose parameters the arguments were matched with. */
export interface Match extends Candidate {
  readonly isExpanded: boolean;
  /** For each argument, the index of its parameter. */
  readonly mapping: readonly number[];
  /** For each argument, the type that it must convert to. */
  readonly targets: readonly TypeSymbol[];
  readonly conversions: readonly (Conversion | undefined)[];
}

export type Failure = { readonly method: Method } & (
  | MappingFailure
  | { readonly kind: 'arity' | 'inference' | 'inadmissible' }
  | { readonly kind: 'constraints'; readonly diagnostics: DiagnosticBag }
  | { readonly kind: 'arguments'; readonly match: Match }
);

/** The parameters that a caller supplies: an indexer's setter has one more. */
export function suppliedParameters({ definition, parameters }: Method): readonly Parameter[] {
  return definition.associated && definition.name.startsWith('set_') ? parameters.slice(0, -1) : parameters;
}

/** Tries the normal form, and then the expanded form of a `params` method. */
export function tryCandidate(binder: Binder, candidate: Candidate, shape: CallShape): Match | Failure {
  const normal = tryForm(binder, candidate, shape, false);
  if (!('kind' in normal) || shape.isForDelegate || !suppliedParameters(candidate.method).at(-1)?.isParams)
    return normal;
  const expanded = tryForm(binder, candidate, shape, true);
  return 'kind' in expanded && expanded.kind === 'inference' && normal.kind === 'arguments' ? normal : expanded;
}

export function targetTypes(
  binder: Binder,
  method: Method,
  mapping: readonly number[],
  isExpanded: boolean,
): TypeSymbol[] {
  return mapping.map((index) => {
    const { type, isParams } = method.parameters[index];
    return isExpanded && isParams ? (collectionElementType(binder, type) ?? binder.core.error) : type;
  });
}

function tryForm(binder: Binder, candidate: Candidate, shape: CallShape, isExpanded: boolean): Match | Failure {
  let { method } = candidate;
  const { args, typeArguments } = shape;
  const { typeParameters } = method.definition;
  if (typeArguments.length > 0 && typeArguments.length !== typeParameters.length) return { kind: 'arity', method };
  const mapping = mapArguments(suppliedParameters(method), args, isExpanded, !shape.isForDelegate);
  if (!Array.isArray(mapping)) return { ...mapping, method };

  if (typeParameters.length > 0) {
    const chosen = typeArguments.length > 0 ? typeArguments : infer(binder, method, args, mapping, isExpanded);
    if (!chosen) return { kind: 'inference', method };
    method = method.withTypeArguments(chosen);
  }
  const targets = targetTypes(binder, method, mapping, isExpanded);
  const classify = (argument: Argument, index: number): Conversion | undefined =>
    argumentConversion(binder, argument, method.parameters[mapping[index]], targets[index]);
  // With the wrong receiver the other arguments do not matter, and a lambda among them is spared a binding.
  const hasWrongReceiver = args[0]?.isReceiver && !classify(args[0], 0);
  const conversions = args.map((argument, index) => (hasWrongReceiver ? undefined : classify(argument, index)));
  const match: Match = { method, introducedBy: candidate.introducedBy, isExpanded, mapping, targets, conversions };
  if (conversions.includes(undefined)) return { kind: 'arguments', method, match };
  if (typeParameters.length > 0) {
    const diagnostics = new DiagnosticBag();
    const generic = (): string => displayMethod(candidate.method);
    checkConstraints(binder.core, typeParameters, method.substitution, generic, spanOf(binder, shape.at), diagnostics);
    if (diagnostics.hasErrors) return { kind: 'constraints', method, diagnostics };
  }
  return shape.admits?.(method) === false ? { kind: 'inadmissible', method } : match;
}

function infer(
  binder: Binder,
  method: Method,
  args: readonly Argument[],
  mapping: readonly number[],
  isExpanded: boolean,
): TypeSymbol[] | undefined {
  // Inside the method itself, its type parameters are also types that the arguments can have.
  const own = method.definition.typeParameters;
  const mayRecur =
    binder.scope.file === method.definition.scope.file || method.owner.definition === binder.member.owner;
  const unknowns = mayRecur ? own.map((it) => new TypeParameter(it.name, 'none', () => it.constraints)) : own;
  const targets = targetTypes(binder, method.withTypeArguments(unknowns), mapping, isExpanded);
  const inputs = args.map(({ operand, refKind }, index) => ({
    operand,
    type: targets[index],
    isByRef: refKind !== 'none',
  }));
  return inferTypeArguments(binder, unknowns, inputs);
}

export function refKindFits(argument: Argument, parameter: Parameter): boolean {
  if (argument.isReceiver || argument.refKind === parameter.refKind) return true;
  return parameter.refKind === 'in' && argument.refKind !== 'out';
}

function argumentConversion(
  binder: Binder,
  argument: Argument,
  parameter: Parameter,
  target: TypeSymbol,
): Conversion | undefined {
  const { operand, refKind, isReceiver } = argument;
  if (!refKindFits(argument, parameter)) return undefined;
  if (refKind !== 'none') {
    const fits = operand.type
      ? sameType(operand.type, target) || containsError(operand.type) || containsError(target)
      : operand.kind === 'implicitVariable';
    return fits ? { kind: 'identity' } : undefined;
  }
  return isReceiver ? receiverConversion(binder, operand, target) : implicitConversion(binder, operand, target);
}

/** The `this` of an extension method admits few conversions. Since C# 14, those to a span are among them. */
export function receiverConversion(binder: Binder, operand: Operand, target: TypeSymbol): Conversion | undefined {
  const conversion = implicitConversion(binder, operand, target);
  const isAdmitted = ['identity', 'reference', 'box', 'tuple'].includes(conversion?.kind ?? '');
  const isSliceable = operand.type?.kind === 'array' || operand.type?.keyword === 'string' || isSpan(operand.type);
  return isAdmitted || (isSliceable && isSpan(target)) ? conversion : undefined;
}
