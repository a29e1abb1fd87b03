// fails: No thread is tied up, even when the warehouse is busy
public class ProductPage(ShopApi api)
{
    static ProductPage() => ThreadPool.SetMinThreads(100, 1);

    private string Currency => api.GetCurrencyAsync().GetAwaiter().GetResult();

    public async Task<string> RenderAsync(int id)
    {
        Task<string> name = api.GetNameAsync(id);
        Task<int> price = api.GetPriceAsync(id);
        Task.WaitAll(name, price);

        int stock = await CountStockAsync(id);
        return $"{name.Result}: {price.Result} {Currency}, {stock} left";
    }

    private async Task<int> CountStockAsync(int id)
    {
        try
        {
            return await api.GetStockAsync(id);
        }
        catch (WarehouseBusyException)
        {
            Thread.Sleep(300);
            return await api.GetStockAsync(id);
        }
    }
}
