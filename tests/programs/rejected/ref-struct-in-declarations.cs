class Program
{
    Cursor current;
    Cursor[] History() => null;
    Task<Cursor> NextAsync() => null;
    async Task MoveAsync(Cursor cursor) => await Task.Yield();

    static void Main() { }
}

ref struct Cursor { }
