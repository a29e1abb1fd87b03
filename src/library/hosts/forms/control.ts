/** The base class of Windows Forms. As under a debugger, changing a control from another thread throws; reading does not. */
import { priorities } from '../../../runtime/hosts/message-queue';
import { defineEnum, defineType, hidden, type LibraryMember, member, type NativeType } from '../../declare';

export const formsNamespace = 'System.Windows.Forms';

/** `write` is the statements of its setter. */
export function guarded(type: string, name: string, doc: string, read: string, write: string): LibraryMember {
  return member(
    `public ${type} ${name} { get { Ui.Use(this, false); return ${read}; } set { Verify("${name}"); ${write} } }`,
    doc,
  );
}

const noEffect = 'Has no effect here.';

const inertProperties = [
  ...['Left', 'Top', 'Width', 'Height', 'TabIndex'].map((name) => `int ${name}`),
  ...['AutoSize', 'UseWaitCursor', 'UseVisualStyleBackColor'].map((name) => `bool ${name}`),
  ...[
    'Point Location',
    'Size Size',
    'Size ClientSize',
    'SizeF AutoScaleDimensions',
    'Color BackColor',
    'Color ForeColor',
  ].map((property) => `System.Drawing.${property}`),
  'AutoScaleMode AutoScaleMode',
  'Cursor Cursor',
];

const state = [
  hidden('internal readonly Widget Widget;'),
  hidden('internal virtual string Look => "panel";'),
  hidden('private bool isDisposed;'),
  member(
    `public Control() {
      if (!Ui.IsCurrent()) throw Ui.Refusal("a Windows Forms control made on another thread than the UI thread");
      Widget = new Widget(Look, GetType().Name);
      Controls = new ControlCollection(this);
    }`,
    'Makes one that belongs to the UI thread.',
  ),
  member(
    'public static bool CheckForIllegalCrossThreadCalls { get; set; } = true;',
    'Whether a change from another thread throws.',
  ),
  hidden(`internal void Verify(string member) {
    Ui.Use(this, true);
    if (!InvokeRequired) return;
    Ui.NoteTrespass(GetType().Name + "." + member);
    if (CheckForIllegalCrossThreadCalls)
      throw new InvalidOperationException($"Cross-thread operation not valid: Control '{Name}' accessed from a thread other than the thread it was created on.");
  }`),
  member('public string Name { get => Widget.Name; set => Widget.Name = value ?? ""; }', 'What it is called.'),
  member('public object Tag { get; set; }', 'Anything that you like.'),
  guarded(
    'virtual string',
    'Text',
    'The text that it shows.',
    'Widget.Text',
    'if (Widget.Text == (value ?? "")) return; Widget.Text = value ?? ""; OnTextChanged(EventArgs.Empty);',
  ),
  guarded(
    'bool',
    'Enabled',
    'Whether it, and all that holds it, answers to the user.',
    'Widget.IsUsable',
    'Widget.IsEnabled = value;',
  ),
  guarded('bool', 'Visible', 'Whether it is shown.', 'Widget.IsVisible', 'SetVisible(value);'),
  hidden('internal virtual void SetVisible(bool isVisible) { Widget.IsVisible = isVisible; }'),
  member('public void Show() { Visible = true; }', 'Shows it.'),
  member('public void Hide() { Visible = false; }', 'Hides it.'),
  member('public Control Parent { get; private set; }', 'The control that holds it.'),
  member('public ControlCollection Controls { get; }', 'The controls that it holds.'),
  member(
    'public bool IsDisposed { get { Ui.Use(this, false); return isDisposed; } }',
    'Whether it, or its form, is gone.',
  ),
  member('public bool IsHandleCreated => !IsDisposed;', 'True until it is disposed.'),
  member('public void Dispose() { Dispose(true); }', 'Destroys it and all that it holds.'),
  member(
    `protected virtual void Dispose(bool disposing) {
      Ui.Use(this, true);
      isDisposed = true;
      Widget.Shut();
      foreach (Control child in Controls) child.Dispose();
    }`,
    'Destroys it.',
  ),
  ...inertProperties.map((property) => member(`public ${property} { get; set; }`, noEffect)),
  ...['SuspendLayout()', 'ResumeLayout(bool performLayout = true)', 'PerformLayout()', 'Invalidate()'].map((head) =>
    member(`public void ${head} { }`, noEffect),
  ),
  member('public bool Focus() { Verify("Focus"); return true; }', 'Checks the thread.'),
  ...['Refresh', 'Update'].map((name) =>
    member(
      `public void ${name}() { Verify("${name}"); Ui.Draw(Widget.Id); }`,
      'Draws it now. It takes no messages, so clicks still wait.',
    ),
  ),
];

const events = ['Click', 'TextChanged'].flatMap((name) => [
  member(
    `public event EventHandler ${name};`,
    name === 'Click' ? 'Raised when it is clicked.' : 'Raised when the text has changed.',
  ),
  member(`protected virtual void On${name}(EventArgs e) { ${name}?.Invoke(this, e); }`, `Raises \`${name}\`.`),
]);

