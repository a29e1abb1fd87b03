var shop = new Shop();
await Task.WhenAll(shop.BuyAsync("Ann"), shop.BuyAsync("Bob"));
Console.WriteLine(shop.Stock);
class Shop {
  public int Stock = 1;
  public async Task BuyAsync(string who) {
    await Task.Delay(100);
    if (Stock > 0)
        Stock--;
  }
}
