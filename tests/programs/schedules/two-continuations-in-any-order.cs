// expect: {"host":"console","outcomes":["completed"],"prints":["ab","ba"],"race":false}
// expect: {"host":"wpf","outcomes":["completed"],"prints":["ab","ba"],"race":false}
Task first = Task.Delay(50);
await Task.WhenAll(first.ContinueWith(_ => Console.Write("a")), first.ContinueWith(_ => Console.Write("b")));
