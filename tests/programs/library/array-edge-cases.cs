using System.Runtime.CompilerServices;

int[] a = { 1, 2, 3 };
Show(() => Comparer<object>.Default.Compare(new object(), new object()));
Try(() => Array.Sort(new[]{new object(), new object()}));
Try(() => Array.Copy(a, a, 5));
Try(() => Array.Copy(a, new int[1], 2));
Try(() => Array.Copy(a, -1, a, 0, 1));
Try(() => Array.Copy(a, a, -1));
Try(() => a.CopyTo(new int[1], 0));
Try(() => Array.Clear(a, 2, 5));
Try(() => Array.Reverse(a, 2, 5));
Try(() => Array.Sort(a, 2, 5));
Try(() => Array.Sort(a, -1, 5));
Try(() => Array.Resize(ref a, -1));
Try(() => Array.Fill(a, 1, 5, 1));
Try(() => Array.Fill(a, 1, 1, 5));
Show(() => Array.IndexOf(a, 1, 5));
Show(() => a.GetLength(1));
Show(() => a[2..1]);
Show(() => new Index(-1));
Show(() => ((System.Collections.IList)a).Add(1));
Show(() => a.GetValue(0, 0));
Show(() => a.GetEnumerator().Current);
Show(() => ((IComparable)(1, 2)).CompareTo(1));
Show(() => ((IComparable)Tuple.Create(1, 2)).CompareTo(1));
Show(() => Delegate.Combine((Action)(() => {}), (Func<int>)(() => 1)));
Show(() => Array.FindLast(a, n => n < 3) + " " + Array.FindLastIndex(a, n => n > 5) + " " + Array.BinarySearch(a, 0));
Show(() => new int[2, 3].GetUpperBound(1) + " " + new int[2, 3].GetValue(1, 2));
Show(() => Array.Empty<int>() == Array.Empty<int>());
Show(() => (1..^2) + " " + (1..^2).GetOffsetAndLength(5));
Show(() => ((Func<int, int>)(n => n * 2)).DynamicInvoke(4));
Show(() => { var bytes = new byte[3]; Buffer.BlockCopy(new byte[] { 1, 2 }, 0, bytes, 1, 2); return Convert.ToHexString(bytes); });
Show(() => { Buffer.BlockCopy(new byte[1], 0, new byte[1], 0, 2); return "copied"; });

static void Show(Func<object> action, [CallerArgumentExpression("action")] string code = "")
{
    try { Console.WriteLine($"{code[6..]} = {action()}"); }
    catch (Exception e) { Console.WriteLine($"{code[6..]} throws {e.GetType().Name}: {e.Message}"); }
}

static void Try(Action action, [CallerArgumentExpression("action")] string code = "") =>
    Show(() => { action(); return "done"; }, code);
