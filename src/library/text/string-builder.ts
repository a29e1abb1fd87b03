import type { Routine } from '../../vm/routine';
import { ArrayValue, ObjectValue, type Value } from '../../vm/values';
import { type Call, defineType, type LibraryMember, member } from '../declare';
import { argumentOutOfRange, indexOutOfRange, nonNegative, rangeMessages, required } from '../errors';
import { overloads } from '../overloads';
import { textNow, textOf } from '../protocols';
import { numberKeywords } from '../system/numbers/number-members';
import { asText, type Characters, made, repeated } from './characters';
import { stringComparisons } from './comparison';
import { formatArguments, formatParameters } from './composite-format';
import { replaced, substring } from './string';

const longestTail = 1024;

/** JavaScript copies a joined string whole when it is next read, so the end, where the work is, is kept apart. */
export class StringBuilderObject extends ObjectValue {
  private head = '';
  private tail = '';

  get text(): string {
    return this.head + this.tail;
  }

  set text(text: string) {
    this.head = text;
    this.tail = '';
  }

  get length(): number {
    return this.head.length + this.tail.length;
  }

  set length(length: number) {
    const inTail = length - this.head.length;
    if (inTail < 0) this.text = this.head.slice(0, length);
    else this.tail = this.tail.slice(0, inTail).padEnd(inTail, '\0');
  }

  append(text: string): void {
    if (this.tail.length > longestTail) this.text = this.head + this.tail;
    this.tail += text;
  }

  codeAt(index: number): number {
    return index < this.head.length ? this.head.charCodeAt(index) : this.tail.charCodeAt(index - this.head.length);
  }
}

type Self = StringBuilderObject;

function lengthOf({ runtime }: Call, self: Self): number {
  runtime.access(self, false, 'StringBuilder');
  return self.length;
}

function read(call: Call, self: Self): string {
  call.vm.charge(lengthOf(call, self) >> 9);
  return self.text;
}

function prepareWrite({ vm, runtime }: Call, self: Self, length: number): void {
  runtime.access(self, true, 'StringBuilder');
  vm.checkLength(length);
}

function write(call: Call, self: Self, text: string): Self {
  prepareWrite(call, self, text.length);
  self.text = text;
  return self;
}

function append(call: Call, self: Self, text: string): Self {
  prepareWrite(call, self, self.length + text.length);
  self.append(text);
  return self;
}

function splice(call: Call, self: Self, start: number, length: number, text: string): Self {
  return write(call, self, made(call.vm, self.text.slice(0, start) + text + self.text.slice(start + length)));
}

function insert(call: Call, self: Self, index: number, text: string): Self {
  if (index < 0 || index > self.length) throw argumentOutOfRange(call.vm, 'index', rangeMessages.upToLength);
  return splice(call, self, index, 0, text);
}

/** Passes on the text of the method's last argument. */
function withText<Result>({ vm, method }: Call, value: Value, use: (text: string) => Result): Result | Routine<Result> {
  const { type } = method.parameters[method.parameters.length - 1];
  const text = type.kind === 'array' && value instanceof ArrayValue ? asText(value) : textNow(vm, value, type);
  if (text !== undefined) return use(text);
  return (function* (): Routine<Result> {
    return use(yield* textOf(vm, value, type));
  })();
}

function appendPart(call: Call, self: Self, value: Characters | null, start: number, count: number): Self {
  const { vm, method } = call;
  nonNegative(vm, start, 'startIndex');
  if (nonNegative(vm, count, method.parameters[2].name) === 0) return self;
  const text = asText(required(vm, value, 'value'));
  if (start + count > text.length) {
    throw argumentOutOfRange(vm, typeof value === 'string' ? 'startIndex' : 'charCount', rangeMessages.upToLength);
  }
  return append(call, self, made(vm, text.slice(start, start + count)));
}

function valueMembers(type: string): LibraryMember[] {
  return [
    member(`public StringBuilder Append(${type} value)`, 'Adds text at the end.', (call, self: Self, value: Value) =>
      withText(call, value, (text) => append(call, self, text)),
    ),
    member(
      `public StringBuilder Insert(int index, ${type} value)`,
      'Puts text in at an index.',
      (call, self: Self, index: number, value: Value) =>
        withText(call, value, (text) => insert(call, self, index, text)),
    ),
  ];
}

