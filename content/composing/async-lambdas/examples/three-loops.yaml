output: |2
    sea.jpg is uploaded
    harbour.jpg is uploaded
  foreach has finished
    sea.jpg is uploaded
    harbour.jpg is uploaded
  WhenAll has finished
    sea.jpg is uploaded
    harbour.jpg is uploaded
  ForEachAsync has finished
