class Program
{
    static int Load(int id) => id;
    static Task<int> Load(int id) => Task.FromResult(id);
    static void Main() { }
}
