for (var word in args) Console.WriteLine(word);
