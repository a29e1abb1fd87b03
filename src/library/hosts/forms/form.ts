import { defineEnum, defineType, hidden, member, type NativeType } from '../../declare';
import { looksLike, messageButtons, messageIcons } from '../widget';
import { formsNamespace as namespace } from './control';

const events = [
  { name: 'Load', handler: 'EventHandler', data: 'EventArgs', doc: 'Raised before it is first shown.' },
  { name: 'Shown', handler: 'EventHandler', data: 'EventArgs', doc: 'Raised once it has first been shown.' },
  {
    name: 'FormClosing',
    handler: 'FormClosingEventHandler',
    data: 'FormClosingEventArgs',
    doc: 'Raised before it closes. A handler can prevent that.',
  },
  {
    name: 'FormClosed',
    handler: 'FormClosedEventHandler',
    data: 'FormClosedEventArgs',
    doc: 'Raised when it has closed.',
  },
].flatMap(({ name, handler, data, doc }) => [
  member(`public event ${handler} ${name};`, doc),
  member(`protected virtual void On${name}(${data} e) { ${name}?.Invoke(this, e); }`, `Raises \`${name}\`.`),
]);

const form = defineType(namespace, 'public class Form : Control', 'A window.', [
  looksLike('window'),
  ...events,
  hidden('private bool isLoaded;'),
  hidden('private DialogResult result;'),
  member('public bool Modal { get; private set; }', 'Whether it is shown as a dialog.'),
  member(
    'public DialogResult DialogResult { get => result; set { result = value; if (Modal && value != DialogResult.None) BeginInvoke(Close); } }',
    'Setting it closes a dialog, once the current message has been handled.',
  ),
  hidden(`internal override void SetVisible(bool isVisible) {
    if (!isVisible) { Widget.IsVisible = false; return; }
    if (IsDisposed) throw new ObjectDisposedException(GetType().Name);
    Widget.Open();
    if (isLoaded) return;
    isLoaded = true;
    OnLoad(EventArgs.Empty);
    if (!IsDisposed) BeginInvoke(() => OnShown(EventArgs.Empty));
  }`),
  member(
    `public DialogResult ShowDialog() {
      if (Visible) throw new InvalidOperationException("Form that is already visible cannot be displayed as a modal dialog box. Set the form's visible property to false before calling showDialog.");
      result = DialogResult.None;
      Modal = true;
      try { Show(); Widget.RunUntilShut("ShowDialog", true, Close); }
      finally { Modal = false; isLoaded = false; }
      return result;
    }`,
    'Shows it, and takes messages until it has closed. Other windows take no clicks meanwhile.',
  ),
  member('public DialogResult ShowDialog(Form owner) => ShowDialog();', 'Shows it as a dialog of another form.'),
  member(
    `public void Close() {
      Verify("Close");
      if (Widget.IsClosed) return;
      if (Modal && result == DialogResult.None) result = DialogResult.Cancel;
      var e = new FormClosingEventArgs();
      OnFormClosing(e);
      if (e.Cancel) { result = DialogResult.None; return; }
      Widget.Shut();
      OnFormClosed(new FormClosedEventArgs());
      if (!Modal) Dispose();
    }`,
    'Closes it and, unless it is a dialog, disposes of it.',
  ),
]);

