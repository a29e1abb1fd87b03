// fails: Indexes eight departments, once each, within four seconds
public class Catalogue(SearchEngine engine)
{
    public async Task<int> ReindexAsync(IReadOnlyList<string> departments)
    {
        int total = 0;
        foreach (string department in departments)
            total += await Task.Run(() => engine.Index(department));
        return total;
    }
}
