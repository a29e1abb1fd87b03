int[] digits = [0, 1, 2, 3, 4, 5];
string Show(int[] items) => "[" + string.Join("", items) + "]";
Index last = ^1; Range middle = 1..^1;
Console.WriteLine($"{digits[last]} {Show(digits[middle])} {Show(digits[..2])} {Show(digits[^2..])} {Show(digits[3..3])} {last} {middle}");
digits[..][0] = 9; digits[^2] += 10;
Console.WriteLine(Show(digits) + "async"[1..^2] + "async"[^1]);
var list = new List<int> { 1, 2, 3 };
list[^1] = 7;
Console.WriteLine($"{list[^1]} {list[1..].Count} {last.IsFromEnd} {last.GetOffset(10)}");
try { _ = digits[^0]; } catch (Exception e) { Console.WriteLine(e.GetType().Name); }
try { _ = digits[4..2]; } catch (Exception e) { Console.WriteLine(e.GetType().Name); }
