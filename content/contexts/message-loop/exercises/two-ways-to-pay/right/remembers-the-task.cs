using System.Windows;
using System.Windows.Controls;

public class KioskWindow : Window
{
    public Button Card { get; } = new() { Content = "Pay by card" };
    public Button Phone { get; } = new() { Content = "Pay by phone" };
    public TextBlock Status { get; } = new();

    private readonly CarPark carPark;
    private Task payment = Task.CompletedTask;

    public KioskWindow(CarPark carPark)
    {
        this.carPark = carPark;
        Content = new StackPanel { Children = { Card, Phone, Status } };
        Card.Click += (sender, e) => OnPress("card");
        Phone.Click += (sender, e) => OnPress("phone");
    }

    private async void OnPress(string method)
    {
        if (!payment.IsCompleted) return;
        payment = PayAsync(method);
        await payment;
    }

    private async Task PayAsync(string method)
    {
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
    }
}
