/** What a control of either framework shows on the screen, and how a click finds its way to it. */
import type { ControlKind } from '../../runtime/hosts/host-events';
import { priorities } from '../../runtime/hosts/message-queue';
import { defineType, hidden, type LibraryMember, member, type NativeType } from '../declare';

/** How long the user takes to read a message box. */
const readingMs = 1000;

/** Both frameworks number these as Windows does. */
export const messageButtons = { OK: 0, OKCancel: 1, YesNoCancel: 3, YesNo: 4 };
export const messageIcons = { None: 0, Error: 16, Question: 32, Warning: 48, Exclamation: 48, Information: 64 };

function shown(type: string, name: string, initial: string): LibraryMember[] {
  const part = name[0].toLowerCase() + name.slice(1);
  return [
    hidden(`private ${type} ${part} = ${initial};`),
    hidden(
      `public ${type} ${name} { get => ${part}; set { if (${part} == value) return; ${part} = value; Ui.Show(Id, "${part}", value); } }`,
    ),
  ];
}

const state = [
  hidden('private static readonly List<Widget> all = new List<Widget>();'),
  hidden('public readonly int Id;'),
  hidden('private readonly bool isWindow;'),
  hidden(`public Widget(string look, string type) {
    Id = Ui.Create(look, type);
    all.Add(this);
    isWindow = look == "window" || look == "message-box";
    if (isWindow) IsVisible = false;
  }`),
  ...shown('string', 'Name', '""'),
  ...shown('string', 'Text', '""'),
  ...shown('bool', 'IsEnabled', 'true'),
  ...shown('bool', 'IsVisible', 'true'),
  ...shown('bool', 'IsChecked', 'false'),
  ...shown('bool', 'IsIndeterminate', 'false'),
  ...shown('double', 'Fraction', '0'),
  hidden('private Widget parent;'),
  hidden(
    'public Widget Parent { get => parent; set { parent = value; Ui.Show(Id, "parent", value == null ? 0.0 : value.Id); } }',
  ),
  hidden('public bool IsUsable => IsEnabled && (parent == null || parent.IsUsable);'),
  hidden(`public void Fill(double value, double minimum, double maximum) {
    Fraction = maximum > minimum ? (value - minimum) / (maximum - minimum) : 1;
  }`),
];

const windows = [
  hidden('private static readonly List<Widget> modals = new List<Widget>();'),
  hidden('private bool isOpen;'),
  hidden('public bool IsClosed;'),
  hidden(`public void Open() {
    IsVisible = true;
    if (isOpen) return;
    isOpen = true;
    IsClosed = false;
    Ui.CountWindow(true);
    Ui.SetEnded(this, false);
  }`),
  hidden(`public void Shut() {
    IsVisible = false;
    IsClosed = true;
    if (isOpen) Ui.CountWindow(false);
    isOpen = false;
    Ui.SetEnded(this, true);
  }`),
  hidden(`public void RunUntilShut(string call, bool isModal, Action close) {
    if (close != null) Ui.WhenUserIsDone(this, close);
    if (isModal) modals.Add(this);
    try { Ui.Loop(call, this); }
    finally { Ui.Cancel(this); modals.Remove(this); }
  }`),
  hidden(`public static void ShowMessage(string text) {
    Console.WriteLine("[MessageBox] " + text);
    if (!Ui.Exists() || !Ui.IsCurrent()) { Ui.Block("MessageBox.Show", ${readingMs}); return; }
    var box = new Widget("message-box", "MessageBox") { Text = text ?? "" };
    box.Open();
    Ui.After(box, ${readingMs}, "closing the message box", box.Shut, ${priorities.Input});
    box.RunUntilShut("MessageBox.Show", true, null);
  }`),
];

const clicks = [
  hidden('public Action Press;'),
  // A window that was never shown counts as on the screen, so that a short program need not show it.
  hidden(
    'private bool IsOnScreen => !IsClosed && (IsVisible || (isWindow && !isOpen)) && (parent == null || parent.IsOnScreen);',
  ),
  hidden('private Widget Root => parent == null ? this : parent.Root;'),
  // A control that is in no window is taken to belong to the last one made before it.
  hidden('private bool IsBehind(Widget modal) => Root.isWindow ? Root != modal : Id < modal.Id;'),
  hidden(`private static Widget Find(int control, string name) {
    List<Widget> buttons = all.FindAll(it => it.Press != null && (name == null ? it.Id == control : it.Name == name));
    if (buttons.Count == 0 && name != null) buttons = all.FindAll(it => it.Press != null && it.Text == name);
    return buttons.FindLast(it => it.IsOnScreen) ?? buttons.FindLast(it => true);
  }`),
  hidden(`public static void Deliver(int click, int control, string name) {
    Widget button = Find(control, name);
    string result =
      button == null ? "missing"
      : !button.IsOnScreen ? "hidden"
      : modals.Count > 0 && button.IsBehind(modals[modals.Count - 1]) ? "blocked"
      : button.IsUsable ? "handled" : "disabled";
    Ui.NoteTaken(click, button == null ? 0 : button.Id, result);
    if (result == "handled") button.Press();
  }`),
];

export const widgetTypes: readonly NativeType[] = [
  defineType('AwaitLab', 'internal sealed class Widget', '', [...state, ...windows, ...clicks]),
];

/** The members of a list control's collection of items. `verify` is a statement that checks the thread before a change. */
export function itemMembers(verify: string, verifyRead: string): LibraryMember[] {
  const members = [
    ['private readonly List<object> items = new List<object>();', ''],
    [`public int Count { get { ${verifyRead} return items.Count; } }`, 'How many there are.'],
    [`public object this[int index] { get { ${verifyRead} return items[index]; } }`, 'The item at a position.'],
    [
      `public int Add(object item) { ${verify} Insert(items.Count, item); return items.Count - 1; }`,
      'Adds one at the end.',
    ],
    [
      `public void Insert(int index, object item) { ${verify} items.Insert(index, item); Ui.Splice(owner.Widget.Id, index, 0, item?.ToString() ?? ""); }`,
      'Adds one at a position.',
    ],
    [
      `public void RemoveAt(int index) { ${verify} items.RemoveAt(index); Ui.Splice(owner.Widget.Id, index, 1, null); }`,
      'Removes the one at a position.',
    ],
    [
      `public void Remove(object item) { ${verify} if (items.Contains(item)) RemoveAt(items.IndexOf(item)); }`,
      'Removes one.',
    ],
    [`public bool Contains(object item) { ${verifyRead} return items.Contains(item); }`, 'Whether it has this one.'],
    [
      `public void Clear() { ${verify} Ui.Splice(owner.Widget.Id, 0, items.Count, null); items.Clear(); }`,
      'Removes them all.',
    ],
    [`IEnumerator IEnumerable.GetEnumerator() { ${verifyRead} return items.GetEnumerator(); }`, ''],
  ];
  return members.map(([signature, doc]) => member(signature, doc));
}

export function looksLike(look: ControlKind): LibraryMember {
  return hidden(`internal override string Look => "${look}";`);
}
