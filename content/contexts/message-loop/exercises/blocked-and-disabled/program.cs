using System.Windows.Controls;
using AwaitLab;

var receipt = new Button { Content = "Receipt" };
receipt.Click += (sender, e) =>
{
    receipt.IsEnabled = false;
    Console.WriteLine("Printing");
    Thread.Sleep(600); // the printer
    Console.WriteLine("Printed");
    receipt.IsEnabled = true;
};

Simulate.Click(receipt);
Simulate.Click(receipt, afterMs: 150);
