/** Types of the base library that only programs with windows use. */
import { defineType, hidden, member, type NativeType } from '../declare';

export const colors = 'Black Blue Gray Green LightGray LightGreen Orange Red Transparent White Yellow'.split(' ');

function pair(
  name: string,
  doc: string,
  type: string,
  [first, second]: readonly string[],
  separator: string,
): NativeType {
  const [one, two] = [first, second].map((part) => part.toLowerCase());
  return defineType('System.Drawing', `public struct ${name}`, doc, [
    member(`public ${name}(${type} ${one}, ${type} ${two}) { ${first} = ${one}; ${second} = ${two}; }`, 'Makes one.'),
    ...[first, second].map((part) => member(`public ${type} ${part} { get; set; }`, 'One of its two numbers.')),
    member(
      `public override string ToString() => "{${first}=" + ${first} + "${separator}${second}=" + ${second} + "}";`,
      'Its numbers.',
    ),
  ]);
}

/** What the code that a form's designer writes needs. */
const designerTypes = [
  pair('Point', 'A place.', 'int', ['X', 'Y'], ','),
  pair('Size', 'A width and a height.', 'int', ['Width', 'Height'], ', '),
  pair('SizeF', 'A width and a height.', 'float', ['Width', 'Height'], ', '),
  defineType('System.Drawing', 'public struct Color', 'A colour, known by its name.', [
    hidden('private string name;'),
    member('public string Name => name ?? "0";', 'What it is called.'),
    ...colors.map((color) =>
      member(`public static Color ${color} => new Color { name = "${color}" };`, 'That colour.'),
    ),
    member(
      'public static bool operator ==(Color left, Color right) => left.name == right.name;',
      'Whether they are the same.',
    ),
    member(
      'public static bool operator !=(Color left, Color right) => left.name != right.name;',
      'Whether they differ.',
    ),
    member('public override string ToString() => $"Color [{name ?? "Empty"}]";', 'Its name.'),
  ]),
  defineType(
    'System.ComponentModel',
    'public interface IContainer : IDisposable',
    'Holds the parts of a form that are no controls.',
  ),
];

export const uiBaseTypes: readonly NativeType[] = [
  ...designerTypes,
  defineType(
    'System.ComponentModel',
    'public delegate void CancelEventHandler(object sender, CancelEventArgs e)',
    'May call something off.',
  ),
  defineType(
    'System.Threading',
    'public delegate void ThreadExceptionEventHandler(object sender, ThreadExceptionEventArgs e)',
    'Learns of an exception that a message let out.',
  ),
  defineType('System.Threading', 'public class ThreadExceptionEventArgs : EventArgs', 'The data of that event.', [
    member('public ThreadExceptionEventArgs(Exception t) { Exception = t; }', 'Makes one.'),
    member('public Exception Exception { get; }', 'What nothing caught.'),
  ]),
  defineType('System.Windows.Input', 'public interface ICommand', 'What a button does.', [
    member('bool CanExecute(object parameter)', 'Whether it can run now.'),
    member('void Execute(object parameter)', 'Runs it.'),
    member('event EventHandler CanExecuteChanged;', 'Raised when it should be asked again.'),
  ]),
];
