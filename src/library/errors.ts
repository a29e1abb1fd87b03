/** The exceptions that library members throw most, worded as .NET words them. Use as `throw argumentNull(vm, 'key')`. */
import type { Machine } from '../vm/machine';
import { Halt, Thrown } from '../vm/routine';
import type { Value } from '../vm/values';

export const defaultMessages = {
  argumentNull: 'Value cannot be null.',
  argumentOutOfRange: 'Specified argument was out of the range of valid values.',
  objectDisposed: 'Cannot access a disposed object.',
  notSupported: 'Specified method is not supported.',
  indexOutOfRange: 'Index was outside the bounds of the array.',
  nullReference: 'Object reference not set to an instance of an object.',
  notLockOwner: 'Object synchronization method was called from an unsynchronized block of code.',
  divideByZero: 'Attempted to divide by zero.',
  overflow: 'Arithmetic operation resulted in an overflow.',
} as const;

export function withParameter(message: string, name: string | null | undefined): string {
  return name ? `${message} (Parameter '${name}')` : message;
}

export function withActualValue(message: string, actualValueText: string | undefined): string {
  return actualValueText === undefined ? message : `${message}\nActual value was ${actualValueText}.`;
}

export function withObjectName(message: string, objectName: string | null): string {
  return objectName ? `${message}\nObject name: '${objectName}'.` : message;
}

function aboutArgument(vm: Machine, fullName: string, message: string, name: string | null | undefined): Thrown {
  const exception = vm.newException(fullName, message);
  vm.setField(exception, 'paramName', name ?? null);
  return new Thrown(exception);
}

export function argumentError(vm: Machine, message: string, name?: string | null): Thrown {
  return aboutArgument(vm, 'System.ArgumentException', withParameter(message, name), name);
}

export function argumentNull(vm: Machine, name: string | null): Thrown {
  return aboutArgument(vm, 'System.ArgumentNullException', withParameter(defaultMessages.argumentNull, name), name);
}

export function argumentOutOfRange(
  vm: Machine,
  name: string | null,
  message: string = defaultMessages.argumentOutOfRange,
  actualValueText?: string,
): Thrown {
  const text = withActualValue(withParameter(message, name), actualValueText);
  const thrown = aboutArgument(vm, 'System.ArgumentOutOfRangeException', text, name);
  vm.setField(thrown.exception, 'lacksActualValue', actualValueText !== undefined);
  return thrown;
}

export function invalidOperation(vm: Machine, message: string): Thrown {
  return vm.raise('System.InvalidOperationException', message);
}

export function objectDisposed(
  vm: Machine,
  objectName: string | null,
  message: string = defaultMessages.objectDisposed,
): Thrown {
  const exception = vm.newException('System.ObjectDisposedException', withObjectName(message, objectName));
  vm.setField(exception, 'objectName', objectName);
  return new Thrown(exception);
}

export function notSupported(vm: Machine, message: string = defaultMessages.notSupported): Thrown {
  return vm.raise('System.NotSupportedException', message);
}

export function formatError(vm: Machine, message: string): Thrown {
  return vm.raise('System.FormatException', message);
}

export const negationOverflow = 'Negating the minimum value of a twos complement number is invalid.';

export function overflow(vm: Machine, message: string = defaultMessages.overflow): Thrown {
  return vm.raise('System.OverflowException', message);
}

export function indexOutOfRange(vm: Machine): Thrown {
  return vm.raise('System.IndexOutOfRangeException', defaultMessages.indexOutOfRange);
}

/** Ends the run: the program is valid, but needs something that is not modelled. */
export function unsupported(what: string): Halt {
  return new Halt('unsupported', what);
}

/** The argument, or an `ArgumentNullException`. */
export function required<Argument extends Value>(vm: Machine, value: Argument | null, name: string): Argument {
  if (value === null) throw argumentNull(vm, name);
  return value;
}

/** The argument, or what `ArgumentOutOfRangeException.ThrowIfNegative` throws. */
export function nonNegative(vm: Machine, value: number, name: string): number {
  if (value >= 0) return value;
  throw argumentOutOfRange(vm, name, `${name} ('${value}') must be a non-negative value.`, String(value));
}

/** The argument, or what `ArgumentOutOfRangeException.ThrowIfNegativeOrZero` throws. */
export function positive(vm: Machine, value: number, name: string): number {
  if (value > 0) return value;
  throw argumentOutOfRange(vm, name, `${name} ('${value}') must be a non-negative and non-zero value.`, String(value));
}

/** The argument, or what `ArgumentOutOfRangeException.ThrowIfGreaterThan` throws. */
export function atMost(vm: Machine, value: number, limit: number, name: string): number {
  if (value <= limit) return value;
  throw argumentOutOfRange(vm, name, `${name} ('${value}') must be less than or equal to '${limit}'.`, String(value));
}

/** The argument, or what `ArgumentOutOfRangeException.ThrowIfLessThan` throws. */
export function atLeast(vm: Machine, value: number, limit: number, name: string): number {
  if (value >= limit) return value;
  const message = `${name} ('${value}') must be greater than or equal to '${limit}'.`;
  throw argumentOutOfRange(vm, name, message, String(value));
}

export const rangeMessages = {
  upToLength: 'Index was out of range. Must be non-negative and less than or equal to the size of the collection.',
  belowLength: 'Index was out of range. Must be non-negative and less than the size of the collection.',
  offsetAndLength:
    'Offset and length were out of bounds for the array or count is greater than the number of elements from index to the end of the source collection.',
  count: 'Count must be positive and count must refer to a location within the string/array/collection.',
} as const;

/** Checks `startIndex` and `count` as `IndexOf` does, and gives the count, which by default reaches the end. */
export function checkStartAndCount(vm: Machine, length: number, start: number, count = length - start): number {
  if (start < 0 || start > length) throw argumentOutOfRange(vm, 'startIndex', rangeMessages.upToLength);
  if (count < 0 || start + count > length) throw argumentOutOfRange(vm, 'count', rangeMessages.count);
  return count;
}
