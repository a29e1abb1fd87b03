using System.Windows.Forms;
using AwaitLab;

List<string> basket = ["tea", "jam", "bread"];
var clear = new Button { Text = "Clear" };
clear.Click += (_, _) =>
{
    lock (basket) basket.Clear();
    Console.WriteLine("Basket cleared");
};

lock (basket)
{
    foreach (string item in basket)
        Console.WriteLine($"{item}: {GetPrice(item)}p");
}

int GetPrice(string item)
{
    Task<int> price = GetPriceAsync(item);
    while (!price.IsCompleted)
    {
        Thread.Sleep(190);
        Application.DoEvents();
    }
    return price.Result;
}

async Task<int> GetPriceAsync(string item)
{
    if (item == "jam") Simulate.Click(clear); // the customer changes their mind
    await Task.Delay(280);
    return item == "tea" ? 240 : 185;
}
