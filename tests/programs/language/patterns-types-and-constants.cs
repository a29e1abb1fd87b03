object?[] values = [null, 0, 7, -3, 7L, 2.5, double.NaN, "", "text", 'c', true, DayOfWeek.Monday, new[] { 1 }, 1m];
foreach (var value in values)
    Console.WriteLine(value switch
    {
        null => "null",
        0 => "zero",
        int n and > 0 => "positive " + n,
        int => "negative",
        double.NaN => "not a number",
        long or double => "other number",
        string { Length: 0 } => "empty",
        string s when s.StartsWith('t') => "t-word",
        >= 'a' and <= 'z' => "letter",
        true => "yes",
        Enum e => "enum " + e,
        not IFormattable => "unformattable",
        var other => other.GetType().Name,
    });