function* appendFormat(call: Call, self: Self, ...values: Value[]): Routine {
  return append(call, self, yield* formatArguments(call, values));
}

export const stringBuilderType = defineType(
  'System.Text',
  'public sealed class StringBuilder',
  'Text that can change. It is not thread-safe.',
  [
    ...overloads(
      'public StringBuilder',
      ['', 'int capacity', 'string value', 'string value, int capacity'],
      'Makes one.',
      ({ vm }, { self, value, capacity = 0 }: { self: Self; value?: string | null; capacity?: number }) => {
        nonNegative(vm, capacity, 'capacity');
        self.text = value ?? '';
      },
    ),
    member(
      'public int Length { get; set; }',
      'How many characters it holds.',
      lengthOf,
      (call, self: Self, length: number) => {
        prepareWrite(call, self, nonNegative(call.vm, length, 'value'));
        self.length = length;
      },
    ),
    member(
      'public char this[int index] { get; set; }',
      'The character at an index.',
      (call, self: Self, index: number) => {
        if (index < 0 || index >= lengthOf(call, self)) throw indexOutOfRange(call.vm);
        return self.codeAt(index);
      },
      (call, self: Self, index: number, code: number) => {
        if (index < 0 || index >= self.length) throw argumentOutOfRange(call.vm, 'index', rangeMessages.belowLength);
        splice(call, self, index, 1, asText(code));
      },
    ),
    ...['string', 'char', 'char[]', 'bool', 'object', ...numberKeywords].flatMap(valueMembers),
    member(
      'public StringBuilder Append(char value, int repeatCount)',
      'Adds a character several times.',
      (call, self: Self, code: number, count: number) =>
        append(call, self, repeated(call.vm, asText(code), nonNegative(call.vm, count, 'repeatCount'))),
    ),
    member(
      'public StringBuilder Append(string value, int startIndex, int count)',
      'Adds a part of a string.',
      appendPart,
    ),
    member(
      'public StringBuilder Append(char[] value, int startIndex, int charCount)',
      'Adds some characters.',
      appendPart,
    ),
    ...['', 'string value'].map((parameter) =>
      member(
        `public StringBuilder AppendLine(${parameter})`,
        'Adds a line.',
        (call, self: Self, value?: string | null) => append(call, self, `${value ?? ''}\n`),
      ),
    ),
    ...['', 'IFormatProvider provider, '].flatMap((provider) =>
      formatParameters.map((parameters) =>
        member(
          `public StringBuilder AppendFormat(${provider}${parameters})`,
          'Adds what string.Format gives.',
          appendFormat,
        ),
      ),
    ),
    ...['string', 'char'].flatMap((type) =>
      [
        `(${type} separator, params object[] values)`,
        `(${type} separator, params string[] values)`,
        `<T>(${type} separator, IEnumerable<T> values)`,
      ].map((rest) =>
        member(
          `public StringBuilder AppendJoin${rest} => Append(string.Join(separator, values));`,
          'Adds what string.Join gives.',
        ),
      ),
    ),
    member(
      'public StringBuilder Remove(int startIndex, int length)',
      'Removes a part.',
      (call, self: Self, start: number, length: number) => {
        if (nonNegative(call.vm, length, 'length') + nonNegative(call.vm, start, 'startIndex') > self.length) {
          throw argumentOutOfRange(call.vm, 'length', rangeMessages.upToLength);
        }
        return splice(call, self, start, length, '');
      },
    ),
    ...['string oldValue, string newValue', 'char oldChar, char newChar'].map((parameters) =>
      member(
        `public StringBuilder Replace(${parameters})`,
        'Replaces every occurrence.',
        (call, self: Self, old: Characters | null, replacement: Characters | null) =>
          write(call, self, replaced(call.vm, self.text, old, replacement, stringComparisons.Ordinal)),
      ),
    ),
    member('public StringBuilder Clear()', 'Removes everything.', (call, self: Self) => write(call, self, '')),
    member(
      'public bool Equals(StringBuilder sb) => sb != null && sb.ToString() == ToString();',
      'Whether they hold the same text.',
    ),
    member('public override string ToString()', 'The text that it holds.', read),
    member(
      'public string ToString(int startIndex, int length)',
      'A part of the text.',
      (call, self: Self, start: number, length: number) => substring(call.vm, read(call, self), start, length),
    ),
  ],
  { allocate: (type) => new StringBuilderObject(type) },
);
