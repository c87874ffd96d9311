packages:
  - local: ../countycast
