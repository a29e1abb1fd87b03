/** `DateOnly` is held as its day number and `TimeOnly` as its ticks, both bigints. */
import type { Machine } from '../../../vm/machine';
import { defineType, hidden, type LibraryMember, member, type NativeType } from '../../declare';
import { unsupported } from '../../errors';
import {
  docs,
  formatMembers,
  orderInterfaces,
  orderMembers,
  orderOperators,
  parseMembers,
  Unparsed,
} from '../common-members';
import { formatMoment } from './date-format';
import { parseMoment } from './date-parse';
import { invalidPattern, readPattern } from './pattern';
import { tickOrder } from './time-span';
import { DateTimeValue, ticksPer } from './values';

/** `standard` gives the pattern of each one-letter format; `foreign` lists the symbols of the other half of a `DateTime`. */
function formatHalf(
  vm: Machine,
  ticks: bigint,
  format: string,
  standard: Readonly<Record<string, string | undefined>>,
  foreign: string,
): string {
  const pattern = format.length === 1 ? (standard[format] ?? standard[format.toLowerCase()]) : format;
  const isForeign = readPattern(vm, format).some((part) => 'symbol' in part && foreign.includes(part.symbol));
  if (!pattern || (format.length > 1 && isForeign)) throw invalidPattern(vm);
  return formatMoment(vm, new DateTimeValue(ticks), pattern);
}

function commonMembers(
  name: string,
  isOwnHalf: (text: string) => boolean,
  fromTicks: (ticks: bigint) => bigint,
): LibraryMember[] {
  const parse = (vm: Machine, text: string): bigint | Unparsed => {
    const parsed = parseMoment(vm, text);
    if (parsed instanceof Unparsed) return new Unparsed(`String '${text}' was not recognized as a valid ${name}.`);
    if (!isOwnHalf(text) || parsed.offset !== undefined) throw unsupported(`${name}.Parse of "${text}"`);
    return fromTicks(parsed.ticks);
  };
  return [
    member(
      `public static ${name} FromDateTime(DateTime dateTime)`,
      'That half of a DateTime.',
      (_, { ticks }: DateTimeValue) => fromTicks(ticks),
    ),
    ...orderMembers(name, tickOrder),
    ...orderOperators(name, tickOrder),
    ...parseMembers(name, 'string s', parse),
    member(
      `public static ${name} ParseExact(string s, string format, IFormatProvider provider = null) => FromDateTime(DateTime.ParseExact(s, format, provider));`,
      docs.parse,
    ),
    member(
      `public static bool TryParseExact(string s, string format, out ${name} result) { bool isRead = DateTime.TryParseExact(s, format, null, DateTimeStyles.None, out var moment); result = FromDateTime(moment); return isRead; }`,
      docs.tryParse,
    ),
    ...parseMembers(name, 'string s, IFormatProvider provider', parse),
  ];
}

function forwarded(declaration: string): LibraryMember {
  const name = declaration.split(' ')[1];
  return member(`public ${declaration} => Whole.${name};`, `As DateTime.${name}.`);
}

const dateFormats = { d: 'd', D: 'D', m: 'M', y: 'Y', o: 'yyyy-MM-dd', r: 'ddd, dd MMM yyyy' };

