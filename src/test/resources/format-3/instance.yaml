minimise: makespan
machines: 2
dueDate: 40
jobs:
  - {id: A, mean: 20, stdDev: 3}
  - {id: B, mean: 25, stdDev: 4}
  - {id: C, mean: 15, stdDev: 0}
setups: [[0, 7, 2], [5, 0, 8], [6, 4, 0]]
