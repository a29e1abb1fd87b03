import type { Machine } from '../../vm/machine';
import type { Routine, Thrown } from '../../vm/routine';
import type { ArrayValue, ObjectValue, Value } from '../../vm/values';
import type { Call } from '../declare';
import { formatError, required } from '../errors';
import { textOf } from '../protocols';
import { chargeText } from './comparison';
import { requireInvariant } from './culture';

interface FormatItem {
  readonly index: number;
  readonly alignment: number;
  readonly format: string | null;
  /** Just past its closing brace. */
  readonly end: number;
}

/** The parameter lists of a method that formats. */
export const formatParameters: readonly string[] = [
  'string format, object arg0',
  'string format, object arg0, object arg1',
  'string format, object arg0, object arg1, object arg2',
  'string format, params object[] args',
];

/** Formats the arguments of a method whose parameters are one of `formatParameters`, perhaps after a provider. */
export function formatArguments({ vm, method }: Call, values: readonly Value[]): Routine<string> {
  const hasProvider = method.parameters[0].type.keyword !== 'string';
  if (hasProvider) requireInvariant(values[0] as ObjectValue | null);
  const [format, ...rest] = values.slice(Number(hasProvider));
  const args = method.parameters.at(-1)?.isParams ? required(vm, rest[0] as ArrayValue | null, 'args').items : rest;
  return formatComposite(vm, format as string | null, args);
}

/** `string.Format`. The arguments are objects. */
function* formatComposite(vm: Machine, format: string | null, args: readonly Value[]): Routine<string> {
  const text = required(vm, format, 'format');
  chargeText(vm, text.length);
  let result = '';
  for (let at = 0; at < text.length; ) {
    const character = text[at];
    const isBrace = character === '{' || character === '}';
    if (!isBrace || text[at + 1] === character) {
      result += character;
      at += isBrace ? 2 : 1;
      continue;
    }
    if (character === '}' && at + 1 < text.length) {
      throw malformed(vm, at + 1, 'Unexpected closing brace without a corresponding opening brace.');
    }
    const item = readItem(vm, text, at + 1);
    if (item.index >= args.length) {
      throw formatError(
        vm,
        'Index (zero based) must be greater than or equal to zero and less than the size of the argument list.',
      );
    }
    result += aligned(vm, yield* textOf(vm, args[item.index], vm.core.of('object'), item.format), item.alignment);
    vm.checkLength(result.length);
    at = item.end;
  }
  return result;
}

export function aligned(vm: Machine, text: string, alignment: number): string {
  if (alignment === 0) return text;
  vm.checkLength(Math.abs(alignment));
  return alignment < 0 ? text.padEnd(-alignment) : text.padStart(alignment);
}

function readItem(vm: Machine, text: string, start: number): FormatItem {
  let at = start;
  const endsEarly = (): Thrown => malformed(vm, at, 'Format item ends prematurely.');
  const take = (pattern: RegExp): string => {
    pattern.lastIndex = at;
    const taken = pattern.exec(text)?.[0] ?? '';
    at += taken.length;
    if (at >= text.length) throw endsEarly();
    return taken;
  };
  const takeNumber = (): number => {
    const digits = take(/\d+ */y);
    if (digits === '') throw malformed(vm, at, 'Expected an ASCII digit.');
    return Number(digits);
  };
  const index = takeNumber();
  const comma = take(/, *-?/y);
  const alignment = comma === '' ? 0 : takeNumber() * (comma.endsWith('-') ? -1 : 1);
  const format = take(/:[^{}]*/y).slice(1) || null;
  if (text[at] !== '}') throw endsEarly();
  return { index, alignment, format, end: at + 1 };
}

function malformed(vm: Machine, offset: number, reason: string): Thrown {
  return formatError(vm, `Input string was not in a correct format. Failure to parse near offset ${offset}. ${reason}`);
}
