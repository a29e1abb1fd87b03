/** How times are held, and the calendar. A tick is 100 ns. The local time zone is UTC. */
import type { Runtime } from '../../../runtime/runtime';
import { NativeStruct } from '../../../vm/values';

export const ticksPer = {
  Day: 864_000_000_000n,
  Hour: 36_000_000_000n,
  Minute: 600_000_000n,
  Second: 10_000_000n,
  Millisecond: 10_000n,
  Microsecond: 10n,
} as const;

export type Unit = keyof typeof ticksPer;

export const units = Object.keys(ticksPer) as Unit[];

export const dateTimeKinds = { Unspecified: 0, Utc: 1, Local: 2 } as const;

export const unixEpochTicks = 621_355_968_000_000_000n;

export const maxDateTicks = 3_155_378_975_999_999_999n;

export const dayNames = ['Sunday', 'Monday', 'Tuesday', 'Wednesday', 'Thursday', 'Friday', 'Saturday'];

export const monthNames = 'January February March April May June July August September October November December'.split(
  ' ',
);

export class DateTimeValue extends NativeStruct {
  constructor(
    readonly ticks: bigint,
    readonly kind: number = dateTimeKinds.Unspecified,
  ) {
    super();
  }
}

export class DateTimeOffsetValue extends NativeStruct {
  constructor(
    /** Of the clock time, not of UTC. */
    readonly ticks: bigint,
    readonly offset: bigint,
  ) {
    super();
  }
}

export interface CalendarDate {
  readonly year: number;
  readonly month: number;
  readonly day: number;
}

/** Midnight of a date. A month or day beyond its range runs on into the next. */
export function dateTicks(year: number, month: number, day: number): bigint {
  return BigInt(new Date(0).setUTCFullYear(year, month - 1, day)) * ticksPer.Millisecond + unixEpochTicks;
}

export function calendarDate(ticks: bigint): CalendarDate {
  const date = new Date(Number(ticks / ticksPer.Millisecond - unixEpochTicks / ticksPer.Millisecond));
  return { year: date.getUTCFullYear(), month: date.getUTCMonth() + 1, day: date.getUTCDate() };
}

export function daysInMonth(year: number, month: number): number {
  return Number((dateTicks(year, month + 1, 1) - dateTicks(year, month, 1)) / ticksPer.Day);
}

export function isValidDate(year: number, month: number, day: number): boolean {
  return year >= 1 && year <= 9999 && month >= 1 && month <= 12 && day >= 1 && day <= daysInMonth(year, month);
}

export function isValidTime(hour: number, minute: number, second: number): boolean {
  return Math.min(hour, minute, second) >= 0 && hour < 24 && minute < 60 && second < 60;
}

export function dayOfWeek(ticks: bigint): number {
  return Number((ticks / ticksPer.Day + 1n) % 7n);
}

/** What a clock face shows of one unit: whole days, the hour of the day, the minute of the hour, and so on. */
export function component(ticks: bigint, unit: Unit): number {
  const larger: Unit | undefined = units[units.indexOf(unit) - 1];
  return Number((larger ? ticks % ticksPer[larger] : ticks) / ticksPer[unit]);
}

/** The sum of so many of each unit, from `first` downwards. */
export function sumUnits(first: Unit, counts: readonly (number | bigint)[]): bigint {
  const start = units.indexOf(first);
  return counts.reduce<bigint>((sum, count, index) => sum + BigInt(count) * ticksPer[units[start + index]], 0n);
}

/** Every program starts at noon on Monday, 6 January 2025. */
export const startTicks = 638_717_616_000_000_000n;

export function nowTicks(runtime: Runtime): bigint {
  return startTicks + runtime.readClock();
}
