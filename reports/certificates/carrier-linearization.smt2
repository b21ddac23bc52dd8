; Claim: carrier-linearization
; For u ∈ U(M + 1), k ≤ M, M ≥ 1, k ≥ 1:
; ρ01(Φ01^(k−1)(T_M(u))) = σ^k(ρ01(Φ01^(k−1)(u)))
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"measure": ["plus", ["plus", 0, ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "k"], 1]], "steps": [["claim", "carrier-iterated", "u", ["parameter", "M"], ["minus", ["parameter", "k"], 1]], ["claim", "chain-levels", "u", ["minus", ["parameter", "k"], 1], ["plus", ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1], 1]], ["claim", "chain-levels", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 2, ["minus", ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1], 1]], ["claim", "first-sites", ["phi01", "u", ["minus", ["parameter", "k"], 1]], ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1]], ["claim", "rho01-powers", ["carrier", ["phi01", "u", ["minus", ["parameter", "k"], 1]], ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1]], ["minus", ["parameter", "k"], 1]], ["claim", "rho-carrier", ["phi01", "u", ["minus", ["parameter", "k"], 1]], ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1]], ["claim", "rho-shift", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "in_u, the first step", 1, "u"], ["fact", "in_u, the first step", ["plus", ["parameter", "M"], 1], "u"], ["fact", "phi01, no step", ["minus", ["parameter", "k"], 1], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi01, the last step", ["minus", ["parameter", "k"], 1], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi01, the first step", ["minus", ["parameter", "k"], 1], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi01, no step", ["minus", ["parameter", "k"], 1], "u"], ["fact", "phi01, the last step", ["minus", ["parameter", "k"], 1], "u"], ["fact", "phi01, the first step", ["minus", ["parameter", "k"], 1], "u"], ["fact", "\u03c3, no step", ["rho01", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["parameter", "k"]], ["fact", "\u03c3 twice", ["rho01", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["minus", ["parameter", "k"], 1], 1], ["fact", "\u03c3 twice", ["rho01", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], 1, ["minus", ["parameter", "k"], 1]], ["fact", "in_u, the first step", ["minus", ["parameter", "k"], 1], "u"], ["fact", "shift, no step", ["minus", ["parameter", "k"], 1], ["carrier", ["phi01", "u", ["minus", ["parameter", "k"], 1]], ["minus", ["parameter", "M"], ["minus", ["parameter", "k"], 1]]]], ["fact", "shift, the last step", ["minus", ["parameter", "k"], 1], ["carrier", ["phi01", "u", ["minus", ["parameter", "k"], 1]], ["minus", ["parameter", "M"], ["minus", ["parameter", "k"], 1]]]], ["fact", "shift, the first step", ["minus", ["parameter", "k"], 1], ["carrier", ["phi01", "u", ["minus", ["parameter", "k"], 1]], ["minus", ["parameter", "M"], ["minus", ["parameter", "k"], 1]]]], ["fact", "in_u, the first step", ["plus", ["minus", ["parameter", "k"], 1], ["plus", ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1], 1]], "u"], ["fact", "in_u, the first step", ["plus", ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1], 1], ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "in_u, the first step", ["plus", 2, ["minus", ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1], 1]], ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "in_u, the first step", 2, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "phi01, no step", 2, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "phi01, the last step", 2, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "phi01, the first step", 2, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "in_u, the first step", ["minus", ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1], 1], ["phi01", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 2]], ["fact", "in_u, the first step", 1, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "shift, no step", 1, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "shift, the last step", 1, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "shift, the first step", 1, ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["fact", "in_u, the first step", 2, ["shift", ["phi01", "u", ["minus", ["parameter", "k"], 1]], 1]], ["fact", "in_u, the first step", 2, ["evolve", ["phi01", "u", ["minus", ["parameter", "k"], 1]]]], ["fact", "in_u, the first step", 2, ["carrier", ["phi01", "u", ["minus", ["parameter", "k"], 1]], ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1]]], ["fact", "shift, no step", ["minus", ["parameter", "k"], 1], ["carrier", ["phi01", "u", ["minus", ["parameter", "k"], 1]], ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1]]], ["fact", "shift, the last step", ["minus", ["parameter", "k"], 1], ["carrier", ["phi01", "u", ["minus", ["parameter", "k"], 1]], ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1]]], ["fact", "shift, the first step", ["minus", ["parameter", "k"], 1], ["carrier", ["phi01", "u", ["minus", ["parameter", "k"], 1]], ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1]]], ["fact", "\u03c3, no step", ["rho01", ["carrier", ["phi01", "u", ["minus", ["parameter", "k"], 1]], ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1]]], ["minus", ["parameter", "k"], 1]], ["fact", "\u03c3 twice", ["rho01", ["carrier", ["phi01", "u", ["minus", ["parameter", "k"], 1]], ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1]]], ["minus", ["minus", ["parameter", "k"], 1], 1], 1], ["fact", "\u03c3 twice", ["rho01", ["carrier", ["phi01", "u", ["minus", ["parameter", "k"], 1]], ["plus", ["minus", ["parameter", "M"], ["parameter", "k"]], 1]]], 1, ["minus", ["minus", ["parameter", "k"], 1], 1]], ["fact", "\u03c3, no step", ["rho01", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], 1], ["fact", "\u03c3 twice", ["rho01", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], ["minus", 1, 1], 1], ["fact", "\u03c3 twice", ["rho01", ["phi01", "u", ["minus", ["parameter", "k"], 1]]], 1, ["minus", 1, 1]]]}}
(set-logic QF_UFLIA)
(declare-const M.0 Int)
(declare-const k.1 Int)
(declare-sort State 0)
(declare-const u.2 State)
(declare-fun in_u (State Int) Bool)
(declare-fun phi01 (State Int) State)
(declare-fun carrier (State Int) State)
(declare-fun shift (State Int) State)
(declare-fun evolve (State) State)
(declare-sort Rigging 0)
(declare-fun rho01 (State) Rigging)
(declare-fun sigma (Rigging Int) Rigging)
(declare-fun rho10 (State) Rigging)
; the parameters
(assert (and (and true (<= 1 M.0)) (<= 1 k.1)))
; 1. carrier-iterated
(assert (or (not (and (and true (<= 1 M.0)) (<= 0 (- k.1 1)))) (and (and (or (not (in_u u.2 1)) (<= 0 (- k.1 1))) (or (not (and (and (in_u u.2 1) (in_u u.2 (- k.1 1))) (<= (- k.1 1) M.0))) (and (and (<= 0 (- k.1 1)) (<= 0 (- M.0 (- k.1 1)))) (<= 0 M.0)))) (or (not (and (and (in_u u.2 1) (in_u u.2 (- k.1 1))) (<= (- k.1 1) M.0))) (= (shift (carrier (phi01 u.2 (- k.1 1)) (- M.0 (- k.1 1))) (- k.1 1)) (phi01 (carrier u.2 M.0) (- k.1 1)))))))
; 2. chain-levels
(assert (or (not (and (and true (<= 0 (- k.1 1))) (<= 0 (+ (+ (- M.0 k.1) 1) 1)))) (and (and (<= 0 (+ (- k.1 1) (+ (+ (- M.0 k.1) 1) 1))) (or (not (in_u u.2 (+ (- k.1 1) (+ (+ (- M.0 k.1) 1) 1)))) (and (<= 0 (- k.1 1)) (or (not (in_u u.2 (- k.1 1))) (and (<= 0 (- k.1 1)) (<= 0 (+ (+ (- M.0 k.1) 1) 1))))))) (or (not (in_u u.2 (+ (- k.1 1) (+ (+ (- M.0 k.1) 1) 1)))) (and (in_u u.2 (- k.1 1)) (in_u (phi01 u.2 (- k.1 1)) (+ (+ (- M.0 k.1) 1) 1)))))))
; 3. chain-levels
(assert (or (not (and (and true (<= 0 2)) (<= 0 (- (+ (- M.0 k.1) 1) 1)))) (and (and (<= 0 (+ 2 (- (+ (- M.0 k.1) 1) 1))) (or (not (in_u (phi01 u.2 (- k.1 1)) (+ 2 (- (+ (- M.0 k.1) 1) 1)))) (and (<= 0 2) (or (not (in_u (phi01 u.2 (- k.1 1)) 2)) (and (<= 0 2) (<= 0 (- (+ (- M.0 k.1) 1) 1))))))) (or (not (in_u (phi01 u.2 (- k.1 1)) (+ 2 (- (+ (- M.0 k.1) 1) 1)))) (and (in_u (phi01 u.2 (- k.1 1)) 2) (in_u (phi01 (phi01 u.2 (- k.1 1)) 2) (- (+ (- M.0 k.1) 1) 1)))))))
; 4. first-sites
(assert (or (not (and true (<= 1 (+ (- M.0 k.1) 1)))) (and (and true (or (not (in_u (phi01 u.2 (- k.1 1)) 1)) (or (not (and (in_u (shift (phi01 u.2 (- k.1 1)) 1) 2) (in_u (evolve (phi01 u.2 (- k.1 1))) 2))) (<= 0 (+ (- M.0 k.1) 1))))) (or (not (in_u (phi01 u.2 (- k.1 1)) 1)) (and (and (in_u (shift (phi01 u.2 (- k.1 1)) 1) 2) (in_u (evolve (phi01 u.2 (- k.1 1))) 2)) (in_u (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1)) 2))))))
; 5. rho01-powers
(assert (or (not (and true (<= 0 (- k.1 1)))) (and (and true (or (not (in_u (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1)) 2)) (<= 0 (- k.1 1)))) (or (not (in_u (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1)) 2)) (= (rho01 (shift (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1)) (- k.1 1))) (sigma (rho01 (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1))) (- k.1 1)))))))
; 6. rho-carrier
(assert (or (not (and true (<= 1 (+ (- M.0 k.1) 1)))) (and (and true (or (not (in_u (phi01 u.2 (- k.1 1)) 1)) (<= 0 (+ (- M.0 k.1) 1)))) (or (not (in_u (phi01 u.2 (- k.1 1)) 1)) (= (rho10 (phi01 u.2 (- k.1 1))) (rho01 (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1))))))))
; 7. rho-shift
(assert (or (not true) (and (and true (or (not (in_u (phi01 u.2 (- k.1 1)) 2)) true)) (or (not (in_u (phi01 u.2 (- k.1 1)) 2)) (= (rho10 (phi01 u.2 (- k.1 1))) (sigma (rho01 (phi01 u.2 (- k.1 1))) 1))))))
; 8. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u u.2 1)) (or (< 1 1) (= (in_u u.2 1) (and (in_u u.2 1) (in_u (phi01 u.2 1) (- 1 1)))))))
; 9. by definition: in_u, the first step
(assert (and (or (not (= (+ M.0 1) 0)) (in_u u.2 (+ M.0 1))) (or (< (+ M.0 1) 1) (= (in_u u.2 (+ M.0 1)) (and (in_u u.2 1) (in_u (phi01 u.2 1) (- (+ M.0 1) 1)))))))
; 10. by definition: phi01, no step
(assert (or (not (= (- k.1 1) 0)) (= (phi01 (carrier u.2 M.0) (- k.1 1)) (carrier u.2 M.0))))
; 11. by definition: phi01, the last step
(assert (or (< (- k.1 1) 1) (= (phi01 (carrier u.2 M.0) (- k.1 1)) (phi01 (phi01 (carrier u.2 M.0) (- (- k.1 1) 1)) 1))))
; 12. by definition: phi01, the first step
(assert (or (< (- k.1 1) 1) (= (phi01 (carrier u.2 M.0) (- k.1 1)) (phi01 (phi01 (carrier u.2 M.0) 1) (- (- k.1 1) 1)))))
; 13. by definition: phi01, no step
(assert (or (not (= (- k.1 1) 0)) (= (phi01 u.2 (- k.1 1)) u.2)))
; 14. by definition: phi01, the last step
(assert (or (< (- k.1 1) 1) (= (phi01 u.2 (- k.1 1)) (phi01 (phi01 u.2 (- (- k.1 1) 1)) 1))))
; 15. by definition: phi01, the first step
(assert (or (< (- k.1 1) 1) (= (phi01 u.2 (- k.1 1)) (phi01 (phi01 u.2 1) (- (- k.1 1) 1)))))
; 16. by definition: σ, no step
(assert (or (not (= k.1 0)) (= (sigma (rho01 (phi01 u.2 (- k.1 1))) k.1) (rho01 (phi01 u.2 (- k.1 1))))))
; 17. by definition: σ twice
(assert (= (sigma (sigma (rho01 (phi01 u.2 (- k.1 1))) (- k.1 1)) 1) (sigma (rho01 (phi01 u.2 (- k.1 1))) (+ (- k.1 1) 1))))
; 18. by definition: σ twice
(assert (= (sigma (sigma (rho01 (phi01 u.2 (- k.1 1))) 1) (- k.1 1)) (sigma (rho01 (phi01 u.2 (- k.1 1))) (+ 1 (- k.1 1)))))
; 19. by definition: in_u, the first step
(assert (and (or (not (= (- k.1 1) 0)) (in_u u.2 (- k.1 1))) (or (< (- k.1 1) 1) (= (in_u u.2 (- k.1 1)) (and (in_u u.2 1) (in_u (phi01 u.2 1) (- (- k.1 1) 1)))))))
; 20. by definition: shift, no step
(assert (or (not (= (- k.1 1) 0)) (= (shift (carrier (phi01 u.2 (- k.1 1)) (- M.0 (- k.1 1))) (- k.1 1)) (carrier (phi01 u.2 (- k.1 1)) (- M.0 (- k.1 1))))))
; 21. by definition: shift, the last step
(assert (or (< (- k.1 1) 1) (= (shift (carrier (phi01 u.2 (- k.1 1)) (- M.0 (- k.1 1))) (- k.1 1)) (shift (shift (carrier (phi01 u.2 (- k.1 1)) (- M.0 (- k.1 1))) (- (- k.1 1) 1)) 1))))
; 22. by definition: shift, the first step
(assert (or (< (- k.1 1) 1) (= (shift (carrier (phi01 u.2 (- k.1 1)) (- M.0 (- k.1 1))) (- k.1 1)) (shift (shift (carrier (phi01 u.2 (- k.1 1)) (- M.0 (- k.1 1))) 1) (- (- k.1 1) 1)))))
; 23. by definition: in_u, the first step
(assert (and (or (not (= (+ (- k.1 1) (+ (+ (- M.0 k.1) 1) 1)) 0)) (in_u u.2 (+ (- k.1 1) (+ (+ (- M.0 k.1) 1) 1)))) (or (< (+ (- k.1 1) (+ (+ (- M.0 k.1) 1) 1)) 1) (= (in_u u.2 (+ (- k.1 1) (+ (+ (- M.0 k.1) 1) 1))) (and (in_u u.2 1) (in_u (phi01 u.2 1) (- (+ (- k.1 1) (+ (+ (- M.0 k.1) 1) 1)) 1)))))))
; 24. by definition: in_u, the first step
(assert (and (or (not (= (+ (+ (- M.0 k.1) 1) 1) 0)) (in_u (phi01 u.2 (- k.1 1)) (+ (+ (- M.0 k.1) 1) 1))) (or (< (+ (+ (- M.0 k.1) 1) 1) 1) (= (in_u (phi01 u.2 (- k.1 1)) (+ (+ (- M.0 k.1) 1) 1)) (and (in_u (phi01 u.2 (- k.1 1)) 1) (in_u (phi01 (phi01 u.2 (- k.1 1)) 1) (- (+ (+ (- M.0 k.1) 1) 1) 1)))))))
; 25. by definition: in_u, the first step
(assert (and (or (not (= (+ 2 (- (+ (- M.0 k.1) 1) 1)) 0)) (in_u (phi01 u.2 (- k.1 1)) (+ 2 (- (+ (- M.0 k.1) 1) 1)))) (or (< (+ 2 (- (+ (- M.0 k.1) 1) 1)) 1) (= (in_u (phi01 u.2 (- k.1 1)) (+ 2 (- (+ (- M.0 k.1) 1) 1))) (and (in_u (phi01 u.2 (- k.1 1)) 1) (in_u (phi01 (phi01 u.2 (- k.1 1)) 1) (- (+ 2 (- (+ (- M.0 k.1) 1) 1)) 1)))))))
; 26. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (phi01 u.2 (- k.1 1)) 2)) (or (< 2 1) (= (in_u (phi01 u.2 (- k.1 1)) 2) (and (in_u (phi01 u.2 (- k.1 1)) 1) (in_u (phi01 (phi01 u.2 (- k.1 1)) 1) (- 2 1)))))))
; 27. by definition: phi01, no step
(assert (or (not (= 2 0)) (= (phi01 (phi01 u.2 (- k.1 1)) 2) (phi01 u.2 (- k.1 1)))))
; 28. by definition: phi01, the last step
(assert (or (< 2 1) (= (phi01 (phi01 u.2 (- k.1 1)) 2) (phi01 (phi01 (phi01 u.2 (- k.1 1)) (- 2 1)) 1))))
; 29. by definition: phi01, the first step
(assert (or (< 2 1) (= (phi01 (phi01 u.2 (- k.1 1)) 2) (phi01 (phi01 (phi01 u.2 (- k.1 1)) 1) (- 2 1)))))
; 30. by definition: in_u, the first step
(assert (and (or (not (= (- (+ (- M.0 k.1) 1) 1) 0)) (in_u (phi01 (phi01 u.2 (- k.1 1)) 2) (- (+ (- M.0 k.1) 1) 1))) (or (< (- (+ (- M.0 k.1) 1) 1) 1) (= (in_u (phi01 (phi01 u.2 (- k.1 1)) 2) (- (+ (- M.0 k.1) 1) 1)) (and (in_u (phi01 (phi01 u.2 (- k.1 1)) 2) 1) (in_u (phi01 (phi01 (phi01 u.2 (- k.1 1)) 2) 1) (- (- (+ (- M.0 k.1) 1) 1) 1)))))))
; 31. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi01 u.2 (- k.1 1)) 1)) (or (< 1 1) (= (in_u (phi01 u.2 (- k.1 1)) 1) (and (in_u (phi01 u.2 (- k.1 1)) 1) (in_u (phi01 (phi01 u.2 (- k.1 1)) 1) (- 1 1)))))))
; 32. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (phi01 u.2 (- k.1 1)) 1) (phi01 u.2 (- k.1 1)))))
; 33. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (phi01 u.2 (- k.1 1)) 1) (shift (shift (phi01 u.2 (- k.1 1)) (- 1 1)) 1))))
; 34. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (phi01 u.2 (- k.1 1)) 1) (shift (shift (phi01 u.2 (- k.1 1)) 1) (- 1 1)))))
; 35. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (shift (phi01 u.2 (- k.1 1)) 1) 2)) (or (< 2 1) (= (in_u (shift (phi01 u.2 (- k.1 1)) 1) 2) (and (in_u (shift (phi01 u.2 (- k.1 1)) 1) 1) (in_u (phi01 (shift (phi01 u.2 (- k.1 1)) 1) 1) (- 2 1)))))))
; 36. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (evolve (phi01 u.2 (- k.1 1))) 2)) (or (< 2 1) (= (in_u (evolve (phi01 u.2 (- k.1 1))) 2) (and (in_u (evolve (phi01 u.2 (- k.1 1))) 1) (in_u (phi01 (evolve (phi01 u.2 (- k.1 1))) 1) (- 2 1)))))))
; 37. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1)) 2)) (or (< 2 1) (= (in_u (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1)) 2) (and (in_u (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1)) 1) (in_u (phi01 (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1)) 1) (- 2 1)))))))
; 38. by definition: shift, no step
(assert (or (not (= (- k.1 1) 0)) (= (shift (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1)) (- k.1 1)) (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1)))))
; 39. by definition: shift, the last step
(assert (or (< (- k.1 1) 1) (= (shift (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1)) (- k.1 1)) (shift (shift (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1)) (- (- k.1 1) 1)) 1))))
; 40. by definition: shift, the first step
(assert (or (< (- k.1 1) 1) (= (shift (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1)) (- k.1 1)) (shift (shift (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1)) 1) (- (- k.1 1) 1)))))
; 41. by definition: σ, no step
(assert (or (not (= (- k.1 1) 0)) (= (sigma (rho01 (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1))) (- k.1 1)) (rho01 (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1))))))
; 42. by definition: σ twice
(assert (= (sigma (sigma (rho01 (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1))) (- (- k.1 1) 1)) 1) (sigma (rho01 (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1))) (+ (- (- k.1 1) 1) 1))))
; 43. by definition: σ twice
(assert (= (sigma (sigma (rho01 (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1))) 1) (- (- k.1 1) 1)) (sigma (rho01 (carrier (phi01 u.2 (- k.1 1)) (+ (- M.0 k.1) 1))) (+ 1 (- (- k.1 1) 1)))))
; 44. by definition: σ, no step
(assert (or (not (= 1 0)) (= (sigma (rho01 (phi01 u.2 (- k.1 1))) 1) (rho01 (phi01 u.2 (- k.1 1))))))
; 45. by definition: σ twice
(assert (= (sigma (sigma (rho01 (phi01 u.2 (- k.1 1))) (- 1 1)) 1) (sigma (rho01 (phi01 u.2 (- k.1 1))) (+ (- 1 1) 1))))
; 46. by definition: σ twice
(assert (= (sigma (sigma (rho01 (phi01 u.2 (- k.1 1))) 1) (- 1 1)) (sigma (rho01 (phi01 u.2 (- k.1 1))) (+ 1 (- 1 1)))))
(define-fun in_domain () Bool (and (and (in_u u.2 1) (in_u u.2 (+ M.0 1))) (<= k.1 M.0)))

; each operator in the claim has a value wherever it is applied
(push 1)
(assert (not (and (or (not (in_u u.2 1)) (<= 0 (+ M.0 1))) (or (not (and (and (in_u u.2 1) (in_u u.2 (+ M.0 1))) (<= k.1 M.0))) (and (<= 0 M.0) (<= 0 (- k.1 1)))))))
(check-sat)
(pop 1)

; the claim follows
(push 1)
(assert (and in_domain (not (= (rho01 (phi01 (carrier u.2 M.0) (- k.1 1))) (sigma (rho01 (phi01 u.2 (- k.1 1))) k.1)))))
(check-sat)
(pop 1)
