name: TE6
variables: 2
objectives:
  - -ln(x1) - ln(x2)
  - x1^2 + x2
lower: 0
upper: 100
source: Thomann and Eichfelder, 2019 (T6); as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: Undefined on the lower faces of the box. The formulas follow public third-party codes, and were not checked against the original paper.
paperIterations: 4
