string text = "1";
if (text is int n) Console.WriteLine(n);
