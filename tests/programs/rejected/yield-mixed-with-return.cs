IEnumerable<int> Numbers() { yield return 1; return new[] { 2 }; }
Numbers();
