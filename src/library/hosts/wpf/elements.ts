/** The base classes of WPF's controls, and its events. A control holds its values and checks its thread. */
import { defineEnum, defineType, hidden, type LibraryMember, member, type NativeType } from '../../declare';
import { colors } from '../base-types';

export const windowsNamespace = 'System.Windows';
export const controlsNamespace = 'System.Windows.Controls';

/** A property that only the UI thread may read or write. `write` is the statements of its setter. */
export function guarded(type: string, name: string, doc: string, read: string, write: string): LibraryMember {
  const check = `Verify("${name}");`;
  return member(`public ${type} ${name} { get { ${check} return ${read}; } set { ${check} ${write} } }`, doc);
}

/** Such a property with a field of its own. `after` runs once it has been set. */
export function stored(type: string, name: string, doc: string, initial = 'default', after = ''): LibraryMember[] {
  return [
    hidden(`private ${type} stored${name} = ${initial};`),
    guarded(type, name, doc, `stored${name}`, `stored${name} = value; ${after}`),
  ];
}

const baseTypes = [
  defineType(
    windowsNamespace,
    'public class DependencyObject : DispatcherObject',
    'An object whose properties only its own thread may use.',
    [
      member(
        `public DependencyObject() {
        if (Ui.IsCurrent()) return;
        Ui.NoteTrespass("a control's constructor");
        throw new InvalidOperationException("The calling thread must be STA, because many UI components require this.");
      }`,
        'Makes one that belongs to the UI thread.',
      ),
      hidden(
        'internal void Verify(string member) { if (!Ui.IsCurrent()) System.Windows.Threading.Dispatcher.Verify(GetType().Name + "." + member); }',
      ),
    ],
  ),
  defineType(windowsNamespace, 'public class UIElement : DependencyObject', 'Something in a window.', [
    hidden('internal readonly Widget Widget;'),
    hidden('internal virtual string Look => "panel";'),
    member('public UIElement() { Widget = new Widget(Look, GetType().Name); }', 'Makes one.'),
    guarded(
      'bool',
      'IsEnabled',
      'Whether it, and all that holds it, answers to the user.',
      'Widget.IsUsable',
      'Widget.IsEnabled = value;',
    ),
    ...stored(
      'Visibility',
      'Visibility',
      'Whether it is shown.',
      'default',
      'Widget.IsVisible = value == Visibility.Visible;',
    ),
    hidden('internal virtual void Raise(RoutedEventArgs e) { }'),
    member(
      'public void RaiseEvent(RoutedEventArgs e) { Verify("RaiseEvent"); e.Source = this; Raise(e); }',
      'Calls the handlers of an event at once, even if the control is disabled.',
    ),
  ]),
  defineType(windowsNamespace, 'public class FrameworkElement : UIElement', 'Something in a window that has a name.', [
    guarded('string', 'Name', 'What it is called.', 'Widget.Name', 'Widget.Name = value ?? "";'),
    ...stored('object', 'Tag', 'Anything that you like.'),
    ...stored('object', 'DataContext', 'Its view model. Nothing is bound to it here.'),
    ...['Foreground', 'Background'].flatMap((name) =>
      stored('System.Windows.Media.Brush', name, 'Has no effect here.'),
    ),
    ...stored('double', 'Width', 'Has no effect here.', 'double.NaN'),
    ...stored('double', 'Height', 'Has no effect here.', 'double.NaN'),
  ]),
  defineType(controlsNamespace, 'public class Control : FrameworkElement', 'The base of most controls.'),
  defineType(controlsNamespace, 'public class ContentControl : Control', 'A control that shows one thing.', [
    ...stored(
      'object',
      'Content',
      'What it shows.',
      'default',
      'if (value is UIElement child) child.Widget.Parent = Widget; else ShowContent(value);',
    ),
    hidden('internal virtual void ShowContent(object content) { Widget.Text = content?.ToString() ?? ""; }'),
  ]),
];

const eventTypes = [
  defineType(windowsNamespace, 'public sealed class RoutedEvent', 'Names an event.', [
    hidden('internal RoutedEvent() { }'),
  ]),
  defineType(windowsNamespace, 'public class RoutedEventArgs : EventArgs', 'What a handler is told about an event.', [
    member('public RoutedEventArgs() { }', 'Makes one.'),
    member('public RoutedEventArgs(RoutedEvent routedEvent) { RoutedEvent = routedEvent; }', 'Makes one for an event.'),
    member('public RoutedEvent RoutedEvent { get; set; }', 'Which event it is.'),
    member('public object Source { get; set; }', 'The control that raised it.'),
  ]),
  defineType(
    windowsNamespace,
    'public delegate void RoutedEventHandler(object sender, RoutedEventArgs e)',
    'Handles an event of a control.',
  ),
];

const mediaNamespace = `${windowsNamespace}.Media`;

const mediaTypes = [
  defineType(mediaNamespace, 'public sealed class Brush', 'A colour to paint with.', [hidden('internal Brush() { }')]),
  defineType(
    mediaNamespace,
    'public static class Brushes',
    'The usual colours.',
    colors.map((color) => member(`public static Brush ${color} { get; } = new Brush();`, 'That colour.')),
  ),
];

export const elementTypes: readonly NativeType[] = [
  ...mediaTypes,
  ...baseTypes,
  ...eventTypes,
  defineEnum(windowsNamespace, 'public enum Visibility : byte', 'Whether something is shown.', {
    Visible: 0,
    Hidden: 1,
    Collapsed: 2,
  }),
];
