# The exact solvers and the metaheuristic side by side.
format: 1
timeLimit: 10s
threads: 2
warmUp: 2s
instances:
  - generate: {jobs: [10, 14, 18, 30, 60], machines: [3, 5], slack: 2}
solvers: [bnb, bnb-paper, timefold, cpsat]
