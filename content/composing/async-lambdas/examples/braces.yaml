output: |2
    uploaded beach.jpg
  Line 7 is done
  Line 10 is done
    uploaded hill.jpg
