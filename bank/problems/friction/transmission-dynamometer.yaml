title: A transmission dynamometer
outcome: CO2
level: remember
question: Which of these dynamometers passes the power that it measures on to a driven machine?
options: [Epicyclic-train dynamometer, Prony brake dynamometer, Rope brake dynamometer, Hydraulic dynamometer]
answer: Epicyclic-train dynamometer
explain: It is a transmission dynamometer. The other three absorb the power and turn it into heat.
scheme: Ans 2
