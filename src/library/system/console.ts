import { counterpartIn } from '../../compiler/symbols/dispatch';
import type { Machine } from '../../vm/machine';
import type { Routine } from '../../vm/routine';
import type { Value } from '../../vm/values';
import { type Call, defineEnum, defineType, hidden, member, type NativeType } from '../declare';
import { consoleStreamTypes, writeOverloads, writeTo } from './console-streams';

/** The writer that `SetOut` was given, or null. */
function redirection(vm: Machine): { writer: Value } {
  return vm.state(redirection, () => ({ writer: null }));
}

function write(call: Call, ...args: Value[]): Routine<void> | Routine {
  const { vm, method } = call;
  const { writer } = redirection(vm);
  if (writer === null) return writeTo(call, 'stdout', args);
  const textWriter = vm.core.named('System.IO.TextWriter');
  const same = counterpartIn(textWriter, method);
  if (!same) throw new Error(`TextWriter lacks an overload of ${method.definition.name} that Console has.`);
  return vm.callVirtual(same, textWriter, writer, ...args);
}

function numbered(names: string, first: number): Record<string, number> {
  return Object.fromEntries(names.split(' ').map((name, index) => [name, first + index]));
}

const noEffect = 'Does nothing here, as when output goes to a file.';

const consoleType = defineType(
  'System',
  'public static class Console',
  'The program’s input and output. Any thread may use it.',
  [
    ...writeOverloads.map(([name, list]) =>
      member(`public static void ${name}(${list})`, name === 'Write' ? 'Writes text.' : 'Writes a line.', write),
    ),
    hidden('private static readonly TextWriter standardOut = new ConsoleWriter("stdout");'),
    hidden(
      'private static TextWriter Redirected { get; set; }',
      ({ vm }) => redirection(vm).writer,
      ({ vm }, writer: Value) => {
        redirection(vm).writer = writer;
      },
    ),
    member('public static TextWriter Out => Redirected ?? standardOut;', 'Standard output.'),
    member('public static TextWriter Error { get; private set; } = new ConsoleWriter("stderr");', 'Standard error.'),
    member('public static TextReader In { get; private set; } = new ConsoleReader();', 'Standard input.'),
    member(
      'public static void SetOut(TextWriter newOut) => Redirected = SyncTextWriter.Around(newOut ?? throw new ArgumentNullException("newOut"));',
      'Sends output elsewhere.',
    ),
    member(
      'public static void SetError(TextWriter newError) => Error = SyncTextWriter.Around(newError ?? throw new ArgumentNullException("newError"));',
      'Sends errors elsewhere.',
    ),
    member(
      'public static void SetIn(TextReader newIn) => In = newIn ?? throw new ArgumentNullException("newIn");',
      'Takes input from elsewhere.',
    ),
    member('public static string ReadLine() => In.ReadLine();', 'A line of input; null at its end.'),
    member('public static int Read() => In.Read();', 'A character of input; -1 at its end.'),
    member(
      'public static ConsoleKeyInfo ReadKey() => ReadKey(false);',
      'The next character of input as a key; Enter at its end.',
    ),
    member(
      'public static ConsoleKeyInfo ReadKey(bool intercept) => ConsoleKeyInfo.Of(Read());',
      'The next character of input as a key; Enter at its end.',
    ),
    member('public static bool KeyAvailable => In.Peek() >= 0;', 'Whether input is left.'),
    ...['Foreground', 'Background'].map((side) =>
      member(
        `public static ConsoleColor ${side}Color { get; set; } = (ConsoleColor)(-1);`,
        'Remembered, but not shown.',
      ),
    ),
    member(
      'public static void ResetColor() { ForegroundColor = BackgroundColor = (ConsoleColor)(-1); }',
      'Forgets both colours.',
    ),
    ...['Output', 'Input'].map((side) =>
      member(
        `public static Encoding ${side}Encoding { get; set; } = Encoding.Default;`,
        'Remembered; text is always Unicode here.',
      ),
    ),
    member(
      'public static string Title { get => throw new PlatformNotSupportedException(); set { } }',
      'May be set, to no effect.',
    ),
    member(
      'public static bool CursorVisible { get => throw new PlatformNotSupportedException(); set { } }',
      'May be set, to no effect.',
    ),
    member('public static void Clear() { }', noEffect),
    member('public static void Beep() { }', noEffect),
    member('public static void SetCursorPosition(int left, int top) { }', noEffect),
    ...['Left', 'Top'].map((side) =>
      member(`public static int Cursor${side} { get => 0; set { } }`, 'Always 0, as when output goes to a file.'),
    ),
    ...['Input', 'Output', 'Error'].map((stream) =>
      member(`public static bool Is${stream}Redirected => true;`, 'Always true: there is no terminal.'),
    ),
    member(
      'public static event ConsoleCancelEventHandler CancelKeyPress { add { } remove { } }',
      'Never raised: nobody can press Ctrl+C.',
    ),
  ],
);

const keyInfo = defineType('System', 'public readonly struct ConsoleKeyInfo', 'A key that was pressed.', [
  hidden('private ConsoleKeyInfo(char keyChar, ConsoleKey key) { KeyChar = keyChar; Key = key; }'),
  hidden(`internal static ConsoleKeyInfo Of(int code) {
    char typed = code < 0 || code == '\\n' ? '\\r' : (char)code;
    bool isNamed = char.IsAsciiLetterOrDigit(typed) || "\\b\\t\\r\\u001b ".Contains(typed);
    return new ConsoleKeyInfo(typed, isNamed ? (ConsoleKey)char.ToUpper(typed) : ConsoleKey.None);
  }`),
  member('public char KeyChar { get; }', 'Its character.'),
  member('public ConsoleKey Key { get; }', 'Which key it is.'),
]);

export const consoleTypes: readonly NativeType[] = [
  consoleType,
  keyInfo,
  ...consoleStreamTypes,
  defineEnum(
    'System',
    'public enum ConsoleColor',
    'A colour of console text.',
    numbered(
      'Black DarkBlue DarkGreen DarkCyan DarkRed DarkMagenta DarkYellow Gray DarkGray Blue Green Cyan Red Magenta Yellow White',
      0,
    ),
  ),
  defineEnum('System', 'public enum ConsoleKey', 'A key of the keyboard.', {
    None: 0,
    Enter: 13,
    Escape: 27,
    ...numbered('Backspace Tab', 8),
    ...numbered('Spacebar PageUp PageDown End Home LeftArrow UpArrow RightArrow DownArrow', 32),
    ...numbered('D0 D1 D2 D3 D4 D5 D6 D7 D8 D9', 48),
    ...numbered('A B C D E F G H I J K L M N O P Q R S T U V W X Y Z', 65),
  }),
  defineType(
    'System',
    'public delegate void ConsoleCancelEventHandler(object sender, ConsoleCancelEventArgs e)',
    'Handles Ctrl+C.',
  ),
  defineType('System', 'public sealed class ConsoleCancelEventArgs : EventArgs', 'The data of Ctrl+C.', [
    hidden('private ConsoleCancelEventArgs() { }'),
    member('public bool Cancel { get; set; }', 'Whether the program goes on.'),
  ]),
];
