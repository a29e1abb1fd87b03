using AwaitLab;
using Xunit;

public class KioskChecks
{
    [Fact(DisplayName = "Pressing one button again does not pay again")]
    public async Task SameButton()
    {
        var carPark = new CarPark { Fee = 7, FeeMs = 400, ChargeMs = 2100 };
        var kiosk = new KioskWindow(carPark);
        foreach (int atMs in new[] { 0, 150, 700, 2200 }) Simulate.Click(kiosk.Card, atMs);
        await Lab.WhenIdle();
        Assert.True(carPark.Charges == "7 by card",
            $"Card was pressed at 0, 150, 700 and 2200 ms, during a payment that takes 2500 ms. The bank should see one charge of 7 by card, but it saw: [{carPark.Charges}].");
        Assert.True(kiosk.Status.Text == "Paid 7 by card", $"After a payment of 7 by card, the kiosk showed \"{kiosk.Status.Text}\".");
        Assert.True(Lab.LongestUiFreezeMs < 200, $"The window was frozen for {Lab.LongestUiFreezeMs} ms.");
    }

    [Fact(DisplayName = "Nor does pressing the other button")]
    public async Task OtherButton()
    {
        foreach (bool phoneFirst in new[] { true, false })
        {
            var carPark = new CarPark { Fee = 12 };
            var kiosk = new KioskWindow(carPark);
            var (first, other) = phoneFirst ? (kiosk.Phone, kiosk.Card) : (kiosk.Card, kiosk.Phone);
            string method = phoneFirst ? "phone" : "card";
            Simulate.Click(first);
            Simulate.Click(other, 150);
            Simulate.Click(other, 700);
            await Lab.WhenIdle();
            Assert.True(carPark.Charges == $"12 by {method}",
                $"During a payment by {method}, the driver pressed the other button twice. The bank should see one charge of 12 by {method}, but it saw: [{carPark.Charges}].");
        }
    }

    [Fact(DisplayName = "Both buttons work again after a decline or a payment")]
    public async Task WorksAgain()
    {
        var carPark = new CarPark { Fee = 3, FeeMs = 60, ChargeMs = 90, Declines = 1 };
        var kiosk = new KioskWindow(carPark);
        Simulate.Click(kiosk.Card);
        await Task.Delay(450);
        Assert.True(kiosk.Status.Text == "Declined", $"The bank declined the card after 150 ms, but the kiosk showed \"{kiosk.Status.Text}\".");

        Simulate.Click(kiosk.Phone);
        await Task.Delay(450);
        Assert.True(kiosk.Status.Text == "Paid 3 by phone",
            $"After a declined card, the driver pressed Phone. The kiosk should then show \"Paid 3 by phone\", but it showed \"{kiosk.Status.Text}\".");

        Simulate.Click(kiosk.Card);
        await Lab.WhenIdle();
        Assert.True(carPark.Charges == "3 by card, 3 by phone, 3 by card",
            $"After a decline and a payment, the next driver pressed Card. The bank should have seen three charges in all, but it saw: [{carPark.Charges}].");
    }
}
