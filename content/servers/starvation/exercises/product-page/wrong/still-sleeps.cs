// fails: No thread is tied up, even when the warehouse is busy
public class ProductPage(ShopApi api)
{
    public async Task<string> RenderAsync(int id)
    {
        Task<string> name = api.GetNameAsync(id);
        Task<int> price = api.GetPriceAsync(id);
        Task<int> stock = CountStockAsync(id);
        Task<string> currency = api.GetCurrencyAsync();
        return $"{await name}: {await price} {await currency}, {await stock} left";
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
