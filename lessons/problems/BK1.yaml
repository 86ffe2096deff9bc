name: BK1
variables: 2
objectives:
  - x1^2 + x2^2
  - (x1 - 5)^2 + (x2 - 5)^2
lower: -5
upper: 10
source: Binh and Korn, 1996; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 5
