import { maxTupleLength } from '../../compiler/symbols/core-types';
import type { Routine } from '../../vm/routine';
import { Box, type ObjectValue, type Reference, StructValue, type Value } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { argumentError } from '../errors';
import { compare, textOf } from '../protocols';
import { docs } from './common-members';
import { type Composite, fieldsEqual, fieldsHash } from './fields';
import { typeText } from './type-names';

const lengths = Array.from({ length: maxTupleLength }, (_, index) => index + 1);

function each<Part>(length: number, part: (position: number) => Part): Part[] {
  return lengths.slice(0, length).map(part);
}

function list(length: number, part: (position: number) => string): string {
  return each(length, part).join(', ');
}

function typeList(length: number): string {
  return `<${list(length, (n) => `T${n}`)}>`;
}

function parameterList(length: number, modifier = ''): string {
  return list(length, (n) => `${modifier}T${n} item${n}`);
}

function* tupleText({ vm, typeArguments }: Call, self: Composite): Routine<string> {
  const parts: string[] = [];
  for (const [index, type] of typeArguments.entries()) parts.push(yield* textOf(vm, self.fields[index], type));
  const text = `(${parts.join(', ')})`;
  vm.checkLength(text.length);
  return text;
}

function* compareTuples({ vm, typeArguments }: Call, self: Composite, other: Composite): Routine<number> {
  for (const [index, type] of typeArguments.entries()) {
    const order = yield* compare(vm, self.fields[index], other.fields[index], type);
    if (order !== 0) return order;
  }
  return 0;
}

function compareToObject(call: Call, self: Composite, other: Reference | null): number | Routine<number> {
  const { vm, method } = call;
  if (other === null) return 1;
  if (!vm.isInstance(other, method.owner))
    throw argumentError(vm, `Argument must be of type ${typeText(self.type)}.`, 'other');
  return compareTuples(call, self, (other instanceof Box ? other.value : other) as Composite);
}

function equals({ vm }: Call, self: Composite, other: Value): Routine<boolean> {
  return fieldsEqual(vm, self, other);
}

const sharedMembers: readonly LibraryMember[] = [
  member('public override bool Equals(object obj)', 'Whether all their items are equal.', equals),
  member('public override int GetHashCode()', docs.hash, ({ vm }, self: Composite) => fieldsHash(vm, self)),
  member('public override string ToString()', 'Its items in parentheses.', tupleText),
  hidden('int IComparable.CompareTo(object other)', compareToObject),
];

function valueTuple(length: number): NativeType {
  const name = `ValueTuple${typeList(length)}`;
  return defineType(
    'System',
    `public struct ${name} : IEquatable<${name}>, IComparable, IComparable<${name}>`,
    'A tuple such as (1, "a").',
    [
      ...each(length, (n) => member(`public T${n} Item${n};`, 'One of its items.')),
      member(
        `public ValueTuple(${parameterList(length)})`,
        'Makes a tuple.',
        ({ method }, ...items: Value[]) => new StructValue(method.owner, items),
      ),
      member(`public bool Equals(${name} other)`, 'Whether all their items are equal.', equals),
      member(`public int CompareTo(${name} other)`, 'Compares item by item.', compareTuples),
      ...sharedMembers,
    ],
  );
}

function tuple(length: number): NativeType {
  return defineType('System', `public class Tuple${typeList(length)} : IComparable`, 'A tuple that is a class.', [
    ...each(length, (n) => member(`public T${n} Item${n} { get; }`, 'One of its items.')),
    member(
      `public Tuple(${parameterList(length)})`,
      'Makes a tuple.',
      ({ vm }, self: ObjectValue, ...items: Value[]) => {
        for (const [index, item] of items.entries()) vm.setField(self, `Item${index + 1}`, item);
      },
    ),
    ...sharedMembers,
  ]);
}

function factories(name: string): LibraryMember[] {
  return lengths.map((length) => {
    const type = name + typeList(length);
    const body = `new ${type}(${list(length, (n) => `item${n}`)})`;
    return member(
      `public static ${type} Create${typeList(length)}(${parameterList(length)}) => ${body};`,
      'Makes a tuple.',
    );
  });
}

function deconstruct(length: number): LibraryMember {
  const types = typeList(length);
  const body = each(length, (n) => `item${n} = value.Item${n};`).join(' ');
  return member(
    `public static void Deconstruct${types}(this Tuple${types} value, ${parameterList(length, 'out ')}) { ${body} }`,
    'Takes a tuple apart.',
  );
}

export const tupleTypes: readonly NativeType[] = [
  ...lengths.map(valueTuple),
  ...lengths.map(tuple),
  defineType('System', 'public struct ValueTuple', 'Makes value tuples.', [
    ...factories('ValueTuple'),
    member('public override string ToString() => "()";', 'Empty parentheses.'),
  ]),
  defineType('System', 'public static class Tuple', 'Makes tuples.', factories('Tuple')),
  defineType(
    'System',
    'public static class TupleExtensions',
    'Lets a Tuple be deconstructed.',
    lengths.map(deconstruct),
  ),
];
