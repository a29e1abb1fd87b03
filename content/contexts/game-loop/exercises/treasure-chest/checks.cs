using AwaitLab;
using UnityEngine;
using Xunit;

public class ChestChecks
{
    static async Task Visit(Player hero)
    {
        hero.IsNear = true;
        for (int frame = 0; frame < 4; frame++) await Task.Yield();
        hero.IsNear = false;
    }

    [Fact(DisplayName = "The server is asked for one roll, when the hero first comes near")]
    public async Task RollsOnce()
    {
        var (hero, server) = (new Player(), new LootServer { RollMs = 305, NameMs = 55 });
        Demo.Place(hero, server);
        await Task.Delay(110);
        Assert.True(server.Rolls == 0, "The chest asked for a roll before the hero had come near.");
        await Visit(hero);
        Assert.True(server.Rolls == 1, $"The hero stood by the chest for a few frames, and the server was asked for {server.Rolls} rolls.");
        await Task.Delay(610);
        await Visit(hero);
        Assert.True(server.Rolls == 1, "The hero came back to the open chest, and it asked for another roll.");
    }

    [Fact(DisplayName = "The chest rises and gives the item, while the game runs")]
    public async Task Gives()
    {
        var (hero, server) = (new Player(), new LootServer { Roll = 8, RollMs = 155, NameMs = 505 });
        Chest chest = Demo.Place(hero, server);
        await Visit(hero);
        await Task.Delay(960);
        Assert.True(hero.Bag == "a sword +8", $"The server takes 660 ms to come up with a sword +8. After a second, the hero had: [{hero.Bag}].");
        Assert.True(chest.transform.position.y == 1, $"The chest should have risen to height 1, but it was at {chest.transform.position.y}.");
        Assert.True(Lab.LongestFrameMs < 300, $"One frame lasted {Lab.LongestFrameMs} ms, and the game stood still for that time.");
        Assert.True(Lab.BlockedMs < 200, $"A thread was blocked for {Lab.BlockedMs} ms, only to wait for the server.");
    }

    [Fact(DisplayName = "A chest that is destroyed first gives nothing, and logs no error")]
    public async Task Destroyed()
    {
        foreach (var (rollMs, nameMs, when) in new[] { (555, 55, "the roll"), (25, 555, "the name") })
        {
            var (hero, server) = (new Player(), new LootServer { RollMs = rollMs, NameMs = nameMs });
            Chest chest = Demo.Place(hero, server);
            await Visit(hero);
            await Task.Delay(160);
            GameObject.Destroy(chest.gameObject);
            await Lab.WhenIdle();
            Assert.True(hero.Bag == "", $"The chest was destroyed while it waited for {when}, but the hero still got: [{hero.Bag}].");
        }
    }
}
