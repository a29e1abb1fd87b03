import type { Machine } from '../../../vm/machine';
import { type Call, defineEnum, defineType, type LibraryMember, member, type NativeType } from '../../declare';
import { argumentOutOfRange, required } from '../../errors';
import { growing, overloads } from '../../overloads';
import {
  docs,
  formatMembers,
  type Order,
  orderInterfaces,
  orderMembers,
  orderOperators,
  parseMembers,
  Unparsed,
} from '../common-members';
import { formatMoment, type Moment } from './date-format';
import { type ParsedMoment, parseMoment, parseMomentExactly } from './date-parse';
import { tickOrder } from './time-span';
import {
  calendarDate,
  component,
  DateTimeValue,
  dateTicks,
  dateTimeKinds,
  dayNames,
  dayOfWeek,
  daysInMonth,
  isValidDate,
  isValidTime,
  maxDateTicks,
  nowTicks,
  sumUnits,
  ticksPer,
  type Unit,
  units,
  unixEpochTicks,
} from './values';

const { Unspecified, Utc, Local } = dateTimeKinds;

export const dateTimeStyles = {
  None: 0,
  AllowLeadingWhite: 1,
  AllowTrailingWhite: 2,
  AllowWhiteSpaces: 7,
  AdjustToUniversal: 16,
  AssumeLocal: 32,
  AssumeUniversal: 64,
  RoundtripKind: 128,
} as const;

const unrepresentable = 'The added or subtracted value results in an un-representable DateTime.';

const order: Order<DateTimeValue> = {
  compare: (call, a, b) => tickOrder.compare(call, a.ticks, b.ticks),
  hash: (call, { ticks }) => tickOrder.hash(call, ticks),
};

interface Parts {
  readonly year: number;
  readonly month: number;
  readonly day: number;
  readonly hour?: number;
  readonly minute?: number;
  readonly second?: number;
  readonly millisecond?: number;
  readonly kind?: number;
}

function fromParts(
  { vm }: Call,
  { year, month, day, hour = 0, minute = 0, second = 0, millisecond = 0, kind }: Parts,
): DateTimeValue {
  if (millisecond < 0 || millisecond > 999)
    throw argumentOutOfRange(vm, 'millisecond', 'Valid values are between 0 and 999, inclusive.');
  const wrong = !isValidDate(year, month, day)
    ? 'Year, Month, and Day'
    : !isValidTime(hour, minute, second) && 'Hour, Minute, and Second';
  if (wrong) throw argumentOutOfRange(vm, null, `${wrong} parameters describe an un-representable DateTime.`);
  return new DateTimeValue(dateTicks(year, month, day) + sumUnits('Hour', [hour, minute, second, millisecond]), kind);
}

function fromTicks({ vm }: Call, ticks: bigint, kind?: number): DateTimeValue {
  if (ticks >= 0n && ticks <= maxDateTicks) return new DateTimeValue(ticks, kind);
  throw argumentOutOfRange(vm, 'ticks', 'Ticks must be between DateTime.MinValue.Ticks and DateTime.MaxValue.Ticks.');
}

function moved(vm: Machine, self: DateTimeValue, by: bigint, name = 'value'): DateTimeValue {
  const ticks = self.ticks + by;
  if (ticks < 0n || ticks > maxDateTicks) throw argumentOutOfRange(vm, name, unrepresentable);
  return new DateTimeValue(ticks, self.kind);
}

function addMonths(vm: Machine, self: DateTimeValue, months: number, name: string): DateTimeValue {
  const date = calendarDate(self.ticks);
  const index = date.year * 12 + date.month - 1 + months;
  const [year, month] = [Math.floor(index / 12), (index % 12) + 1];
  if (!isValidDate(year, month, 1)) throw argumentOutOfRange(vm, name, unrepresentable);
  const midnight = dateTicks(year, month, Math.min(date.day, daysInMonth(year, month)));
  return new DateTimeValue(midnight + (self.ticks % ticksPer.Day), self.kind);
}

function adder(unit: Unit): LibraryMember {
  return member(
    `public DateTime Add${unit}s(double value)`,
    `So many ${unit.toLowerCase()}s later.`,
    ({ vm }, self: DateTimeValue, value: number) => {
      if (Math.abs(value) > Number(maxDateTicks / ticksPer[unit]))
        throw argumentOutOfRange(vm, 'value', 'Value to add was out of range.');
      const whole = Math.trunc(value) || 0;
      return moved(
        vm,
        self,
        BigInt(whole) * ticksPer[unit] + BigInt(Math.trunc((value - whole) * Number(ticksPer[unit])) || 0),
      );
    },
  );
}

