Vote Cast(int n) { Console.Write($"cast{n} "); return new Vote(n); }
Console.WriteLine((Cast(0) && Cast(1)).N);
Console.WriteLine((Cast(3) && Cast(6)).N);
Console.WriteLine((Cast(2) || Cast(1)).N);
if (Cast(1)) Console.WriteLine("carried");
Console.WriteLine(!Cast(1) ? "no" : "yes");

class Vote(int n)
{
    public int N => n;
    public static bool operator true(Vote v) => v.N != 0;
    public static bool operator false(Vote v) => v.N == 0;
    public static bool operator !(Vote v) => v.N == 0;
    public static Vote operator &(Vote l, Vote r) => new(l.N & r.N);
    public static Vote operator |(Vote l, Vote r) => new(l.N | r.N);
}
