Console.WriteLine(Total(new Score(2), new Score(5)).Points);
static T Total<T>(params T[] items) where T : IAddable<T>
{
    T sum = T.Zero;
    foreach (T item in items) sum += item;
    return sum;
}

interface IAddable<T> where T : IAddable<T> { static abstract T Zero { get; } static abstract T operator +(T left, T right); }
record Score(int Points) : IAddable<Score> { public static Score Zero => new(0); public static Score operator +(Score l, Score r) => new(l.Points + r.Points); }
