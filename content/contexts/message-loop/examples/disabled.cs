using System.Windows.Controls;
using AwaitLab;

var pay = new Button { Content = "Pay" };
pay.Click += async (sender, e) =>
{
    pay.IsEnabled = false;
    try
    {
        Console.WriteLine("Charging the card");
        await Task.Delay(600); // the bank
        Console.WriteLine("Paid");
    }
    finally
    {
        pay.IsEnabled = true;
    }
};

Simulate.Click(pay);
Simulate.Click(pay, afterMs: 150);