const application = defineType(namespace, 'public sealed class Application', 'The message loop of Windows Forms.', [
  hidden('private Application() { }'),
  hidden('private static Form mainForm;'),
  hidden('private static ThreadExceptionEventHandler threadException;'),
  hidden('private static bool isRescuing;'),
  member(
    `public static event ThreadExceptionEventHandler ThreadException {
      add { if (!isRescuing) Ui.Rescue(Offer); isRescuing = true; threadException = value; }
      remove { threadException -= value; }
    }`,
    'Raised when a message lets an exception out, after which the application goes on. A new handler replaces the last.',
  ),
  hidden(`private static bool Offer(Exception exception) {
    ThreadExceptionEventHandler handler = mode == UnhandledExceptionMode.ThrowException ? null : threadException;
    handler?.Invoke(Thread.CurrentThread, new ThreadExceptionEventArgs(exception));
    return handler != null;
  }`),
  member(
    'public static void DoEvents() { if (Ui.Exists() && Ui.IsCurrent()) Ui.Drain("Application.DoEvents"); }',
    'Takes every waiting message here, inside the current one. On another thread it does nothing.',
  ),
  member(
    `public static void Run(Form mainForm) {
      Application.mainForm = mainForm;
      mainForm.Show();
      mainForm.Widget.RunUntilShut("Application.Run", false, mainForm.Close);
    }`,
    'Shows the form, and takes messages until it has closed.',
  ),
  member(
    'public static void Exit() { if (mainForm != null && !mainForm.IsDisposed) mainForm.Invoke(mainForm.Close); }',
    'Closes the form that `Run` was given.',
  ),
  hidden('private static UnhandledExceptionMode mode;'),
  member(
    'public static void SetUnhandledExceptionMode(UnhandledExceptionMode mode) { Application.mode = mode; }',
    '`ThrowException` keeps `ThreadException` from being raised.',
  ),
  member('public static bool SetHighDpiMode(HighDpiMode highDpiMode) => true;', 'Has no effect here.'),
  member('public static void EnableVisualStyles() { }', 'Has no effect here.'),
  member('public static void SetCompatibleTextRenderingDefault(bool defaultValue) { }', 'Has no effect here.'),
]);

const messageBoxTypes = [
  defineType(namespace, 'public class MessageBox', 'A modal message.', [
    hidden('private MessageBox() { }'),
    ...['', 'Control owner, '].map((owner) =>
      member(
        `public static DialogResult Show(${owner}string text, string caption = "", MessageBoxButtons buttons = default, MessageBoxIcon icon = default) {
          Widget.ShowMessage(text);
          return buttons <= MessageBoxButtons.OKCancel ? DialogResult.OK : buttons == MessageBoxButtons.RetryCancel ? DialogResult.Retry : DialogResult.Yes;
        }`,
        'Shows a message, and takes messages until the user has chosen its first button a second later.',
      ),
    ),
  ]),
  defineEnum(namespace, 'public enum MessageBoxButtons', 'The buttons of a message box.', {
    ...messageButtons,
    RetryCancel: 5,
  }),
  defineEnum(namespace, 'public enum MessageBoxIcon', 'The icon of a message box.', messageIcons),
  defineEnum(namespace, 'public enum DialogResult', 'How a dialog was closed.', {
    None: 0,
    OK: 1,
    Cancel: 2,
    Abort: 3,
    Retry: 4,
    Ignore: 5,
    Yes: 6,
    No: 7,
  }),
];

export const formTypes: readonly NativeType[] = [
  form,
  application,
  defineEnum(namespace, 'public enum UnhandledExceptionMode', 'Where the exception of a message goes.', {
    Automatic: 0,
    ThrowException: 1,
    CatchException: 2,
  }),
  defineEnum(namespace, 'public enum HighDpiMode', 'Has no effect here.', {
    DpiUnaware: 0,
    SystemAware: 1,
    PerMonitor: 2,
    PerMonitorV2: 3,
  }),
  ...messageBoxTypes,
  defineType(namespace, 'public class FormClosingEventArgs : CancelEventArgs', 'Lets a handler keep a form open.', [
    hidden('internal FormClosingEventArgs() { }'),
  ]),
  defineType(namespace, 'public class FormClosedEventArgs : EventArgs', 'The data of a closed form.', [
    hidden('internal FormClosedEventArgs() { }'),
  ]),
  defineType(
    namespace,
    'public delegate void FormClosingEventHandler(object sender, FormClosingEventArgs e)',
    'Handles `FormClosing`.',
  ),
  defineType(
    namespace,
    'public delegate void FormClosedEventHandler(object sender, FormClosedEventArgs e)',
    'Handles `FormClosed`.',
  ),
];