const dateOnly = defineType(
  'System',
  `public readonly struct DateOnly : ${orderInterfaces('DateOnly')}, IFormattable`,
  'A date without a time.',
  [
    member(
      'public DateOnly(int year, int month, int day) { this = FromDateTime(new DateTime(year, month, day)); }',
      'Makes one from its parts.',
    ),
    member('public int DayNumber { get; }', 'Days since the year 1.', (_, self: bigint) => Number(self)),
    hidden('private DateTime Whole => new DateTime(DayNumber * TimeSpan.TicksPerDay);'),
    member('public static DateOnly MinValue => default(DateOnly);', 'The first day of the year 1.'),
    member('public static DateOnly MaxValue => FromDateTime(DateTime.MaxValue);', 'The last day of the year 9999.'),
    ...['int Year', 'int Month', 'int Day', 'int DayOfYear', 'DayOfWeek DayOfWeek'].map(forwarded),
    ...['Days', 'Months', 'Years'].map((unit) =>
      member(
        `public DateOnly Add${unit}(int value) => FromDateTime(Whole.Add${unit}(value));`,
        `As DateTime.Add${unit}.`,
      ),
    ),
    member('public DateTime ToDateTime(TimeOnly time) => Whole.AddTicks(time.Ticks);', 'This date at a time.'),
    member('public string ToShortDateString() => ToString("d");', 'Its text in the format d.'),
    member('public string ToLongDateString() => ToString("D");', 'Its text in the format D.'),
    ...formatMembers<bigint>((vm, day, format) =>
      formatHalf(vm, day * ticksPer.Day, format || 'd', dateFormats, ':tfFhHmszK'),
    ),
    ...commonMembers(
      'DateOnly',
      (text) => !text.includes(':'),
      (ticks) => ticks / ticksPer.Day,
    ),
  ],
  { defaultValue: () => 0n },
);

const timeFormats = { t: 't', T: 'T', o: 'HH:mm:ss.fffffff', r: 'T' };

const timeOnly = defineType(
  'System',
  `public readonly struct TimeOnly : ${orderInterfaces('TimeOnly')}, IFormattable`,
  'A time of day.',
  [
    member('public TimeOnly(int hour, int minute) : this(hour, minute, 0, 0) { }', 'Makes one from its parts.'),
    member(
      'public TimeOnly(int hour, int minute, int second) : this(hour, minute, second, 0) { }',
      'Makes one from its parts.',
    ),
    member(
      'public TimeOnly(int hour, int minute, int second, int millisecond) { this = FromDateTime(new DateTime(1, 1, 1, hour, minute, second, millisecond)); }',
      'Makes one from its parts.',
    ),
    member('public long Ticks { get; }', 'Ticks since midnight.', (_, self: bigint) => self),
    hidden('private DateTime Whole => new DateTime(Ticks);'),
    member('public static TimeOnly MinValue => default(TimeOnly);', 'Midnight.'),
    member('public static TimeOnly MaxValue => FromDateTime(DateTime.MaxValue);', 'The last tick of the day.'),
    ...['int Hour', 'int Minute', 'int Second', 'int Millisecond'].map(forwarded),
    member(
      'public TimeOnly Add(TimeSpan value)',
      'So much later, going round past midnight.',
      (_, self: bigint, by: bigint) => (self + (by % ticksPer.Day) + ticksPer.Day) % ticksPer.Day,
    ),
    ...['Hours', 'Minutes'].map((unit) =>
      member(`public TimeOnly Add${unit}(double value) => Add(TimeSpan.From${unit}(value));`, 'So much later.'),
    ),
    member(
      'public static TimeSpan operator -(TimeOnly t1, TimeOnly t2) => t1.Add(-t2.ToTimeSpan()).ToTimeSpan();',
      'The time from the second until the first.',
    ),
    member(
      'public bool IsBetween(TimeOnly start, TimeOnly end) => this - start < end - start;',
      'Whether it lies from the start up to the end.',
    ),
    member('public TimeSpan ToTimeSpan() => new TimeSpan(Ticks);', 'The time since midnight.'),
    member('public string ToShortTimeString() => ToString("t");', 'Its text in the format t.'),
    member('public string ToLongTimeString() => ToString("T");', 'Its text in the format T.'),
    ...formatMembers<bigint>((vm, ticks, format) => formatHalf(vm, ticks, format || 't', timeFormats, 'dMy/zk')),
    ...commonMembers(
      'TimeOnly',
      (text) => /^\s*\d+:/.test(text),
      (ticks) => ticks % ticksPer.Day,
    ),
  ],
  { defaultValue: () => 0n },
);

export const dateOnlyTypes: readonly NativeType[] = [dateOnly, timeOnly];
