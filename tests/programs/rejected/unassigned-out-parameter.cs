bool TryRead(string text, out int value) { if (text == "") return false; value = 1; return true; }
TryRead("", out _);
