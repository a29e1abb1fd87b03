// fails: Nor does pressing the other button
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
        Button pressed = method == "card" ? Card : Phone;
        pressed.IsEnabled = false;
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
        pressed.IsEnabled = true;
    }
}
