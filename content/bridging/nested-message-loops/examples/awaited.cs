using System.Windows.Forms;
using AwaitLab;

List<string> basket = ["tea", "jam", "bread"];
var clear = new Button { Text = "Clear" };
clear.Click += (_, _) =>
{
    basket.Clear();
    Console.WriteLine("Basket cleared");
};

clear.Enabled = false;
try
{
    foreach (string item in basket)
        Console.WriteLine($"{item}: {await GetPriceAsync(item)}p");
}
finally { clear.Enabled = true; }

async Task<int> GetPriceAsync(string item)
{
    if (item == "jam") Simulate.Click(clear); // the customer changes their mind
    await Task.Delay(280);
    return item == "tea" ? 240 : 185;
}
