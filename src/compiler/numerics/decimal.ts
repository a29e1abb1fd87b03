const maxMagnitude = (1n << 96n) - 1n;
const maxScale = 28;

/** The names are those of `System.MidpointRounding`. */
export type Rounding = 'ToEven' | 'AwayFromZero' | 'ToZero' | 'ToNegativeInfinity' | 'ToPositiveInfinity';

/**
 * `System.Decimal`: a 96-bit integer divided by a power of ten. Trailing zeros are part of the value's text, so each
 * operation keeps the scale that .NET keeps. Whatever can overflow gives undefined when it does.
 */
export class Decimal {
  static readonly zero = new Decimal(0n, 0);
  static readonly max = new Decimal(maxMagnitude, 0);

  private constructor(
    /** Signed. The value is `units / 10 ** scale`. */
    readonly units: bigint,
    readonly scale: number,
    /** A zero has a sign too, which shows only once it is a `double` (library/decimal-zero). */
    readonly isNegative = units < 0n,
  ) {}

  /** The nearest decimal to `units / 10 ** scale`, with as much of that scale as fits. */
  static fit(units: bigint, scale: number): Decimal | undefined {
    if (scale < 0) return Decimal.fit(units * powerOfTen(-scale), 0);
    for (let kept = Math.min(scale, maxScale); kept >= 0; kept--) {
      const rounded = divideRounded(units, powerOfTen(scale - kept), 'ToEven');
      if (magnitude(rounded) <= maxMagnitude) return new Decimal(rounded, kept, units < 0n);
    }
    return undefined;
  }

