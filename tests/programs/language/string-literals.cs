Console.WriteLine("tab\t\"quoted\" back\\slash \u0041\x42 \U0001F600 " + "\U0001F600".Length + (int)"\e"[0]);
Console.WriteLine(@"C:\temp\""x""
second line");
string name = "n";
Console.WriteLine($@"{name}\{{literal}}" + @$"""{name}""");
Console.WriteLine("""raw "quoted" \n""");
Console.WriteLine("""
    {
      "indented": true

    }
    """);
Console.WriteLine($$"""{"name": "{{name}}", "braces": {{{1 + 1}}} }""");
