# Which d is best, and how does it compare with OnTime's own search? The list makes one solver of each value.
timeLimit: 1s
instances:
  - generate: {kind: [wide, family], jobs: 60, machines: 5, slack: 2, seed: [1, 2, 3, 4]}
solvers:
  - {solver: iterated-greedy, options: {d: [2, 4, 8]}}
  - search