function part(
  declaration: string,
  doc: string,
  read: (ticks: bigint) => number | bigint | DateTimeValue,
): LibraryMember {
  return member(`public ${declaration} { get; }`, doc, (_, self: Moment) => read(self.ticks));
}

/** What `DateTime` and `DateTimeOffset` both tell of their clock time. */
export const momentParts: readonly LibraryMember[] = [
  part('long Ticks', 'Ticks of 100 nanoseconds since the year 1.', (ticks) => ticks),
  part('int Year', 'Its year.', (ticks) => calendarDate(ticks).year),
  part('int Month', 'Its month, from 1.', (ticks) => calendarDate(ticks).month),
  part('int Day', 'Its day of the month.', (ticks) => calendarDate(ticks).day),
  part(
    'int DayOfYear',
    'Its day of the year, from 1.',
    (ticks) => component(ticks - dateTicks(calendarDate(ticks).year, 1, 1), 'Day') + 1,
  ),
  part('DayOfWeek DayOfWeek', 'Its day of the week.', dayOfWeek),
  part('TimeSpan TimeOfDay', 'The time since midnight.', (ticks) => ticks % ticksPer.Day),
  ...units.slice(1).map((unit) => part(`int ${unit}`, `Its ${unit.toLowerCase()}.`, (ticks) => component(ticks, unit))),
];

/** `Parse`, `ParseExact` and their `Try` forms. Each gives `build` the text and the `DateTimeStyles`. */
export function momentParsers(
  name: string,
  build: (parsed: ParsedMoment, text: string, styles: number) => Moment,
): LibraryMember[] {
  const finish = (parsed: ParsedMoment | Unparsed, text: string, styles: number): Moment | Unparsed =>
    parsed instanceof Unparsed ? parsed : build(parsed, text, styles);
  const exactly = (vm: Machine, text: string, format: string | null, styles = 0): Moment | Unparsed => {
    const trimmed = styles & dateTimeStyles.AllowWhiteSpaces ? text.trim() : text;
    return finish(parseMomentExactly(vm, trimmed, required(vm, format, 'format')), text, styles);
  };
  const exactParameters = 'string s, string format, IFormatProvider provider';
  return [
    ...growing('string s', 'IFormatProvider provider', 'DateTimeStyles styles').flatMap((parameters) =>
      parseMembers(name, parameters, (vm, text, styles: number = 0) => finish(parseMoment(vm, text), text, styles)),
    ),
    parseMembers(name, exactParameters, exactly, 'ParseExact')[0],
    ...parseMembers(name, `${exactParameters}, DateTimeStyles style`, exactly, 'ParseExact'),
  ];
}

function fromParsed({ ticks, offset }: ParsedMoment, text: string, styles: number): DateTimeValue {
  const hasZone = offset !== undefined || styles & (dateTimeStyles.AssumeLocal | dateTimeStyles.AssumeUniversal);
  const isUtc =
    styles & dateTimeStyles.AdjustToUniversal || (styles & dateTimeStyles.RoundtripKind && /(Z|GMT)\s*$/i.test(text));
  return new DateTimeValue(ticks - (offset ?? 0n), hasZone ? (isUtc ? Utc : Local) : Unspecified);
}

const date = 'int year, int month, int day';
const times = growing(`${date}, int hour, int minute, int second`, 'int millisecond');

const shorthands = { ShortDate: 'd', LongDate: 'D', ShortTime: 't', LongTime: 'T' };

