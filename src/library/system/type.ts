import { isSubtype } from '../../compiler/symbols/subtyping';
import { isValueType, kindOf, methodsNamed, nullableUnderlying } from '../../compiler/symbols/type-facts';
import { instantiate, type NamedType, type TypeSymbol } from '../../compiler/symbols/types';
import type { Machine } from '../../vm/machine';
import { type Routine, Thrown } from '../../vm/routine';
import { ObjectValue, type Value } from '../../vm/values';
import { defineType, type LibraryMember, member, type NativeType } from '../declare';
import { argumentError, invalidOperation, required, unsupported } from '../errors';
import { typeFullName, typeName, typeText } from './type-names';

/** A subclass that .NET has and we do not model. What is undefined is refused. */
export interface HiddenClass {
  readonly name: string | undefined;
  readonly text: string | undefined;
}

export class TypeObject extends ObjectValue {
  constructor(
    vm: Machine,
    readonly symbol: TypeSymbol,
    readonly hiddenClass?: HiddenClass,
  ) {
    super(vm.core.named('System.RuntimeType'));
  }
}

/** The one `System.Type` of a type. */
export function typeObject(vm: Machine, type: TypeSymbol): TypeObject {
  const known = vm.state(TypeObject, () => new Map<TypeSymbol, TypeObject>());
  const object = known.get(type.erased) ?? new TypeObject(vm, type.erased);
  known.set(type.erased, object);
  return object;
}

/** The one `System.Type` of a hidden subclass of a type. */
export function hiddenTypeObject(vm: Machine, base: TypeSymbol, hiddenClass: HiddenClass): TypeObject {
  const known = vm.state(hiddenTypeObject, () => new Map<string | undefined, TypeObject>());
  const object = (hiddenClass.text && known.get(hiddenClass.text)) || new TypeObject(vm, base, hiddenClass);
  known.set(hiddenClass.text, object);
  return object;
}

function fact(
  signature: string,
  doc: string,
  read: (type: TypeSymbol, vm: Machine) => Value | undefined,
  ifHidden?: keyof HiddenClass,
): LibraryMember {
  return member(`public ${signature}`, doc, ({ vm, method }, { symbol, hiddenClass }: TypeObject) => {
    if (!hiddenClass) return read(symbol, vm) ?? null;
    const known = ifHidden && hiddenClass[ifHidden];
    if (known) return known;
    throw unsupported(
      `Type.${method.definition.name.replace('get_', '')} of the internal class that this ${typeText(symbol)} belongs to`,
    );
  });
}

function optionalType(vm: Machine, type: TypeSymbol | undefined): TypeObject | null {
  return type ? typeObject(vm, type) : null;
}

function baseOf(vm: Machine, type: TypeSymbol): TypeSymbol | undefined {
  if (type.kind === 'array') return vm.core.named('System.Array');
  return type.kind === 'named' ? type.baseType : undefined;
}

function namespaceOf(type: TypeSymbol): string | null {
  if (type.kind === 'array') return namespaceOf(type.element);
  return (type.kind === 'named' && type.definition.namespace) || null;
}

function typeArgumentsOf(type: TypeSymbol): readonly TypeSymbol[] {
  return type.kind === 'named' ? type.typeArguments : [];
}

function typeArray(type: TypeSymbol, vm: Machine): Value {
  const items = typeArgumentsOf(type).map((argument) => typeObject(vm, argument));
  return vm.newArray(vm.core.named('System.Type'), items);
}

function isAssignable(vm: Machine, from: TypeObject | null, to: TypeObject | null): boolean {
  return (
    !!from && !!to && (isSubtype(vm.core, from.symbol, to.symbol) || nullableUnderlying(to.symbol) === from.symbol)
  );
}

const notPrimitive: readonly (string | undefined)[] = [undefined, 'decimal', 'string', 'object', 'void'];

