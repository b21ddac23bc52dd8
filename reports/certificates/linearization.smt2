; Claim: linearization
; For u ∈ U⁺, n ≥ 1:
; ρ01(Φ01^(n−1)(T(u))) = σ^n(ρ01(Φ01^(n−1)(u)))
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"measure": ["plus", 0, ["minus", ["parameter", "n"], 1]], "steps": [["claim", "iterated-elimination", "u", ["minus", ["parameter", "n"], 1]], ["claim", "lattice-levels", "u", ["minus", ["parameter", "n"], 1]], ["claim", "lattice-levels", ["phi01", "u", ["minus", ["parameter", "n"], 1]], 2], ["claim", "first-sites", ["phi01", "u", ["minus", ["parameter", "n"], 1]], 1], ["claim", "rho01-powers", ["evolve", ["phi01", "u", ["minus", ["parameter", "n"], 1]]], ["minus", ["parameter", "n"], 1]], ["claim", "rho-evolve", ["phi01", "u", ["minus", ["parameter", "n"], 1]]], ["claim", "rho-shift", ["phi01", "u", ["minus", ["parameter", "n"], 1]]], ["fact", "phi01, no step", ["minus", ["parameter", "n"], 1], ["evolve", "u"]], ["fact", "phi01, the last step", ["minus", ["parameter", "n"], 1], ["evolve", "u"]], ["fact", "phi01, the first step", ["minus", ["parameter", "n"], 1], ["evolve", "u"]], ["fact", "phi01, no step", ["minus", ["parameter", "n"], 1], "u"], ["fact", "phi01, the last step", ["minus", ["parameter", "n"], 1], "u"], ["fact", "phi01, the first step", ["minus", ["parameter", "n"], 1], "u"], ["fact", "\u03c3, no step", ["rho01", ["phi01", "u", ["minus", ["parameter", "n"], 1]]], ["parameter", "n"]], ["fact", "\u03c3 twice", ["rho01", ["phi01", "u", ["minus", ["parameter", "n"], 1]]], ["minus", ["parameter", "n"], 1], 1], ["fact", "\u03c3 twice", ["rho01", ["phi01", "u", ["minus", ["parameter", "n"], 1]]], 1, ["minus", ["parameter", "n"], 1]], ["fact", "shift, no step", ["minus", ["parameter", "n"], 1], ["evolve", ["phi01", "u", ["minus", ["parameter", "n"], 1]]]], ["fact", "shift, the last step", ["minus", ["parameter", "n"], 1], ["evolve", ["phi01", "u", ["minus", ["parameter", "n"], 1]]]], ["fact", "shift, the first step", ["minus", ["parameter", "n"], 1], ["evolve", ["phi01", "u", ["minus", ["parameter", "n"], 1]]]], ["fact", "in_u, the first step", ["minus", ["parameter", "n"], 1], "u"], ["fact", "in_u, the first step", 1, ["phi01", "u", ["minus", ["parameter", "n"], 1]]], ["fact", "in_u, the first step", 2, ["phi01", "u", ["minus", ["parameter", "n"], 1]]], ["fact", "phi01, no step", 2, ["phi01", "u", ["minus", ["parameter", "n"], 1]]], ["fact", "phi01, the last step", 2, ["phi01", "u", ["minus", ["parameter", "n"], 1]]], ["fact", "phi01, the first step", 2, ["phi01", "u", ["minus", ["parameter", "n"], 1]]], ["fact", "in_u, the first step", 1, ["phi01", ["phi01", "u", ["minus", ["parameter", "n"], 1]], 2]], ["fact", "shift, no step", 1, ["phi01", "u", ["minus", ["parameter", "n"], 1]]], ["fact", "shift, the last step", 1, ["phi01", "u", ["minus", ["parameter", "n"], 1]]], ["fact", "shift, the first step", 1, ["phi01", "u", ["minus", ["parameter", "n"], 1]]], ["fact", "in_u, the first step", 2, ["shift", ["phi01", "u", ["minus", ["parameter", "n"], 1]], 1]], ["fact", "in_u, the first step", 2, ["evolve", ["phi01", "u", ["minus", ["parameter", "n"], 1]]]], ["fact", "in_u, the first step", 2, ["carrier", ["phi01", "u", ["minus", ["parameter", "n"], 1]], 1]], ["fact", "\u03c3, no step", ["rho01", ["evolve", ["phi01", "u", ["minus", ["parameter", "n"], 1]]]], ["minus", ["parameter", "n"], 1]], ["fact", "\u03c3 twice", ["rho01", ["evolve", ["phi01", "u", ["minus", ["parameter", "n"], 1]]]], ["minus", ["minus", ["parameter", "n"], 1], 1], 1], ["fact", "\u03c3 twice", ["rho01", ["evolve", ["phi01", "u", ["minus", ["parameter", "n"], 1]]]], 1, ["minus", ["minus", ["parameter", "n"], 1], 1]], ["fact", "\u03c3, no step", ["rho01", ["phi01", "u", ["minus", ["parameter", "n"], 1]]], 1], ["fact", "\u03c3 twice", ["rho01", ["phi01", "u", ["minus", ["parameter", "n"], 1]]], ["minus", 1, 1], 1], ["fact", "\u03c3 twice", ["rho01", ["phi01", "u", ["minus", ["parameter", "n"], 1]]], 1, ["minus", 1, 1]]]}}
(set-logic QF_UFLIA)
(declare-const n.0 Int)
(declare-sort State 0)
(declare-const u.1 State)
(declare-fun in_u_plus (State) Bool)
(declare-fun phi01 (State Int) State)
(declare-fun evolve (State) State)
(declare-fun shift (State Int) State)
(declare-fun in_u (State Int) Bool)
(declare-fun carrier (State Int) State)
(declare-sort Rigging 0)
(declare-fun rho01 (State) Rigging)
(declare-fun sigma (Rigging Int) Rigging)
(declare-fun rho10 (State) Rigging)
; the parameters
(assert (and true (<= 1 n.0)))
; 1. iterated-elimination
(assert (or (not (and true (<= 0 (- n.0 1)))) (and (and true (or (not (in_u_plus u.1)) (<= 0 (- n.0 1)))) (or (not (in_u_plus u.1)) (= (shift (evolve (phi01 u.1 (- n.0 1))) (- n.0 1)) (phi01 (evolve u.1) (- n.0 1)))))))
; 2. lattice-levels
(assert (or (not (and true (<= 0 (- n.0 1)))) (and (and true (or (not (in_u_plus u.1)) (and (and (<= 0 (- n.0 1)) (or (not (in_u u.1 (- n.0 1))) (<= 0 (- n.0 1)))) (or (not (and (in_u u.1 (- n.0 1)) (in_u_plus (phi01 u.1 (- n.0 1))))) (<= 0 (- n.0 1)))))) (or (not (in_u_plus u.1)) (and (and (in_u u.1 (- n.0 1)) (in_u_plus (phi01 u.1 (- n.0 1)))) (in_u (phi01 u.1 (- n.0 1)) 1))))))
; 3. lattice-levels
(assert (or (not (and true (<= 0 2))) (and (and true (or (not (in_u_plus (phi01 u.1 (- n.0 1)))) (and (and (<= 0 2) (or (not (in_u (phi01 u.1 (- n.0 1)) 2)) (<= 0 2))) (or (not (and (in_u (phi01 u.1 (- n.0 1)) 2) (in_u_plus (phi01 (phi01 u.1 (- n.0 1)) 2)))) (<= 0 2))))) (or (not (in_u_plus (phi01 u.1 (- n.0 1)))) (and (and (in_u (phi01 u.1 (- n.0 1)) 2) (in_u_plus (phi01 (phi01 u.1 (- n.0 1)) 2))) (in_u (phi01 (phi01 u.1 (- n.0 1)) 2) 1))))))
; 4. first-sites
(assert (or (not (and true (<= 1 1))) (and (and true (or (not (in_u (phi01 u.1 (- n.0 1)) 1)) (or (not (and (in_u (shift (phi01 u.1 (- n.0 1)) 1) 2) (in_u (evolve (phi01 u.1 (- n.0 1))) 2))) (<= 0 1)))) (or (not (in_u (phi01 u.1 (- n.0 1)) 1)) (and (and (in_u (shift (phi01 u.1 (- n.0 1)) 1) 2) (in_u (evolve (phi01 u.1 (- n.0 1))) 2)) (in_u (carrier (phi01 u.1 (- n.0 1)) 1) 2))))))
; 5. rho01-powers
(assert (or (not (and true (<= 0 (- n.0 1)))) (and (and true (or (not (in_u (evolve (phi01 u.1 (- n.0 1))) 2)) (<= 0 (- n.0 1)))) (or (not (in_u (evolve (phi01 u.1 (- n.0 1))) 2)) (= (rho01 (shift (evolve (phi01 u.1 (- n.0 1))) (- n.0 1))) (sigma (rho01 (evolve (phi01 u.1 (- n.0 1)))) (- n.0 1)))))))
; 6. rho-evolve
(assert (or (not true) (and (and true (or (not (in_u (phi01 u.1 (- n.0 1)) 1)) true)) (or (not (in_u (phi01 u.1 (- n.0 1)) 1)) (= (rho10 (phi01 u.1 (- n.0 1))) (rho01 (evolve (phi01 u.1 (- n.0 1)))))))))
; 7. rho-shift
(assert (or (not true) (and (and true (or (not (in_u (phi01 u.1 (- n.0 1)) 2)) true)) (or (not (in_u (phi01 u.1 (- n.0 1)) 2)) (= (rho10 (phi01 u.1 (- n.0 1))) (sigma (rho01 (phi01 u.1 (- n.0 1))) 1))))))
; 8. by definition: phi01, no step
(assert (or (not (= (- n.0 1) 0)) (= (phi01 (evolve u.1) (- n.0 1)) (evolve u.1))))
; 9. by definition: phi01, the last step
(assert (or (< (- n.0 1) 1) (= (phi01 (evolve u.1) (- n.0 1)) (phi01 (phi01 (evolve u.1) (- (- n.0 1) 1)) 1))))
; 10. by definition: phi01, the first step
(assert (or (< (- n.0 1) 1) (= (phi01 (evolve u.1) (- n.0 1)) (phi01 (phi01 (evolve u.1) 1) (- (- n.0 1) 1)))))
; 11. by definition: phi01, no step
(assert (or (not (= (- n.0 1) 0)) (= (phi01 u.1 (- n.0 1)) u.1)))
; 12. by definition: phi01, the last step
(assert (or (< (- n.0 1) 1) (= (phi01 u.1 (- n.0 1)) (phi01 (phi01 u.1 (- (- n.0 1) 1)) 1))))
; 13. by definition: phi01, the first step
(assert (or (< (- n.0 1) 1) (= (phi01 u.1 (- n.0 1)) (phi01 (phi01 u.1 1) (- (- n.0 1) 1)))))
; 14. by definition: σ, no step
(assert (or (not (= n.0 0)) (= (sigma (rho01 (phi01 u.1 (- n.0 1))) n.0) (rho01 (phi01 u.1 (- n.0 1))))))
; 15. by definition: σ twice
(assert (= (sigma (sigma (rho01 (phi01 u.1 (- n.0 1))) (- n.0 1)) 1) (sigma (rho01 (phi01 u.1 (- n.0 1))) (+ (- n.0 1) 1))))
; 16. by definition: σ twice
(assert (= (sigma (sigma (rho01 (phi01 u.1 (- n.0 1))) 1) (- n.0 1)) (sigma (rho01 (phi01 u.1 (- n.0 1))) (+ 1 (- n.0 1)))))
; 17. by definition: shift, no step
(assert (or (not (= (- n.0 1) 0)) (= (shift (evolve (phi01 u.1 (- n.0 1))) (- n.0 1)) (evolve (phi01 u.1 (- n.0 1))))))
; 18. by definition: shift, the last step
(assert (or (< (- n.0 1) 1) (= (shift (evolve (phi01 u.1 (- n.0 1))) (- n.0 1)) (shift (shift (evolve (phi01 u.1 (- n.0 1))) (- (- n.0 1) 1)) 1))))
; 19. by definition: shift, the first step
(assert (or (< (- n.0 1) 1) (= (shift (evolve (phi01 u.1 (- n.0 1))) (- n.0 1)) (shift (shift (evolve (phi01 u.1 (- n.0 1))) 1) (- (- n.0 1) 1)))))
; 20. by definition: in_u, the first step
(assert (and (or (not (= (- n.0 1) 0)) (in_u u.1 (- n.0 1))) (or (< (- n.0 1) 1) (= (in_u u.1 (- n.0 1)) (and (in_u u.1 1) (in_u (phi01 u.1 1) (- (- n.0 1) 1)))))))
; 21. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi01 u.1 (- n.0 1)) 1)) (or (< 1 1) (= (in_u (phi01 u.1 (- n.0 1)) 1) (and (in_u (phi01 u.1 (- n.0 1)) 1) (in_u (phi01 (phi01 u.1 (- n.0 1)) 1) (- 1 1)))))))
; 22. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (phi01 u.1 (- n.0 1)) 2)) (or (< 2 1) (= (in_u (phi01 u.1 (- n.0 1)) 2) (and (in_u (phi01 u.1 (- n.0 1)) 1) (in_u (phi01 (phi01 u.1 (- n.0 1)) 1) (- 2 1)))))))
; 23. by definition: phi01, no step
(assert (or (not (= 2 0)) (= (phi01 (phi01 u.1 (- n.0 1)) 2) (phi01 u.1 (- n.0 1)))))
; 24. by definition: phi01, the last step
(assert (or (< 2 1) (= (phi01 (phi01 u.1 (- n.0 1)) 2) (phi01 (phi01 (phi01 u.1 (- n.0 1)) (- 2 1)) 1))))
; 25. by definition: phi01, the first step
(assert (or (< 2 1) (= (phi01 (phi01 u.1 (- n.0 1)) 2) (phi01 (phi01 (phi01 u.1 (- n.0 1)) 1) (- 2 1)))))
; 26. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi01 (phi01 u.1 (- n.0 1)) 2) 1)) (or (< 1 1) (= (in_u (phi01 (phi01 u.1 (- n.0 1)) 2) 1) (and (in_u (phi01 (phi01 u.1 (- n.0 1)) 2) 1) (in_u (phi01 (phi01 (phi01 u.1 (- n.0 1)) 2) 1) (- 1 1)))))))
; 27. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (phi01 u.1 (- n.0 1)) 1) (phi01 u.1 (- n.0 1)))))
; 28. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (phi01 u.1 (- n.0 1)) 1) (shift (shift (phi01 u.1 (- n.0 1)) (- 1 1)) 1))))
; 29. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (phi01 u.1 (- n.0 1)) 1) (shift (shift (phi01 u.1 (- n.0 1)) 1) (- 1 1)))))
; 30. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (shift (phi01 u.1 (- n.0 1)) 1) 2)) (or (< 2 1) (= (in_u (shift (phi01 u.1 (- n.0 1)) 1) 2) (and (in_u (shift (phi01 u.1 (- n.0 1)) 1) 1) (in_u (phi01 (shift (phi01 u.1 (- n.0 1)) 1) 1) (- 2 1)))))))
; 31. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (evolve (phi01 u.1 (- n.0 1))) 2)) (or (< 2 1) (= (in_u (evolve (phi01 u.1 (- n.0 1))) 2) (and (in_u (evolve (phi01 u.1 (- n.0 1))) 1) (in_u (phi01 (evolve (phi01 u.1 (- n.0 1))) 1) (- 2 1)))))))
; 32. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (carrier (phi01 u.1 (- n.0 1)) 1) 2)) (or (< 2 1) (= (in_u (carrier (phi01 u.1 (- n.0 1)) 1) 2) (and (in_u (carrier (phi01 u.1 (- n.0 1)) 1) 1) (in_u (phi01 (carrier (phi01 u.1 (- n.0 1)) 1) 1) (- 2 1)))))))
; 33. by definition: σ, no step
(assert (or (not (= (- n.0 1) 0)) (= (sigma (rho01 (evolve (phi01 u.1 (- n.0 1)))) (- n.0 1)) (rho01 (evolve (phi01 u.1 (- n.0 1)))))))
; 34. by definition: σ twice
(assert (= (sigma (sigma (rho01 (evolve (phi01 u.1 (- n.0 1)))) (- (- n.0 1) 1)) 1) (sigma (rho01 (evolve (phi01 u.1 (- n.0 1)))) (+ (- (- n.0 1) 1) 1))))
; 35. by definition: σ twice
(assert (= (sigma (sigma (rho01 (evolve (phi01 u.1 (- n.0 1)))) 1) (- (- n.0 1) 1)) (sigma (rho01 (evolve (phi01 u.1 (- n.0 1)))) (+ 1 (- (- n.0 1) 1)))))
; 36. by definition: σ, no step
(assert (or (not (= 1 0)) (= (sigma (rho01 (phi01 u.1 (- n.0 1))) 1) (rho01 (phi01 u.1 (- n.0 1))))))
; 37. by definition: σ twice
(assert (= (sigma (sigma (rho01 (phi01 u.1 (- n.0 1))) (- 1 1)) 1) (sigma (rho01 (phi01 u.1 (- n.0 1))) (+ (- 1 1) 1))))
; 38. by definition: σ twice
(assert (= (sigma (sigma (rho01 (phi01 u.1 (- n.0 1))) 1) (- 1 1)) (sigma (rho01 (phi01 u.1 (- n.0 1))) (+ 1 (- 1 1)))))
(define-fun in_domain () Bool (in_u_plus u.1))

; each operator in the claim has a value wherever it is applied
(push 1)
(assert (not (and true (or (not (in_u_plus u.1)) (<= 0 (- n.0 1))))))
(check-sat)
(pop 1)

; the claim follows
(push 1)
(assert (and in_domain (not (= (rho01 (phi01 (evolve u.1) (- n.0 1))) (sigma (rho01 (phi01 u.1 (- n.0 1))) n.0)))))
(check-sat)
(pop 1)