const dateTime = defineType(
  'System',
  `public readonly struct DateTime : ${orderInterfaces('DateTime')}, IFormattable`,
  'A date and time. The clock is virtual, starts at noon on 6 January 2025, and is in UTC.',
  [
    ...overloads(
      'public DateTime',
      [date, ...times, ...times.map((list) => `${list}, DateTimeKind kind`)],
      'Makes one from its parts.',
      fromParts,
    ),
    ...growing('long ticks', 'DateTimeKind kind').map((list) =>
      member(`public DateTime(${list})`, 'Makes one from ticks.', fromTicks),
    ),
    member('public static readonly DateTime MinValue;', 'The start of the year 1.'),
    member(`public static readonly DateTime MaxValue = new DateTime(${maxDateTicks});`, 'The end of the year 9999.'),
    member(
      `public static readonly DateTime UnixEpoch = new DateTime(${unixEpochTicks}, DateTimeKind.Utc);`,
      'The start of 1970.',
    ),
    member(
      'public static DateTime Now { get; }',
      'The virtual clock’s time.',
      ({ runtime }) => new DateTimeValue(nowTicks(runtime), Local),
    ),
    member(
      'public static DateTime UtcNow { get; }',
      'The virtual clock’s time.',
      ({ runtime }) => new DateTimeValue(nowTicks(runtime), Utc),
    ),
    member('public static DateTime Today => Now.Date;', 'The virtual clock’s date.'),
    ...momentParts,
    member('public DateTime Date => this - TimeOfDay;', 'Its midnight.'),
    member('public DateTimeKind Kind { get; }', 'Whether it is local or UTC.', (_, self: DateTimeValue) => self.kind),
    member(
      'public static DateTime SpecifyKind(DateTime value, DateTimeKind kind) => new DateTime(value.Ticks, kind);',
      'The same clock time, of a kind.',
    ),
    member('public DateTime ToUniversalTime() => SpecifyKind(this, DateTimeKind.Utc);', 'The same moment in UTC.'),
    member('public DateTime ToLocalTime() => SpecifyKind(this, DateTimeKind.Local);', 'The same moment in local time.'),
    ...units.map(adder),
    member(
      'public DateTime AddMonths(int months)',
      'So many months later.',
      ({ vm }, self: DateTimeValue, count: number) => addMonths(vm, self, count, 'months'),
    ),
    member(
      'public DateTime AddYears(int value)',
      'So many years later.',
      ({ vm }, self: DateTimeValue, count: number) => addMonths(vm, self, 12 * count, 'value'),
    ),
    member('public DateTime AddTicks(long value)', 'So many ticks later.', ({ vm }, self: DateTimeValue, by: bigint) =>
      moved(vm, self, by),
    ),
    member('public DateTime Add(TimeSpan value) => AddTicks(value.Ticks);', 'So much later.'),
    member('public DateTime Subtract(TimeSpan value) => AddTicks(-value.Ticks);', 'So much earlier.'),
    member('public TimeSpan Subtract(DateTime value) => this - value;', 'The time between them.'),
    member(
      'public static DateTime operator +(DateTime d, TimeSpan t)',
      'So much later.',
      ({ vm }, self: DateTimeValue, by: bigint) => moved(vm, self, by, 't'),
    ),
    member(
      'public static DateTime operator -(DateTime d, TimeSpan t)',
      'So much earlier.',
      ({ vm }, self: DateTimeValue, by: bigint) => moved(vm, self, -by, 't'),
    ),
    member(
      'public static TimeSpan operator -(DateTime d1, DateTime d2)',
      'The time between them.',
      (_, a: DateTimeValue, b: DateTimeValue) => a.ticks - b.ticks,
    ),
    member(
      'public static int DaysInMonth(int year, int month)',
      'The length of a month.',
      ({ vm }, year: number, month: number) => {
        if (month < 1 || month > 12)
          throw argumentOutOfRange(vm, 'month', 'Month must be between one and twelve.', String(month));
        if (!isValidDate(year, month, 1)) throw argumentOutOfRange(vm, 'year', 'Year must be between 1 and 9999.');
        return daysInMonth(year, month);
      },
    ),
    member('public static bool IsLeapYear(int year) => DaysInMonth(year, 2) == 29;', 'Whether February has 29 days.'),
    member('public static int Compare(DateTime t1, DateTime t2)', 'Negative if the first is earlier.', order.compare),
    member('public static bool Equals(DateTime t1, DateTime t2) => t1 == t2;', docs.equals),
    ...orderMembers('DateTime', order),
    ...orderOperators('DateTime', order),
    ...formatMembers(formatMoment),
    ...Object.entries(shorthands).map(([name, format]) =>
      member(`public string To${name}String() => ToString("${format}");`, `Its text in the format ${format}.`),
    ),
    ...momentParsers('DateTime', fromParsed),
  ],
  { defaultValue: () => new DateTimeValue(0n) },
);

export const dateTimeTypes: readonly NativeType[] = [
  dateTime,
  defineEnum('System', 'public enum DateTimeKind', 'Which clock a DateTime was read from.', dateTimeKinds),
  defineEnum(
    'System',
    'public enum DayOfWeek',
    'A day of the week.',
    Object.fromEntries(dayNames.map((name, value) => [name, value])),
  ),
  defineEnum('System.Globalization', '[Flags] public enum DateTimeStyles', 'How a date is parsed.', dateTimeStyles),
];
