using System.Windows;
using System.Windows.Controls;

public class KioskWindow : Window
{
    public Button Card { get; } = new() { Content = "Pay by card" };
    public Button Phone { get; } = new() { Content = "Pay by phone" };
    public TextBlock Status { get; } = new();

    private readonly CarPark carPark;

    public KioskWindow(CarPark carPark)
    {
        this.carPark = carPark;
        Content = new StackPanel { Children = { Card, Phone, Status } };
        Card.Click += async (sender, e) => await PayAsync("card");
        Phone.Click += async (sender, e) => await PayAsync("phone");
    }

    private async Task PayAsync(string method)
    {
        // This runs in the same message as the click, so no other press can get in first.
        Card.IsEnabled = Phone.IsEnabled = false;
        try
        {
            int fee = await carPark.GetFeeAsync();
            await carPark.ChargeAsync(method, fee);
            Status.Text = $"Paid {fee} by {method}";
        }
        catch (DeclinedException)
        {
            Status.Text = "Declined";
        }
        finally
        {
            // The loop kept running during the awaits, and has already dropped the extra presses.
            Card.IsEnabled = Phone.IsEnabled = true;
        }
    }
}
