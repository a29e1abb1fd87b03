int count = (int)"3";
