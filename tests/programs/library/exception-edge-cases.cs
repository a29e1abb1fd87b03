using System.Runtime.CompilerServices;

Show(() => new SwitchExpressionException(5).Message);
Show(() => new TypeInitializationException("X", null).Message);
Show(() => new InvalidOperationException(null).Message);
Show(() => new ObjectDisposedException("a", (string)null).Message);
Show(() => new Exception("a", new Exception("b")).ToString());
Show(() => new Exception("").ToString());
Try(() => ArgumentException.ThrowIfNullOrEmpty(""));
Try(() => ArgumentException.ThrowIfNullOrWhiteSpace(" "));
Try(() => ArgumentOutOfRangeException.ThrowIfZero(0));
Try(() => ArgumentOutOfRangeException.ThrowIfEqual(1, 1));
Try(() => ArgumentOutOfRangeException.ThrowIfNotEqual(1, 2));
Try(() => ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(1, 1));
Try(() => ArgumentOutOfRangeException.ThrowIfLessThanOrEqual(1, 1));
Show(() => new ArgumentOutOfRangeException("n", 5, "Too big.").ActualValue);
Show(() => new ArgumentNullException("n", (string)null).Message);
Show(() => new ArgumentException(null, "n").Message);
Show(() => new ObjectDisposedException(null).ObjectName);
Show(() => new TypeInitializationException("X", null).TypeName);
Show(() => new Exception().StackTrace == null);
Show(() => new Exception("a", new Exception("b", new FormatException())).GetBaseException().Message);
Try(() => ObjectDisposedException.ThrowIf(true, new object()));
Try(() => System.Runtime.ExceptionServices.ExceptionDispatchInfo.Capture(new TimeoutException()).Throw());
Try(() => System.Diagnostics.Debug.Assert(true, "holds"));
Show(() => new Exception { Source = "here" }.Source + new Exception().Source);

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}

static void Try(Action action, [CallerArgumentExpression("action")] string code = "") =>
    Show(() => { action(); return "done"; }, code);
