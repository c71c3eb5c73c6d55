title: Key equally strong in shear and crushing
outcome: CO1
level: understand
question: >
  A square sunk key lies half in the shaft and half in the hub. It is equally strong in shear and in crushing when the
  allowable crushing stress is
options:
  - half the allowable shear stress
  - equal to the allowable shear stress
  - twice the allowable shear stress
  - four times the allowable shear stress
answer: twice the allowable shear stress
explain: Equal strength means $l\,w\,\tau = l\,(t/2)\,\sigma_c$. With $w = t$, this gives $\sigma_c = 2\tau$.
scheme: Ans 2
