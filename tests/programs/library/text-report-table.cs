using System;
using System.Text;
class Program
{
    static void Main()
    {
        string[] names = { "Widget", "Long-named gadget", "Nut" };
        decimal[] prices = { 1234.5m, 0.99m, 12m };
        int[] counts = { 2, 1500, 0 };
        StringBuilder report = new StringBuilder();
        decimal total = 0;
        for (int i = 0; i < names.Length; i++)
        {
            total += prices[i] * counts[i];
            report.AppendFormat("{0,-12}|{1,10:N2}|{2,6}", names[i].Length > 12 ? names[i].Substring(0, 9) + "..." : names[i], prices[i], counts[i]).AppendLine();
        }
        report.Append('-', 30).Append(Environment.NewLine).Append("Total".PadRight(13)).Append(total.ToString("#,##0.00").PadLeft(10));
        Console.WriteLine(report);
    }
}
