using System.Runtime.ExceptionServices;
ExceptionDispatchInfo? captured = null;
try { await Task.Run(() => int.Parse("x")); } catch (FormatException e) { captured = ExceptionDispatchInfo.Capture(e); }
await Task.Delay(1);
Console.WriteLine("cleaned up");
try { captured?.Throw(); } catch (FormatException e) { Console.WriteLine($"{e == captured!.SourceException} {e.Message}"); }
