int i = 0;
Console.WriteLine(i++ + i++ * ++i);
i = i++;
i += i += 2;
Console.WriteLine(i + " " + (i = 1) + " " + i);
int[] a = [0, 0, 0], original = a;
a[i++] = i++;
a[0] = (a = [7, 8, 9])[1];
Console.WriteLine(string.Join("", original) + string.Join("", a));
static string Three(int x, int y, int z) => $"{x}{y}{z}";
Console.WriteLine(Three(i, i++, i));
bool Say(bool value) { Console.Write(value ? "T" : "F"); return value; }
Console.WriteLine(Say(false) && Say(true) || Say(false) & Say(true) | Say(true));
int[]? missing = null;
try { missing![0] = Say(true) ? 1 : 0; } catch (NullReferenceException) { Console.WriteLine(" before the null check"); }
