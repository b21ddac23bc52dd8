; Claim: rho01-powers
; For u ∈ U(2), k ≥ 0:
; ρ01(Λ^k(u)) = σ^k(ρ01(u))
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"measure": ["plus", 0, ["minus", ["parameter", "k"], 0]], "steps": [["itself", "", ["shift", "u", 1], ["minus", ["parameter", "k"], 1]], ["claim", "first-sites", "u", 1], ["claim", "rho01-lambda", "u"], ["fact", "in_u, the first step", 2, "u"], ["fact", "shift, no step", ["parameter", "k"], "u"], ["fact", "shift, the last step", ["parameter", "k"], "u"], ["fact", "shift, the first step", ["parameter", "k"], "u"], ["fact", "\u03c3, no step", ["rho01", "u"], ["parameter", "k"]], ["fact", "\u03c3 twice", ["rho01", "u"], ["minus", ["parameter", "k"], 1], 1], ["fact", "\u03c3 twice", ["rho01", "u"], 1, ["minus", ["parameter", "k"], 1]], ["fact", "shift, no step", 1, "u"], ["fact", "shift, the last step", 1, "u"], ["fact", "shift, the first step", 1, "u"], ["fact", "in_u, the first step", 2, ["shift", "u", 1]], ["fact", "shift, no step", ["minus", ["parameter", "k"], 1], ["shift", "u", 1]], ["fact", "shift, the last step", ["minus", ["parameter", "k"], 1], ["shift", "u", 1]], ["fact", "shift, the first step", ["minus", ["parameter", "k"], 1], ["shift", "u", 1]], ["fact", "\u03c3, no step", ["rho01", ["shift", "u", 1]], ["minus", ["parameter", "k"], 1]], ["fact", "\u03c3 twice", ["rho01", ["shift", "u", 1]], ["minus", ["minus", ["parameter", "k"], 1], 1], 1], ["fact", "\u03c3 twice", ["rho01", ["shift", "u", 1]], 1, ["minus", ["minus", ["parameter", "k"], 1], 1]], ["fact", "in_u, the first step", 1, "u"], ["fact", "in_u, the first step", 2, ["evolve", "u"]], ["fact", "in_u, the first step", 2, ["carrier", "u", 1]], ["fact", "\u03c3, no step", ["rho01", "u"], 1], ["fact", "\u03c3 twice", ["rho01", "u"], ["minus", 1, 1], 1], ["fact", "\u03c3 twice", ["rho01", "u"], 1, ["minus", 1, 1]]]}}
(set-logic QF_UFLIA)
(declare-const k.0 Int)
(declare-sort State 0)
(declare-const u.1 State)
(declare-fun shift (State Int) State)
(declare-fun in_u (State Int) Bool)
(declare-sort Rigging 0)
(declare-fun rho01 (State) Rigging)
(declare-fun sigma (Rigging Int) Rigging)
(declare-fun evolve (State) State)
(declare-fun carrier (State Int) State)
(declare-fun phi01 (State Int) State)
; the parameters
(assert (and true (<= 0 k.0)))
; 1. the induction hypothesis
(assert (or (not (and (and true (<= 0 (- k.0 1))) (and (<= 0 (+ 0 (- (- k.0 1) 0))) (< (+ 0 (- (- k.0 1) 0)) (+ 0 (- k.0 0)))))) (and (and true (or (not (in_u (shift u.1 1) 2)) (<= 0 (- k.0 1)))) (or (not (in_u (shift u.1 1) 2)) (= (rho01 (shift (shift u.1 1) (- k.0 1))) (sigma (rho01 (shift u.1 1)) (- k.0 1)))))))
; 2. first-sites
(assert (or (not (and true (<= 1 1))) (and (and true (or (not (in_u u.1 1)) (or (not (and (in_u (shift u.1 1) 2) (in_u (evolve u.1) 2))) (<= 0 1)))) (or (not (in_u u.1 1)) (and (and (in_u (shift u.1 1) 2) (in_u (evolve u.1) 2)) (in_u (carrier u.1 1) 2))))))
; 3. rho01-lambda
(assert (or (not true) (and (and true (or (not (in_u u.1 2)) true)) (or (not (in_u u.1 2)) (= (rho01 (shift u.1 1)) (sigma (rho01 u.1) 1))))))
; 4. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u u.1 2)) (or (< 2 1) (= (in_u u.1 2) (and (in_u u.1 1) (in_u (phi01 u.1 1) (- 2 1)))))))
; 5. by definition: shift, no step
(assert (or (not (= k.0 0)) (= (shift u.1 k.0) u.1)))
; 6. by definition: shift, the last step
(assert (or (< k.0 1) (= (shift u.1 k.0) (shift (shift u.1 (- k.0 1)) 1))))
; 7. by definition: shift, the first step
(assert (or (< k.0 1) (= (shift u.1 k.0) (shift (shift u.1 1) (- k.0 1)))))
; 8. by definition: σ, no step
(assert (or (not (= k.0 0)) (= (sigma (rho01 u.1) k.0) (rho01 u.1))))
; 9. by definition: σ twice
(assert (= (sigma (sigma (rho01 u.1) (- k.0 1)) 1) (sigma (rho01 u.1) (+ (- k.0 1) 1))))
; 10. by definition: σ twice
(assert (= (sigma (sigma (rho01 u.1) 1) (- k.0 1)) (sigma (rho01 u.1) (+ 1 (- k.0 1)))))
; 11. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift u.1 1) u.1)))
; 12. by definition: shift, the last step
(assert (or (< 1 1) (= (shift u.1 1) (shift (shift u.1 (- 1 1)) 1))))
; 13. by definition: shift, the first step
(assert (or (< 1 1) (= (shift u.1 1) (shift (shift u.1 1) (- 1 1)))))
; 14. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (shift u.1 1) 2)) (or (< 2 1) (= (in_u (shift u.1 1) 2) (and (in_u (shift u.1 1) 1) (in_u (phi01 (shift u.1 1) 1) (- 2 1)))))))
; 15. by definition: shift, no step
(assert (or (not (= (- k.0 1) 0)) (= (shift (shift u.1 1) (- k.0 1)) (shift u.1 1))))
; 16. by definition: shift, the last step
(assert (or (< (- k.0 1) 1) (= (shift (shift u.1 1) (- k.0 1)) (shift (shift (shift u.1 1) (- (- k.0 1) 1)) 1))))
; 17. by definition: shift, the first step
(assert (or (< (- k.0 1) 1) (= (shift (shift u.1 1) (- k.0 1)) (shift (shift (shift u.1 1) 1) (- (- k.0 1) 1)))))
; 18. by definition: σ, no step
(assert (or (not (= (- k.0 1) 0)) (= (sigma (rho01 (shift u.1 1)) (- k.0 1)) (rho01 (shift u.1 1)))))
; 19. by definition: σ twice
(assert (= (sigma (sigma (rho01 (shift u.1 1)) (- (- k.0 1) 1)) 1) (sigma (rho01 (shift u.1 1)) (+ (- (- k.0 1) 1) 1))))
; 20. by definition: σ twice
(assert (= (sigma (sigma (rho01 (shift u.1 1)) 1) (- (- k.0 1) 1)) (sigma (rho01 (shift u.1 1)) (+ 1 (- (- k.0 1) 1)))))
; 21. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u u.1 1)) (or (< 1 1) (= (in_u u.1 1) (and (in_u u.1 1) (in_u (phi01 u.1 1) (- 1 1)))))))
; 22. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (evolve u.1) 2)) (or (< 2 1) (= (in_u (evolve u.1) 2) (and (in_u (evolve u.1) 1) (in_u (phi01 (evolve u.1) 1) (- 2 1)))))))
; 23. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (carrier u.1 1) 2)) (or (< 2 1) (= (in_u (carrier u.1 1) 2) (and (in_u (carrier u.1 1) 1) (in_u (phi01 (carrier u.1 1) 1) (- 2 1)))))))
; 24. by definition: σ, no step
(assert (or (not (= 1 0)) (= (sigma (rho01 u.1) 1) (rho01 u.1))))
; 25. by definition: σ twice
(assert (= (sigma (sigma (rho01 u.1) (- 1 1)) 1) (sigma (rho01 u.1) (+ (- 1 1) 1))))
; 26. by definition: σ twice
(assert (= (sigma (sigma (rho01 u.1) 1) (- 1 1)) (sigma (rho01 u.1) (+ 1 (- 1 1)))))
(define-fun in_domain () Bool (in_u u.1 2))

; each operator in the claim has a value wherever it is applied
(push 1)
(assert (not (and true (or (not (in_u u.1 2)) (<= 0 k.0)))))
(check-sat)
(pop 1)

; the claim follows
(push 1)
(assert (and in_domain (not (= (rho01 (shift u.1 k.0)) (sigma (rho01 u.1) k.0)))))
(check-sat)
(pop 1)
