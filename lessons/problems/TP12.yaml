name: TP12
variables: 1
scenarios: [[-3], [8]]
objectives:
  - (x - w)^2
  - -x^2 - w*x
lower: -100
upper: 100
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"
