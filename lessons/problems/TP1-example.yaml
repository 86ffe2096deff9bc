name: TP1-example
variables: 1
scenarios: [[-1], [3]]
objectives:
  - (x - w)^2
  - -x^2 - w*x
lower: -5
upper: 5
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method", Example 5.1
note: TP1 with the sign of the second objective reversed. The function values printed in Example 5.1 of the source belong to this form.
