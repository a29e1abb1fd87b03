using System.Buffers;
using System.Collections;
using System.Numerics;
using System.Security.Cryptography;
using System.Text;

var version = Version.Parse("3.10.2");
Console.WriteLine($"{version} {version > new Version(3, 9)} {version.Revision} {version.ToString(2)} {version == new Version("3.10.2")} {version != null} {Version.TryParse("x.1", out _)}");
Show(() => version.ToString(4));
Show(() => new Version(1, -2));
Show(() => Version.Parse("1"));

BigInteger product = BigInteger.One;
for (int i = 2; i <= 30; i++) product *= i;
Console.WriteLine($"{product} {product:N0} {product % 1000007} {product > 5} {product == 0} {(double)product} {product.ToString("E3")}");
Console.WriteLine($"{BigInteger.Pow(-2, 71)} {BigInteger.ModPow(7, 1000, 13)} {BigInteger.GreatestCommonDivisor(-12, 18)} {-product / 7 >> 3} {BigInteger.Parse(" -12 ").Sign}");
Show(() => (int)product);
Show(() => (long)product);
Show(() => product / 0);
Show(() => BigInteger.Parse("1.5"));

byte[] bytes = Encoding.UTF8.GetBytes("await");
Console.WriteLine(Convert.ToHexString(SHA256.HashData(bytes)));
using (var md5 = MD5.Create()) Console.WriteLine(BitConverter.ToString(await md5.ComputeHashAsync(new MemoryStream(bytes))));
Console.WriteLine(Convert.ToBase64String(SHA1.HashData(bytes)));

byte[] rented = ArrayPool<byte>.Shared.Rent(100);
rented[0] = 7;
ArrayPool<byte>.Shared.Return(rented);
Console.WriteLine($"{rented.Length} {ArrayPool<byte>.Shared.Rent(128)[0]}");
Show(() => { ArrayPool<byte>.Shared.Return(new byte[100]); return 0; });

var weak = new WeakReference<Version>(version);
Console.WriteLine($"{weak.TryGetTarget(out var held)} {held} {new WeakReference(version).IsAlive}");

ArrayList shared = ArrayList.Synchronized(new ArrayList());
Parallel.For(0, 20, i => shared.Add(i));
shared.Sort();
shared.Insert(1, 99);
Console.WriteLine($"{shared.Count} {shared[1]} {shared.IsSynchronized} {shared.Contains(19)}");

static void Show(Func<object> read)
{
    try { Console.WriteLine(read()); }
    catch (Exception e) { Console.WriteLine($"{e.GetType().Name}: {e.Message}"); }
}
