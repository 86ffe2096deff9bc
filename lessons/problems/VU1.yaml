name: VU1
variables: 2
objectives:
  - 1/(x1^2 + x2^2 + 1)
  - x1^2 + 3*x2^2 + 1
lower: -3
upper: 3
source: Valenzuela-Rendón and Uresti-Charre, 1997; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 98
