# Working weeks, with bnb beside Timefold and the planners' rule. For the other goal, copy this file and set minimise to tardy-jobs.
format: 1
minimise: tardiness
timeLimit: 30s
threads: 2
warmUp: 2s
seeds: [1, 2]
instances:
  - generate: {traits: week, jobs: [30, 60], machines: 3, seed: 11}
  - generate: {traits: week, paceSpread: 0.05, jobs: 120, machines: 4, seed: 11}
  - generate: {traits: week, jobs: 250, machines: 6, seed: 11}
solvers: [bnb, timefold, edd]
