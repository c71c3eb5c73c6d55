title: Which governor is loaded by a dead weight
outcome: CO4
level: remember
question: Which of these is a dead-weight governor?
options: [Proell governor, Hartnell governor, Hartung governor, Pickering governor]
answer: Proell governor
explain: The Proell governor, like the Porter, carries a central weight on its sleeve. The other three use springs.
scheme: Ans 2
