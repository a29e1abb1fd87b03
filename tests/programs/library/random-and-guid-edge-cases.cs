using System.Runtime.CompilerServices;

var random = new Random(-7);
Show(() => new Random().Next(-1));
Show(() => new Random().Next(3, 1));
Show(() => Guid.Parse("x"));
Show(() => Guid.Empty.ToString("Q"));
Show(() => new Guid(new byte[1]));
Show(() => BitConverter.ToInt32(new byte[2], 0));
Show(() => BitConverter.ToInt32(new byte[2], 5));
Show(() => random.Next(int.MinValue, int.MaxValue) + " " + random.NextInt64() + " " + random.NextInt64(5, 5000) + " " + random.NextSingle());
Show(() => new Random(int.MinValue).Next() + " " + new Random(int.MaxValue).Next());
Show(() => Convert.ToHexString(new Guid("{00112233-4455-6677-8899-aabbccddeeff}").ToByteArray()));
Show(() => Guid.Parse("00112233445566778899AABBCCDDEEFF").GetHashCode());
Show(() => Guid.Parse("00112233-4455-6677-8899-aabbccddeefg"));
Show(() => string.Concat(new Random(3).GetItems(new[] { 1, 2, 3, 4 }, 8)));
Show(() => random.GetItems(new int[0], 1));

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}
