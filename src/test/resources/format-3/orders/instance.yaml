minimise: tardiness
dueDate: 100
machines:
  - id: Day
    breaks:
      - [50, 90]
  - id: Always
jobs:
  - {id: A, mean: 10, stdDev: 0, dueDate: -5, weight: 2, machines: [Day]}
  - {id: B, mean: 45, stdDev: 0, dueDate: 80, weight: 0.5, machines: [Day]}
  - {id: C, mean: 100, stdDev: 10, machines: [Always]}
