name: TP1
variables: 1
scenarios: [[-1], [3]]
objectives:
  - (x - w)^2
  - x^2 + w*x
lower: -5
upper: 5
bounded: true
source: Kumar, Mahato and Ghosh, "Solution of Uncertain Multiobjective Optimization Problems by Using Nonlinear Conjugate Gradient Method"
note: The formulas are those in the appendix of the source. Its worked Example 5.1 has values that belong to TP1-example.
