; Claim: lattice-levels
; For u ∈ U⁺, k ≥ 0:
; u ∈ U(k) and Φ01^k(u) ∈ U⁺ and Φ01^k(u) ∈ U
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"measure": ["plus", 0, ["minus", ["parameter", "k"], 0]], "steps": [["itself", "", ["phi01", "u", 1], ["minus", ["parameter", "k"], 1]], ["claim", "lattice-closure", "u"], ["claim", "lattice-start", "u"], ["claim", "lattice-start", ["phi01", "u", ["parameter", "k"]]], ["fact", "in_u, the first step", ["parameter", "k"], "u"], ["fact", "phi01, no step", ["parameter", "k"], "u"], ["fact", "phi01, the last step", ["parameter", "k"], "u"], ["fact", "phi01, the first step", ["parameter", "k"], "u"], ["fact", "in_u, the first step", 1, ["phi01", "u", ["parameter", "k"]]], ["fact", "phi01, no step", 1, "u"], ["fact", "phi01, the last step", 1, "u"], ["fact", "phi01, the first step", 1, "u"], ["fact", "in_u, the first step", ["minus", ["parameter", "k"], 1], ["phi01", "u", 1]], ["fact", "phi01, no step", ["minus", ["parameter", "k"], 1], ["phi01", "u", 1]], ["fact", "phi01, the last step", ["minus", ["parameter", "k"], 1], ["phi01", "u", 1]], ["fact", "phi01, the first step", ["minus", ["parameter", "k"], 1], ["phi01", "u", 1]], ["fact", "in_u, the first step", 1, ["phi01", ["phi01", "u", 1], ["minus", ["parameter", "k"], 1]]], ["fact", "shift, no step", 1, "u"], ["fact", "shift, the last step", 1, "u"], ["fact", "shift, the first step", 1, "u"], ["fact", "phi10, no step", 1, "u"], ["fact", "phi10, the last step", 1, "u"], ["fact", "phi10, the first step", 1, "u"], ["fact", "in_u, the first step", 1, "u"]]}}
(set-logic QF_UFLIA)
(declare-const k.0 Int)
(declare-sort State 0)
(declare-const u.1 State)
(declare-fun phi01 (State Int) State)
(declare-fun in_u_plus (State) Bool)
(declare-fun in_u (State Int) Bool)
(declare-fun evolve (State) State)
(declare-fun shift (State Int) State)
(declare-fun phi10 (State Int) State)
; the parameters
(assert (and true (<= 0 k.0)))
; 1. the induction hypothesis
(assert (or (not (and (and true (<= 0 (- k.0 1))) (and (<= 0 (+ 0 (- (- k.0 1) 0))) (< (+ 0 (- (- k.0 1) 0)) (+ 0 (- k.0 0)))))) (and (and true (or (not (in_u_plus (phi01 u.1 1))) (and (and (<= 0 (- k.0 1)) (or (not (in_u (phi01 u.1 1) (- k.0 1))) (<= 0 (- k.0 1)))) (or (not (and (in_u (phi01 u.1 1) (- k.0 1)) (in_u_plus (phi01 (phi01 u.1 1) (- k.0 1))))) (<= 0 (- k.0 1)))))) (or (not (in_u_plus (phi01 u.1 1))) (and (and (in_u (phi01 u.1 1) (- k.0 1)) (in_u_plus (phi01 (phi01 u.1 1) (- k.0 1)))) (in_u (phi01 (phi01 u.1 1) (- k.0 1)) 1))))))
; 2. lattice-closure
(assert (or (not true) (and (and true (or (not (in_u_plus u.1)) true)) (or (not (in_u_plus u.1)) (and (and (and (in_u_plus (evolve u.1)) (in_u_plus (shift u.1 1))) (in_u_plus (phi01 u.1 1))) (in_u_plus (phi10 u.1 1)))))))
; 3. lattice-start
(assert (or (not true) (and (and true (or (not (in_u_plus u.1)) true)) (or (not (in_u_plus u.1)) (in_u u.1 1)))))
; 4. lattice-start
(assert (or (not true) (and (and true (or (not (in_u_plus (phi01 u.1 k.0))) true)) (or (not (in_u_plus (phi01 u.1 k.0))) (in_u (phi01 u.1 k.0) 1)))))
; 5. by definition: in_u, the first step
(assert (and (or (not (= k.0 0)) (in_u u.1 k.0)) (or (< k.0 1) (= (in_u u.1 k.0) (and (in_u u.1 1) (in_u (phi01 u.1 1) (- k.0 1)))))))
; 6. by definition: phi01, no step
(assert (or (not (= k.0 0)) (= (phi01 u.1 k.0) u.1)))
; 7. by definition: phi01, the last step
(assert (or (< k.0 1) (= (phi01 u.1 k.0) (phi01 (phi01 u.1 (- k.0 1)) 1))))
; 8. by definition: phi01, the first step
(assert (or (< k.0 1) (= (phi01 u.1 k.0) (phi01 (phi01 u.1 1) (- k.0 1)))))
; 9. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi01 u.1 k.0) 1)) (or (< 1 1) (= (in_u (phi01 u.1 k.0) 1) (and (in_u (phi01 u.1 k.0) 1) (in_u (phi01 (phi01 u.1 k.0) 1) (- 1 1)))))))
; 10. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 u.1 1) u.1)))
; 11. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 u.1 1) (phi01 (phi01 u.1 (- 1 1)) 1))))
; 12. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 u.1 1) (phi01 (phi01 u.1 1) (- 1 1)))))
; 13. by definition: in_u, the first step
(assert (and (or (not (= (- k.0 1) 0)) (in_u (phi01 u.1 1) (- k.0 1))) (or (< (- k.0 1) 1) (= (in_u (phi01 u.1 1) (- k.0 1)) (and (in_u (phi01 u.1 1) 1) (in_u (phi01 (phi01 u.1 1) 1) (- (- k.0 1) 1)))))))
; 14. by definition: phi01, no step
(assert (or (not (= (- k.0 1) 0)) (= (phi01 (phi01 u.1 1) (- k.0 1)) (phi01 u.1 1))))
; 15. by definition: phi01, the last step
(assert (or (< (- k.0 1) 1) (= (phi01 (phi01 u.1 1) (- k.0 1)) (phi01 (phi01 (phi01 u.1 1) (- (- k.0 1) 1)) 1))))
; 16. by definition: phi01, the first step
(assert (or (< (- k.0 1) 1) (= (phi01 (phi01 u.1 1) (- k.0 1)) (phi01 (phi01 (phi01 u.1 1) 1) (- (- k.0 1) 1)))))
; 17. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi01 (phi01 u.1 1) (- k.0 1)) 1)) (or (< 1 1) (= (in_u (phi01 (phi01 u.1 1) (- k.0 1)) 1) (and (in_u (phi01 (phi01 u.1 1) (- k.0 1)) 1) (in_u (phi01 (phi01 (phi01 u.1 1) (- k.0 1)) 1) (- 1 1)))))))
; 18. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift u.1 1) u.1)))
; 19. by definition: shift, the last step
(assert (or (< 1 1) (= (shift u.1 1) (shift (shift u.1 (- 1 1)) 1))))
; 20. by definition: shift, the first step
(assert (or (< 1 1) (= (shift u.1 1) (shift (shift u.1 1) (- 1 1)))))
; 21. by definition: phi10, no step
(assert (or (not (= 1 0)) (= (phi10 u.1 1) u.1)))
; 22. by definition: phi10, the last step
(assert (or (< 1 1) (= (phi10 u.1 1) (phi10 (phi10 u.1 (- 1 1)) 1))))
; 23. by definition: phi10, the first step
(assert (or (< 1 1) (= (phi10 u.1 1) (phi10 (phi10 u.1 1) (- 1 1)))))
; 24. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u u.1 1)) (or (< 1 1) (= (in_u u.1 1) (and (in_u u.1 1) (in_u (phi01 u.1 1) (- 1 1)))))))
(define-fun in_domain () Bool (in_u_plus u.1))

; each operator in the claim has a value wherever it is applied
(push 1)
(assert (not (and true (or (not (in_u_plus u.1)) (and (and (<= 0 k.0) (or (not (in_u u.1 k.0)) (<= 0 k.0))) (or (not (and (in_u u.1 k.0) (in_u_plus (phi01 u.1 k.0)))) (<= 0 k.0)))))))
(check-sat)
(pop 1)

; the claim follows
(push 1)
(assert (and in_domain (not (and (and (in_u u.1 k.0) (in_u_plus (phi01 u.1 k.0))) (in_u (phi01 u.1 k.0) 1)))))
(check-sat)
(pop 1)
