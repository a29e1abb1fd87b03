import { defineType, hidden, type LibraryMember, member, type NativeType } from '../../declare';
import { itemMembers, looksLike } from '../widget';
import { controlsNamespace, guarded, stored } from './elements';

function control(header: string, doc: string, members: readonly LibraryMember[] = []): NativeType {
  return defineType(controlsNamespace, `public ${header}`, doc, members);
}

const buttonBase = defineType(
  `${controlsNamespace}.Primitives`,
  'public abstract class ButtonBase : ContentControl',
  'Something to click.',
  [
    looksLike('button'),
    member('protected ButtonBase() { Widget.Press = () => OnClick(); }', 'Makes one.'),
    member('public static readonly RoutedEvent ClickEvent = new RoutedEvent();', 'Names `Click`, for `RaiseEvent`.'),
    member('public event RoutedEventHandler Click;', 'Raised when it is clicked.'),
    hidden(
      'internal override void Raise(RoutedEventArgs e) { if (e.RoutedEvent == ClickEvent) Click?.Invoke(this, e); }',
    ),
    member(
      `protected virtual void OnClick() {
      RaiseEvent(new RoutedEventArgs(ClickEvent));
      if (command != null && command.CanExecute(CommandParameter)) command.Execute(CommandParameter);
    }`,
      'Raises `Click`, and runs the command.',
    ),
    hidden('private ICommand command;'),
    guarded(
      'ICommand',
      'Command',
      'What a click runs. The button is enabled while it can execute.',
      'command',
      `if (command != null) command.CanExecuteChanged -= AskCommand;
    command = value;
    if (command != null) command.CanExecuteChanged += AskCommand;
    AskCommand(this, EventArgs.Empty);`,
    ),
    ...stored('object', 'CommandParameter', 'What the command is given.'),
    hidden(
      'private void AskCommand(object sender, EventArgs e) { IsEnabled = Command == null || command.CanExecute(CommandParameter); }',
    ),
  ],
);

const textTypes = [
  control('class Label : ContentControl', 'A caption.', [looksLike('label')]),
  control('class TextBlock : FrameworkElement', 'Text that cannot be edited.', [
    looksLike('label'),
    guarded('string', 'Text', 'The text that it shows.', 'Widget.Text', 'Widget.Text = value ?? "";'),
  ]),
  control('class TextBox : Control', 'Text that can be edited.', [
    looksLike('text-box'),
    guarded(
      'string',
      'Text',
      'The text that it shows.',
      'Widget.Text',
      'if (Widget.Text == (value ?? "")) return; Widget.Text = value ?? ""; TextChanged?.Invoke(this, new TextChangedEventArgs { Source = this });',
    ),
    ...stored('bool', 'IsReadOnly', 'Whether the user is kept from editing it.'),
    member('public event TextChangedEventHandler TextChanged;', 'Raised when the text has changed.'),
    member('public void AppendText(string textData) { Text += textData; }', 'Adds text at the end.'),
    member('public void Clear() { Text = ""; }', 'Removes the text.'),
    member('public void ScrollToEnd() { Verify("ScrollToEnd"); }', 'Has no effect here.'),
  ]),
  control('class TextChangedEventArgs : RoutedEventArgs', 'The data of a change of text.', [
    hidden('internal TextChangedEventArgs() { }'),
  ]),
  control('delegate void TextChangedEventHandler(object sender, TextChangedEventArgs e)', 'Handles a change of text.'),
];

const refill = 'Widget.Fill(Value, Minimum, Maximum);';

const progressBar = control('class ProgressBar : Control', 'Shows how far work has got.', [
  looksLike('progress-bar'),
  ...stored('double', 'Minimum', 'The value of an empty bar.', '0', refill),
  ...stored('double', 'Maximum', 'The value of a full bar.', '100', refill),
  hidden('private double wanted;'),
  guarded(
    'double',
    'Value',
    'How full it is, kept between the two.',
    'Math.Max(Minimum, Math.Min(Maximum, wanted))',
    `wanted = value; ${refill}`,
  ),
  guarded(
    'bool',
    'IsIndeterminate',
    'Whether it only shows that something is going on.',
    'Widget.IsIndeterminate',
    'Widget.IsIndeterminate = value;',
  ),
]);

const listTypes = [
  control('class ListBox : Control', 'A list of items.', [
    looksLike('list'),
    member('public ListBox() { Items = new ItemCollection(this); }', 'Makes an empty one.'),
    member('public ItemCollection Items { get; }', 'Its items.'),
  ]),
  control('class ListView : ListBox', 'A list of items.'),
  control('sealed class ItemCollection : IEnumerable', 'The items of a list control.', [
    hidden('private readonly UIElement owner;'),
    hidden('internal ItemCollection(UIElement owner) { this.owner = owner; }'),
    ...itemMembers('owner.Verify("Items");', 'owner.Verify("Items");'),
  ]),
];

const panelTypes = [
  control('abstract class Panel : FrameworkElement', 'Holds other controls.', [
    member('protected Panel() { Children = new UIElementCollection(this); }', 'Makes an empty one.'),
    member('public UIElementCollection Children { get; }', 'What it holds.'),
  ]),
  control('class StackPanel : Panel', 'Holds other controls.'),
  control('class Grid : Panel', 'Holds other controls.'),
  control('class UIElementCollection : IEnumerable', 'The controls in a panel.', [
    hidden('private readonly UIElement owner;'),
    hidden('private readonly List<UIElement> children = new List<UIElement>();'),
    hidden('internal UIElementCollection(UIElement owner) { this.owner = owner; }'),
    member('public int Count => children.Count;', 'How many there are.'),
    member(
      'public int Add(UIElement element) { owner.Verify("Children"); element.Widget.Parent = owner.Widget; children.Add(element); return children.Count - 1; }',
      'Adds one at the end.',
    ),
    hidden('IEnumerator IEnumerable.GetEnumerator() => children.GetEnumerator();'),
  ]),
];

export const controlTypes: readonly NativeType[] = [
  buttonBase,
  control('class Button : ButtonBase', 'A button.'),
  control('class CheckBox : ButtonBase', 'A box that a click ticks or clears.', [
    looksLike('check-box'),
    ...stored('bool?', 'IsChecked', 'Whether it is ticked.', 'false', 'Widget.IsChecked = value == true;'),
    member(
      'protected override void OnClick() { IsChecked = IsChecked != true; base.OnClick(); }',
      'Toggles it, and raises `Click`.',
    ),
  ]),
  ...textTypes,
  progressBar,
  ...listTypes,
  ...panelTypes,
];
