int count = "3";
