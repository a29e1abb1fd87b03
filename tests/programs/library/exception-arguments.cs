Exception[] all =
[
    new ArgumentException("Bad.", "size"), new ArgumentNullException("name"), new ArgumentNullException("name", "Needed."), new ArgumentOutOfRangeException("age"),
    new ArgumentOutOfRangeException("age", -1, "Too low."), new ObjectDisposedException("Pool"), new ObjectDisposedException("Pool", "Closed."), new Exception(null), new Exception(""),
];
foreach (Exception e in all) Console.WriteLine($"[{e.Message}] {(e as ArgumentException)?.ParamName}");