export const typeMembers: readonly LibraryMember[] = [
  fact('string Name { get; }', 'Its name without its namespace.', typeName, 'name'),
  fact('string FullName { get; }', 'Its name with its namespace.', (type) => {
    const name = typeFullName(type);
    if (name === undefined) throw unsupported(`Type.FullName of ${typeText(type)}, which names assemblies`);
    return name;
  }),
  fact('string Namespace { get; }', 'Its namespace.', namespaceOf),
  fact('override string ToString()', 'Its full name with its type arguments.', typeText, 'text'),
  fact('Type BaseType { get; }', 'The class that it derives from.', (type, vm) => optionalType(vm, baseOf(vm, type))),
  fact('bool IsValueType { get; }', 'Whether it is a struct or an enum.', isValueType),
  fact(
    'bool IsClass { get; }',
    'Whether it is a class, array or delegate.',
    (type) => !isValueType(type) && kindOf(type) !== 'interface',
  ),
  fact('bool IsInterface { get; }', 'Whether it is an interface.', (type) => kindOf(type) === 'interface'),
  fact('bool IsEnum { get; }', 'Whether it is an enum.', (type) => kindOf(type) === 'enum'),
  fact('bool IsArray { get; }', 'Whether it is an array.', (type) => type.kind === 'array'),
  fact('bool IsPrimitive { get; }', 'Whether the processor knows it.', (type) => !notPrimitive.includes(type.keyword)),
  fact('bool IsGenericType { get; }', 'Whether it has type arguments.', (type) => typeArgumentsOf(type).length > 0),
  fact('Type[] GetGenericArguments()', 'Its type arguments.', typeArray),
  fact('Type[] GenericTypeArguments { get; }', 'Its type arguments.', (type, vm) =>
    typeArray(type.isOpen ? vm.core.of('object') : type, vm),
  ),
  fact('Type GetGenericTypeDefinition()', 'The same type without its type arguments.', (type, vm) => {
    if (type.kind === 'named' && type.typeArguments.length > 0) return typeObject(vm, instantiate(type.definition));
    throw invalidOperation(vm, 'This operation is only valid on generic types.');
  }),
  fact('Type GetElementType()', 'The type of an array’s items.', (type, vm) =>
    type.kind === 'array' ? typeObject(vm, type.element) : null,
  ),
  member(
    'public bool IsAssignableFrom(Type c)',
    'Whether a variable of it can hold the other.',
    ({ vm }, self: TypeObject, other: TypeObject | null) => isAssignable(vm, other, self),
  ),
  member(
    'public bool IsAssignableTo(Type targetType)',
    'Whether a variable of the other can hold it.',
    ({ vm }, self: TypeObject, other: TypeObject | null) => isAssignable(vm, self, other),
  ),
  member(
    'public bool IsInstanceOfType(object o) => o != null && IsAssignableFrom(o.GetType());',
    'Whether the object is one.',
  ),
  member(
    `public bool IsSubclassOf(Type c) {
      for (Type link = BaseType; link != null; link = link.BaseType) if (link == c) return true;
      return IsInterface && c == typeof(object);
    }`,
    'Whether it derives from the class.',
  ),
  member(
    'public static bool operator ==(Type left, Type right)',
    'Whether they are the same type.',
    (_, a: Value, b: Value) => a === b,
  ),
  member(
    'public static bool operator !=(Type left, Type right)',
    'Whether they are different types.',
    (_, a: Value, b: Value) => a !== b,
  ),
];

function* createInstance(vm: Machine, type: TypeSymbol): Routine {
  const constructors = type.kind === 'named' && !type.definition.isAbstract ? methodsNamed(type, '.ctor') : [];
  const method = constructors.find(
    ({ definition }) => definition.parameters.length === 0 && definition.accessibility === 'public',
  );
  if (!method && isValueType(type)) return vm.defaultOf(type);
  if (!method)
    throw unsupported(`Activator.CreateInstance of ${typeText(type)}, which has no parameterless constructor`);
  return yield* reflectively(vm, vm.construct(method));
}

/** Reflection wraps what the code it calls throws, and `new T()` is reflection (library/type-edge-cases). */
export function* reflectively(vm: Machine, routine: Routine): Routine {
  const result = yield* vm.attempt(routine);
  if (result.ok) return result.value;
  const message = 'Exception has been thrown by the target of an invocation.';
  throw new Thrown(vm.newException('System.Reflection.TargetInvocationException', message, result.exception));
}

export function enumTypeOf(vm: Machine, type: TypeObject | null): NamedType {
  const { symbol } = required(vm, type, 'enumType');
  if (symbol.kind !== 'named' || kindOf(symbol) !== 'enum')
    throw argumentError(vm, 'Type provided must be an Enum.', 'enumType');
  return symbol;
}

export const typeTypes: readonly NativeType[] = [
  defineType('System', 'internal sealed class RuntimeType : Type', ''),
  defineType('System', 'public static class Nullable', 'Helpers for nullable value types.', [
    member(
      'public static Type GetUnderlyingType(Type nullableType)',
      'T of T?, or null.',
      ({ vm }, type: TypeObject | null) =>
        optionalType(vm, nullableUnderlying(required(vm, type, 'nullableType').symbol)),
    ),
  ]),
  defineType('System', 'public static class Activator', 'Makes objects of a type that is known only at run time.', [
    member('public static T CreateInstance<T>()', 'Calls the parameterless constructor.', ({ vm, typeArguments }) =>
      createInstance(vm, typeArguments[0]),
    ),
    member(
      'public static object CreateInstance(Type type)',
      'Calls the parameterless constructor.',
      function* ({ vm }, type: TypeObject | null): Routine {
        const { symbol } = required(vm, type, 'type');
        if (symbol.isOpen) throw unsupported('Activator.CreateInstance of an open generic type');
        return vm.box(yield* createInstance(vm, symbol), symbol);
      },
    ),
  ]),
];
