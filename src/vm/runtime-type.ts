import { constantDefault, instanceFields, staticConstructorOf, staticFields } from '../compiler/emit/layout';
import type { ConstantValue } from '../compiler/symbols/constant';
import type { FieldDefinition } from '../compiler/symbols/definitions';
import type { Method } from '../compiler/symbols/method';
import { acceptsNull, baseChain, isValueType, withoutNullable } from '../compiler/symbols/type-facts';
import type { NamedType, TypeSymbol } from '../compiler/symbols/types';
import type { NativeType } from './native';

/** What all runs share about one closed type. */
export class RuntimeType {
  readonly acceptsNull: boolean;
  readonly constantDefault: ConstantValue | undefined;
  /** The type of the box, if it is a value type. */
  readonly boxed: NamedType | undefined;
  /** Which types' instances are also instances of this one, as far as it has been asked. */
  readonly accepted = new Map<TypeSymbol, boolean>();
  private layoutCache: Layout | undefined;

  constructor(
    readonly symbol: TypeSymbol,
    /** Its place in a machine's table of type states. */
    readonly id: number,
  ) {
    const plain = withoutNullable(symbol);
    this.acceptsNull = acceptsNull(symbol);
    this.constantDefault = constantDefault(symbol);
    this.boxed = plain.kind === 'named' && isValueType(plain) ? plain : undefined;
  }

  get layout(): Layout {
    if (this.symbol.kind !== 'named') throw new Error('Only a named type has fields.');
    this.layoutCache ??= new Layout(this.symbol);
    return this.layoutCache;
  }
}

function typesOf(fields: readonly FieldDefinition[], owner: NamedType): TypeSymbol[] {
  return fields.map((field) => field.type.substitute(owner.substitution).erased);
}

export class Layout {
  readonly fieldTypes: TypeSymbol[] = [];
  readonly staticTypes: readonly TypeSymbol[];
  /** Where a derived class repeats a name, it means the base class's field, which is the one that the library knows. */
  readonly slots = new Map<string, number>();
  readonly initializer: Method | undefined;
  readonly allocate: NativeType['allocate'];
  readonly defaultValue: NativeType['defaultValue'];

  constructor(readonly type: NamedType) {
    const { definition } = type;
    for (const link of baseChain(type).reverse()) {
      const fields = instanceFields(link.definition);
      fields.forEach(({ name }, index) => {
        if (!this.slots.has(name)) this.slots.set(name, this.fieldTypes.length + index);
      });
      this.fieldTypes.push(...typesOf(fields, link));
      const native: NativeType | undefined = link.definition.library;
      this.allocate = native?.allocate ?? this.allocate;
      this.defaultValue = native?.defaultValue;
    }
    this.staticTypes = typesOf(staticFields(definition), type);
    const initializer = staticConstructorOf(definition);
    this.initializer = initializer && type.method(initializer);
  }

  slotOf(name: string): number {
    const slot = this.slots.get(name);
    if (slot === undefined) throw new Error(`${this.type.definition.fullName} has no field named ${name}.`);
    return slot;
  }
}