  /** Digits with an optional sign, point and exponent. Undefined for any other text, too. */
  static parse(text: string): Decimal | undefined {
    const match = /^([+-]?)(\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(text);
    if (!match) return undefined;
    const [, sign, whole, fraction = '', exponent = '0'] = match;
    if (whole + fraction === '') return undefined;
    const digits = (whole + fraction).replace(/^0+/, '');
    const scale = fraction.length - Number(exponent);
    const wholeDigits = digits.length - scale;
    if (digits === '' || wholeDigits < -maxScale)
      return new Decimal(0n, Math.max(0, Math.min(scale, maxScale)), sign === '-');
    return wholeDigits > maxScale + 1 ? undefined : Decimal.fit(BigInt(sign + digits), scale);
  }

  /** Of at most 96 bits, as every C# integer is. */
  static fromInteger(value: bigint): Decimal {
    return new Decimal(value, 0);
  }

  static fromDouble(value: number): Decimal | undefined {
    return Decimal.fromSignificant(value, 15);
  }

  static fromFloat(value: number): Decimal | undefined {
    return Decimal.fromSignificant(value, 7);
  }

  /** .NET scales in floating point, by a power that it estimates, and that shows: 0.01f is 0.010 (library/decimal-arithmetic). */
  private static fromSignificant(value: number, digits: number): Decimal | undefined {
    const size = Math.abs(value);
    if (!(size < 2 ** 96)) return undefined;
    if (size < 2 ** -95) return Decimal.zero;
    const bitLength = (new DataView(Float64Array.of(size).buffer).getUint16(6, true) >> 4) - 1022;
    const least = Number(powerOfTen(digits - 1));
    let scale = Math.min(digits - 1 - Math.floor(bitLength * Math.log10(2)), maxScale);
    if (scale === -1 && size < 10 * least) scale = 0;
    let scaled = scale < 0 ? size / Number(powerOfTen(-scale)) : size * Number(powerOfTen(scale));
    if (scaled < least && scale < maxScale) {
      scaled *= 10;
      scale++;
    }
    const nearest = Math.round(scaled);
    let units = BigInt(nearest - scaled === 0.5 ? nearest - (nearest % 2) : nearest);
    if (units === 0n) return Decimal.zero;
    for (let dropped = 1; dropped < digits && scale > 0 && units % 10n === 0n; dropped++, scale--) units /= 10n;
    return Decimal.fit(value < 0 ? -units : units, scale);
  }

  add(other: Decimal): Decimal | undefined {
    const scale = Math.max(this.scale, other.scale);
    // What cancels out keeps the sign of the operand with fewer places, unless that was zero to begin with.
    const [coarse, fine] = other.scale < this.scale ? [other, this] : [this, other];
    const { isNegative } = coarse.isZero() && coarse.scale < fine.scale ? fine : coarse;
    return Decimal.fit(this.unitsAt(scale) + other.unitsAt(scale), scale)?.signedIfZero(isNegative);
  }

  subtract(other: Decimal): Decimal | undefined {
    return this.add(other.negate());
  }

  multiply(other: Decimal): Decimal | undefined {
    const units = this.units * other.units;
    // A zero product keeps its scale only when both operands fit in 32 bits (library/decimal-arithmetic).
    if (units === 0n && magnitude(this.units + other.units) > 0xffffffffn) return Decimal.zero;
    const scale = this.scale + other.scale;
    const areSmall = magnitude(this.units) <= 0xffffffffn && magnitude(other.units) <= 0xffffffffn;
    if (areSmall && scale > maxScale + 19) return Decimal.zero;
    return Decimal.fit(units, scale)?.signedIfZero(this.isNegative !== other.isNegative);
  }

  /** The divisor is not zero. */
  divide(other: Decimal): Decimal | undefined {
    return this.quotient(other)?.signedIfZero(this.isNegative !== other.isNegative);
  }

  private quotient(other: Decimal): Decimal | undefined {
    const naturalScale = Math.max(0, this.scale - other.scale);
    const dividendAt = (scale: number): bigint => this.unitsAt(scale + other.scale);
    if (dividendAt(naturalScale) % other.units === 0n) {
      return Decimal.fit(dividendAt(naturalScale) / other.units, naturalScale);
    }
    for (let scale = maxScale; scale >= naturalScale; scale--) {
      const units = divideRounded(dividendAt(scale), other.units, 'ToEven');
      if (magnitude(units) <= maxMagnitude) return new Decimal(units, scale).trimmed();
    }
    return undefined;
  }

  /** The divisor is not zero. */
  remainder(other: Decimal): Decimal {
    if (this.abs().compare(other.abs()) < 0) return this;
    const scale = Math.max(this.scale, other.scale);
    return new Decimal(this.unitsAt(scale) % other.unitsAt(scale), scale, this.isNegative);
  }

  negate(): Decimal {
    return new Decimal(-this.units, this.scale, !this.isNegative);
  }

  abs(): Decimal {
    return new Decimal(magnitude(this.units), this.scale);
  }

  /** To at most this many places. */
  round(places: number, rounding: Rounding): Decimal {
    if (places >= this.scale) return this;
    return new Decimal(divideRounded(this.units, powerOfTen(this.scale - places), rounding), places, this.isNegative);
  }

  /** Without trailing zeros after the point. */
  trimmed(): Decimal {
    let { units, scale } = this as Decimal;
    for (; scale > 0 && units % 10n === 0n; scale--) units /= 10n;
    return new Decimal(units, scale, this.isNegative);
  }

  /** -1, 0 or 1. */
  compare(other: Decimal): number {
    const scale = Math.max(this.scale, other.scale);
    return Math.sign(Number(this.unitsAt(scale) - other.unitsAt(scale)));
  }

  isZero(): boolean {
    return this.units === 0n;
  }

  /** Truncates. */
  toBigInt(): bigint {
    return this.units / powerOfTen(this.scale);
  }

  /** Rounds at each step, as .NET does, so it is not always the nearest double. */
  toNumber(): number {
    const size = magnitude(this.units);
    const value = (Number(BigInt.asUintN(64, size)) + Number(size >> 64n) * 2 ** 64) / Number(powerOfTen(this.scale));
    return this.isNegative ? -value : value;
  }

  toString(): string {
    const digits = String(magnitude(this.units)).padStart(this.scale + 1, '0');
    const point = digits.length - this.scale;
    return `${this.units < 0n ? '-' : ''}${digits.slice(0, point)}${this.scale > 0 ? '.' : ''}${digits.slice(point)}`;
  }

  private signedIfZero(isNegative: boolean): Decimal {
    return this.isZero() ? new Decimal(0n, this.scale, isNegative) : this;
  }

  private unitsAt(scale: number): bigint {
    return this.units * powerOfTen(scale - this.scale);
  }
}

function powerOfTen(exponent: number): bigint {
  return 10n ** BigInt(exponent);
}

function magnitude(value: bigint): bigint {
  return value < 0n ? -value : value;
}

function divideRounded(dividend: bigint, divisor: bigint, rounding: Rounding): bigint {
  const quotient = dividend / divisor;
  const twiceRemainder = 2n * magnitude(dividend % divisor);
  if (twiceRemainder === 0n) return quotient;
  const isNegative = dividend < 0n !== divisor < 0n;
  const away = quotient + (isNegative ? -1n : 1n);
  const pastHalf = twiceRemainder - magnitude(divisor);
  switch (rounding) {
    case 'ToEven':
      return pastHalf > 0n || (pastHalf === 0n && quotient % 2n !== 0n) ? away : quotient;
    case 'AwayFromZero':
      return pastHalf >= 0n ? away : quotient;
    case 'ToZero':
      return quotient;
    case 'ToNegativeInfinity':
      return isNegative ? away : quotient;
    case 'ToPositiveInfinity':
      return isNegative ? quotient : away;
  }
}
