import { type Call, defineType, type LibraryMember, member } from '../../declare';
import { argumentError, argumentOutOfRange } from '../../errors';
import { formatMembers, type Order, orderInterfaces, orderMembers, orderOperators } from '../common-members';
import { formatMoment } from './date-format';
import { dateTimeStyles, momentParsers, momentParts } from './date-time';
import { tickOrder } from './time-span';
import {
  DateTimeOffsetValue,
  type DateTimeValue,
  dateTimeKinds,
  maxDateTicks,
  ticksPer,
  units,
  unixEpochTicks,
} from './values';

const order: Order<DateTimeOffsetValue> = {
  compare: (call, a, b) => tickOrder.compare(call, a.ticks - a.offset, b.ticks - b.offset),
  hash: (call, { ticks, offset }) => tickOrder.hash(call, ticks - offset),
};

function construct({ vm }: Call, { ticks, kind }: DateTimeValue, offset = 0n): DateTimeOffsetValue {
  if (kind !== dateTimeKinds.Unspecified && offset !== 0n) {
    const message =
      kind === dateTimeKinds.Utc
        ? 'The UTC Offset for Utc DateTime instances must be 0.'
        : 'The UTC Offset of the local dateTime parameter does not match the offset argument.';
    throw argumentError(vm, message, 'offset');
  }
  if (offset % ticksPer.Minute !== 0n) throw argumentError(vm, 'Offset must be specified in whole minutes.', 'offset');
  if (offset > 14n * ticksPer.Hour || offset < -14n * ticksPer.Hour) {
    throw argumentOutOfRange(vm, 'offset', 'Offset must be within plus or minus 14 hours.');
  }
  if (ticks < offset || ticks - offset > maxDateTicks) {
    throw argumentOutOfRange(
      vm,
      'offset',
      'The UTC time represented when the offset is applied must be between year 0 and 10,000.',
    );
  }
  return new DateTimeOffsetValue(ticks, offset);
}

function mover(name: string, type: string, parameter: string): LibraryMember {
  return member(
    `public DateTimeOffset ${name}(${type} ${parameter}) => new DateTimeOffset(DateTime.${name}(${parameter}), Offset);`,
    `As DateTime.${name}.`,
  );
}

function unixMembers(unit: 'Second' | 'Millisecond'): LibraryMember[] {
  const parameter = `${unit.toLowerCase()}s`;
  return [
    member(
      `public long ToUnixTime${unit}s() => UtcTicks / ${ticksPer[unit]} - ${unixEpochTicks / ticksPer[unit]};`,
      `${unit}s since 1970.`,
    ),
    member(
      `public static DateTimeOffset FromUnixTime${unit}s(long ${parameter})`,
      `So many ${parameter} after 1970.`,
      ({ vm }, count: bigint) => {
        const [min, max] = [0n, maxDateTicks].map((ticks) => (ticks - unixEpochTicks) / ticksPer[unit]);
        if (count < min || count > max)
          throw argumentOutOfRange(vm, parameter, `Valid values are between ${min} and ${max}, inclusive.`);
        return new DateTimeOffsetValue(unixEpochTicks + count * ticksPer[unit], 0n);
      },
    ),
  ];
}

export const dateTimeOffsetType = defineType(
  'System',
  `public readonly struct DateTimeOffset : ${orderInterfaces('DateTimeOffset')}, IFormattable`,
  'A date and time with its distance from UTC.',
  [
    member('public DateTimeOffset(DateTime dateTime)', 'Makes one in UTC.', construct),
    member('public DateTimeOffset(DateTime dateTime, TimeSpan offset)', 'Makes one from a clock time.', construct),
    member(
      'public DateTimeOffset(long ticks, TimeSpan offset) : this(new DateTime(ticks), offset) { }',
      'Makes one from ticks.',
    ),
    ...['year, month, day, hour, minute, second', 'year, month, day, hour, minute, second, millisecond'].map((names) =>
      member(
        `public DateTimeOffset(${names.replace(/\w+/g, 'int $&')}, TimeSpan offset) : this(new DateTime(${names}), offset) { }`,
        'Makes one from its parts.',
      ),
    ),
    member('public static implicit operator DateTimeOffset(DateTime dateTime)', 'Makes one in UTC.', construct),
    ...['MinValue', 'MaxValue', 'UnixEpoch'].map((name) =>
      member(`public static readonly DateTimeOffset ${name} = DateTime.${name};`, `As DateTime.${name}.`),
    ),
    ...['Now', 'UtcNow'].map((name) =>
      member(`public static DateTimeOffset ${name} => DateTime.UtcNow;`, 'The virtual clock’s time.'),
    ),
    ...momentParts,
    member(
      'public TimeSpan Offset { get; }',
      'How far it is ahead of UTC.',
      (_, self: DateTimeOffsetValue) => self.offset,
    ),
    member('public long UtcTicks => Ticks - Offset.Ticks;', 'The ticks of the same moment in UTC.'),
    member('public DateTime DateTime => new DateTime(Ticks);', 'Its clock time.'),
    member('public DateTime Date => DateTime.Date;', 'Its midnight.'),
    member('public DateTime UtcDateTime => new DateTime(UtcTicks, DateTimeKind.Utc);', 'The same moment in UTC.'),
    member('public DateTime LocalDateTime => UtcDateTime.ToLocalTime();', 'The same moment in local time.'),
    member(
      'public DateTimeOffset ToOffset(TimeSpan offset) => new DateTimeOffset(UtcTicks + offset.Ticks, offset);',
      'The same moment at another offset.',
    ),
    member('public DateTimeOffset ToUniversalTime() => UtcDateTime;', 'The same moment in UTC.'),
    member('public DateTimeOffset ToLocalTime() => UtcDateTime;', 'The same moment in local time.'),
    ...units.map((unit) => mover(`Add${unit}s`, 'double', `${unit.toLowerCase()}s`)),
    mover('AddMonths', 'int', 'months'),
    mover('AddYears', 'int', 'years'),
    mover('AddTicks', 'long', 'ticks'),
    mover('Add', 'TimeSpan', 'timeSpan'),
    mover('Subtract', 'TimeSpan', 'value'),
    member('public TimeSpan Subtract(DateTimeOffset value) => this - value;', 'The time between them.'),
    ...['+', '-'].map((symbol) =>
      member(
        `public static DateTimeOffset operator ${symbol}(DateTimeOffset dateTimeOffset, TimeSpan timeSpan) =>
          new DateTimeOffset(dateTimeOffset.DateTime ${symbol} timeSpan, dateTimeOffset.Offset);`,
        'Moves it by a duration.',
      ),
    ),
    member(
      'public static TimeSpan operator -(DateTimeOffset left, DateTimeOffset right) => left.UtcDateTime - right.UtcDateTime;',
      'The time between them.',
    ),
    ...unixMembers('Second'),
    ...unixMembers('Millisecond'),
    member(
      'public static int Compare(DateTimeOffset first, DateTimeOffset second)',
      'Negative if the first is earlier.',
      order.compare,
    ),
    ...orderMembers('DateTimeOffset', order),
    ...orderOperators('DateTimeOffset', order),
    ...formatMembers(formatMoment),
    ...momentParsers('DateTimeOffset', ({ ticks, offset = 0n }, _, styles) =>
      styles & dateTimeStyles.AdjustToUniversal
        ? new DateTimeOffsetValue(ticks - offset, 0n)
        : new DateTimeOffsetValue(ticks, offset),
    ),
  ],
  { defaultValue: () => new DateTimeOffsetValue(0n, 0n) },
);
