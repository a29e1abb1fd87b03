import type { Machine } from '../../../vm/machine';
import { type Call, defineType, type LibraryMember, member } from '../../declare';
import { argumentError, argumentOutOfRange, negationOverflow, overflow } from '../../errors';
import { growing } from '../../overloads';
import { hashLong } from '../../protocols';
import {
  docs,
  formatMembers,
  type Order,
  orderInterfaces,
  orderMembers,
  orderOperators,
  parseMembers,
} from '../common-members';
import { roundToEven } from '../numbers/rounding';
import { formatTimeSpan, parseTimeSpan } from './time-span-text';
import { component, sumUnits, ticksPer, type Unit, units } from './values';

const tooLong = 'TimeSpan overflowed because the duration is too long.';
const notANumber = 'TimeSpan does not accept floating point Not-a-Number values.';
const maxTicks = 2n ** 63n - 1n;

export const tickOrder: Order<bigint> = {
  compare: (_, a, b) => Number(a > b) - Number(a < b),
  hash: (_, ticks) => hashLong(ticks),
};

function checked(vm: Machine, ticks: bigint, message = tooLong): bigint {
  if (BigInt.asIntN(64, ticks) !== ticks) throw overflow(vm, message);
  return ticks;
}

function fromRealTicks(vm: Machine, ticks: number): bigint {
  if (!(Math.abs(ticks) <= 2 ** 63)) throw overflow(vm, tooLong);
  return ticks === 2 ** 63 ? maxTicks : BigInt(Math.trunc(ticks));
}

function fromUnits(first: Unit): (call: Call, ...counts: (number | bigint)[]) => bigint {
  return ({ vm }, ...counts) => {
    const ticks = sumUnits(first, counts);
    if (BigInt.asIntN(64, ticks) !== ticks) throw argumentOutOfRange(vm, null, tooLong);
    return ticks;
  };
}

function unitMembers(unit: Unit, index: number): LibraryMember[] {
  const plural = `${unit.toLowerCase()}s`;
  const parameter = (of: Unit): string => `${of === 'Day' || of === 'Hour' ? 'int' : 'long'} ${of.toLowerCase()}s`;
  const smaller = units.slice(index + 1).map((part) => `, ${parameter(part)}${unit === 'Millisecond' ? '' : ' = 0'}`);
  const head = `public static TimeSpan From${unit}s`;
  const doc = `A duration of so many ${plural}.`;
  return [
    member(`public const long TicksPer${unit} = ${ticksPer[unit]};`, 'A tick is 100 nanoseconds.'),
    member(`public int ${unit}s { get; }`, `The ${plural} that a clock would show.`, (_, self: bigint) =>
      component(self, unit),
    ),
    member(`public double Total${unit}s { get; }`, `The whole duration in ${plural}.`, (_, self: bigint) => {
      const total = Number(self) / Number(ticksPer[unit]);
      const limit = unit === 'Millisecond' ? Number(maxTicks / ticksPer[unit]) : Infinity;
      return Math.max(-limit, Math.min(total, limit));
    }),
    member(`${head}(double value)`, doc, ({ vm }, value: number) => {
      if (Number.isNaN(value)) throw argumentError(vm, notANumber);
      return fromRealTicks(vm, value * Number(ticksPer[unit]));
    }),
    member(`${head}(${parameter(unit)})`, doc, fromUnits(unit)),
    ...(smaller.length > 0 ? [member(`${head}(${parameter(unit)}${smaller.join('')})`, doc, fromUnits(unit))] : []),
  ];
}

function multiply({ vm }: Call, ticks: bigint, factor: number): bigint {
  if (Number.isNaN(factor)) throw argumentError(vm, notANumber, 'factor');
  return fromRealTicks(vm, roundToEven(Number(ticks) * factor));
}

function divide({ vm }: Call, ticks: bigint, divisor: number): bigint {
  if (Number.isNaN(divisor)) throw argumentError(vm, notANumber, 'divisor');
  return fromRealTicks(vm, roundToEven(Number(ticks) / divisor));
}