const invokeDoc = 'Runs it on the UI thread, and blocks until it has run.';
const beginDoc = 'Queues it for the UI thread, and returns at once.';
const asyncDoc = 'Queues it for the UI thread, and gives a task for its end.';
const token = 'CancellationToken cancellationToken = default';

const marshalling = [
  member(
    'public bool InvokeRequired => !Ui.IsCurrent() && !IsDisposed;',
    'Whether this is another thread than the UI thread.',
  ),
  hidden(`private Func<object> Marshal(Delegate method, object[] args) {
    if (IsDisposed) throw new InvalidOperationException("Invoke or BeginInvoke cannot be called on a control until the window handle has been created.");
    if (method is EventHandler && (args == null || args.Length == 0)) args = new object[] { this, EventArgs.Empty };
    return () => Ui.Call(method, args);
  }`),
  member(
    `public object Invoke(Delegate method, params object[] args) => Ui.Send("Control.Invoke", Marshal(method, args), ${priorities.Normal}, this, false);`,
    invokeDoc,
  ),
  member('public object Invoke(Delegate method) => Invoke(method, null);', invokeDoc),
  member('public void Invoke(Action method) { Invoke(method, null); }', invokeDoc),
  member('public T Invoke<T>(Func<T> method) => (T)Invoke(method, null);', invokeDoc),
  member(
    `public IAsyncResult BeginInvoke(Delegate method, params object[] args) => Ui.Queue("Control.BeginInvoke", Marshal(method, args), ${priorities.Normal}, this, false);`,
    beginDoc,
  ),
  member('public IAsyncResult BeginInvoke(Delegate method) => BeginInvoke(method, null);', beginDoc),
  member('public IAsyncResult BeginInvoke(Action method) => BeginInvoke(method, null);', beginDoc),
  member(
    `public object EndInvoke(IAsyncResult asyncResult) {
      if (Ui.IsCurrent() && !asyncResult.IsCompleted) Invoke(() => { });
      return ((Task<object>)asyncResult).GetAwaiter().GetResult();
    }`,
    'Blocks until queued work has run, and gives its result.',
  ),
  member(
    `public Task<T> InvokeAsync<T>(Func<T> callback, ${token}) {
      Func<object> work = Marshal(callback, null);
      return Ui.Queue("Control.InvokeAsync", () => { cancellationToken.ThrowIfCancellationRequested(); return (T)work(); }, ${priorities.Normal}, this, true);
    }`,
    asyncDoc,
  ),
  member(
    `public Task InvokeAsync(Action callback, ${token}) => InvokeAsync<object>(() => { callback(); return null; }, cancellationToken);`,
    asyncDoc,
  ),
  ...[
    ['Task InvokeAsync', 'ValueTask'],
    ['Task<T> InvokeAsync<T>', 'ValueTask<T>'],
  ].map(([head, result]) =>
    member(
      `public ${head}(Func<CancellationToken, ${result}> callback, ${token}) => InvokeAsync(() => callback(cancellationToken).AsTask(), cancellationToken).Unwrap();`,
      asyncDoc,
    ),
  ),
];

const controlCollection = defineType(
  formsNamespace,
  'public class ControlCollection : IEnumerable',
  'The controls in a form or panel.',
  [
    hidden('private readonly Control owner;'),
    hidden('private readonly List<Control> children = new List<Control>();'),
    hidden('internal ControlCollection(Control owner) { this.owner = owner; }'),
    member('public int Count => children.Count;', 'How many there are.'),
    member(
      'public void Add(Control value) { owner.Verify("Controls"); value.Parent = owner; value.Widget.Parent = owner.Widget; children.Add(value); }',
      'Adds one.',
    ),
    member(
      'public void AddRange(params Control[] controls) { foreach (Control control in controls) Add(control); }',
      'Adds several.',
    ),
    hidden('IEnumerator IEnumerable.GetEnumerator() => children.GetEnumerator();'),
  ],
);

export const formsControlTypes: readonly NativeType[] = [
  defineType(
    formsNamespace,
    'public class Control : IDisposable',
    'The base of every control and form.',
    [...state, ...events, ...marshalling],
    {
      nested: [controlCollection],
    },
  ),
  defineEnum(formsNamespace, 'public enum AutoScaleMode', noEffect, { None: 0, Font: 1, Dpi: 2, Inherit: 3 }),
  defineType(formsNamespace, 'public sealed class Cursor', 'A shape of the mouse pointer.', [
    hidden('internal Cursor() { }'),
    member('public static Cursor Current { get; set; }', noEffect),
  ]),
  defineType(
    formsNamespace,
    'public static class Cursors',
    'The shapes of the mouse pointer.',
    ['Default', 'WaitCursor'].map((name) =>
      member(`public static Cursor ${name} { get; } = new Cursor();`, 'That shape.'),
    ),
  ),
  defineType(formsNamespace, 'public delegate void MethodInvoker()', 'Work for `Invoke`.'),
];
