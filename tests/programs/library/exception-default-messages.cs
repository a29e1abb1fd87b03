Exception[] all =
[
    new Exception(), new SystemException(), new ApplicationException(), new InvalidOperationException(), new ArgumentException(), new ArgumentNullException(),
    new ArgumentOutOfRangeException(), new NotImplementedException(), new NotSupportedException(), new NullReferenceException(), new IndexOutOfRangeException(),
    new InvalidCastException(), new FormatException(), new OverflowException(), new DivideByZeroException(), new ArithmeticException(), new TimeoutException(),
    new OperationCanceledException(), new TaskCanceledException(), new KeyNotFoundException(), new IOException(), new FileNotFoundException(),
    new UnauthorizedAccessException(), new HttpRequestException(), new OutOfMemoryException(), new Custom(),
];
foreach (Exception e in all) Console.WriteLine($"{e.GetType().FullName} : {e.GetType().BaseType!.Name} : {e.Message}");

class Custom : Exception { }
