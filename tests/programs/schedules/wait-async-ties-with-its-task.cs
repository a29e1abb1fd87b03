// expect: {"host":"console","outcomes":["completed"],"prints":["answered","timed out"],"race":false}
// expect: {"host":"wpf","outcomes":["completed"],"prints":["answered","timed out"],"race":false}
try { await Task.Delay(100).WaitAsync(TimeSpan.FromMilliseconds(100)); Console.WriteLine("answered"); }
catch (TimeoutException) { Console.WriteLine("timed out"); }
