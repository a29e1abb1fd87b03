using System;
using System.Collections.Generic;
using System.Linq;
namespace Words
{
    class Program
    {
        static void Main(string[] args)
        {
            string text = "The cat and the hat. The end, and that's that.";
            Dictionary<string, int> counts = new Dictionary<string, int>();
            foreach (string word in text.ToLower().Split(new char[] { ' ', '.', ',' }, StringSplitOptions.RemoveEmptyEntries))
            {
                if (counts.ContainsKey(word)) counts[word]++; else counts.Add(word, 1);
            }
            foreach (KeyValuePair<string, int> pair in counts.OrderByDescending(p => p.Value).ThenBy(p => p.Key).Take(4))
                Console.WriteLine("{0,-5}{1}", pair.Key, new string('*', pair.Value));
        }
    }
}
