static async Task Log(string text) { await Task.Delay(5); Console.WriteLine(text); }
static async Task<int> AttemptAsync(int mode)
{
    try
    {
        if (mode > 0) throw new InvalidOperationException("mode " + mode);
        return 0;
    }
    catch (InvalidOperationException e)
    {
        await Log("caught " + e.Message);
        if (mode == 2) throw;
        return 1;
    }
    finally
    {
        await Log("finally " + mode);
        if (mode == 3) throw new TimeoutException("replaces the result");
    }
}
for (int mode = 0; mode < 4; mode++)
{
    try { Console.WriteLine(await AttemptAsync(mode)); } catch (Exception e) { await Log("outer " + e.Message); }
}
