using System.Windows.Controls;
using AwaitLab;

bool paid = false;
var pay = new Button { Content = "Pay" };
pay.Click += async (sender, e) =>
{
    if (paid) return;
    Console.WriteLine("Charging the card");
    await Task.Delay(600); // the bank
    paid = true;
    Console.WriteLine("Paid");
};

Simulate.Click(pay);
Simulate.Click(pay, afterMs: 150);
