import type { MethodDefinition, Parameter } from './definitions';
import type { NamedType, Substitution, TypeSymbol } from './types';

/** A method of a particular type, with its own type arguments. Interned: made only by `NamedType.method`. */
export class Method {
  private substitutionCache: Substitution | undefined;
  private parametersCache: readonly Parameter[] | undefined;

  constructor(
    readonly definition: MethodDefinition,
    readonly owner: NamedType,
    readonly typeArguments: readonly TypeSymbol[],
  ) {}

  /** From the type parameters of the owner and of the method to their arguments. */
  get substitution(): Substitution {
    if (this.typeArguments.length === 0) return this.owner.substitution;
    this.substitutionCache ??= new Map([
      ...this.owner.substitution,
      ...this.definition.typeParameters.map((parameter, index) => [parameter, this.typeArguments[index]] as const),
    ]);
    return this.substitutionCache;
  }

  get parameters(): readonly Parameter[] {
    this.parametersCache ??= this.definition.parameters.map((parameter) =>
      parameter.type.isOpen ? { ...parameter, type: parameter.type.substitute(this.substitution) } : parameter,
    );
    return this.parametersCache;
  }

  get returnType(): TypeSymbol {
    return this.definition.returnType.substitute(this.substitution);
  }

  get erased(): Method {
    return this.owner.erased.method(
      this.definition,
      this.typeArguments.map((argument) => argument.erased),
    );
  }

  withTypeArguments(typeArguments: readonly TypeSymbol[]): Method {
    return this.owner.method(this.definition, typeArguments);
  }

  substitute(substitution: Substitution): Method {
    return this.owner.substitute(substitution).method(
      this.definition,
      this.typeArguments.map((argument) => argument.substitute(substitution)),
    );
  }
}
