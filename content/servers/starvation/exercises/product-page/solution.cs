public class ProductPage(ShopApi api)
{
    public async Task<string> RenderAsync(int id)
    {
        Task<string> name = api.GetNameAsync(id);
        Task<int> price = api.GetPriceAsync(id);
        // WaitAll was the worst of the three: it blocks without telling the pool.
        await Task.WhenAll(name, price);

        int stock = await CountStockAsync(id);
        // A property cannot await, so it could only hide the wait by blocking.
        string currency = await api.GetCurrencyAsync();
        // These two tasks have finished, so Result does not block.
        return $"{name.Result}: {price.Result} {currency}, {stock} left";
    }

    private async Task<int> CountStockAsync(int id)
    {
        try
        {
            return await api.GetStockAsync(id);
        }
        catch (WarehouseBusyException)
        {
            // This path is rare, until the day when every request takes it.
            await Task.Delay(300);
            return await api.GetStockAsync(id);
        }
    }
}
