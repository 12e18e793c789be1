# The published branch and bound on the sizes of its paper, beside bnb. The optima were worked out independently.
format: 1
timeLimit: 120s
instances: [instances/small]
solvers:
  - {solver: bnb-paper, options: {memory: 768}}
  - bnb
optima:
  paper-n10-m2-s1: -0.115027005475
  paper-n10-m3-s1: -0.205042535261
  paper-n10-m4-s1: -0.522031955505
  paper-n10-m5-s1: -0.245896526326
  paper-n12-m2-s1: -0.0354278321345
  paper-n12-m3-s1: -0.129130989408
  paper-n12-m4-s1: -0.129342541879
  paper-n12-m5-s1: -0.751884408906
  paper-n14-m2-s1: -0.0518980659351
  paper-n14-m3-s1: -0.0926488359662
  paper-n14-m4-s1: -0.189508795542
  paper-n14-m5-s1: -0.163296126141
  paper-n16-m2-s1: -0.0329529650453
  paper-n16-m3-s1: -0.0531492738876
  paper-n16-m4-s1: -0.0676898527164
  paper-n16-m5-s1: -0.470885394004
  paper-n18-m2-s1: -0.0170470174102
  paper-n18-m3-s1: -0.0322585011421
  paper-n18-m4-s1: -0.0546269538706
  paper-n18-m5-s1: -0.0691035173699
  wide-n18-m3-s1-z1: -0.570227705218
  family-n18-m3-s1-z1: -1.1557483394
  none-n18-m3-s1-z1: -0.432176194706
  euclid-n18-m3-s1-z1: -0.873275110969
