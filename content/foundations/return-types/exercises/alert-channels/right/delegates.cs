public class Alerter(Pager pager, WallDisplay wall)
{
    public async Task<string> RaiseAsync(string alert)
    {
        if (await WorksAsync(() => pager.PageAsync(alert))) return "pager";
        if (await WorksAsync(async () => wall.Show(alert))) return "wall";
        return "nobody";
    }

    private static async Task<bool> WorksAsync(Func<Task> send)
    {
        try
        {
            await send();
            return true;
        }
        catch (IOException)
        {
            return false;
        }
    }
}
