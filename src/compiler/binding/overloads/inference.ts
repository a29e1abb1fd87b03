/** Infers a generic method's type arguments, by the two phases of the C# specification (12.6.3). */
import { effectiveClass, interfacesOf } from '../../symbols/subtyping';
import {
  baseChain,
  delegateInvoke,
  isReferenceType,
  isSpan,
  kindOf,
  nullableUnderlying,
  sameType,
  tupleElements,
  withoutNullable,
} from '../../symbols/type-facts';
import type { NamedType, TypeParameter, TypeSymbol } from '../../symbols/types';
import type { Binder } from '../binder';
import { implicitBetweenTypes } from '../conversions/classify';
import { naturalFunctionType } from '../conversions/natural-type';
import { collectionElementType } from '../expressions/collections';
import { methodGroupReturnType } from '../expressions/method-groups';
import type { UnboundLambda } from '../expressions/unbound-lambda';
import type { MethodGroup, Operand } from '../operands';
import { taskResult } from '../task-types';

type Bound = 'exact' | 'lower' | 'upper';

export interface InferenceInput {
  readonly operand: Operand;
  readonly type: TypeSymbol;
  readonly isByRef: boolean;
}

/** A lambda or method group, and the delegate type that it is passed as. */
interface FunctionArgument {
  readonly operand: UnboundLambda | MethodGroup;
  readonly parameterTypes: readonly TypeSymbol[];
  readonly returnType: TypeSymbol;
  /** The types that must be known before its return type can be. */
  readonly inputs: readonly TypeSymbol[];
}

export function inferTypeArguments(
  binder: Binder,
  parameters: readonly TypeParameter[],
  inputs: readonly InferenceInput[],
): TypeSymbol[] | undefined {
  return new Inference(binder, parameters).run(inputs);
}

export function mentions(type: TypeSymbol, parameter: TypeParameter): boolean {
  if (!type.isOpen) return false;
  if (type.kind === 'array') return mentions(type.element, parameter);
  return type.kind === 'named'
    ? type.typeArguments.some((argument) => mentions(argument, parameter))
    : type === parameter;
}

class Inference {
  private readonly unfixed = new Map<TypeParameter, Record<Bound, TypeSymbol[]>>();
  private readonly fixed = new Map<TypeParameter, TypeSymbol>();
  /** The natural types of lambdas and method groups, which count only when there is no other bound. */
  private readonly functionTypes = new Map<TypeParameter, TypeSymbol>();
  private waiting: FunctionArgument[] = [];

  constructor(
    private readonly binder: Binder,
    private readonly parameters: readonly TypeParameter[],
  ) {
    for (const parameter of parameters) this.unfixed.set(parameter, { exact: [], lower: [], upper: [] });
  }

  run(inputs: readonly InferenceInput[]): TypeSymbol[] | undefined {
    for (const { operand, type, isByRef } of inputs) this.fromOperand(operand, type, isByRef ? 'exact' : 'lower');
    while (this.unfixed.size > 0) {
      this.inferOutputs();
      const bounded = [...this.unfixed.keys()].filter((parameter) => this.candidates(parameter).length > 0);
      const independent = bounded.filter((parameter) => !this.isAwaited(parameter));
      const next = independent.length > 0 ? independent : bounded.filter((parameter) => this.isNeeded(parameter));
      if (next.length === 0 || !next.every((parameter) => this.fix(parameter))) return undefined;
    }
    return this.parameters.map((parameter) => parameter.substitute(this.fixed));
  }

  private hasUnfixed(type: TypeSymbol): boolean {
    return [...this.unfixed.keys()].some((parameter) => mentions(type, parameter));
  }

  private isAwaited(parameter: TypeParameter): boolean {
    return this.waiting.some(({ returnType }) => mentions(returnType, parameter));
  }

  private isNeeded(parameter: TypeParameter): boolean {
    return this.waiting.some(({ inputs }) => inputs.some((type) => mentions(type, parameter)));
  }

  private fromOperand(operand: Operand, type: TypeSymbol, bound: Bound): void {
    if (!this.hasUnfixed(type)) return;
    const elements = tupleElements(withoutNullable(type));
    if (operand.kind === 'unboundLambda' || operand.kind === 'methodGroup') {
      this.fromFunction(operand, type);
    } else if (operand.kind === 'tupleLiteral' && elements?.length === operand.elements.length) {
      for (const [index, element] of operand.elements.entries()) this.fromOperand(element, elements[index], bound);
    } else if (operand.kind === 'collectionLiteral') {
      const element = collectionElementType(this.binder, withoutNullable(type));
      if (!element) return;
      for (const { operand: item, spreads } of operand.elements) {
        if (spreads) this.infer(spreads, element, 'lower');
        else this.fromOperand(item, element, 'lower');
      }
    } else if (operand.type && operand.type.keyword !== 'void') {
      this.infer(operand.type, type, bound);
    }
  }

