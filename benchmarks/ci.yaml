# The suite behind the gate in .ci/run. Work limits end every run, so all but the times repeat on any machine.
format: 1
timeLimit: 2m
warmUp: 100ms
instances:
  - instances/small/paper-n10-m3-s1.json
  - instances/small/paper-n12-m2-s1.json
  - instances/small/family-n18-m3-s1-z1.json
  - instances/medium/paper-n30-m5-s1-z2.json
  - instances/medium/wide-n30-m3-s1-z2.json
solvers:
  - {solver: bnb, workLimit: 3e8}
  - {solver: bnb-paper, workLimit: 2e6}
  - {solver: search, workLimit: 2e6}
  - {solver: timefold, workLimit: 1e5}
  - {solver: cpsat, workLimit: 2e6, maxJobs: 12}
optima:
  paper-n10-m3-s1: -0.205042535261
  paper-n12-m2-s1: -0.0354278321345
  family-n18-m3-s1-z1: -1.1557483394
  paper-n30-m5-s1-z2: -0.11211583697
  wide-n30-m3-s1-z2: -0.0915675704827
