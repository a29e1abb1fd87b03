/** Members that many types have in the same form. */
import type { Machine } from '../../vm/machine';
import { Box, type ObjectValue, type Ref, type Reference, type Value } from '../../vm/values';
import { type Call, type LibraryMember, member } from '../declare';
import { argumentError, required } from '../errors';
import { requireInvariant } from '../text/culture';

export const docs = {
  equals: 'Whether the two are equal.',
  hash: 'A number that equal values share.',
  compare: 'Negative if it comes before the other, positive if after.',
  text: 'Its text.',
  formatted: 'Its text in a format.',
  parse: 'Reads one from text.',
  tryParse: 'Reads one from text, or gives false.',
} as const;

/** How the values of a struct compare. Two are equal when neither comes first. */
export interface Order<Self extends Value> {
  compare(call: Call, a: Self, b: Self): number;
  hash(call: Call, value: Self): number;
}

export function orderInterfaces(name: string): string {
  return `IComparable, IComparable<${name}>, IEquatable<${name}>`;
}

/** The members of `orderInterfaces`, with the overrides of `Equals` and `GetHashCode`. */
export function orderMembers<Self extends Value>(name: string, order: Order<Self>): LibraryMember[] {
  const isSameType = ({ method }: Call, other: Reference | null): other is Box =>
    other instanceof Box && other.type === method.owner;
  return [
    member(`public bool Equals(${name} obj)`, docs.equals, (call, a: Self, b: Self) => order.compare(call, a, b) === 0),
    member(
      'public override bool Equals(object obj)',
      docs.equals,
      (call, self: Self, other: Reference | null) =>
        isSameType(call, other) && order.compare(call, self, other.value as Self) === 0,
    ),
    member('public override int GetHashCode()', docs.hash, order.hash),
    member(`public int CompareTo(${name} value)`, docs.compare, order.compare),
    member('public int CompareTo(object value)', docs.compare, (call, self: Self, other: Reference | null) => {
      if (other === null) return 1;
      if (isSameType(call, other)) return order.compare(call, self, other.value as Self);
      throw argumentError(call.vm, `Object must be of type ${call.method.owner.definition.name}.`);
    }),
  ];
}

const relations: Readonly<Record<string, (order: number) => boolean>> = {
  '==': (order) => order === 0,
  '!=': (order) => order !== 0,
  '<': (order) => order < 0,
  '<=': (order) => order <= 0,
  '>': (order) => order > 0,
  '>=': (order) => order >= 0,
};

export function orderOperators<Self extends Value>(name: string, order: Order<Self>): LibraryMember[] {
  return Object.entries(relations).map(([symbol, holds]) =>
    member(
      `public static bool operator ${symbol}(${name} left, ${name} right)`,
      'Compares the two.',
      (call, a: Self, b: Self) => holds(order.compare(call, a, b)),
    ),
  );
}

/** `ToString` with and without a format and a provider, which is `IFormattable`. */
export function formatMembers<Self extends Value>(
  format: (vm: Machine, value: Self, format: string | null) => string,
  hasProviderOnlyOverload = true,
): LibraryMember[] {
  const body = ({ vm }: Call, self: Self, text: string | null = null, provider?: ObjectValue | null): string => {
    requireInvariant(provider);
    return format(vm, self, text);
  };
  const providerOnly = member(
    'public string ToString(IFormatProvider provider)',
    docs.text,
    (call, self: Self, provider: ObjectValue | null) => body(call, self, null, provider),
  );
  return [
    member('public override string ToString()', docs.text, body),
    member('public string ToString(string format)', docs.formatted, body),
    member('public string ToString(string format, IFormatProvider provider)', docs.formatted, body),
    ...(hasProviderOnlyOverload ? [providerOnly] : []),
  ];
}

/** Why text could not be read: the exception that `Parse` throws, and `TryParse` does not. */
export class Unparsed {
  constructor(
    readonly message: string,
    readonly exception: 'System.FormatException' | 'System.OverflowException' = 'System.FormatException',
  ) {}
}

export function parsedOrThrow<Result extends Value>(vm: Machine, result: Result | Unparsed): Result {
  if (result instanceof Unparsed) throw vm.raise(result.exception, result.message);
  return result;
}

/**
 * `Parse` and `TryParse` for a list of parameters that begins with the text. `parse` gets the later arguments, except
 * for an `IFormatProvider`.
 */
export function parseMembers(
  name: string,
  parameters: string,
  parse: (vm: Machine, text: string, ...options: never[]) => Value | Unparsed,
  method = 'Parse',
): LibraryMember[] {
  const [first, ...later] = parameters.split(', ');
  const providerAt = later.findIndex((parameter) => parameter.startsWith('IFormatProvider'));
  const run = (vm: Machine, text: string, options: Value[]): Value | Unparsed => {
    if (providerAt >= 0) requireInvariant(options.splice(providerAt, 1)[0] as ObjectValue | null);
    return parse(vm, text, ...(options as never[]));
  };
  return [
    member(
      `public static ${name} ${method}(${parameters})`,
      docs.parse,
      ({ vm }, text: string | null, ...options: Value[]) =>
        parsedOrThrow(vm, run(vm, required(vm, text, first.replace('string ', '')), options)),
    ),
    member(
      `public static bool Try${method}(${parameters}, out ${name} result)`,
      docs.tryParse,
      (call, text: string | null, ...options: Value[]) => {
        const variable = options.pop() as Ref;
        const result = text === null ? undefined : run(call.vm, text, options);
        const failed = result === undefined || result instanceof Unparsed;
        variable.set(failed ? call.vm.defaultOf(call.method.owner) : result);
        return !failed;
      },
    ),
  ];
}
