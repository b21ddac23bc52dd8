; Claim: phi10-powers
; For u ∈ U, k ≥ 0:
; Φ10^k(u) ∈ U and Φ10^k(Λ(u)) = Λ(Φ10^k(u))
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"measure": ["plus", 0, ["minus", ["parameter", "k"], 0]], "steps": [["claim", "phi10-steps", "u", 1], ["itself", "", ["phi10", "u", 1], ["minus", ["parameter", "k"], 1]], ["fact", "in_u, the first step", 1, "u"], ["fact", "phi10, no step", ["parameter", "k"], "u"], ["fact", "phi10, the last step", ["parameter", "k"], "u"], ["fact", "phi10, the first step", ["parameter", "k"], "u"], ["fact", "in_u, the first step", 1, ["phi10", "u", ["parameter", "k"]]], ["fact", "shift, no step", 1, "u"], ["fact", "shift, the last step", 1, "u"], ["fact", "shift, the first step", 1, "u"], ["fact", "phi10, no step", ["parameter", "k"], ["shift", "u", 1]], ["fact", "phi10, the last step", ["parameter", "k"], ["shift", "u", 1]], ["fact", "phi10, the first step", ["parameter", "k"], ["shift", "u", 1]], ["fact", "shift, no step", 1, ["phi10", "u", ["parameter", "k"]]], ["fact", "shift, the last step", 1, ["phi10", "u", ["parameter", "k"]]], ["fact", "shift, the first step", 1, ["phi10", "u", ["parameter", "k"]]], ["fact", "phi10, no step", 1, "u"], ["fact", "phi10, the last step", 1, "u"], ["fact", "phi10, the first step", 1, "u"], ["fact", "in_u, the first step", 1, ["phi10", "u", 1]], ["fact", "in_u, the first step", 1, ["carrier", ["phi10", "u", 1], ["minus", 1, 1]]], ["fact", "phi10, no step", 1, ["shift", "u", 1]], ["fact", "phi10, the last step", 1, ["shift", "u", 1]], ["fact", "phi10, the first step", 1, ["shift", "u", 1]], ["fact", "shift, no step", 1, ["phi10", "u", 1]], ["fact", "shift, the last step", 1, ["phi10", "u", 1]], ["fact", "shift, the first step", 1, ["phi10", "u", 1]], ["fact", "phi10, no step", 1, ["carrier", "u", 1]], ["fact", "phi10, the last step", 1, ["carrier", "u", 1]], ["fact", "phi10, the first step", 1, ["carrier", "u", 1]], ["fact", "shift, no step", 1, ["carrier", ["phi10", "u", 1], ["minus", 1, 1]]], ["fact", "shift, the last step", 1, ["carrier", ["phi10", "u", 1], ["minus", 1, 1]]], ["fact", "shift, the first step", 1, ["carrier", ["phi10", "u", 1], ["minus", 1, 1]]], ["fact", "phi10, no step", ["minus", ["parameter", "k"], 1], ["phi10", "u", 1]], ["fact", "phi10, the last step", ["minus", ["parameter", "k"], 1], ["phi10", "u", 1]], ["fact", "phi10, the first step", ["minus", ["parameter", "k"], 1], ["phi10", "u", 1]], ["fact", "in_u, the first step", 1, ["phi10", ["phi10", "u", 1], ["minus", ["parameter", "k"], 1]]], ["fact", "phi10, no step", ["minus", ["parameter", "k"], 1], ["shift", ["phi10", "u", 1], 1]], ["fact", "phi10, the last step", ["minus", ["parameter", "k"], 1], ["shift", ["phi10", "u", 1], 1]], ["fact", "phi10, the first step", ["minus", ["parameter", "k"], 1], ["shift", ["phi10", "u", 1], 1]], ["fact", "shift, no step", 1, ["phi10", ["phi10", "u", 1], ["minus", ["parameter", "k"], 1]]], ["fact", "shift, the last step", 1, ["phi10", ["phi10", "u", 1], ["minus", ["parameter", "k"], 1]]], ["fact", "shift, the first step", 1, ["phi10", ["phi10", "u", 1], ["minus", ["parameter", "k"], 1]]]]}}
(set-logic QF_UFLIA)
(declare-const k.0 Int)
(declare-sort State 0)
(declare-const u.1 State)
(declare-fun in_u (State Int) Bool)
(declare-fun phi10 (State Int) State)
(declare-fun carrier (State Int) State)
(declare-fun shift (State Int) State)
(declare-fun phi01 (State Int) State)
; the parameters
(assert (and true (<= 0 k.0)))
; 1. phi10-steps
(assert (or (not (and true (<= 1 1))) (and (and true (or (not (in_u u.1 1)) (and (or (not (in_u (phi10 u.1 1) 1)) (<= 0 (- 1 1))) (or (not (and (and (in_u (phi10 u.1 1) 1) (in_u (carrier (phi10 u.1 1) (- 1 1)) 1)) (= (phi10 (shift u.1 1) 1) (shift (phi10 u.1 1) 1)))) (and (<= 0 1) (<= 0 (- 1 1))))))) (or (not (in_u u.1 1)) (and (and (and (in_u (phi10 u.1 1) 1) (in_u (carrier (phi10 u.1 1) (- 1 1)) 1)) (= (phi10 (shift u.1 1) 1) (shift (phi10 u.1 1) 1))) (= (phi10 (carrier u.1 1) 1) (shift (carrier (phi10 u.1 1) (- 1 1)) 1)))))))
; 2. the induction hypothesis
(assert (or (not (and (and true (<= 0 (- k.0 1))) (and (<= 0 (+ 0 (- (- k.0 1) 0))) (< (+ 0 (- (- k.0 1) 0)) (+ 0 (- k.0 0)))))) (and (and true (or (not (in_u (phi10 u.1 1) 1)) (and (<= 0 (- k.0 1)) (or (not (in_u (phi10 (phi10 u.1 1) (- k.0 1)) 1)) (<= 0 (- k.0 1)))))) (or (not (in_u (phi10 u.1 1) 1)) (and (in_u (phi10 (phi10 u.1 1) (- k.0 1)) 1) (= (phi10 (shift (phi10 u.1 1) 1) (- k.0 1)) (shift (phi10 (phi10 u.1 1) (- k.0 1)) 1)))))))
; 3. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u u.1 1)) (or (< 1 1) (= (in_u u.1 1) (and (in_u u.1 1) (in_u (phi01 u.1 1) (- 1 1)))))))
; 4. by definition: phi10, no step
(assert (or (not (= k.0 0)) (= (phi10 u.1 k.0) u.1)))
; 5. by definition: phi10, the last step
(assert (or (< k.0 1) (= (phi10 u.1 k.0) (phi10 (phi10 u.1 (- k.0 1)) 1))))
; 6. by definition: phi10, the first step
(assert (or (< k.0 1) (= (phi10 u.1 k.0) (phi10 (phi10 u.1 1) (- k.0 1)))))
; 7. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi10 u.1 k.0) 1)) (or (< 1 1) (= (in_u (phi10 u.1 k.0) 1) (and (in_u (phi10 u.1 k.0) 1) (in_u (phi01 (phi10 u.1 k.0) 1) (- 1 1)))))))
; 8. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift u.1 1) u.1)))
; 9. by definition: shift, the last step
(assert (or (< 1 1) (= (shift u.1 1) (shift (shift u.1 (- 1 1)) 1))))
; 10. by definition: shift, the first step
(assert (or (< 1 1) (= (shift u.1 1) (shift (shift u.1 1) (- 1 1)))))
; 11. by definition: phi10, no step
(assert (or (not (= k.0 0)) (= (phi10 (shift u.1 1) k.0) (shift u.1 1))))
; 12. by definition: phi10, the last step
(assert (or (< k.0 1) (= (phi10 (shift u.1 1) k.0) (phi10 (phi10 (shift u.1 1) (- k.0 1)) 1))))
; 13. by definition: phi10, the first step
(assert (or (< k.0 1) (= (phi10 (shift u.1 1) k.0) (phi10 (phi10 (shift u.1 1) 1) (- k.0 1)))))
; 14. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (phi10 u.1 k.0) 1) (phi10 u.1 k.0))))
; 15. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (phi10 u.1 k.0) 1) (shift (shift (phi10 u.1 k.0) (- 1 1)) 1))))
; 16. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (phi10 u.1 k.0) 1) (shift (shift (phi10 u.1 k.0) 1) (- 1 1)))))
; 17. by definition: phi10, no step
(assert (or (not (= 1 0)) (= (phi10 u.1 1) u.1)))
; 18. by definition: phi10, the last step
(assert (or (< 1 1) (= (phi10 u.1 1) (phi10 (phi10 u.1 (- 1 1)) 1))))
; 19. by definition: phi10, the first step
(assert (or (< 1 1) (= (phi10 u.1 1) (phi10 (phi10 u.1 1) (- 1 1)))))
; 20. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi10 u.1 1) 1)) (or (< 1 1) (= (in_u (phi10 u.1 1) 1) (and (in_u (phi10 u.1 1) 1) (in_u (phi01 (phi10 u.1 1) 1) (- 1 1)))))))
; 21. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (carrier (phi10 u.1 1) (- 1 1)) 1)) (or (< 1 1) (= (in_u (carrier (phi10 u.1 1) (- 1 1)) 1) (and (in_u (carrier (phi10 u.1 1) (- 1 1)) 1) (in_u (phi01 (carrier (phi10 u.1 1) (- 1 1)) 1) (- 1 1)))))))
; 22. by definition: phi10, no step
(assert (or (not (= 1 0)) (= (phi10 (shift u.1 1) 1) (shift u.1 1))))
; 23. by definition: phi10, the last step
(assert (or (< 1 1) (= (phi10 (shift u.1 1) 1) (phi10 (phi10 (shift u.1 1) (- 1 1)) 1))))
; 24. by definition: phi10, the first step
(assert (or (< 1 1) (= (phi10 (shift u.1 1) 1) (phi10 (phi10 (shift u.1 1) 1) (- 1 1)))))
; 25. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (phi10 u.1 1) 1) (phi10 u.1 1))))
; 26. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (phi10 u.1 1) 1) (shift (shift (phi10 u.1 1) (- 1 1)) 1))))
; 27. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (phi10 u.1 1) 1) (shift (shift (phi10 u.1 1) 1) (- 1 1)))))
; 28. by definition: phi10, no step
(assert (or (not (= 1 0)) (= (phi10 (carrier u.1 1) 1) (carrier u.1 1))))
; 29. by definition: phi10, the last step
(assert (or (< 1 1) (= (phi10 (carrier u.1 1) 1) (phi10 (phi10 (carrier u.1 1) (- 1 1)) 1))))
; 30. by definition: phi10, the first step
(assert (or (< 1 1) (= (phi10 (carrier u.1 1) 1) (phi10 (phi10 (carrier u.1 1) 1) (- 1 1)))))
; 31. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (carrier (phi10 u.1 1) (- 1 1)) 1) (carrier (phi10 u.1 1) (- 1 1)))))
; 32. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (carrier (phi10 u.1 1) (- 1 1)) 1) (shift (shift (carrier (phi10 u.1 1) (- 1 1)) (- 1 1)) 1))))
; 33. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (carrier (phi10 u.1 1) (- 1 1)) 1) (shift (shift (carrier (phi10 u.1 1) (- 1 1)) 1) (- 1 1)))))
; 34. by definition: phi10, no step
(assert (or (not (= (- k.0 1) 0)) (= (phi10 (phi10 u.1 1) (- k.0 1)) (phi10 u.1 1))))
; 35. by definition: phi10, the last step
(assert (or (< (- k.0 1) 1) (= (phi10 (phi10 u.1 1) (- k.0 1)) (phi10 (phi10 (phi10 u.1 1) (- (- k.0 1) 1)) 1))))
; 36. by definition: phi10, the first step
(assert (or (< (- k.0 1) 1) (= (phi10 (phi10 u.1 1) (- k.0 1)) (phi10 (phi10 (phi10 u.1 1) 1) (- (- k.0 1) 1)))))
; 37. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi10 (phi10 u.1 1) (- k.0 1)) 1)) (or (< 1 1) (= (in_u (phi10 (phi10 u.1 1) (- k.0 1)) 1) (and (in_u (phi10 (phi10 u.1 1) (- k.0 1)) 1) (in_u (phi01 (phi10 (phi10 u.1 1) (- k.0 1)) 1) (- 1 1)))))))
; 38. by definition: phi10, no step
(assert (or (not (= (- k.0 1) 0)) (= (phi10 (shift (phi10 u.1 1) 1) (- k.0 1)) (shift (phi10 u.1 1) 1))))
; 39. by definition: phi10, the last step
(assert (or (< (- k.0 1) 1) (= (phi10 (shift (phi10 u.1 1) 1) (- k.0 1)) (phi10 (phi10 (shift (phi10 u.1 1) 1) (- (- k.0 1) 1)) 1))))
; 40. by definition: phi10, the first step
(assert (or (< (- k.0 1) 1) (= (phi10 (shift (phi10 u.1 1) 1) (- k.0 1)) (phi10 (phi10 (shift (phi10 u.1 1) 1) 1) (- (- k.0 1) 1)))))
; 41. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (phi10 (phi10 u.1 1) (- k.0 1)) 1) (phi10 (phi10 u.1 1) (- k.0 1)))))
; 42. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (phi10 (phi10 u.1 1) (- k.0 1)) 1) (shift (shift (phi10 (phi10 u.1 1) (- k.0 1)) (- 1 1)) 1))))
; 43. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (phi10 (phi10 u.1 1) (- k.0 1)) 1) (shift (shift (phi10 (phi10 u.1 1) (- k.0 1)) 1) (- 1 1)))))
(define-fun in_domain () Bool (in_u u.1 1))

; each operator in the claim has a value wherever it is applied
(push 1)
(assert (not (and true (or (not (in_u u.1 1)) (and (<= 0 k.0) (or (not (in_u (phi10 u.1 k.0) 1)) (<= 0 k.0)))))))
(check-sat)
(pop 1)

; the claim follows
(push 1)
(assert (and in_domain (not (and (in_u (phi10 u.1 k.0) 1) (= (phi10 (shift u.1 1) k.0) (shift (phi10 u.1 k.0) 1))))))
(check-sat)
(pop 1)
