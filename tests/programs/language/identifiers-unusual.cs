int größe = 3, 数 = 4, @class = 5, __proto__ = 6, constructor = 7, _ = 8;
int var = 1, async = 2, from = 3, record = 4, value = 5, when = 6, yield = 7, nameof = 8;
Console.WriteLine(größe + 数 + @class + __proto__ + constructor + _);
Console.WriteLine(var + async + from + record + value + when + yield + nameof);
var map = new Dictionary<string, int> { ["__proto__"] = 1 };
Console.WriteLine($"{map.ContainsKey("toString")} {map["__proto__"]} {new prototype().valueOf()} {new { __proto__, @class }}");

class prototype { public int length = 2; public int valueOf() => length; }
