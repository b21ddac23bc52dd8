; Claim: invariants
; For u ∈ U⁺, i ≥ 1:
; asc(Φ01^(i−1)(T(u))) = asc(Φ01^(i−1)(u))
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"measure": ["plus", 0, ["minus", ["parameter", "i"], 1]], "steps": [["claim", "iterated-elimination", "u", ["minus", ["parameter", "i"], 1]], ["claim", "lattice-levels", "u", ["minus", ["parameter", "i"], 1]], ["claim", "first-sites", ["phi01", "u", ["minus", ["parameter", "i"], 1]], 1], ["claim", "shift-powers", ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["minus", ["parameter", "i"], 1]], ["claim", "evolve-ascents", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, no step", ["minus", ["parameter", "i"], 1], ["evolve", "u"]], ["fact", "phi01, the last step", ["minus", ["parameter", "i"], 1], ["evolve", "u"]], ["fact", "phi01, the first step", ["minus", ["parameter", "i"], 1], ["evolve", "u"]], ["fact", "phi01, no step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "phi01, the last step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "phi01, the first step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "shift, no step", ["minus", ["parameter", "i"], 1], ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]]], ["fact", "shift, the last step", ["minus", ["parameter", "i"], 1], ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]]], ["fact", "shift, the first step", ["minus", ["parameter", "i"], 1], ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]]], ["fact", "in_u, the first step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "in_u, the first step", 1, ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "shift, no step", 1, ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "shift, the last step", 1, ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "shift, the first step", 1, ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "in_u, the first step", 2, ["shift", ["phi01", "u", ["minus", ["parameter", "i"], 1]], 1]], ["fact", "in_u, the first step", 2, ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]]], ["fact", "in_u, the first step", 2, ["carrier", ["phi01", "u", ["minus", ["parameter", "i"], 1]], 1]], ["fact", "in_u, the first step", 1, ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]]], ["fact", "in_u, the first step", 1, ["shift", ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, no step", 1, ["shift", ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, the last step", 1, ["shift", ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, the first step", 1, ["shift", ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, no step", 1, ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]]], ["fact", "phi01, the last step", 1, ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]]], ["fact", "phi01, the first step", 1, ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]]], ["fact", "shift, no step", ["minus", ["parameter", "i"], 1], ["phi01", ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], 1]], ["fact", "shift, the last step", ["minus", ["parameter", "i"], 1], ["phi01", ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], 1]], ["fact", "shift, the first step", ["minus", ["parameter", "i"], 1], ["phi01", ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], 1]], ["fact", "\u03c3, no step", ["rho10", ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]]], ["minus", ["parameter", "i"], 1]], ["fact", "\u03c3 twice", ["rho10", ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]]], ["minus", ["minus", ["parameter", "i"], 1], 1], 1], ["fact", "\u03c3 twice", ["rho10", ["evolve", ["phi01", "u", ["minus", ["parameter", "i"], 1]]]], 1, ["minus", ["minus", ["parameter", "i"], 1], 1]]]}}
(set-logic QF_UFLIA)
(declare-const i.0 Int)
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
; the parameters
(assert (and true (<= 1 i.0)))
; 1. iterated-elimination
(assert (or (not (and true (<= 0 (- i.0 1)))) (and (and true (or (not (in_u_plus u.1)) (<= 0 (- i.0 1)))) (or (not (in_u_plus u.1)) (= (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) (phi01 (evolve u.1) (- i.0 1)))))))
; 2. lattice-levels
(assert (or (not (and true (<= 0 (- i.0 1)))) (and (and true (or (not (in_u_plus u.1)) (and (and (<= 0 (- i.0 1)) (or (not (in_u u.1 (- i.0 1))) (<= 0 (- i.0 1)))) (or (not (and (in_u u.1 (- i.0 1)) (in_u_plus (phi01 u.1 (- i.0 1))))) (<= 0 (- i.0 1)))))) (or (not (in_u_plus u.1)) (and (and (in_u u.1 (- i.0 1)) (in_u_plus (phi01 u.1 (- i.0 1)))) (in_u (phi01 u.1 (- i.0 1)) 1))))))
; 3. first-sites
(assert (or (not (and true (<= 1 1))) (and (and true (or (not (in_u (phi01 u.1 (- i.0 1)) 1)) (or (not (and (in_u (shift (phi01 u.1 (- i.0 1)) 1) 2) (in_u (evolve (phi01 u.1 (- i.0 1))) 2))) (<= 0 1)))) (or (not (in_u (phi01 u.1 (- i.0 1)) 1)) (and (and (in_u (shift (phi01 u.1 (- i.0 1)) 1) 2) (in_u (evolve (phi01 u.1 (- i.0 1))) 2)) (in_u (carrier (phi01 u.1 (- i.0 1)) 1) 2))))))
; 4. shift-powers
(assert (or (not (and true (<= 0 (- i.0 1)))) (and (and true (or (not (in_u (evolve (phi01 u.1 (- i.0 1))) 1)) (and (and (and (and (<= 0 (- i.0 1)) (or (not (in_u (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1)) (<= 0 (- i.0 1)))) (or (not (and (in_u (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1) (= (asc (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1))) (asc (evolve (phi01 u.1 (- i.0 1))))))) (<= 0 (- i.0 1)))) (or (not (and (and (in_u (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1) (= (asc (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1))) (asc (evolve (phi01 u.1 (- i.0 1)))))) (= (block_lengths (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1))) (block_lengths (evolve (phi01 u.1 (- i.0 1))))))) (<= 0 (- i.0 1)))) (or (not (and (and (and (in_u (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1) (= (asc (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1))) (asc (evolve (phi01 u.1 (- i.0 1)))))) (= (block_lengths (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1))) (block_lengths (evolve (phi01 u.1 (- i.0 1)))))) (= (phi01 (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1) (shift (phi01 (evolve (phi01 u.1 (- i.0 1))) 1) (- i.0 1))))) (<= 0 (- i.0 1)))))) (or (not (in_u (evolve (phi01 u.1 (- i.0 1))) 1)) (and (and (and (and (in_u (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1) (= (asc (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1))) (asc (evolve (phi01 u.1 (- i.0 1)))))) (= (block_lengths (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1))) (block_lengths (evolve (phi01 u.1 (- i.0 1)))))) (= (phi01 (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1) (shift (phi01 (evolve (phi01 u.1 (- i.0 1))) 1) (- i.0 1)))) (= (rho10 (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1))) (sigma (rho10 (evolve (phi01 u.1 (- i.0 1)))) (- i.0 1))))))))
; 5. evolve-ascents
(assert (or (not true) (and (and true (or (not (in_u (phi01 u.1 (- i.0 1)) 1)) true)) (or (not (in_u (phi01 u.1 (- i.0 1)) 1)) (= (asc (evolve (phi01 u.1 (- i.0 1)))) (asc (phi01 u.1 (- i.0 1))))))))
; 6. by definition: phi01, no step
(assert (or (not (= (- i.0 1) 0)) (= (phi01 (evolve u.1) (- i.0 1)) (evolve u.1))))
; 7. by definition: phi01, the last step
(assert (or (< (- i.0 1) 1) (= (phi01 (evolve u.1) (- i.0 1)) (phi01 (phi01 (evolve u.1) (- (- i.0 1) 1)) 1))))
; 8. by definition: phi01, the first step
(assert (or (< (- i.0 1) 1) (= (phi01 (evolve u.1) (- i.0 1)) (phi01 (phi01 (evolve u.1) 1) (- (- i.0 1) 1)))))
; 9. by definition: phi01, no step
(assert (or (not (= (- i.0 1) 0)) (= (phi01 u.1 (- i.0 1)) u.1)))
; 10. by definition: phi01, the last step
(assert (or (< (- i.0 1) 1) (= (phi01 u.1 (- i.0 1)) (phi01 (phi01 u.1 (- (- i.0 1) 1)) 1))))
; 11. by definition: phi01, the first step
(assert (or (< (- i.0 1) 1) (= (phi01 u.1 (- i.0 1)) (phi01 (phi01 u.1 1) (- (- i.0 1) 1)))))
; 12. by definition: shift, no step
(assert (or (not (= (- i.0 1) 0)) (= (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) (evolve (phi01 u.1 (- i.0 1))))))
; 13. by definition: shift, the last step
(assert (or (< (- i.0 1) 1) (= (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) (shift (shift (evolve (phi01 u.1 (- i.0 1))) (- (- i.0 1) 1)) 1))))
; 14. by definition: shift, the first step
(assert (or (< (- i.0 1) 1) (= (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) (shift (shift (evolve (phi01 u.1 (- i.0 1))) 1) (- (- i.0 1) 1)))))
; 15. by definition: in_u, the first step
(assert (and (or (not (= (- i.0 1) 0)) (in_u u.1 (- i.0 1))) (or (< (- i.0 1) 1) (= (in_u u.1 (- i.0 1)) (and (in_u u.1 1) (in_u (phi01 u.1 1) (- (- i.0 1) 1)))))))
; 16. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi01 u.1 (- i.0 1)) 1)) (or (< 1 1) (= (in_u (phi01 u.1 (- i.0 1)) 1) (and (in_u (phi01 u.1 (- i.0 1)) 1) (in_u (phi01 (phi01 u.1 (- i.0 1)) 1) (- 1 1)))))))
; 17. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (phi01 u.1 (- i.0 1)) 1) (phi01 u.1 (- i.0 1)))))
; 18. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (phi01 u.1 (- i.0 1)) 1) (shift (shift (phi01 u.1 (- i.0 1)) (- 1 1)) 1))))
; 19. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (phi01 u.1 (- i.0 1)) 1) (shift (shift (phi01 u.1 (- i.0 1)) 1) (- 1 1)))))
; 20. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (shift (phi01 u.1 (- i.0 1)) 1) 2)) (or (< 2 1) (= (in_u (shift (phi01 u.1 (- i.0 1)) 1) 2) (and (in_u (shift (phi01 u.1 (- i.0 1)) 1) 1) (in_u (phi01 (shift (phi01 u.1 (- i.0 1)) 1) 1) (- 2 1)))))))
; 21. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (evolve (phi01 u.1 (- i.0 1))) 2)) (or (< 2 1) (= (in_u (evolve (phi01 u.1 (- i.0 1))) 2) (and (in_u (evolve (phi01 u.1 (- i.0 1))) 1) (in_u (phi01 (evolve (phi01 u.1 (- i.0 1))) 1) (- 2 1)))))))
; 22. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (carrier (phi01 u.1 (- i.0 1)) 1) 2)) (or (< 2 1) (= (in_u (carrier (phi01 u.1 (- i.0 1)) 1) 2) (and (in_u (carrier (phi01 u.1 (- i.0 1)) 1) 1) (in_u (phi01 (carrier (phi01 u.1 (- i.0 1)) 1) 1) (- 2 1)))))))
; 23. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (evolve (phi01 u.1 (- i.0 1))) 1)) (or (< 1 1) (= (in_u (evolve (phi01 u.1 (- i.0 1))) 1) (and (in_u (evolve (phi01 u.1 (- i.0 1))) 1) (in_u (phi01 (evolve (phi01 u.1 (- i.0 1))) 1) (- 1 1)))))))
; 24. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1)) (or (< 1 1) (= (in_u (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1) (and (in_u (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1) (in_u (phi01 (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1) (- 1 1)))))))
; 25. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1) (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)))))
; 26. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1) (phi01 (phi01 (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) (- 1 1)) 1))))
; 27. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1) (phi01 (phi01 (shift (evolve (phi01 u.1 (- i.0 1))) (- i.0 1)) 1) (- 1 1)))))
; 28. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 (evolve (phi01 u.1 (- i.0 1))) 1) (evolve (phi01 u.1 (- i.0 1))))))
; 29. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 (evolve (phi01 u.1 (- i.0 1))) 1) (phi01 (phi01 (evolve (phi01 u.1 (- i.0 1))) (- 1 1)) 1))))
; 30. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 (evolve (phi01 u.1 (- i.0 1))) 1) (phi01 (phi01 (evolve (phi01 u.1 (- i.0 1))) 1) (- 1 1)))))
; 31. by definition: shift, no step
(assert (or (not (= (- i.0 1) 0)) (= (shift (phi01 (evolve (phi01 u.1 (- i.0 1))) 1) (- i.0 1)) (phi01 (evolve (phi01 u.1 (- i.0 1))) 1))))
; 32. by definition: shift, the last step
(assert (or (< (- i.0 1) 1) (= (shift (phi01 (evolve (phi01 u.1 (- i.0 1))) 1) (- i.0 1)) (shift (shift (phi01 (evolve (phi01 u.1 (- i.0 1))) 1) (- (- i.0 1) 1)) 1))))
; 33. by definition: shift, the first step
(assert (or (< (- i.0 1) 1) (= (shift (phi01 (evolve (phi01 u.1 (- i.0 1))) 1) (- i.0 1)) (shift (shift (phi01 (evolve (phi01 u.1 (- i.0 1))) 1) 1) (- (- i.0 1) 1)))))
; 34. by definition: σ, no step
(assert (or (not (= (- i.0 1) 0)) (= (sigma (rho10 (evolve (phi01 u.1 (- i.0 1)))) (- i.0 1)) (rho10 (evolve (phi01 u.1 (- i.0 1)))))))
; 35. by definition: σ twice
(assert (= (sigma (sigma (rho10 (evolve (phi01 u.1 (- i.0 1)))) (- (- i.0 1) 1)) 1) (sigma (rho10 (evolve (phi01 u.1 (- i.0 1)))) (+ (- (- i.0 1) 1) 1))))
; 36. by definition: σ twice
(assert (= (sigma (sigma (rho10 (evolve (phi01 u.1 (- i.0 1)))) 1) (- (- i.0 1) 1)) (sigma (rho10 (evolve (phi01 u.1 (- i.0 1)))) (+ 1 (- (- i.0 1) 1)))))
(define-fun in_domain () Bool (in_u_plus u.1))

; each operator in the claim has a value wherever it is applied
(push 1)
(assert (not (and true (or (not (in_u_plus u.1)) (<= 0 (- i.0 1))))))
(check-sat)
(pop 1)

; the claim follows
(push 1)
(assert (and in_domain (not (= (asc (phi01 (evolve u.1) (- i.0 1))) (asc (phi01 u.1 (- i.0 1)))))))
(check-sat)
(pop 1)
