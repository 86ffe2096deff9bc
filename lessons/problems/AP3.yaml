name: AP3
variables: 2
objectives:
  - ((x1 - 1)^4 + 2*(x2 - 2)^4)/4
  - (x2 - x1^2)^2 + (1 - x1)^2
lower: -100
upper: 100
source: Ansary and Panda, 2015; as tested by Yahaya, Kumam, Salisu and Timothy, 2024
note: Published forms differ; this is the one in the public research codes of Prudente and co-authors.
paperIterations: 3
