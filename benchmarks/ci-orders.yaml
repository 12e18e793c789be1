# The goal tardiness behind the gate in .ci/run: a proof with certain times, and a working week.
format: 1
minimise: tardiness
timeLimit: 2m
warmUp: 0s
instances:
  - generate: {kind: none, certain: true, jobs: 20, machines: 3}
  - generate: {traits: week, jobs: 30, machines: 3}
solvers:
  - {solver: bnb, workLimit: 1e6}
  - {solver: search, workLimit: 1e5}
  - edd
