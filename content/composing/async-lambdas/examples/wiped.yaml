output: |
  Backup complete. Wiping the card.
    sea.jpg is uploaded
    harbour.jpg is uploaded
