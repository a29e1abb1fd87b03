import type { Routine } from '../../vm/routine';
import type { Ref, Value } from '../../vm/values';
import { type Body, type Call, defineType, type LibraryMember, member, type NativeType } from '../declare';
import { threadingNamespace } from '../tasks/cancellation';
import { fence } from './thread';

/** Replaces a variable's value in one step and gives the old one. Where `update` gives undefined, it only reads. */
function* atomically({ runtime, vm }: Call, variable: Ref, update: (old: Value) => Value | undefined): Routine {
  const location = vm.locationOf(variable);
  if (location) yield* runtime.scheduler.point();
  const old = variable.get();
  const updated = update(old);
  if (updated !== undefined) variable.set(updated);
  if (location) {
    const shadow = runtime.memory.shadowOf(location.owner, location.slot, location.part);
    runtime.memory.accessAtomically(
      shadow,
      updated !== undefined,
      '',
      updated !== undefined && !Object.is(updated, old),
    );
  }
  return old;
}

const integers = {
  int: (value: bigint): Value => Number(BigInt.asIntN(32, value)),
  uint: (value: bigint): Value => Number(BigInt.asUintN(32, value)),
  long: (value: bigint): Value => BigInt.asIntN(64, value),
  ulong: (value: bigint): Value => BigInt.asUintN(64, value),
};

function integerMembers(type: string, wrap: (value: bigint) => Value): LibraryMember[] {
  const wide = (value: Value): bigint => BigInt(value as number | bigint);
  const add = (fixed?: number): Body =>
    function* (call, variable: Ref, amount: Value = fixed ?? 0) {
      const sum = (old: Value): Value => wrap(wide(old) + wide(amount));
      return sum(yield* atomically(call, variable, sum));
    };
  const mask =
    (combine: (a: bigint, b: bigint) => bigint): Body =>
    (call, variable: Ref, bits: Value) =>
      atomically(call, variable, (old) => wrap(combine(wide(old), wide(bits))));
  const operands = `ref ${type} location1, ${type} value`;
  return [
    member(
      `public static ${type} Increment(ref ${type} location)`,
      'Adds one in a single step, and gives the new value.',
      add(1),
    ),
    member(
      `public static ${type} Decrement(ref ${type} location)`,
      'Subtracts one in a single step, and gives the new value.',
      add(-1),
    ),
    member(`public static ${type} Add(${operands})`, 'Adds in a single step, and gives the new value.', add()),
    member(
      `public static ${type} And(${operands})`,
      'Clears bits in a single step, and gives the old value.',
      mask((a, b) => a & b),
    ),
    member(
      `public static ${type} Or(${operands})`,
      'Sets bits in a single step, and gives the old value.',
      mask((a, b) => a | b),
    ),
  ];
}

const read: Body = (call, variable: Ref) => atomically(call, variable, () => undefined);
const exchange: Body = (call, variable: Ref, value: Value) => atomically(call, variable, () => value);
const compareExchange: Body = (call, variable: Ref, value: Value, expected: Value) =>
  atomically(call, variable, (old) => (Object.is(old, expected) ? value : undefined));

const scalars = ['byte', 'sbyte', 'short', 'ushort', 'int', 'uint', 'long', 'ulong', 'float', 'double'];

const interlocked = defineType(
  threadingNamespace,
  'public static class Interlocked',
  'Changes to one variable that no other thread can come between.',
  [
    ...Object.entries(integers).flatMap(([type, wrap]) => integerMembers(type, wrap)),
    ...[...scalars, 'object', 'T'].flatMap((type) => {
      const head = (name: string): string =>
        `public static ${type} ${name}${type === 'T' ? '<T>' : ''}(ref ${type} location1, ${type} value`;
      return [
        member(`${head('Exchange')})`, 'Sets it, and gives the old value.', exchange),
        member(
          `${head('CompareExchange')}, ${type} comparand)`,
          'Sets it if it holds `comparand`, and gives the old value.',
          compareExchange,
        ),
      ];
    }),
    ...['long', 'ulong'].map((type) =>
      member(`public static ${type} Read(ref ${type} location)`, 'Reads it in a single step.', read),
    ),
    member('public static void MemoryBarrier()', 'Keeps reads and writes from being moved across it.', fence),
  ],
);

const volatile = defineType(
  threadingNamespace,
  'public static class Volatile',
  'Reads and writes that other threads are sure to see, in order.',
  [...scalars, 'bool', 'T'].flatMap((type) => {
    const [generic, constraint] = type === 'T' ? ['<T>', ' where T : class'] : ['', ''];
    return [
      member(
        `public static ${type} Read${generic}(ref ${type} location)${constraint}`,
        'Reads the latest value.',
        read,
      ),
      member(
        `public static void Write${generic}(ref ${type} location, ${type} value)${constraint}`,
        'Publishes a value, and all written before it.',
        exchange,
      ),
    ];
  }),
);

export const atomicTypes: readonly NativeType[] = [interlocked, volatile];
