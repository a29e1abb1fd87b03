class Program
{
    static void main() { }
}
