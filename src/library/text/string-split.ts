import { sizes } from '../../vm/limits';
import { ArrayValue } from '../../vm/values';
import { type Call, defineEnum, type LibraryMember } from '../declare';
import { nonNegative } from '../errors';
import { overloads } from '../overloads';
import { asText, type Characters, trimmed } from './characters';
import { isWhiteSpace } from './comparison';

const splitOptions = { None: 0, RemoveEmptyEntries: 1, TrimEntries: 2 } as const;

interface Split {
  readonly self: string;
  readonly separator: Characters | null;
  readonly count?: number;
  readonly options?: number;
}

/** The start and end of each separator. A null or empty array of separators means white space; such a string means none. */
function* findSeparators(text: string, separators: readonly string[]): Iterable<[number, number]> {
  for (let at = 0; at < text.length; ) {
    const length =
      separators.length === 0
        ? Number(isWhiteSpace(text.charCodeAt(at)))
        : (separators.find((separator) => separator !== '' && text.startsWith(separator, at))?.length ?? 0);
    if (length > 0) yield [at, at + length];
    at += length || 1;
  }
}

function split({ vm, method }: Call, { self, separator, count = Infinity, options = 0 }: Split): ArrayValue {
  nonNegative(vm, count, 'count');
  const list = separator instanceof ArrayValue ? separator.items.map((item) => asText(item as Characters | null)) : [];
  const separators = method.parameters[0].type.kind === 'array' ? list : [asText(separator)];
  vm.charge(self.length * (separators.length || 1));
  const entry = (start: number, end?: number): string =>
    options & splitOptions.TrimEntries ? trimmed(self.slice(start, end)) : self.slice(start, end);
  const isKept = (text: string): boolean => text !== '' || !(options & splitOptions.RemoveEmptyEntries);
  const entries: string[] = [];
  let start = 0;
  for (const [from, to] of count > 1 ? findSeparators(self, separators) : []) {
    vm.spend(sizes.substring);
    const text = entry(start, from);
    if (isKept(text) && entries.length === count - 1) break;
    if (isKept(text)) entries.push(text);
    start = to;
  }
  if (count > 0 && isKept(entry(start))) entries.push(entry(start));
  return vm.newArray(vm.core.of('string'), entries);
}

export const stringSplitMembers: readonly LibraryMember[] = overloads(
  'public string[] Split',
  [
    'params char[] separator',
    'char[] separator, int count',
    ...['char', 'string'].flatMap((type) =>
      ['', ', int count'].flatMap((count) => [
        `${type} separator${count}, StringSplitOptions options = StringSplitOptions.None`,
        `${type}[] separator${count}, StringSplitOptions options`,
      ]),
    ),
  ],
  'The parts between separators.',
  split,
);

export const splitOptionsType = defineEnum(
  'System',
  '[Flags] public enum StringSplitOptions',
  'What Split does with each part.',
  splitOptions,
);
