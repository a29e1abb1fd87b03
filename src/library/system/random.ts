import { type ArrayValue, ObjectValue } from '../../vm/values';
import { costs } from '../costs';
import { type Call, defineType, hidden, member, type NativeType } from '../declare';
import { argumentOutOfRange, nonNegative, required } from '../errors';

const modulus = 0x7fffffff;
const tableLength = 55;

function subtract(a: number, b: number): number {
  const difference = (a - b) | 0;
  return difference < 0 ? difference + modulus : difference;
}

/** Knuth's subtractive generator with .NET's constants, so that a seed gives .NET's sequence (library/random-seeded-sequence). */
class RandomObject extends ObjectValue {
  isShared = false;
  private readonly table: number[] = [];
  private position = 0;

  seed({ vm }: Call, seed: number): void {
    vm.charge(costs.seedRandom);
    const { table } = this;
    let previous = 161803398 - Math.min(Math.abs(seed), modulus);
    let current = 1;
    table[tableLength - 1] = previous;
    for (let step = 1; step < tableLength; step++) {
      table[((21 * step) % tableLength) - 1] = current;
      [previous, current] = [current, subtract(previous, current)];
    }
    for (let step = 0; step < 4 * tableLength; step++) {
      table[step % tableLength] = subtract(table[step % tableLength], table[(step + 31) % tableLength]);
    }
  }

  /** From 0 up to `modulus`. */
  next(): number {
    const { table, position } = this;
    const difference = subtract(table[position], table[(position + 21) % tableLength]);
    table[position] = difference === modulus ? difference - 1 : difference;
    this.position = (position + 1) % tableLength;
    return table[position];
  }
}

function draw({ runtime }: Call, self: RandomObject): number {
  if (self.isShared) return runtime.random() % modulus;
  runtime.access(self, true, 'Random');
  return self.next();
}

function fraction(call: Call, self: RandomObject): number {
  return draw(call, self) * (1 / modulus);
}

function checkOrder({ vm }: Call, min: number | bigint, max: number | bigint): void {
  if (min > max) throw argumentOutOfRange(vm, 'minValue', "'minValue' cannot be greater than maxValue.");
}

function between(call: Call, self: RandomObject, min: number, max: number): number {
  checkOrder(call, min, max);
  if (max - min <= modulus) return min + Math.trunc(fraction(call, self) * (max - min));
  // One draw has only 31 bits, so a wider range takes its sign from a second.
  const signed = draw(call, self) * (draw(call, self) % 2 === 0 ? -1 : 1);
  return min + Math.trunc(((signed + modulus - 1) / (2 * modulus - 1)) * (max - min));
}

function betweenLongs(call: Call, self: RandomObject, min = 0n, max = 2n ** 63n - 1n): bigint {
  checkOrder(call, min, max);
  if (max - min <= 1n) return min;
  const unusedBits = BigInt(64 - (max - min - 1n).toString(2).length);
  for (;;) {
    const [low, middle, high] = [22, 22, 20].map((bits) => BigInt(between(call, self, 0, 2 ** bits)));
    const offset = (low | (middle << 22n) | (high << 44n)) >> unusedBits;
    if (offset < max - min) return min + offset;
  }
}

const random = defineType(
  'System',
  'public class Random',
  'Pseudo-random numbers. Without a seed they are still the same in every run here.',
  [
    member('public Random()', 'Makes one with an arbitrary seed.', (call, self: RandomObject) =>
      self.seed(call, call.runtime.random() >>> 1),
    ),
    member(
      'public Random(int Seed)',
      'Makes one that gives the same numbers as in .NET.',
      (call, self: RandomObject, seed: number) => self.seed(call, seed),
    ),
    hidden('private Random(bool isShared)', (_, self: RandomObject, isShared: boolean) => {
      self.isShared = isShared;
    }),
    member('public static Random Shared { get; } = new Random(true);', 'One that any thread may use.'),
    member('public virtual int Next()', 'A non-negative integer.', draw),
    member(
      'public virtual int Next(int maxValue)',
      'An integer from 0 up to, but not including, the limit.',
      (call, self: RandomObject, max: number) => between(call, self, 0, nonNegative(call.vm, max, 'maxValue')),
    ),
    member(
      'public virtual int Next(int minValue, int maxValue)',
      'An integer from the first up to, but not including, the second.',
      between,
    ),
    member('public virtual long NextInt64()', 'A non-negative long.', betweenLongs),
    member(
      'public virtual long NextInt64(long maxValue) { ArgumentOutOfRangeException.ThrowIfNegative(maxValue, "maxValue"); return NextInt64(0, maxValue); }',
      'A long from 0 up to, but not including, the limit.',
    ),
    member(
      'public virtual long NextInt64(long minValue, long maxValue)',
      'A long from the first up to, but not including, the second.',
      betweenLongs,
    ),
    member('public virtual double NextDouble()', 'A number from 0 up to, but not including, 1.', fraction),
    member(
      'public virtual float NextSingle() { float value; do value = (float)NextDouble(); while (value >= 1); return value; }',
      'A float from 0 up to, but not including, 1.',
    ),
    member(
      'public virtual void NextBytes(byte[] buffer)',
      'Fills an array.',
      (call, self: RandomObject, buffer: ArrayValue | null) => {
        const { items } = required(call.vm, buffer, 'buffer');
        call.vm.charge(items.length);
        for (let index = 0; index < items.length; index++) items[index] = draw(call, self) & 0xff;
      },
    ),
    member(
      `public T[] GetItems<T>(T[] choices, int length) {
        ArgumentNullException.ThrowIfNull(choices, "choices");
        ArgumentOutOfRangeException.ThrowIfNegative(length, "length");
        if (choices.Length == 0) throw new ArgumentException("Span may not be empty.", "choices");
        var items = new T[length];
        for (int i = 0; i < length; i++) items[i] = choices[Next(choices.Length)];
        return items;
      }`,
      'So many random picks, which may repeat.',
    ),
    member(
      `public void Shuffle<T>(T[] values) {
        ArgumentNullException.ThrowIfNull(values, "values");
        for (int i = 0; i < values.Length - 1; i++) {
          int other = Next(i, values.Length);
          T held = values[i];
          values[i] = values[other];
          values[other] = held;
        }
      }`,
      'Puts an array in random order.',
    ),
    member(
      'public virtual void NextBytes(Span<byte> buffer) { var bytes = new byte[buffer.Length]; NextBytes(bytes); bytes.CopyTo(buffer); }',
      'Fills a span.',
    ),
    member(
      'public void Shuffle<T>(Span<T> values) { T[] items = values.ToArray(); Shuffle(items); items.CopyTo(values); }',
      'Puts a span in a random order.',
    ),
  ],
  { allocate: (type) => new RandomObject(type) },
);

export const randomTypes: readonly NativeType[] = [random];
