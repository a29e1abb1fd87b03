import type { ControlKind } from '../../../runtime/hosts/host-events';
import { priorities } from '../../../runtime/hosts/message-queue';
import { defineEnum, defineType, hidden, type LibraryMember, member, type NativeType } from '../../declare';
import { itemMembers, looksLike } from '../widget';
import { guarded, formsNamespace as namespace } from './control';

function control(
  name: string,
  look: ControlKind,
  doc: string,
  members: readonly LibraryMember[] = [],
  nested?: NativeType[],
): NativeType {
  return defineType(namespace, `public class ${name} : Control`, doc, [looksLike(look), ...members], { nested });
}

const textBox = control('TextBox', 'text-box', 'Text that can be edited.', [
  member('public bool Multiline { get; set; }', 'Has no effect here.'),
  member('public bool ReadOnly { get; set; }', 'Whether the user is kept from editing it.'),
  member('public void AppendText(string text) { Text += text; }', 'Adds text at the end.'),
  member('public void Clear() { Text = ""; }', 'Removes the text.'),
]);

const refill = 'Widget.Fill(filled, minimum, maximum);';

const progressBar = control('ProgressBar', 'progress-bar', 'Shows how far work has got.', [
  hidden('private int minimum, maximum = 100, filled;'),
  hidden('private ProgressBarStyle style;'),
  guarded(
    'int',
    'Minimum',
    'The value of an empty bar.',
    'minimum',
    `minimum = value; maximum = Math.Max(maximum, value); filled = Math.Max(filled, value); ${refill}`,
  ),
  guarded(
    'int',
    'Maximum',
    'The value of a full bar.',
    'maximum',
    `maximum = value; minimum = Math.Min(minimum, value); filled = Math.Min(filled, value); ${refill}`,
  ),
  guarded(
    'int',
    'Value',
    'How full it is. A value outside the two throws.',
    'filled',
    `if (value < minimum || value > maximum)
      throw new ArgumentOutOfRangeException("value", value, $"Value of '{value}' is not valid for 'Value'. 'Value' should be between 'minimum' and 'maximum'.");
    filled = value; ${refill}`,
  ),
  guarded(
    'ProgressBarStyle',
    'Style',
    '`Marquee` only shows that something is going on.',
    'style',
    'style = value; Widget.IsIndeterminate = value == ProgressBarStyle.Marquee;',
  ),
  member('public int Step { get; set; } = 10;', 'How far `PerformStep` goes.'),
  member(
    'public void Increment(int value) { Value = Math.Max(minimum, Math.Min(maximum, filled + value)); }',
    'Adds to the value, within its range.',
  ),
  member('public void PerformStep() { Increment(Step); }', 'Adds a step to the value.'),
]);

const objectCollection = defineType(
  namespace,
  'public class ObjectCollection : IEnumerable',
  'The items of a list box.',
  [
    hidden('private readonly Control owner;'),
    hidden('internal ObjectCollection(Control owner) { this.owner = owner; }'),
    ...itemMembers('owner.Verify("Items");', 'Ui.Use(owner, false);'),
    member(
      'public void AddRange(params object[] items) { foreach (object item in items) Add(item); }',
      'Adds several at the end.',
    ),
  ],
);

const timer = defineType(
  namespace,
  'public class Timer : IDisposable',
  'Raises an event on the UI thread at intervals. Missed ticks merge into one.',
  [
    hidden('private int interval = 100;'),
    hidden('private Stopwatch running;'),
    member('public Timer() { }', 'Makes one that is not running.'),
    member('public event EventHandler Tick;', 'Raised after each interval.'),
    member('public object Tag { get; set; }', 'Anything that you like.'),
    member(
      `public int Interval {
      get => interval;
      set {
        if (value < 1) throw new ArgumentOutOfRangeException("value", value, $"Value '{value}' is not a valid value for Interval. Interval must be greater than 0.");
        interval = value;
        if (Enabled) { Stop(); Start(); }
      }
    }`,
      'The milliseconds from one tick to the next.',
    ),
    member(
      'public bool Enabled { get => running != null; set { if (value) Start(); else Stop(); } }',
      'Whether it is running.',
    ),
    member(
      `public void Start() {
      if (!Ui.IsCurrent()) throw Ui.Refusal("a Windows Forms Timer started on another thread than the UI thread, where it never ticks");
      if (Enabled) return;
      running = Stopwatch.StartNew();
      Arm();
    }`,
      'Starts it.',
    ),
    member('public void Stop() { Ui.Use(this, true); running = null; Ui.Cancel(this); }', 'Stops it.'),
    member('public void Dispose() { Stop(); }', 'Stops it.'),
    // The next tick is armed first, so a handler that opens a message box is entered again (hosts/forms-timer-reenters).
    hidden(`private void Arm() {
    int ms = interval - (int)(running.ElapsedMilliseconds % interval);
    Ui.After(this, ms, "Timer.Tick", () => { Arm(); Tick?.Invoke(this, EventArgs.Empty); }, ${priorities.Background});
  }`),
  ],
);

export const formsControlsTypes: readonly NativeType[] = [
  control('Button', 'button', 'A button.', [
    member('public Button() { Widget.Press = () => OnClick(EventArgs.Empty); }', 'Makes one.'),
    member(
      'public void PerformClick() { if (Enabled && Visible) OnClick(EventArgs.Empty); }',
      'Raises `Click` at once, unless it is disabled or hidden.',
    ),
  ]),
  control('CheckBox', 'check-box', 'A box that a click ticks or clears.', [
    member(
      'public CheckBox() { Widget.Press = () => { Checked = !Checked; OnClick(EventArgs.Empty); }; }',
      'Makes one.',
    ),
    guarded(
      'bool',
      'Checked',
      'Whether it is ticked.',
      'Widget.IsChecked',
      'if (Widget.IsChecked == value) return; Widget.IsChecked = value; CheckedChanged?.Invoke(this, EventArgs.Empty);',
    ),
    member('public event EventHandler CheckedChanged;', 'Raised when it has been ticked or cleared.'),
  ]),
  control('Label', 'label', 'A caption.'),
  textBox,
  defineType(namespace, 'public class RichTextBox : TextBox', 'Text that can be edited.'),
  progressBar,
  defineEnum(namespace, 'public enum ProgressBarStyle', 'How a progress bar is drawn.', {
    Blocks: 0,
    Continuous: 1,
    Marquee: 2,
  }),
  control(
    'ListBox',
    'list',
    'A list of items.',
    [
      member('public ListBox() { Items = new ObjectCollection(this); }', 'Makes an empty one.'),
      member('public ObjectCollection Items { get; }', 'Its items.'),
    ],
    [objectCollection],
  ),
  control('Panel', 'panel', 'Holds other controls.'),
  control('UserControl', 'panel', 'A part of a form.'),
  timer,
];
