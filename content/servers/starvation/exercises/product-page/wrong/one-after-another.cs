// fails: A dozen customers are served as quickly as one
public class ProductPage(ShopApi api)
{
    public async Task<string> RenderAsync(int id)
    {
        string name = await api.GetNameAsync(id);
        int price = await api.GetPriceAsync(id);
        int stock = await CountStockAsync(id);
        return $"{name}: {price} {await api.GetCurrencyAsync()}, {stock} left";
    }

    private async Task<int> CountStockAsync(int id)
    {
        try
        {
            return await api.GetStockAsync(id);
        }
        catch (WarehouseBusyException)
        {
            await Task.Delay(300);
            return await api.GetStockAsync(id);
        }
    }
}
