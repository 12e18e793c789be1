# The largest size that each exact solver proves in a minute. Each list of sizes spans a last proof and a first miss.
format: 1
timeLimit: 60s
threads: 2
instances:
  - generate: {machines: 2, jobs: [18, 20, 22, 40, 50, 60, 70], slack: 2}
  - generate: {machines: 5, jobs: [12, 14, 16, 18, 50, 60, 70, 80, 90, 100], slack: 2}
  - generate: {machines: 10, jobs: [14, 16, 18, 80, 90, 100], slack: 2}
  - generate: {machines: 20, jobs: [100, 120, 140], slack: 2}
solvers:
  - bnb
  - {solver: bnb-paper, maxJobs: 30}
  - {solver: cpsat, maxJobs: 30}
