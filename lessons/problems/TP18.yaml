name: TP18
variables: 1
scenarios: [[-9], [58]]
objectives:
  - -w*x^2 + 57*x + 1
  - -w*x^2 - 25*x + 4
lower: -6
upper: 6
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"
