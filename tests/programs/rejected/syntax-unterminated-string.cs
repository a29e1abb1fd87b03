string text = "hello;
Console.WriteLine(text);