  private fromFunction(operand: UnboundLambda | MethodGroup, type: TypeSymbol): void {
    const invoke = delegateInvoke(type);
    if (!invoke) {
      const natural = type.kind === 'parameter' && naturalFunctionType(this.binder, operand);
      if (natural) this.functionTypes.set(type, natural);
      return;
    }
    const parameterTypes = invoke.parameters.map((parameter) => parameter.type);
    const explicit = operand.kind === 'unboundLambda' ? operand.explicitTypes : undefined;
    if (operand.kind === 'unboundLambda' && !operand.takes(parameterTypes.length)) return;
    for (const [index, declared] of explicit?.entries() ?? []) this.infer(declared, parameterTypes[index], 'exact');
    const inputs = explicit ? [] : parameterTypes;
    this.waiting.push({ operand, parameterTypes: explicit ?? parameterTypes, returnType: invoke.returnType, inputs });
  }

  private inferOutputs(): void {
    const ready = this.waiting.filter(({ inputs }) => !inputs.some((type) => this.hasUnfixed(type)));
    this.waiting = this.waiting.filter((argument) => !ready.includes(argument));
    for (const { operand, parameterTypes, returnType, inputs } of ready) {
      if (!this.hasUnfixed(returnType)) continue;
      const types = inputs.length > 0 ? inputs.map((type) => type.substitute(this.fixed)) : parameterTypes;
      if (operand.kind === 'unboundLambda') operand.servedInference = true;
      const result =
        operand.kind === 'methodGroup'
          ? methodGroupReturnType(this.binder, operand, types)
          : operand.inferReturnType(types);
      if (!result || result.keyword === 'void') continue;
      // An async lambda returns whichever kind of task the delegate does.
      const [from, to] = [taskResult(result), taskResult(returnType)];
      if (operand.kind === 'unboundLambda' && operand.syntax.isAsync && from && to) this.infer(from, to, 'lower');
      else this.infer(result, returnType, 'lower');
    }
  }

  private infer(from: TypeSymbol, to: TypeSymbol, bound: Bound): void {
    if (to.kind === 'parameter') {
      this.unfixed.get(to)?.[bound].push(from);
    } else if (from.kind === 'error') {
      for (const [parameter, bounds] of this.unfixed) if (mentions(to, parameter)) bounds.exact.push(from);
    } else if (to.kind === 'array') {
      if (from.kind === 'array' && from.rank === to.rank) this.inferElement(from.element, to.element, bound);
    } else if (to.kind === 'named' && to.isOpen) {
      this.inferConstructed(from, to, bound);
    }
  }

  private inferElement(from: TypeSymbol, to: TypeSymbol, bound: Bound): void {
    this.infer(from, to, isReferenceType(from) ? bound : 'exact');
  }

  private inferConstructed(from: TypeSymbol, to: NamedType, bound: Bound): void {
    if (from.kind === 'array' && bound === 'lower' && isSpan(to)) {
      this.infer(from.element, to.typeArguments[0], 'exact');
      return;
    }
    const source = bound === 'lower' ? this.uniqueSupertype(from, to) : from;
    const target = bound === 'upper' && from.kind === 'named' ? this.uniqueSupertype(to, from) : to;
    if (source?.kind !== 'named' || source.definition !== target?.definition) return;
    const passesBound = tupleElements(source) !== undefined || nullableUnderlying(source) !== undefined;
    for (const [index, { variance }] of source.definition.typeParameters.entries()) {
      const [argument, pattern] = [source.typeArguments[index], target.typeArguments[index]];
      if (passesBound) this.infer(argument, pattern, bound);
      else if (bound === 'exact' || (variance === 'none' && from.kind !== 'array'))
        this.infer(argument, pattern, 'exact');
      else this.inferElement(argument, pattern, (variance === 'in') === (bound === 'lower') ? 'upper' : 'lower');
    }
  }

  /** The one instantiation of `like`'s definition that `type` is, inherits or implements. */
  private uniqueSupertype(type: TypeSymbol, like: NamedType): NamedType | undefined {
    if (type.kind === 'named' && type.definition === like.definition) return type;
    const { core } = this.binder;
    const supertypes = kindOf(like) === 'interface' ? interfacesOf(core, type) : baseChain(effectiveClass(core, type));
    const [first, ...others] = supertypes.filter(({ definition }) => definition === like.definition);
    return others.every((other) => sameType(first, other)) ? first : undefined;
  }

  private candidates(parameter: TypeParameter): TypeSymbol[] {
    const bounds = this.unfixed.get(parameter);
    const all = bounds ? [...bounds.exact, ...bounds.lower, ...bounds.upper] : [];
    const natural = this.functionTypes.get(parameter);
    if (all.length === 0 && natural) return [natural];
    return all.filter((type, index) => all.findIndex((other) => sameType(type, other)) === index);
  }

  private fix(parameter: TypeParameter): boolean {
    const { exact = [], lower = [], upper = [] } = this.unfixed.get(parameter) ?? {};
    const fits = (from: TypeSymbol, to: TypeSymbol): boolean =>
      implicitBetweenTypes(this.binder.core, from, to) !== undefined;
    const candidates = this.candidates(parameter);
    const viable = candidates.filter(
      (type) =>
        exact.every((bound) => sameType(bound, type)) &&
        lower.every((bound) => fits(bound, type)) &&
        upper.every((bound) => fits(type, bound)),
    );
    const best = viable.filter((type) => viable.every((other) => fits(other, type)));
    const chosen = candidates.find(({ kind }) => kind === 'error') ?? (best.length === 1 ? best[0] : undefined);
    if (!chosen) return false;
    this.unfixed.delete(parameter);
    this.fixed.set(parameter, chosen);
    return true;
  }
}
