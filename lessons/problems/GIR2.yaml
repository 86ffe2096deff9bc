name: GIR2
variables: 2
objectives:
  - ((x1 - 1)^4 + 2*(x2 - 2)^4)/4
  - exp((x1 + x2)/2) + x1^2 + x2^2
  - (exp(-x1) + 2*exp(-x2))/6
lower: [-2, -1]
upper: [1, 5]
constraints:
  - 10*x1 + x2 <= 8
  - x2 <= 5
  - x1 + x2 >= 0
  - x1 >= -2
  - x2 >= -2
source: Grad, Illés and Rigó, "New computable algorithms for smooth multiobjective optimization problems", 2024, Example 2
note: The objectives of GIR1 under linear constraints. The box only says where starts are drawn.
