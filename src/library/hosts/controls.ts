/** Stand-ins for a few WPF controls. They hold their values and check their thread; nothing is drawn. */
import type { ObjectValue } from '../../vm/values';
import { defineEnum, defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';
import { uiOf, verifyAccess } from './dispatcher';

const windows = 'System.Windows';
const controls = 'System.Windows.Controls';

/** A property that only the UI thread may read or write. `stored` is the value that setting it keeps. */
function owned(type: string, name: string, doc: string, initial = 'default', stored = 'value'): LibraryMember[] {
  const check = `Verify("${name}");`;
  return [
    hidden(`private ${type} stored${name} = ${initial};`),
    member(
      `public ${type} ${name} { get { ${check} return stored${name}; } set { ${check} stored${name} = ${stored}; } }`,
      doc,
    ),
  ];
}

function control(header: string, doc: string, members: readonly LibraryMember[], namespace = controls): NativeType {
  return defineType(namespace, `public ${header}`, doc, members);
}

const baseTypes = [
  control(
    'class DependencyObject : DispatcherObject',
    'An object whose properties only its own thread may use.',
    [
      member('public DependencyObject()', 'Makes one that belongs to the UI thread.', (call) => {
        if (uiOf(call).holder === call.runtime.thread) return;
        call.runtime.record({ kind: 'cross-thread-access', member: "a control's constructor", at: call.runtime.here });
        throw call.vm.raise(
          'System.InvalidOperationException',
          'The calling thread must be STA, because many UI components require this.',
        );
      }),
      hidden('internal void Verify(string property)', (call, self: ObjectValue, property: string) =>
        verifyAccess(call, `${self.type.definition.name}.${property}`),
      ),
    ],
    windows,
  ),
  control(
    'class UIElement : DependencyObject',
    'Something in a window.',
    [
      ...owned('bool', 'IsEnabled', 'Whether it answers to the user.', 'true'),
      ...owned('Visibility', 'Visibility', 'Whether it is shown.'),
      hidden('internal virtual void Raise(RoutedEventArgs e) { }'),
      member(
        'public void RaiseEvent(RoutedEventArgs e) { Verify("RaiseEvent"); e.Source = this; Raise(e); }',
        'Calls the handlers of an event, as a click would.',
      ),
    ],
    windows,
  ),
  control(
    'class FrameworkElement : UIElement',
    'Something in a window that has a name.',
    [...owned('string', 'Name', 'What it is called.', '""'), ...owned('object', 'Tag', 'Anything that you like.')],
    windows,
  ),
  control('class Control : FrameworkElement', 'The base of most controls.', []),
  control(
    'class ContentControl : Control',
    'A control that shows one thing.',
    owned('object', 'Content', 'What it shows.'),
  ),
];

const eventTypes = [
  control('sealed class RoutedEvent', 'Names an event.', [hidden('internal RoutedEvent() { }')], windows),
  control(
    'class RoutedEventArgs : EventArgs',
    'What a handler is told about an event.',
    [
      member('public RoutedEventArgs() { }', 'Makes one.'),
      member(
        'public RoutedEventArgs(RoutedEvent routedEvent) { RoutedEvent = routedEvent; }',
        'Makes one for an event.',
      ),
      member('public RoutedEvent RoutedEvent { get; set; }', 'Which event it is.'),
      member('public object Source { get; set; }', 'The control that raised it.'),
    ],
    windows,
  ),
  control(
    'delegate void RoutedEventHandler(object sender, RoutedEventArgs e)',
    'Handles an event of a control.',
    [],
    windows,
  ),
];

const text = owned('string', 'Text', 'The text that it shows.', '""', 'value ?? ""');

function itemMember(head: string, action: string, doc: string): LibraryMember {
  return member(`public ${head} { owner.Verify("Items"); ${action}; }`, doc);
}

const itemCollection = control('sealed class ItemCollection : IEnumerable', 'The items of a list control.', [
  hidden('private readonly DependencyObject owner;'),
  hidden('private readonly List<object> items = new List<object>();'),
  hidden('internal ItemCollection(DependencyObject owner) { this.owner = owner; }'),
  member('public int Count { get { owner.Verify("Items"); return items.Count; } }', 'How many there are.'),
  member(
    'public object this[int index] { get { owner.Verify("Items"); return items[index]; } }',
    'The item at a position.',
  ),
  itemMember('int Add(object newItem)', 'items.Add(newItem); return items.Count - 1', 'Adds one at the end.'),
  itemMember(
    'void Insert(int insertIndex, object insertItem)',
    'items.Insert(insertIndex, insertItem)',
    'Adds one at a position.',
  ),
  itemMember('void Remove(object removeItem)', 'items.Remove(removeItem)', 'Removes one.'),
  itemMember('bool Contains(object containItem)', 'return items.Contains(containItem)', 'Whether it has this one.'),
  itemMember('void Clear()', 'items.Clear()', 'Removes them all.'),
  hidden('IEnumerator IEnumerable.GetEnumerator() { owner.Verify("Items"); return items.GetEnumerator(); }'),
]);

export const controlTypes: readonly NativeType[] = [
  ...baseTypes,
  ...eventTypes,
  defineEnum(windows, 'public enum Visibility : byte', 'Whether something is shown.', {
    Visible: 0,
    Hidden: 1,
    Collapsed: 2,
  }),
  control(
    'class Application : DispatcherObject',
    'The running application.',
    [
      hidden('private Application() { }'),
      member('public static Application Current { get; } = new Application();', 'The only one.'),
    ],
    windows,
  ),
  control(
    'class Window : ContentControl',
    'A window.',
    [
      ...owned('string', 'Title', 'The text of its title bar.', '""'),
      hidden('private bool isLoaded;'),
      hidden('private bool isClosed;'),
      member('public event RoutedEventHandler Loaded;', 'Raised when it is first shown.'),
      member('public event EventHandler Closed;', 'Raised when it has closed.'),
      member(
        'public void Show() { Verify("Show"); if (isLoaded) return; isLoaded = true; Loaded?.Invoke(this, new RoutedEventArgs { Source = this }); }',
        'Shows it.',
      ),
      member(
        'public void Close() { Verify("Close"); if (isClosed) return; isClosed = true; Closed?.Invoke(this, EventArgs.Empty); }',
        'Closes it.',
      ),
    ],
    windows,
  ),
  control('class Button : ContentControl', 'A button.', [
    member('public static readonly RoutedEvent ClickEvent = new RoutedEvent();', 'Names `Click`, for `RaiseEvent`.'),
    member('public event RoutedEventHandler Click;', 'Raised when it is clicked.'),
    hidden(
      'internal override void Raise(RoutedEventArgs e) { if (e.RoutedEvent == ClickEvent) Click?.Invoke(this, e); }',
    ),
  ]),
  control('class Label : ContentControl', 'A caption.', []),
  control('class TextBlock : FrameworkElement', 'Text that cannot be edited.', text),
  control('class TextBox : Control', 'Text that can be edited.', [
    ...text,
    member('public void AppendText(string textData) { Text += textData; }', 'Adds text at the end.'),
    member('public void Clear() { Text = ""; }', 'Removes the text.'),
  ]),
  control('class ProgressBar : Control', 'Shows how far work has got.', [
    ...owned('double', 'Minimum', 'The value of an empty bar.'),
    ...owned('double', 'Maximum', 'The value of a full bar.', '100'),
    hidden('private double wanted;'),
    member(
      'public double Value { get { Verify("Value"); return Math.Max(Minimum, Math.Min(Maximum, wanted)); } set { Verify("Value"); wanted = value; } }',
      'How full it is, kept between the two.',
    ),
    ...owned('bool', 'IsIndeterminate', 'Whether it only shows that something is going on.'),
  ]),
  control('class ListBox : Control', 'A list of items.', [
    member('public ListBox() { Items = new ItemCollection(this); }', 'Makes an empty one.'),
    member('public ItemCollection Items { get; }', 'Its items.'),
  ]),
  itemCollection,
];
