var nested = new AggregateException("outer", new FormatException("a"), new AggregateException(new TimeoutException("b"), new AggregateException(new Exception("c"))));
Console.WriteLine(nested.Message);
AggregateException flat = nested.Flatten();
Console.WriteLine($"{nested.InnerExceptions.Count} {flat.InnerExceptions.Count} {flat.Message}");
try { flat.Handle(e => e is TimeoutException); }
catch (AggregateException rest) { Console.WriteLine(string.Join(",", rest.InnerExceptions.Select(e => e.Message))); }
Console.WriteLine(nested.GetBaseException() == nested);
Console.WriteLine(new AggregateException(new AggregateException(new Exception("root"))).GetBaseException().Message);
Console.WriteLine(new AggregateException().Message);
