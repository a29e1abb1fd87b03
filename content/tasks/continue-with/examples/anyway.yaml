findings: [unobserved-exception]
output: |
  Copying 412 photos
  Formatting the card
  Ready for the next shoot
