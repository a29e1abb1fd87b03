class Program
{
    static async Task Run() => await Missing();
}
