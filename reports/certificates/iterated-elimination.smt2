; Claim: iterated-elimination
; For u ∈ U⁺, k ≥ 0:
; Λ^k(T(Φ01^k(u))) = Φ01^k(T(u))
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"measure": ["plus", 0, ["minus", ["parameter", "k"], 0]], "steps": [["itself", "", "u", ["minus", ["parameter", "k"], 1]], ["claim", "lattice-levels", "u", ["minus", ["parameter", "k"], 1]], ["claim", "first-sites", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 1], ["claim", "shift-powers", ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["minus", ["parameter", "k"], 1]], ["claim", "evolve-eliminate", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["claim", "phi-shift", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["claim", "shift-evolve", ["phi01", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 1]], ["fact", "phi01, no step", ["parameter", "k"], "u"], ["fact", "phi01, the last step", ["parameter", "k"], "u"], ["fact", "phi01, the first step", ["parameter", "k"], "u"], ["fact", "shift, no step", ["parameter", "k"], ["evolve", ["phi01", "u", ["parameter", "k"]]]], ["fact", "shift, the last step", ["parameter", "k"], ["evolve", ["phi01", "u", ["parameter", "k"]]]], ["fact", "shift, the first step", ["parameter", "k"], ["evolve", ["phi01", "u", ["parameter", "k"]]]], ["fact", "phi01, no step", ["parameter", "k"], ["evolve", "u"]], ["fact", "phi01, the last step", ["parameter", "k"], ["evolve", "u"]], ["fact", "phi01, the first step", ["parameter", "k"], ["evolve", "u"]], ["fact", "phi01, no step", ["minus", ["parameter", "k"], 1], "u"], ["fact", "phi01, the last step", ["minus", ["parameter", "k"], 1], "u"], ["fact", "phi01, the first step", ["minus", ["parameter", "k"], 1], "u"], ["fact", "shift, no step", ["minus", ["parameter", "k"], 1], ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]]], ["fact", "shift, the last step", ["minus", ["parameter", "k"], 1], ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]]], ["fact", "shift, the first step", ["minus", ["parameter", "k"], 1], ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]]], ["fact", "phi01, no step", ["minus", ["parameter", "k"], 1], ["evolve", "u"]], ["fact", "phi01, the last step", ["minus", ["parameter", "k"], 1], ["evolve", "u"]], ["fact", "phi01, the first step", ["minus", ["parameter", "k"], 1], ["evolve", "u"]], ["fact", "in_u, the first step", ["minus", ["parameter", "k"], 1], "u"], ["fact", "in_u, the first step", 1, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "shift, no step", 1, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "shift, the last step", 1, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "shift, the first step", 1, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "in_u, the first step", 2, ["shift", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 1]], ["fact", "in_u, the first step", 2, ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]]], ["fact", "in_u, the first step", 2, ["carrier", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 1]], ["fact", "in_u, the first step", 1, ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]]], ["fact", "in_u, the first step", 1, ["shift", ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["minus", ["parameter", "k"], 1]]], ["fact", "phi01, no step", 1, ["shift", ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["minus", ["parameter", "k"], 1]]], ["fact", "phi01, the last step", 1, ["shift", ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["minus", ["parameter", "k"], 1]]], ["fact", "phi01, the first step", 1, ["shift", ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["minus", ["parameter", "k"], 1]]], ["fact", "phi01, no step", 1, ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]]], ["fact", "phi01, the last step", 1, ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]]], ["fact", "phi01, the first step", 1, ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]]], ["fact", "shift, no step", ["minus", ["parameter", "k"], 1], ["phi01", ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], 1]], ["fact", "shift, the last step", ["minus", ["parameter", "k"], 1], ["phi01", ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], 1]], ["fact", "shift, the first step", ["minus", ["parameter", "k"], 1], ["phi01", ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], 1]], ["fact", "\u03c3, no step", ["rho10", ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]]], ["minus", ["parameter", "k"], 1]], ["fact", "\u03c3 twice", ["rho10", ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]]], ["minus", ["minus", ["parameter", "k"], 1], 1], 1], ["fact", "\u03c3 twice", ["rho10", ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]]], 1, ["minus", ["minus", ["parameter", "k"], 1], 1]], ["fact", "phi10, no step", 1, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "phi10, the last step", 1, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "phi10, the first step", 1, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "phi01, no step", 1, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "phi01, the last step", 1, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "phi01, the first step", 1, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "shift, no step", 1, ["phi01", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 1]], ["fact", "shift, the last step", 1, ["phi01", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 1]], ["fact", "shift, the first step", 1, ["phi01", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 1]], ["fact", "phi01, no step", 1, ["shift", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 1]], ["fact", "phi01, the last step", 1, ["shift", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 1]], ["fact", "phi01, the first step", 1, ["shift", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 1]], ["fact", "shift, no step", 1, ["evolve", ["phi01", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 1]]], ["fact", "shift, the last step", 1, ["evolve", ["phi01", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 1]]], ["fact", "shift, the first step", 1, ["evolve", ["phi01", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 1]]]]}}
(set-logic QF_UFLIA)
(declare-const k.0 Int)
(declare-sort State 0)
(declare-const u.1 State)
(declare-fun in_u_plus (State) Bool)
(declare-fun phi01 (State Int) State)
(declare-fun evolve (State) State)
(declare-fun shift (State Int) State)
(declare-fun in_u (State Int) Bool)
(declare-fun carrier (State Int) State)
(declare-fun asc (State) Int)
(declare-sort Sequence 0)
(declare-fun block_lengths (State) Sequence)
(declare-sort Rigging 0)
(declare-fun rho10 (State) Rigging)
(declare-fun sigma (Rigging Int) Rigging)
(declare-fun phi10 (State Int) State)
; the parameters
(assert (and true (<= 0 k.0)))
; 1. the induction hypothesis
(assert (or (not (and (and true (<= 0 (- k.0 1))) (and (<= 0 (+ 0 (- (- k.0 1) 0))) (< (+ 0 (- (- k.0 1) 0)) (+ 0 (- k.0 0)))))) (and (and true (or (not (in_u_plus u.1)) (<= 0 (- k.0 1)))) (or (not (in_u_plus u.1)) (= (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) (phi01 (evolve u.1) (- k.0 1)))))))
; 2. lattice-levels
(assert (or (not (and true (<= 0 (- k.0 1)))) (and (and true (or (not (in_u_plus u.1)) (and (and (<= 0 (- k.0 1)) (or (not (in_u u.1 (- k.0 1))) (<= 0 (- k.0 1)))) (or (not (and (in_u u.1 (- k.0 1)) (in_u_plus (phi01 u.1 (- k.0 1))))) (<= 0 (- k.0 1)))))) (or (not (in_u_plus u.1)) (and (and (in_u u.1 (- k.0 1)) (in_u_plus (phi01 u.1 (- k.0 1)))) (in_u (phi01 u.1 (- k.0 1)) 1))))))
; 3. first-sites
(assert (or (not (and true (<= 1 1))) (and (and true (or (not (in_u (phi01 u.1 (- k.0 1)) 1)) (or (not (and (in_u (shift (phi01 u.1 (- k.0 1)) 1) 2) (in_u (evolve (phi01 u.1 (- k.0 1))) 2))) (<= 0 1)))) (or (not (in_u (phi01 u.1 (- k.0 1)) 1)) (and (and (in_u (shift (phi01 u.1 (- k.0 1)) 1) 2) (in_u (evolve (phi01 u.1 (- k.0 1))) 2)) (in_u (carrier (phi01 u.1 (- k.0 1)) 1) 2))))))
; 4. shift-powers
(assert (or (not (and true (<= 0 (- k.0 1)))) (and (and true (or (not (in_u (evolve (phi01 u.1 (- k.0 1))) 1)) (and (and (and (and (<= 0 (- k.0 1)) (or (not (in_u (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1)) (<= 0 (- k.0 1)))) (or (not (and (in_u (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1) (= (asc (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1))) (asc (evolve (phi01 u.1 (- k.0 1))))))) (<= 0 (- k.0 1)))) (or (not (and (and (in_u (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1) (= (asc (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1))) (asc (evolve (phi01 u.1 (- k.0 1)))))) (= (block_lengths (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1))) (block_lengths (evolve (phi01 u.1 (- k.0 1))))))) (<= 0 (- k.0 1)))) (or (not (and (and (and (in_u (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1) (= (asc (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1))) (asc (evolve (phi01 u.1 (- k.0 1)))))) (= (block_lengths (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1))) (block_lengths (evolve (phi01 u.1 (- k.0 1)))))) (= (phi01 (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1) (shift (phi01 (evolve (phi01 u.1 (- k.0 1))) 1) (- k.0 1))))) (<= 0 (- k.0 1)))))) (or (not (in_u (evolve (phi01 u.1 (- k.0 1))) 1)) (and (and (and (and (in_u (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1) (= (asc (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1))) (asc (evolve (phi01 u.1 (- k.0 1)))))) (= (block_lengths (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1))) (block_lengths (evolve (phi01 u.1 (- k.0 1)))))) (= (phi01 (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1) (shift (phi01 (evolve (phi01 u.1 (- k.0 1))) 1) (- k.0 1)))) (= (rho10 (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1))) (sigma (rho10 (evolve (phi01 u.1 (- k.0 1)))) (- k.0 1))))))))
; 5. evolve-eliminate
(assert (or (not true) (and (and true (or (not (in_u (phi01 u.1 (- k.0 1)) 1)) true)) (or (not (in_u (phi01 u.1 (- k.0 1)) 1)) (= (evolve (phi10 (phi01 u.1 (- k.0 1)) 1)) (phi01 (evolve (phi01 u.1 (- k.0 1))) 1))))))
; 6. phi-shift
(assert (or (not true) (and (and true (or (not (in_u (phi01 u.1 (- k.0 1)) 1)) true)) (or (not (in_u (phi01 u.1 (- k.0 1)) 1)) (and (= (phi10 (phi01 u.1 (- k.0 1)) 1) (shift (phi01 (phi01 u.1 (- k.0 1)) 1) 1)) (= (phi10 (phi01 u.1 (- k.0 1)) 1) (phi01 (shift (phi01 u.1 (- k.0 1)) 1) 1)))))))
; 7. shift-evolve
(assert (or (not true) (and (and true (or (not true) true)) (or (not true) (= (shift (evolve (phi01 (phi01 u.1 (- k.0 1)) 1)) 1) (evolve (shift (phi01 (phi01 u.1 (- k.0 1)) 1) 1)))))))
; 8. by definition: phi01, no step
(assert (or (not (= k.0 0)) (= (phi01 u.1 k.0) u.1)))
; 9. by definition: phi01, the last step
(assert (or (< k.0 1) (= (phi01 u.1 k.0) (phi01 (phi01 u.1 (- k.0 1)) 1))))
; 10. by definition: phi01, the first step
(assert (or (< k.0 1) (= (phi01 u.1 k.0) (phi01 (phi01 u.1 1) (- k.0 1)))))
; 11. by definition: shift, no step
(assert (or (not (= k.0 0)) (= (shift (evolve (phi01 u.1 k.0)) k.0) (evolve (phi01 u.1 k.0)))))
; 12. by definition: shift, the last step
(assert (or (< k.0 1) (= (shift (evolve (phi01 u.1 k.0)) k.0) (shift (shift (evolve (phi01 u.1 k.0)) (- k.0 1)) 1))))
; 13. by definition: shift, the first step
(assert (or (< k.0 1) (= (shift (evolve (phi01 u.1 k.0)) k.0) (shift (shift (evolve (phi01 u.1 k.0)) 1) (- k.0 1)))))
; 14. by definition: phi01, no step
(assert (or (not (= k.0 0)) (= (phi01 (evolve u.1) k.0) (evolve u.1))))
; 15. by definition: phi01, the last step
(assert (or (< k.0 1) (= (phi01 (evolve u.1) k.0) (phi01 (phi01 (evolve u.1) (- k.0 1)) 1))))
; 16. by definition: phi01, the first step
(assert (or (< k.0 1) (= (phi01 (evolve u.1) k.0) (phi01 (phi01 (evolve u.1) 1) (- k.0 1)))))
; 17. by definition: phi01, no step
(assert (or (not (= (- k.0 1) 0)) (= (phi01 u.1 (- k.0 1)) u.1)))
; 18. by definition: phi01, the last step
(assert (or (< (- k.0 1) 1) (= (phi01 u.1 (- k.0 1)) (phi01 (phi01 u.1 (- (- k.0 1) 1)) 1))))
; 19. by definition: phi01, the first step
(assert (or (< (- k.0 1) 1) (= (phi01 u.1 (- k.0 1)) (phi01 (phi01 u.1 1) (- (- k.0 1) 1)))))
; 20. by definition: shift, no step
(assert (or (not (= (- k.0 1) 0)) (= (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) (evolve (phi01 u.1 (- k.0 1))))))
; 21. by definition: shift, the last step
(assert (or (< (- k.0 1) 1) (= (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) (shift (shift (evolve (phi01 u.1 (- k.0 1))) (- (- k.0 1) 1)) 1))))
; 22. by definition: shift, the first step
(assert (or (< (- k.0 1) 1) (= (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) (shift (shift (evolve (phi01 u.1 (- k.0 1))) 1) (- (- k.0 1) 1)))))
; 23. by definition: phi01, no step
(assert (or (not (= (- k.0 1) 0)) (= (phi01 (evolve u.1) (- k.0 1)) (evolve u.1))))
; 24. by definition: phi01, the last step
(assert (or (< (- k.0 1) 1) (= (phi01 (evolve u.1) (- k.0 1)) (phi01 (phi01 (evolve u.1) (- (- k.0 1) 1)) 1))))
; 25. by definition: phi01, the first step
(assert (or (< (- k.0 1) 1) (= (phi01 (evolve u.1) (- k.0 1)) (phi01 (phi01 (evolve u.1) 1) (- (- k.0 1) 1)))))
; 26. by definition: in_u, the first step
(assert (and (or (not (= (- k.0 1) 0)) (in_u u.1 (- k.0 1))) (or (< (- k.0 1) 1) (= (in_u u.1 (- k.0 1)) (and (in_u u.1 1) (in_u (phi01 u.1 1) (- (- k.0 1) 1)))))))
; 27. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi01 u.1 (- k.0 1)) 1)) (or (< 1 1) (= (in_u (phi01 u.1 (- k.0 1)) 1) (and (in_u (phi01 u.1 (- k.0 1)) 1) (in_u (phi01 (phi01 u.1 (- k.0 1)) 1) (- 1 1)))))))
; 28. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (phi01 u.1 (- k.0 1)) 1) (phi01 u.1 (- k.0 1)))))
; 29. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (phi01 u.1 (- k.0 1)) 1) (shift (shift (phi01 u.1 (- k.0 1)) (- 1 1)) 1))))
; 30. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (phi01 u.1 (- k.0 1)) 1) (shift (shift (phi01 u.1 (- k.0 1)) 1) (- 1 1)))))
; 31. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (shift (phi01 u.1 (- k.0 1)) 1) 2)) (or (< 2 1) (= (in_u (shift (phi01 u.1 (- k.0 1)) 1) 2) (and (in_u (shift (phi01 u.1 (- k.0 1)) 1) 1) (in_u (phi01 (shift (phi01 u.1 (- k.0 1)) 1) 1) (- 2 1)))))))
; 32. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (evolve (phi01 u.1 (- k.0 1))) 2)) (or (< 2 1) (= (in_u (evolve (phi01 u.1 (- k.0 1))) 2) (and (in_u (evolve (phi01 u.1 (- k.0 1))) 1) (in_u (phi01 (evolve (phi01 u.1 (- k.0 1))) 1) (- 2 1)))))))
; 33. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (carrier (phi01 u.1 (- k.0 1)) 1) 2)) (or (< 2 1) (= (in_u (carrier (phi01 u.1 (- k.0 1)) 1) 2) (and (in_u (carrier (phi01 u.1 (- k.0 1)) 1) 1) (in_u (phi01 (carrier (phi01 u.1 (- k.0 1)) 1) 1) (- 2 1)))))))
; 34. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (evolve (phi01 u.1 (- k.0 1))) 1)) (or (< 1 1) (= (in_u (evolve (phi01 u.1 (- k.0 1))) 1) (and (in_u (evolve (phi01 u.1 (- k.0 1))) 1) (in_u (phi01 (evolve (phi01 u.1 (- k.0 1))) 1) (- 1 1)))))))
; 35. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1)) (or (< 1 1) (= (in_u (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1) (and (in_u (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1) (in_u (phi01 (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1) (- 1 1)))))))
; 36. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1) (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)))))
; 37. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1) (phi01 (phi01 (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) (- 1 1)) 1))))
; 38. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1) (phi01 (phi01 (shift (evolve (phi01 u.1 (- k.0 1))) (- k.0 1)) 1) (- 1 1)))))
; 39. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 (evolve (phi01 u.1 (- k.0 1))) 1) (evolve (phi01 u.1 (- k.0 1))))))
; 40. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 (evolve (phi01 u.1 (- k.0 1))) 1) (phi01 (phi01 (evolve (phi01 u.1 (- k.0 1))) (- 1 1)) 1))))
; 41. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 (evolve (phi01 u.1 (- k.0 1))) 1) (phi01 (phi01 (evolve (phi01 u.1 (- k.0 1))) 1) (- 1 1)))))
; 42. by definition: shift, no step
(assert (or (not (= (- k.0 1) 0)) (= (shift (phi01 (evolve (phi01 u.1 (- k.0 1))) 1) (- k.0 1)) (phi01 (evolve (phi01 u.1 (- k.0 1))) 1))))
; 43. by definition: shift, the last step
(assert (or (< (- k.0 1) 1) (= (shift (phi01 (evolve (phi01 u.1 (- k.0 1))) 1) (- k.0 1)) (shift (shift (phi01 (evolve (phi01 u.1 (- k.0 1))) 1) (- (- k.0 1) 1)) 1))))
; 44. by definition: shift, the first step
(assert (or (< (- k.0 1) 1) (= (shift (phi01 (evolve (phi01 u.1 (- k.0 1))) 1) (- k.0 1)) (shift (shift (phi01 (evolve (phi01 u.1 (- k.0 1))) 1) 1) (- (- k.0 1) 1)))))
; 45. by definition: σ, no step
(assert (or (not (= (- k.0 1) 0)) (= (sigma (rho10 (evolve (phi01 u.1 (- k.0 1)))) (- k.0 1)) (rho10 (evolve (phi01 u.1 (- k.0 1)))))))
; 46. by definition: σ twice
(assert (= (sigma (sigma (rho10 (evolve (phi01 u.1 (- k.0 1)))) (- (- k.0 1) 1)) 1) (sigma (rho10 (evolve (phi01 u.1 (- k.0 1)))) (+ (- (- k.0 1) 1) 1))))
; 47. by definition: σ twice
(assert (= (sigma (sigma (rho10 (evolve (phi01 u.1 (- k.0 1)))) 1) (- (- k.0 1) 1)) (sigma (rho10 (evolve (phi01 u.1 (- k.0 1)))) (+ 1 (- (- k.0 1) 1)))))
; 48. by definition: phi10, no step
(assert (or (not (= 1 0)) (= (phi10 (phi01 u.1 (- k.0 1)) 1) (phi01 u.1 (- k.0 1)))))
; 49. by definition: phi10, the last step
(assert (or (< 1 1) (= (phi10 (phi01 u.1 (- k.0 1)) 1) (phi10 (phi10 (phi01 u.1 (- k.0 1)) (- 1 1)) 1))))
; 50. by definition: phi10, the first step
(assert (or (< 1 1) (= (phi10 (phi01 u.1 (- k.0 1)) 1) (phi10 (phi10 (phi01 u.1 (- k.0 1)) 1) (- 1 1)))))
; 51. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 (phi01 u.1 (- k.0 1)) 1) (phi01 u.1 (- k.0 1)))))
; 52. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 (phi01 u.1 (- k.0 1)) 1) (phi01 (phi01 (phi01 u.1 (- k.0 1)) (- 1 1)) 1))))
; 53. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 (phi01 u.1 (- k.0 1)) 1) (phi01 (phi01 (phi01 u.1 (- k.0 1)) 1) (- 1 1)))))
; 54. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (phi01 (phi01 u.1 (- k.0 1)) 1) 1) (phi01 (phi01 u.1 (- k.0 1)) 1))))
; 55. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (phi01 (phi01 u.1 (- k.0 1)) 1) 1) (shift (shift (phi01 (phi01 u.1 (- k.0 1)) 1) (- 1 1)) 1))))
; 56. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (phi01 (phi01 u.1 (- k.0 1)) 1) 1) (shift (shift (phi01 (phi01 u.1 (- k.0 1)) 1) 1) (- 1 1)))))
; 57. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 (shift (phi01 u.1 (- k.0 1)) 1) 1) (shift (phi01 u.1 (- k.0 1)) 1))))
; 58. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 (shift (phi01 u.1 (- k.0 1)) 1) 1) (phi01 (phi01 (shift (phi01 u.1 (- k.0 1)) 1) (- 1 1)) 1))))
; 59. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 (shift (phi01 u.1 (- k.0 1)) 1) 1) (phi01 (phi01 (shift (phi01 u.1 (- k.0 1)) 1) 1) (- 1 1)))))
; 60. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (evolve (phi01 (phi01 u.1 (- k.0 1)) 1)) 1) (evolve (phi01 (phi01 u.1 (- k.0 1)) 1)))))
; 61. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (evolve (phi01 (phi01 u.1 (- k.0 1)) 1)) 1) (shift (shift (evolve (phi01 (phi01 u.1 (- k.0 1)) 1)) (- 1 1)) 1))))
; 62. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (evolve (phi01 (phi01 u.1 (- k.0 1)) 1)) 1) (shift (shift (evolve (phi01 (phi01 u.1 (- k.0 1)) 1)) 1) (- 1 1)))))
(define-fun in_domain () Bool (in_u_plus u.1))

; each operator in the claim has a value wherever it is applied
(push 1)
(assert (not (and true (or (not (in_u_plus u.1)) (<= 0 k.0)))))
(check-sat)
(pop 1)

; the claim follows
(push 1)
(assert (and in_domain (not (= (shift (evolve (phi01 u.1 k.0)) k.0) (phi01 (evolve u.1) k.0)))))
(check-sat)
(pop 1)
