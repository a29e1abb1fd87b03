import type { Decimal } from '../numerics/decimal';

/** As the VM holds it: `long` and `ulong` are bigints; other numbers, and `char`, are numbers; an enum is its number. */
export type ConstantValue = null | boolean | number | bigint | string | Decimal;
