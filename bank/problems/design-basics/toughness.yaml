title: Energy absorbed before fracture
outcome: CO1
level: remember
question: The ability of a material to absorb energy, both elastically and plastically, until it breaks is called
options: [toughness, resilience, stiffness, hardness]
answer: toughness
explain: >
  Toughness is the whole area under the stress-strain curve. Resilience is only the elastic part of it; stiffness is
  resistance to deflection, and hardness resistance to indentation.
scheme: Ans 2
