// refused: Expression
using System.Linq.Expressions;
Expression<Func<int, int>> twice = n => n * 2;
Console.WriteLine(twice);