/** An operator and the method that does the same. */
function operation<Other>(
  result: string,
  symbol: string,
  name: string,
  other: string,
  doc: string,
  body: (call: Call, self: bigint, other: Other) => bigint | number,
): LibraryMember[] {
  return [
    member(`public static ${result} operator ${symbol}(TimeSpan t1, ${other})`, doc, body),
    member(`public ${result} ${name}(${other})`, doc, body),
  ];
}

function negate({ vm }: Call, ticks: bigint): bigint {
  return checked(vm, -ticks, negationOverflow);
}

function identity(_: Call, ticks: bigint): bigint {
  return ticks;
}

export const timeSpanType = defineType(
  'System',
  `public readonly struct TimeSpan : ${orderInterfaces('TimeSpan')}, IFormattable`,
  'A duration.',
  [
    member('public TimeSpan(long ticks)', 'A duration of so many ticks.', identity),
    member('public TimeSpan(int hours, int minutes, int seconds)', 'The sum of these.', fromUnits('Hour')),
    ...growing('int days, int hours, int minutes, int seconds', 'int milliseconds', 'int microseconds').map(
      (parameters) => member(`public TimeSpan(${parameters})`, 'The sum of these.', fromUnits('Day')),
    ),
    member('public static readonly TimeSpan Zero;', 'No time at all.'),
    member('public static readonly TimeSpan MaxValue = new TimeSpan(long.MaxValue);', 'The longest duration.'),
    member('public static readonly TimeSpan MinValue = new TimeSpan(long.MinValue);', 'The most negative duration.'),
    member('public static TimeSpan FromTicks(long value)', 'A duration of so many ticks.', identity),
    member('public long Ticks { get; }', 'The whole duration in ticks of 100 nanoseconds.', identity),
    member('public double TotalNanoseconds => Ticks * 100.0;', 'The whole duration in nanoseconds.'),
    ...units.flatMap(unitMembers),
    ...operation('TimeSpan', '+', 'Add', 'TimeSpan ts', 'The sum.', ({ vm }, a, b: bigint) => checked(vm, a + b)),
    ...operation('TimeSpan', '-', 'Subtract', 'TimeSpan ts', 'The difference.', ({ vm }, a, b: bigint) =>
      checked(vm, a - b),
    ),
    ...operation('TimeSpan', '*', 'Multiply', 'double factor', 'The product.', multiply),
    ...operation('TimeSpan', '/', 'Divide', 'double divisor', 'The quotient.', divide),
    ...operation('double', '/', 'Divide', 'TimeSpan ts', 'The ratio.', (_, a, b: bigint) => Number(a) / Number(b)),
    member('public static TimeSpan operator *(double factor, TimeSpan timeSpan) => timeSpan * factor;', 'The product.'),
    member('public static TimeSpan operator -(TimeSpan t)', 'The opposite.', negate),
    member('public static TimeSpan operator +(TimeSpan t)', 'The same.', identity),
    member('public TimeSpan Negate()', 'The opposite.', negate),
    member('public TimeSpan Duration()', 'Its size without its sign.', ({ vm }, self: bigint) =>
      checked(
        vm,
        self < 0n ? -self : self,
        'The duration cannot be returned for TimeSpan.MinValue because the absolute value of TimeSpan.MinValue exceeds the value of TimeSpan.MaxValue.',
      ),
    ),
    member(
      'public static int Compare(TimeSpan t1, TimeSpan t2)',
      'Negative if the first is shorter.',
      tickOrder.compare,
    ),
    member('public static bool Equals(TimeSpan t1, TimeSpan t2) => t1 == t2;', docs.equals),
    ...orderMembers('TimeSpan', tickOrder),
    ...orderOperators('TimeSpan', tickOrder),
    ...formatMembers(formatTimeSpan, false),
    ...['string s', 'string input, IFormatProvider formatProvider'].flatMap((parameters) =>
      parseMembers('TimeSpan', parameters, parseTimeSpan),
    ),
  ],
  { defaultValue: () => 0n },
);
