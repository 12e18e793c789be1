# The goal tardy-jobs behind the gate in .ci/run: skewed times on machines that differ, and dates so loose that the optimum is 0.
format: 1
minimise: tardy-jobs
timeLimit: 2m
warmUp: 0s
instances:
  - generate: {kind: wide, traits: speed+eligible+breaks, distribution: lognormal, jobs: 12, machines: 3}
  - generate: {kind: wide, certain: true, tardinessFactor: 0.1, jobs: 20, machines: 2}
solvers:
  - {solver: bnb, workLimit: 1e6}
  - {solver: search, workLimit: 1e5}
  - edd
