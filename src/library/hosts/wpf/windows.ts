import { priorities } from '../../../runtime/hosts/message-queue';
import { defineEnum, defineType, hidden, member, type NativeType } from '../../declare';
import { looksLike, messageButtons, messageIcons } from '../widget';
import { controlsNamespace, guarded, windowsNamespace as namespace, stored } from './elements';

const window = defineType(namespace, 'public class Window : ContentControl', 'A window.', [
  looksLike('window'),
  hidden('internal override void ShowContent(object content) { }'),
  hidden('private bool isDialog, isClosing;'),
  hidden('private bool? result;'),
  guarded('string', 'Title', 'The text of its title bar.', 'Widget.Text', 'Widget.Text = value ?? "";'),
  ...stored('Window', 'Owner', 'The window that it belongs to.'),
  member('public bool IsLoaded { get; private set; }', 'Whether it has been shown.'),
  member(
    'public bool IsVisible { get { Verify("IsVisible"); return Widget.IsVisible; } }',
    'Whether it is on the screen.',
  ),
  guarded(
    'bool?',
    'DialogResult',
    'Setting it closes the dialog.',
    'result',
    `if (!isDialog) throw new InvalidOperationException("DialogResult can be set only after Window is created and shown as dialog.");
    if (result == value) return;
    result = value;
    if (!isClosing) Close();`,
  ),
  member('public event RoutedEventHandler Loaded;', 'Raised when it is first shown.'),
  member('public event EventHandler ContentRendered;', 'Raised once it has first been drawn.'),
  member('public event CancelEventHandler Closing;', 'Raised before it closes. A handler can prevent that.'),
  member('public event EventHandler Closed;', 'Raised when it has closed.'),
  member(
    'protected virtual void OnContentRendered(EventArgs e) { ContentRendered?.Invoke(this, e); }',
    'Raises `ContentRendered`.',
  ),
  member('protected virtual void OnClosing(CancelEventArgs e) { Closing?.Invoke(this, e); }', 'Raises `Closing`.'),
  member('protected virtual void OnClosed(EventArgs e) { Closed?.Invoke(this, e); }', 'Raises `Closed`.'),
  hidden(`private void VerifyNotClosing() {
    if (isClosing) throw new InvalidOperationException("Cannot set Visibility to Visible or call Show, ShowDialog, Close, or WindowInteropHelper.EnsureHandle while a Window is closing.");
  }`),
  member(
    `public void Show() {
      Verify("Show");
      if (Widget.IsClosed) throw new InvalidOperationException("Cannot set Visibility or call Show, ShowDialog, or WindowInteropHelper.EnsureHandle after a Window has closed.");
      VerifyNotClosing();
      Widget.Open();
      if (IsLoaded) return;
      IsLoaded = true;
      Loaded?.Invoke(this, new RoutedEventArgs { Source = this });
      Ui.Queue<object>("ContentRendered", () => { OnContentRendered(EventArgs.Empty); return null; }, ${priorities.Input}, null, false);
    }`,
    'Shows it, and returns at once.',
  ),
  member(
    `public bool? ShowDialog() {
      if (IsVisible) throw new InvalidOperationException("ShowDialog can be called only on hidden windows.");
      isDialog = true;
      try { Show(); Widget.RunUntilShut("ShowDialog", true, Close); }
      finally { isDialog = false; }
      return result ?? false;
    }`,
    'Shows it, and takes messages until it has closed. Other windows take no clicks meanwhile.',
  ),
  member(
    `public void Close() {
      Verify("Close");
      if (Widget.IsClosed) return;
      VerifyNotClosing();
      var e = new CancelEventArgs();
      isClosing = true;
      try { OnClosing(e); } finally { isClosing = false; }
      if (e.Cancel) { result = null; return; }
      Widget.Shut();
      OnClosed(EventArgs.Empty);
    }`,
    'Closes it.',
  ),
]);

const application = defineType(namespace, 'public class Application : DispatcherObject', 'The running application.', [
  hidden('private static Application current;'),
  member('public Application() { current = this; }', 'Makes the application.'),
  member('public static Application Current => current ?? new Application();', 'The only one.'),
  member('public Window MainWindow { get; set; }', 'The window whose closing ends `Run`.'),
  member(
    `public event DispatcherUnhandledExceptionEventHandler DispatcherUnhandledException {
      add { Dispatcher.UnhandledException += value; }
      remove { Dispatcher.UnhandledException -= value; }
    }`,
    'Raised when a message lets an exception out. Unless it is marked as handled, the process ends.',
  ),
  member(
    `public int Run(Window window) {
      MainWindow = window ?? throw Ui.Refusal("Application.Run without a window");
      window.Show();
      window.Widget.RunUntilShut("Application.Run", false, window.Close);
      return 0;
    }`,
    'Shows the window, and takes messages until it has closed.',
  ),
  member(
    'public void Shutdown() { VerifyAccess(); Dispatcher.InvokeAsync(() => MainWindow?.Close()); }',
    'Has the main window closed.',
  ),
]);

const showDoc = 'Shows a message, and takes messages until the user has chosen its first button a second later.';

const messageBoxTypes = [
  defineType(namespace, 'public sealed class MessageBox', 'A modal message.', [
    hidden('private MessageBox() { }'),
    ...['', 'Window owner, '].map((owner) =>
      member(
        `public static MessageBoxResult Show(${owner}string messageBoxText, string caption = "", MessageBoxButton button = default, MessageBoxImage icon = default) {
          Widget.ShowMessage(messageBoxText);
          return button <= MessageBoxButton.OKCancel ? MessageBoxResult.OK : MessageBoxResult.Yes;
        }`,
        showDoc,
      ),
    ),
  ]),
  defineEnum(namespace, 'public enum MessageBoxButton', 'The buttons of a message box.', messageButtons),
  defineEnum(namespace, 'public enum MessageBoxImage', 'The icon of a message box.', messageIcons),
  defineEnum(namespace, 'public enum MessageBoxResult', 'The button that was chosen.', {
    None: 0,
    OK: 1,
    Cancel: 2,
    Yes: 6,
    No: 7,
  }),
];

export const windowTypes: readonly NativeType[] = [
  window,
  defineType(controlsNamespace, 'public class UserControl : ContentControl', 'A part of a window.'),
  application,
  ...messageBoxTypes,
];
