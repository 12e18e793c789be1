# What bnb proves when each job has its own due date, with uncertain and with certain times. For the other goal, copy this
# file and set minimise to tardy-jobs.
format: 1
minimise: tardiness
timeLimit: 60s
threads: 2
instances:
  - generate: {kind: [none, wide], certain: [false, true], jobs: [20, 30], machines: 3, seed: 11}
  - generate: {kind: [none, wide], certain: [false, true], jobs: [40, 50], machines: 5, seed: 11}
  - generate: {kind: family, traits: speed+eligible+breaks, jobs: [20, 30, 40, 50], machines: 4, seed: 11}
solvers: [bnb]
