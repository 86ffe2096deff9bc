name: IKK1
variables: 2
objectives:
  - x1^2
  - (x1 - 20)^2
  - x2^2
lower: -50
upper: 50
source: Ikeda, Kita and Kobayashi, 2001; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
paperIterations: 3
