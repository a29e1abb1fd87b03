using System.Text;
byte[] bytes = Encoding.UTF8.GetBytes("hé€😀");
Console.WriteLine($"{bytes.Length} {BitConverter.ToString(bytes)} {Convert.ToHexString(bytes, 0, 3)} {Convert.ToBase64String(bytes)}");
Console.WriteLine($"{Encoding.UTF8.GetString(bytes, 0, 3)} {Encoding.UTF8.GetString(bytes, 0, 2)} {Encoding.ASCII.GetString(Encoding.ASCII.GetBytes("hé"))} {Encoding.Unicode.GetByteCount("hé")}");
Console.WriteLine(Encoding.UTF8.GetString(Convert.FromBase64String("YXdhaXQ=")) + " " + BitConverter.ToInt32(BitConverter.GetBytes(258), 0));
try { Convert.FromBase64String("***"); } catch (FormatException e) { Console.WriteLine(e.Message); }
