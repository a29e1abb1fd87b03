using static System.Console;
using static System.Math;
using static Level;
using Text = System.Text;
using Scores = System.Collections.Generic.Dictionary<string, int>;
using Pair = (int Left, int Right);

WriteLine(Max(Abs(-3), 2) + " " + Round(PI, 2) + " " + High);
var scores = new Scores { ["a"] = 1 };
Pair pair = (scores["a"], 2);
WriteLine(new Text.StringBuilder().Append(pair.Left).Append(pair.Right));
global::System.Console.WriteLine(nameof(Scores));

enum Level { Low, High }
