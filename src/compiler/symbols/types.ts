import type { Keyword, MethodDefinition, TypeDefinition } from './definitions';
import { Interner } from './interner';
import { Method } from './method';

/** Types are interned. Two are the same type when their `erased` forms are `===`; the VM sees only erased types. */
export type TypeSymbol = NamedType | ArrayType | TypeParameter | ErrorType;

export type Substitution = ReadonlyMap<TypeParameter, TypeSymbol>;

export type TupleNames = readonly (string | undefined)[];

/** Nested type arguments can double a type's `size` at every level, and with it the work of anything that walks it. */
export const maxTypeSize = 1000;
export const typeTooBig = `a type would take more than ${maxTypeSize} names to write out`;

abstract class TypeBase {
  private arrays: Map<number, ArrayType> | undefined;

  /** Whether a type parameter occurs in it. */
  abstract readonly isOpen: boolean;
  /** How deeply type arguments and array ranks nest in it. */
  abstract readonly depth: number;
  /** How many names it takes to write it out. */
  abstract readonly size: number;
  /** The same type without tuple element names. */
  abstract get erased(): TypeSymbol;
  abstract substitute(substitution: Substitution): TypeSymbol;

  get keyword(): Keyword | undefined {
    return undefined;
  }

  arrayOf(this: TypeSymbol, rank = 1): ArrayType {
    this.arrays ??= new Map();
    let array = this.arrays.get(rank);
    if (!array) {
      array = new ArrayType(this, rank);
      this.arrays.set(rank, array);
    }
    return array;
  }
}

/** A class, struct, interface, enum or delegate with its type arguments. Made only by `instantiate`. */
export class NamedType extends TypeBase {
  readonly kind = 'named';
  readonly isOpen: boolean;
  readonly depth: number;
  readonly size: number;
  private erasedCache: NamedType | undefined;
  private substitutionCache: Substitution | undefined;
  private interfacesCache: readonly NamedType[] | undefined;
  private methods: Interner<Method> | undefined;

  constructor(
    readonly definition: TypeDefinition,
    /** One for each of the definition's type parameters, those of enclosing types first. */
    readonly typeArguments: readonly TypeSymbol[],
    readonly tupleNames: TupleNames | undefined,
  ) {
    super();
    this.isOpen = typeArguments.some((argument) => argument.isOpen);
    this.depth = 1 + Math.max(0, ...typeArguments.map((argument) => argument.depth));
    this.size = typeArguments.reduce((sum, argument) => sum + argument.size, 1);
  }

  override get keyword(): Keyword | undefined {
    return this.definition.keyword;
  }

  get erased(): NamedType {
    this.erasedCache ??= instantiate(
      this.definition,
      this.typeArguments.map((argument) => argument.erased),
    );
    return this.erasedCache;
  }

  /** From the definition's type parameters to this type's arguments. */
  get substitution(): Substitution {
    this.substitutionCache ??= new Map(
      this.definition.typeParameters.map((parameter, index) => [parameter, this.typeArguments[index]]),
    );
    return this.substitutionCache;
  }

  get baseType(): NamedType | undefined {
    return this.definition.baseType?.substitute(this.substitution);
  }

  /** The interfaces that it lists, and theirs; not those of its base class. */
  get declaredInterfaces(): readonly NamedType[] {
    const listed = this.definition.interfaces.map((type) => type.substitute(this.substitution));
    return [...new Set(listed.flatMap((type) => [type, ...type.allInterfaces]))];
  }

  /** Every interface that it implements or extends, nearest first. Read it only once base lists are resolved. */
  get allInterfaces(): readonly NamedType[] {
    this.interfacesCache ??= [...new Set([...this.declaredInterfaces, ...(this.baseType?.allInterfaces ?? [])])];
    return this.interfacesCache;
  }

  substitute(substitution: Substitution): NamedType {
    if (!this.isOpen) return this;
    const typeArguments = this.typeArguments.map((argument) => argument.substitute(substitution));
    return instantiate(this.definition, typeArguments, this.tupleNames);
  }

  /** One of the definition's own methods, as a member of this type. */
  method(definition: MethodDefinition, typeArguments: readonly TypeSymbol[] = definition.typeParameters): Method {
    this.methods ??= new Interner();
    return this.methods.get([definition, ...typeArguments], () => new Method(definition, this, typeArguments));
  }
}

export class ArrayType extends TypeBase {
  readonly kind = 'array';
  readonly isOpen: boolean;
  readonly depth: number;
  readonly size: number;

  constructor(
    readonly element: TypeSymbol,
    readonly rank: number,
  ) {
    super();
    this.isOpen = element.isOpen;
    this.depth = element.depth + 1;
    this.size = element.size + 1;
  }

  get erased(): ArrayType {
    return this.element.erased.arrayOf(this.rank);
  }

  substitute(substitution: Substitution): ArrayType {
    return this.isOpen ? this.element.substitute(substitution).arrayOf(this.rank) : this;
  }
}

export interface Constraints {
  readonly isClass: boolean;
  readonly isStruct: boolean;
  readonly hasConstructor: boolean;
  /** Never cyclic, even in a wrong program. */
  readonly types: readonly TypeSymbol[];
}

export const noConstraints: Constraints = { isClass: false, isStruct: false, hasConstructor: false, types: [] };

export class TypeParameter extends TypeBase {
  readonly kind = 'parameter';
  readonly isOpen = true;
  readonly depth = 1;
  readonly size = 1;
  private constraintsCache: Constraints | undefined;

  constructor(
    readonly name: string,
    readonly variance: 'none' | 'in' | 'out',
    private readonly resolveConstraints: () => Constraints,
  ) {
    super();
  }

  get constraints(): Constraints {
    this.constraintsCache ??= this.resolveConstraints();
    return this.constraintsCache;
  }

  get erased(): TypeParameter {
    return this;
  }

  substitute(substitution: Substitution): TypeSymbol {
    return substitution.get(this) ?? this;
  }
}

/** Stands for a type about which a diagnostic was already reported. It converts to and from everything. */
export class ErrorType extends TypeBase {
  readonly kind = 'error';
  readonly isOpen = false;
  readonly size = 1;
  readonly depth = 1;

  get erased(): ErrorType {
    return this;
  }

  substitute(): ErrorType {
    return this;
  }
}

/** Without arguments, gives the type as its own code sees it: `List<T>`. */
export function instantiate(
  definition: TypeDefinition,
  typeArguments: readonly TypeSymbol[] = definition.typeParameters,
  tupleNames?: TupleNames,
): NamedType {
  const names = tupleNames?.some((name) => name !== undefined) ? tupleNames : undefined;
  const keys = names ? [...typeArguments, ...names] : typeArguments;
  return definition.instances.get(keys, () => new NamedType(definition, typeArguments, names));
}
