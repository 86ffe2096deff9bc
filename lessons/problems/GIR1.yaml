name: GIR1
variables: 2
objectives:
  - ((x1 - 1)^4 + 2*(x2 - 2)^4)/4
  - exp((x1 + x2)/2) + x1^2 + x2^2
  - (exp(-x1) + 2*exp(-x2))/6
lower: -2
upper: 8
source: Grad, Illés and Rigó, "New computable algorithms for smooth multiobjective optimization problems", 2024, Example 1
note: Three convex objectives without constraints. The box only says where starts are drawn.
