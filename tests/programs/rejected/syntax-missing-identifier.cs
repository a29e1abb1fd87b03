string text = "a";
Console.WriteLine(text.);
