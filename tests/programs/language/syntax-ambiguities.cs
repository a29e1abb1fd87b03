{
    int[] a = [1];
    bool b = true;
    int[] c = b ? [1] : [2];
    int? d = a?[0];
    int? e = b ? a?[0] : 0;
    var f = a?[0] > 0 ? 1 : 2;
    Console.WriteLine($"{c}{d}{e}{f}{a?[0]:N}");
}
{
    object o = 1;
    var a = o is int ? 1 : 2;
    var b = o as int? ?? 0;
    var c = o is int[] ? 1 : 0;
    var d = o is int i ? i : -1;
    var e = o is string ? (1) : -1;
    var g = o is not (int or long) and not null;
    Console.WriteLine($"{a}{b}{c}{d}{e}{g}");
}
{
    int x = 1;
    var a = (int)-x;
    var b = (x)-1;
    var c = (long)(x);
    var d = (object)x!;
    var e = (Func<int>)(() => 1);
    var f = (int?)null;
    var g = ((int, int))(1, 2);
    var h = (x) * 2;
    var i = (bool)!true;
    Console.WriteLine($"{a}{b}{c}{d}{e}{f}{g}{h}{i}");
}
{
    object o = 1;
    var r = o switch { int n when n > 0 => 1, (int)DayOfWeek.Monday => 7, string { Length: > 0 } s => 2, int[] and [1, .., var z] => 3, DayOfWeek.Monday or DayOfWeek.Friday => 4, List<int> => 5, null => 6, Exception { InnerException.Message: "" } when true => 8, Random when (r2()) => 9, _ => 0, };
    Console.WriteLine(r);
    bool r2() => true;
}
{
    var task = Task.FromResult(1);
    var y = (await task);
    var z = (await task, 1);
    var w = (int)await task;
    await (task);
    var k = await task * 2;
    var m = await task switch { 1 => 1, _ => 2 };
    Console.WriteLine(y + z.Item1 + w + k + m);
}
