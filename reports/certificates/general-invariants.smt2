; Claim: general-invariants
; For u ∈ U, M ≥ 0, k ≥ 0:
; asc(Φ10^k(T_M(u))) = asc(Φ10^k(u))
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"measure": ["plus", ["plus", 0, ["minus", ["parameter", "M"], 0]], ["minus", ["parameter", "k"], 0]], "steps": [["claim", "carrier-zero", "u"], ["claim", "phi10-steps", "u", ["parameter", "M"]], ["claim", "phi10-powers", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "k"], 1]], ["claim", "shift-statistics", ["phi10", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "k"], 1]]], ["claim", "carrier-ascents", "u", ["parameter", "M"]], ["itself", "", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1], ["minus", ["parameter", "k"], 1]], ["fact", "in_u, the first step", 1, "u"], ["fact", "phi10, no step", ["parameter", "k"], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi10, the last step", ["parameter", "k"], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi10, the first step", ["parameter", "k"], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi10, no step", ["parameter", "k"], "u"], ["fact", "phi10, the last step", ["parameter", "k"], "u"], ["fact", "phi10, the first step", ["parameter", "k"], "u"], ["fact", "phi10, no step", 1, "u"], ["fact", "phi10, the last step", 1, "u"], ["fact", "phi10, the first step", 1, "u"], ["fact", "in_u, the first step", 1, ["phi10", "u", 1]], ["fact", "in_u, the first step", 1, ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "shift, no step", 1, "u"], ["fact", "shift, the last step", 1, "u"], ["fact", "shift, the first step", 1, "u"], ["fact", "phi10, no step", 1, ["shift", "u", 1]], ["fact", "phi10, the last step", 1, ["shift", "u", 1]], ["fact", "phi10, the first step", 1, ["shift", "u", 1]], ["fact", "shift, no step", 1, ["phi10", "u", 1]], ["fact", "shift, the last step", 1, ["phi10", "u", 1]], ["fact", "shift, the first step", 1, ["phi10", "u", 1]], ["fact", "phi10, no step", 1, ["carrier", "u", ["parameter", "M"]]], ["fact", "phi10, the last step", 1, ["carrier", "u", ["parameter", "M"]]], ["fact", "phi10, the first step", 1, ["carrier", "u", ["parameter", "M"]]], ["fact", "shift, no step", 1, ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "shift, the last step", 1, ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "shift, the first step", 1, ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "phi10, no step", ["minus", ["parameter", "k"], 1], ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "phi10, the last step", ["minus", ["parameter", "k"], 1], ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "phi10, the first step", ["minus", ["parameter", "k"], 1], ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "in_u, the first step", 1, ["phi10", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "k"], 1]]], ["fact", "phi10, no step", ["minus", ["parameter", "k"], 1], ["shift", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], 1]], ["fact", "phi10, the last step", ["minus", ["parameter", "k"], 1], ["shift", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], 1]], ["fact", "phi10, the first step", ["minus", ["parameter", "k"], 1], ["shift", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], 1]], ["fact", "shift, no step", 1, ["phi10", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "k"], 1]]], ["fact", "shift, the last step", 1, ["phi10", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "k"], 1]]], ["fact", "shift, the first step", 1, ["phi10", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "k"], 1]]], ["fact", "phi10, no step", ["minus", ["parameter", "k"], 1], ["phi10", "u", 1]], ["fact", "phi10, the last step", ["minus", ["parameter", "k"], 1], ["phi10", "u", 1]], ["fact", "phi10, the first step", ["minus", ["parameter", "k"], 1], ["phi10", "u", 1]]]}}
(set-logic QF_UFLIA)
(declare-const M.0 Int)
(declare-const k.1 Int)
(declare-sort State 0)
(declare-const u.2 State)
(declare-fun in_u (State Int) Bool)
(declare-fun carrier (State Int) State)
(declare-fun phi10 (State Int) State)
(declare-fun shift (State Int) State)
(declare-fun asc (State) Int)
(declare-fun des (State) Int)
(declare-fun phi01 (State Int) State)
; the parameters
(assert (and (and true (<= 0 M.0)) (<= 0 k.1)))
; 1. carrier-zero
(assert (or (not true) (and (and true (or (not (in_u u.2 1)) true)) (or (not (in_u u.2 1)) (= (carrier u.2 0) u.2)))))
; 2. phi10-steps
(assert (or (not (and true (<= 1 M.0))) (and (and true (or (not (in_u u.2 1)) (and (or (not (in_u (phi10 u.2 1) 1)) (<= 0 (- M.0 1))) (or (not (and (and (in_u (phi10 u.2 1) 1) (in_u (carrier (phi10 u.2 1) (- M.0 1)) 1)) (= (phi10 (shift u.2 1) 1) (shift (phi10 u.2 1) 1)))) (and (<= 0 M.0) (<= 0 (- M.0 1))))))) (or (not (in_u u.2 1)) (and (and (and (in_u (phi10 u.2 1) 1) (in_u (carrier (phi10 u.2 1) (- M.0 1)) 1)) (= (phi10 (shift u.2 1) 1) (shift (phi10 u.2 1) 1))) (= (phi10 (carrier u.2 M.0) 1) (shift (carrier (phi10 u.2 1) (- M.0 1)) 1)))))))
; 3. phi10-powers
(assert (or (not (and true (<= 0 (- k.1 1)))) (and (and true (or (not (in_u (carrier (phi10 u.2 1) (- M.0 1)) 1)) (and (<= 0 (- k.1 1)) (or (not (in_u (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1)) (<= 0 (- k.1 1)))))) (or (not (in_u (carrier (phi10 u.2 1) (- M.0 1)) 1)) (and (in_u (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1) (= (phi10 (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (- k.1 1)) (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1)))))))
; 4. shift-statistics
(assert (or (not true) (and (and true (or (not (in_u (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1)) true)) (or (not (in_u (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1)) (and (= (asc (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1)) (asc (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)))) (= (des (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1)) (des (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)))))))))
; 5. carrier-ascents
(assert (or (not (and true (<= 1 M.0))) (and (and true (or (not (in_u u.2 1)) (<= 0 M.0))) (or (not (in_u u.2 1)) (= (asc (carrier u.2 M.0)) (asc u.2))))))
; 6. the induction hypothesis
(assert (or (not (and (and (and true (<= 0 (- M.0 1))) (<= 0 (- k.1 1))) (and (<= 0 (+ (+ 0 (- (- M.0 1) 0)) (- (- k.1 1) 0))) (< (+ (+ 0 (- (- M.0 1) 0)) (- (- k.1 1) 0)) (+ (+ 0 (- M.0 0)) (- k.1 0)))))) (and (and true (or (not (in_u (phi10 u.2 1) 1)) (and (<= 0 (- M.0 1)) (<= 0 (- k.1 1))))) (or (not (in_u (phi10 u.2 1) 1)) (= (asc (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1))) (asc (phi10 (phi10 u.2 1) (- k.1 1))))))))
; 7. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u u.2 1)) (or (< 1 1) (= (in_u u.2 1) (and (in_u u.2 1) (in_u (phi01 u.2 1) (- 1 1)))))))
; 8. by definition: phi10, no step
(assert (or (not (= k.1 0)) (= (phi10 (carrier u.2 M.0) k.1) (carrier u.2 M.0))))
; 9. by definition: phi10, the last step
(assert (or (< k.1 1) (= (phi10 (carrier u.2 M.0) k.1) (phi10 (phi10 (carrier u.2 M.0) (- k.1 1)) 1))))
; 10. by definition: phi10, the first step
(assert (or (< k.1 1) (= (phi10 (carrier u.2 M.0) k.1) (phi10 (phi10 (carrier u.2 M.0) 1) (- k.1 1)))))
; 11. by definition: phi10, no step
(assert (or (not (= k.1 0)) (= (phi10 u.2 k.1) u.2)))
; 12. by definition: phi10, the last step
(assert (or (< k.1 1) (= (phi10 u.2 k.1) (phi10 (phi10 u.2 (- k.1 1)) 1))))
; 13. by definition: phi10, the first step
(assert (or (< k.1 1) (= (phi10 u.2 k.1) (phi10 (phi10 u.2 1) (- k.1 1)))))
; 14. by definition: phi10, no step
(assert (or (not (= 1 0)) (= (phi10 u.2 1) u.2)))
; 15. by definition: phi10, the last step
(assert (or (< 1 1) (= (phi10 u.2 1) (phi10 (phi10 u.2 (- 1 1)) 1))))
; 16. by definition: phi10, the first step
(assert (or (< 1 1) (= (phi10 u.2 1) (phi10 (phi10 u.2 1) (- 1 1)))))
; 17. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi10 u.2 1) 1)) (or (< 1 1) (= (in_u (phi10 u.2 1) 1) (and (in_u (phi10 u.2 1) 1) (in_u (phi01 (phi10 u.2 1) 1) (- 1 1)))))))
; 18. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (carrier (phi10 u.2 1) (- M.0 1)) 1)) (or (< 1 1) (= (in_u (carrier (phi10 u.2 1) (- M.0 1)) 1) (and (in_u (carrier (phi10 u.2 1) (- M.0 1)) 1) (in_u (phi01 (carrier (phi10 u.2 1) (- M.0 1)) 1) (- 1 1)))))))
; 19. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift u.2 1) u.2)))
; 20. by definition: shift, the last step
(assert (or (< 1 1) (= (shift u.2 1) (shift (shift u.2 (- 1 1)) 1))))
; 21. by definition: shift, the first step
(assert (or (< 1 1) (= (shift u.2 1) (shift (shift u.2 1) (- 1 1)))))
; 22. by definition: phi10, no step
(assert (or (not (= 1 0)) (= (phi10 (shift u.2 1) 1) (shift u.2 1))))
; 23. by definition: phi10, the last step
(assert (or (< 1 1) (= (phi10 (shift u.2 1) 1) (phi10 (phi10 (shift u.2 1) (- 1 1)) 1))))
; 24. by definition: phi10, the first step
(assert (or (< 1 1) (= (phi10 (shift u.2 1) 1) (phi10 (phi10 (shift u.2 1) 1) (- 1 1)))))
; 25. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (phi10 u.2 1) 1) (phi10 u.2 1))))
; 26. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (phi10 u.2 1) 1) (shift (shift (phi10 u.2 1) (- 1 1)) 1))))
; 27. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (phi10 u.2 1) 1) (shift (shift (phi10 u.2 1) 1) (- 1 1)))))
; 28. by definition: phi10, no step
(assert (or (not (= 1 0)) (= (phi10 (carrier u.2 M.0) 1) (carrier u.2 M.0))))
; 29. by definition: phi10, the last step
(assert (or (< 1 1) (= (phi10 (carrier u.2 M.0) 1) (phi10 (phi10 (carrier u.2 M.0) (- 1 1)) 1))))
; 30. by definition: phi10, the first step
(assert (or (< 1 1) (= (phi10 (carrier u.2 M.0) 1) (phi10 (phi10 (carrier u.2 M.0) 1) (- 1 1)))))
; 31. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (carrier (phi10 u.2 1) (- M.0 1)))))
; 32. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (shift (shift (carrier (phi10 u.2 1) (- M.0 1)) (- 1 1)) 1))))
; 33. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (shift (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (- 1 1)))))
; 34. by definition: phi10, no step
(assert (or (not (= (- k.1 1) 0)) (= (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) (carrier (phi10 u.2 1) (- M.0 1)))))
; 35. by definition: phi10, the last step
(assert (or (< (- k.1 1) 1) (= (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) (phi10 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- (- k.1 1) 1)) 1))))
; 36. by definition: phi10, the first step
(assert (or (< (- k.1 1) 1) (= (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) (phi10 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) 1) (- (- k.1 1) 1)))))
; 37. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1)) (or (< 1 1) (= (in_u (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1) (and (in_u (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1) (in_u (phi01 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1) (- 1 1)))))))
; 38. by definition: phi10, no step
(assert (or (not (= (- k.1 1) 0)) (= (phi10 (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (- k.1 1)) (shift (carrier (phi10 u.2 1) (- M.0 1)) 1))))
; 39. by definition: phi10, the last step
(assert (or (< (- k.1 1) 1) (= (phi10 (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (- k.1 1)) (phi10 (phi10 (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (- (- k.1 1) 1)) 1))))
; 40. by definition: phi10, the first step
(assert (or (< (- k.1 1) 1) (= (phi10 (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (- k.1 1)) (phi10 (phi10 (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) 1) (- (- k.1 1) 1)))))
; 41. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1) (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)))))
; 42. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1) (shift (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) (- 1 1)) 1))))
; 43. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1) (shift (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- k.1 1)) 1) (- 1 1)))))
; 44. by definition: phi10, no step
(assert (or (not (= (- k.1 1) 0)) (= (phi10 (phi10 u.2 1) (- k.1 1)) (phi10 u.2 1))))
; 45. by definition: phi10, the last step
(assert (or (< (- k.1 1) 1) (= (phi10 (phi10 u.2 1) (- k.1 1)) (phi10 (phi10 (phi10 u.2 1) (- (- k.1 1) 1)) 1))))
; 46. by definition: phi10, the first step
(assert (or (< (- k.1 1) 1) (= (phi10 (phi10 u.2 1) (- k.1 1)) (phi10 (phi10 (phi10 u.2 1) 1) (- (- k.1 1) 1)))))
(define-fun in_domain () Bool (in_u u.2 1))

; each operator in the claim has a value wherever it is applied
(push 1)
(assert (not (and true (or (not (in_u u.2 1)) (and (<= 0 M.0) (<= 0 k.1))))))
(check-sat)
(pop 1)

; the claim follows
(push 1)
(assert (and in_domain (not (= (asc (phi10 (carrier u.2 M.0) k.1)) (asc (phi10 u.2 k.1))))))
(check-sat)
(pop 1)
