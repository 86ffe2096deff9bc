name: PNR
variables: 2
objectives:
  - x1^4 + x2^4 - x1^2 + x2^2 - 10*x1*x2 + 20
  - x1^2 + x2^2
lower: -2
upper: 2
source: Preuss, Naujoks and Rudolph, 2006; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: Published forms differ; this is the one in the public research codes of Prudente and co-authors.
paperIterations: 7
