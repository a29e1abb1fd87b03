/** What .NET would report as an `OverflowException` or a `DivideByZeroException`, with its message. */
export class ArithmeticFault {
  constructor(
    readonly kind: 'overflow' | 'divideByZero',
    readonly message: string,
  ) {}
}

export function overflow(): never {
  throw new ArithmeticFault('overflow', 'Arithmetic operation resulted in an overflow.');
}

/** `target` comes with its article: `a Decimal`, `an Int32`. */
export function outOfRange(target: string): never {
  throw new ArithmeticFault('overflow', `Value was either too large or too small for ${target}.`);
}

export function divideByZero(): never {
  throw new ArithmeticFault('divideByZero', 'Attempted to divide by zero.');
}
