/** As much reflection as programs use in passing: reading a property, or calling a method, by its name. */

import type { FieldDefinition, MethodDefinition, PropertyDefinition } from '../../compiler/symbols/definitions';
import { baseChain } from '../../compiler/symbols/type-facts';
import { instantiate, type NamedType, type TypeSymbol } from '../../compiler/symbols/types';
import { Procedure } from '../../vm/callees';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import { type ArrayValue, type DelegateValue, ObjectValue, type StructValue, type Value } from '../../vm/values';
import { type Call, defineEnum, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { required, unsupported } from '../errors';
import { reflectively, type TypeObject, typeMembers, typeObject } from '../system/type';
import { typeText } from '../system/type-names';
import { findAttribute } from './attributes';
import { bindingFlags, type Found, findMembers, listMethods, publicMembers } from './lookup';

const reflection = 'System.Reflection';

class MemberObject<Definition extends Found['definition'] = Found['definition']> extends ObjectValue {
  readonly owner: NamedType;
  readonly definition: Definition;

  constructor(type: NamedType, { owner, definition }: Found<Definition>) {
    super(type);
    this.owner = owner;
    this.definition = definition;
  }

  typeOf(declared: TypeSymbol): TypeSymbol {
    return declared.substitute(this.owner.substitution);
  }
}

type Property = MemberObject<PropertyDefinition>;
type Field = MemberObject<FieldDefinition>;
type Method = MemberObject<MethodDefinition>;

function* invoke(
  vm: Machine,
  owner: NamedType,
  definition: MethodDefinition | undefined,
  target: Value,
  given: readonly Value[],
): Routine {
  const method = definition?.typeParameters.length === 0 ? owner.method(definition) : undefined;
  const fits =
    method?.parameters.length === given.length &&
    (method.definition.isStatic || vm.isInstance(target, owner)) &&
    method.parameters.every(
      ({ type, refKind }, at) => refKind === 'none' && (given[at] === null || vm.isInstance(given[at], type)),
    );
  if (!method || !fits) throw unsupported('a call by reflection whose target or arguments do not match exactly');
  const args = method.parameters.map(({ type }, at) =>
    given[at] === null ? vm.defaultOf(type) : vm.cast(given[at], type),
  );
  const call = method.definition.isStatic
    ? vm.call(method, ...args)
    : vm.callVirtual(method, vm.core.of('object'), target, ...args);
  const result = yield* reflectively(vm, call);
  return method.returnType.keyword === 'void' ? null : vm.box(result, method.returnType);
}

function readField({ vm }: Call, self: Field, target: Value): Value {
  const { definition, owner } = self;
  if (!definition.isConst && (definition.isStatic || !vm.isInstance(target, owner)))
    throw unsupported('reading a static field, or a field of another type, by reflection');
  const value = definition.isConst
    ? vm.constantOf(definition)
    : vm.getField(vm.cast(target, owner) as ObjectValue | StructValue, definition.name);
  return vm.box(value, self.typeOf(definition.type));
}

const infoNames = { property: 'PropertyInfo', field: 'FieldInfo', method: 'MethodInfo' } as const;

function describe(vm: Machine, kind: keyof typeof infoNames, found: Found): MemberObject {
  return new MemberObject(vm.core.named(`${reflection}.Runtime${infoNames[kind]}`), found);
}

function finder(kind: keyof typeof infoNames, name: string): LibraryMember[] {
  const body = ({ vm }: Call, { symbol }: TypeObject, wanted: string | null, flags: number = publicMembers): Value => {
    const found = findMembers(symbol, kind, flags, required(vm, wanted, 'name'));
    const mayLack =
      symbol.kind === 'named' &&
      baseChain(symbol).some(({ definition }) => definition.role === 'library' && !definition.keyword);
    if (found.length > 1 || (found.length === 0 && mayLack))
      throw unsupported(`Type.${name}("${wanted}") on ${typeText(symbol)}`);
    return found.length > 0 ? describe(vm, kind, found[0]) : null;
  };
  return ['', ', BindingFlags bindingAttr'].map((flags) =>
    member(`public ${infoNames[kind]} ${name}(string name${flags})`, `Its ${kind} of this name, or null.`, body),
  );
}

function lister(kind: keyof typeof infoNames, name: string): LibraryMember[] {
  const body = ({ vm }: Call, { symbol }: TypeObject, flags: number = publicMembers): Value => {
    if (kind === 'field' && flags & bindingFlags.NonPublic)
      throw unsupported('listing private fields, among which the compiler adds its own');
    const all = kind === 'method' ? listMethods(symbol, flags) : findMembers(symbol, kind, flags);
    const items = all.map((found) => describe(vm, kind, found));
    return vm.newArray(vm.core.named(`${reflection}.${infoNames[kind]}`), items);
  };
  return ['', 'BindingFlags bindingAttr'].map((flags) =>
    member(`public ${infoNames[kind]}[] ${name}(${flags})`, 'Lists them.', body),
  );
}

const memberFinders: readonly LibraryMember[] = [
  ...finder('property', 'GetProperty'),
  ...finder('field', 'GetField'),
  ...finder('method', 'GetMethod'),
  ...lister('property', 'GetProperties'),
  ...lister('field', 'GetFields'),
  ...lister('method', 'GetMethods'),
];

/** `Delegate.Method`. A lambda's or local function's name holds the compiler's ordinals, so those are refused. */
export function methodOfDelegate({ vm }: Call, self: DelegateValue): Value {
  const { code } = self.targets[self.targets.length - 1];
  const unit = code instanceof Procedure ? code.code.unit : undefined;
  const definition = unit && unit === unit.family.root ? unit.family.method : undefined;
  if (definition?.owner.role !== 'learner' || definition.owner.typeParameters.length > 0)
    throw unsupported('Delegate.Method of anything but a named method of the program');
  return describe(vm, 'method', { owner: instantiate(definition.owner), definition });
}

export const reflectionTypes: readonly NativeType[] = [
  defineType('System', 'public abstract class Type', 'Describes a type.', [...typeMembers, ...memberFinders]),
  defineEnum(reflection, '[Flags] public enum BindingFlags', 'Which members to look among.', bindingFlags),
  defineType(reflection, 'public abstract class MemberInfo', 'Describes a member of a type.', [
    member('public string Name { get; }', 'Its name.', (_, self: MemberObject) => self.definition.name),
    member('public Type DeclaringType { get; }', 'The type that declares it.', ({ vm }, self: MemberObject) =>
      typeObject(vm, self.owner),
    ),
    hidden('internal Attribute FindAttribute(Type type)', ({ vm }, self: MemberObject, { symbol }: TypeObject) =>
      findAttribute(vm, self.definition, symbol),
    ),
    member(
      'public bool IsDefined(Type attributeType, bool inherit) => FindAttribute(attributeType) != null;',
      'Whether it has an attribute.',
    ),
    member('public override string ToString()', 'Refused.', () => {
      throw unsupported('the text of a MemberInfo');
    }),
  ]),
  defineType(reflection, 'public abstract class PropertyInfo : MemberInfo', 'Describes a property.', [
    member('public Type PropertyType { get; }', 'Its type.', ({ vm }, self: Property) =>
      typeObject(vm, self.typeOf(self.definition.type)),
    ),
    member('public bool CanRead { get; }', 'Whether it has a getter.', (_, self: Property) => !!self.definition.getter),
    member(
      'public bool CanWrite { get; }',
      'Whether it has a setter.',
      (_, self: Property) => !!self.definition.setter,
    ),
    ...['', ', object[] index'].flatMap((index) => [
      member(
        `public object GetValue(object obj${index})`,
        'Reads it.',
        ({ vm }, self: Property, target: Value, args?: ArrayValue | null) =>
          invoke(vm, self.owner, accessor(self, self.definition.getter), target, args?.items ?? []),
      ),
      member(
        `public void SetValue(object obj, object value${index})`,
        'Writes it.',
        ({ vm }, self: Property, target: Value, value: Value, args?: ArrayValue | null) =>
          invoke(vm, self.owner, accessor(self, self.definition.setter), target, [...(args?.items ?? []), value]),
      ),
    ]),
  ]),
  defineType(reflection, 'public abstract class FieldInfo : MemberInfo', 'Describes a field.', [
    member('public Type FieldType { get; }', 'Its type.', ({ vm }, self: Field) =>
      typeObject(vm, self.typeOf(self.definition.type)),
    ),
    member('public object GetValue(object obj)', 'Reads it.', readField),
  ]),
  defineType(reflection, 'public abstract class MethodInfo : MemberInfo', 'Describes a method.', [
    member('public Type ReturnType { get; }', 'What it returns.', ({ vm }, self: Method) =>
      typeObject(vm, self.typeOf(self.definition.returnType)),
    ),
    member(
      'public bool IsSpecialName { get; }',
      'Whether it is an accessor.',
      (_, self: Method) => self.definition.methodKind !== 'ordinary',
    ),
    member(
      'public bool IsStatic { get; }',
      'Whether it needs no target.',
      (_, self: Method) => self.definition.isStatic,
    ),
    member(
      'public object Invoke(object obj, object[] parameters)',
      'Calls it.',
      ({ vm }, self: Method, target: Value, args: ArrayValue | null) =>
        invoke(vm, self.owner, self.definition, target, args?.items ?? []),
    ),
  ]),
  defineType(reflection, 'public static class CustomAttributeExtensions', 'Reads attributes.', [
    member(
      'public static T GetCustomAttribute<T>(this MemberInfo element) where T : Attribute => (T)element.FindAttribute(typeof(T));',
      'Its attribute of a type, or null.',
    ),
    member(
      'public static Attribute GetCustomAttribute(this MemberInfo element, Type attributeType) => element.FindAttribute(attributeType);',
      'Its attribute of a type, or null.',
    ),
    member(
      'public static bool IsDefined(this MemberInfo element, Type attributeType) => element.IsDefined(attributeType, true);',
      'Whether it has an attribute.',
    ),
  ]),
  ...Object.values(infoNames).map((name) =>
    defineType(reflection, `internal sealed class Runtime${name} : ${name}`, ''),
  ),
];

/** A public property can have a private setter, which only its own author may reach. */
function accessor({ owner }: Property, method: MethodDefinition | undefined): MethodDefinition | undefined {
  if (method && method.accessibility !== 'public' && owner.definition.role !== 'learner')
    throw unsupported(`reflection over the private members of ${owner.definition.fullName}`);
  return method;
}
