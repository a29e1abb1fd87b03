/** The readers and writers behind `Console.In`, `Out` and `Error`. Their `Async` methods block, as .NET's do. */
import type { Stream } from '../../runtime/trace';
import type { Routine } from '../../vm/routine';
import type { ArrayValue, ObjectValue, Value } from '../../vm/values';
import { type Call, defineType, hidden, type LibraryMember, type NativeType } from '../declare';
import { textOf } from '../protocols';
import { asText } from '../text/characters';
import { formatArguments, formatParameters } from '../text/composite-format';

const valueTypes = ['string', 'object', 'char', 'bool', 'int', 'uint', 'long', 'ulong', 'float', 'double', 'decimal'];

/** The overloads that `Console` and `TextWriter` share, as name and parameters. */
export const writeOverloads: readonly (readonly [string, string])[] = [
  ['WriteLine', ''],
  ...['Write', 'WriteLine'].flatMap((name) =>
    [...valueTypes.map((type) => `${type} value`), 'char[] buffer', ...formatParameters].map(
      (list) => [name, list] as const,
    ),
  ),
];

/** Runs one of `writeOverloads` as a single write, so that lines from different threads never mix. */
export function* writeTo(call: Call, stream: Stream, args: readonly Value[]): Routine<void> {
  const { vm, runtime, method } = call;
  let text = '';
  if (args.length > 1) text = yield* formatArguments(call, args);
  else if (args.length === 1) {
    const { type } = method.parameters[0];
    text = type.kind === 'array' ? asText(args[0] as ArrayValue | null) : yield* textOf(vm, args[0], type, null);
  }
  yield* runtime.write(stream, method.definition.name === 'WriteLine' ? `${text}\n` : text);
}

function namesOf(parameters: string): string {
  return parameters.match(/\w+(?=,|$)/g)?.join(', ') ?? '';
}

const blockingAsyncMembers: readonly LibraryMember[] = [
  ...['Write', 'WriteLine'].flatMap((name) =>
    ['char value', 'string value', 'char[] buffer, int index, int count'].map((list) =>
      hidden(`public override Task ${name}Async(${list}) { ${name}(${namesOf(list)}); return Task.CompletedTask; }`),
    ),
  ),
  hidden('public override Task FlushAsync() { Flush(); return Task.CompletedTask; }'),
];

const consoleWriter = defineType('System.IO', 'internal sealed class ConsoleWriter : TextWriter', '', [
  hidden('private readonly string stream;'),
  hidden('public ConsoleWriter(string stream) { this.stream = stream; }'),
  hidden('public override Encoding Encoding => Console.OutputEncoding;'),
  ...writeOverloads.map(([name, list]) =>
    hidden(`public override void ${name}(${list})`, (call, self: ObjectValue, ...args: Value[]) =>
      writeTo(call, call.vm.getField(self, 'stream') as Stream, args),
    ),
  ),
  ...['Write', 'WriteLine'].map((name) =>
    hidden(
      `public override void ${name}(char[] buffer, int index, int count) => ${name}(new string(buffer, index, count));`,
    ),
  ),
  ...blockingAsyncMembers,
]);

const syncWriter = defineType('System.IO', 'internal sealed class SyncTextWriter : TextWriter', '', [
  hidden('private readonly TextWriter inner;'),
  hidden('private SyncTextWriter(TextWriter inner) { this.inner = inner; }'),
  hidden(`public static TextWriter Around(TextWriter writer) =>
    writer is ConsoleWriter || writer is SyncTextWriter ? writer : new SyncTextWriter(writer);`),
  hidden('public override Encoding Encoding => inner.Encoding;'),
  ...[...writeOverloads, ['Flush', '']].map(([name, list]) =>
    hidden(`public override void ${name}(${list}) { lock (this) inner.${name}(${namesOf(list)}); }`),
  ),
  ...blockingAsyncMembers,
]);

function reading(read: (stdin: Call['runtime']['stdin']) => Value): (call: Call) => Routine {
  return function* ({ runtime }) {
    yield* runtime.sync(runtime.stdin);
    return read(runtime.stdin);
  };
}

const consoleReader = defineType('System.IO', 'internal sealed class ConsoleReader : TextReader', '', [
  hidden('public ConsoleReader() { }'),
  hidden(
    'public override int Peek()',
    reading((stdin) => stdin.peek()),
  ),
  hidden(
    'public override int Read()',
    reading((stdin) => stdin.read()),
  ),
  hidden(
    'public override string ReadLine()',
    reading((stdin) => stdin.readLine()),
  ),
  hidden(
    'public override string ReadToEnd()',
    reading((stdin) => stdin.readToEnd()),
  ),
  ...['ReadLine', 'ReadToEnd'].map((name) =>
    hidden(`public override Task<string> ${name}Async() => Task.FromResult(${name}());`),
  ),
]);

export const consoleStreamTypes: readonly NativeType[] = [consoleWriter, syncWriter, consoleReader];
