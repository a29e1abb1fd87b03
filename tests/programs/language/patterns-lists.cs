string Describe(int[]? items) => items switch
{
    null => "null",
    [] => "empty",
    [var only] => "only " + only,
    [1, .. var middle, 9] => "1..9 around " + string.Join("", middle),
    [_, > 5, ..] => "second is large",
    [.., var last] => "ends in " + last,
};
foreach (var items in new[] { null, new int[0], [4], [1, 9], [1, 2, 3, 9], [0, 6], [3, 2, 1] }) Console.WriteLine(Describe(items));
Console.WriteLine("a.cs" is [.. var stem, '.', 'c', 's'] ? stem : "no");
Console.WriteLine(new List<string> { "go", "north" } is ["go", var direction] ? direction : "no");
