; Claim: lambda-partition
; For u ∈ U⁺, i ≥ 1:
; asc(Φ01^i(u)) ≤ asc(Φ01^(i−1)(u)) and #ρ01(Φ01^(i−1)(u)) = asc(Φ01^(i−1)(u)) − asc(Φ01^i(u))
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"measure": ["plus", 0, ["minus", ["parameter", "i"], 1]], "steps": [["claim", "lattice-levels", "u", ["minus", ["parameter", "i"], 1]], ["claim", "rigging-count", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, no step", ["parameter", "i"], "u"], ["fact", "phi01, the last step", ["parameter", "i"], "u"], ["fact", "phi01, the first step", ["parameter", "i"], "u"], ["fact", "phi01, no step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "phi01, the last step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "phi01, the first step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "in_u, the first step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "in_u, the first step", 1, ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, no step", 1, ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, the last step", 1, ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, the first step", 1, ["phi01", "u", ["minus", ["parameter", "i"], 1]]]]}}
(set-logic QF_UFLIA)
(declare-const i.0 Int)
(declare-sort State 0)
(declare-const u.1 State)
(declare-fun in_u_plus (State) Bool)
(declare-fun in_u (State Int) Bool)
(declare-fun phi01 (State Int) State)
(declare-sort Rigging 0)
(declare-fun rho01 (State) Rigging)
(declare-fun rigging_size (Rigging) Int)
(declare-fun asc (State) Int)
; the parameters
(assert (and true (<= 1 i.0)))
; 1. lattice-levels
(assert (or (not (and true (<= 0 (- i.0 1)))) (and (and true (or (not (in_u_plus u.1)) (and (and (<= 0 (- i.0 1)) (or (not (in_u u.1 (- i.0 1))) (<= 0 (- i.0 1)))) (or (not (and (in_u u.1 (- i.0 1)) (in_u_plus (phi01 u.1 (- i.0 1))))) (<= 0 (- i.0 1)))))) (or (not (in_u_plus u.1)) (and (and (in_u u.1 (- i.0 1)) (in_u_plus (phi01 u.1 (- i.0 1)))) (in_u (phi01 u.1 (- i.0 1)) 1))))))
; 2. rigging-count
(assert (or (not true) (and (and true (or (not (in_u (phi01 u.1 (- i.0 1)) 1)) true)) (or (not (in_u (phi01 u.1 (- i.0 1)) 1)) (and (= (rigging_size (rho01 (phi01 u.1 (- i.0 1)))) (- (asc (phi01 u.1 (- i.0 1))) (asc (phi01 (phi01 u.1 (- i.0 1)) 1)))) (<= (asc (phi01 (phi01 u.1 (- i.0 1)) 1)) (asc (phi01 u.1 (- i.0 1)))))))))
; 3. by definition: phi01, no step
(assert (or (not (= i.0 0)) (= (phi01 u.1 i.0) u.1)))
; 4. by definition: phi01, the last step
(assert (or (< i.0 1) (= (phi01 u.1 i.0) (phi01 (phi01 u.1 (- i.0 1)) 1))))
; 5. by definition: phi01, the first step
(assert (or (< i.0 1) (= (phi01 u.1 i.0) (phi01 (phi01 u.1 1) (- i.0 1)))))
; 6. by definition: phi01, no step
(assert (or (not (= (- i.0 1) 0)) (= (phi01 u.1 (- i.0 1)) u.1)))
; 7. by definition: phi01, the last step
(assert (or (< (- i.0 1) 1) (= (phi01 u.1 (- i.0 1)) (phi01 (phi01 u.1 (- (- i.0 1) 1)) 1))))
; 8. by definition: phi01, the first step
(assert (or (< (- i.0 1) 1) (= (phi01 u.1 (- i.0 1)) (phi01 (phi01 u.1 1) (- (- i.0 1) 1)))))
; 9. by definition: in_u, the first step
(assert (and (or (not (= (- i.0 1) 0)) (in_u u.1 (- i.0 1))) (or (< (- i.0 1) 1) (= (in_u u.1 (- i.0 1)) (and (in_u u.1 1) (in_u (phi01 u.1 1) (- (- i.0 1) 1)))))))
; 10. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi01 u.1 (- i.0 1)) 1)) (or (< 1 1) (= (in_u (phi01 u.1 (- i.0 1)) 1) (and (in_u (phi01 u.1 (- i.0 1)) 1) (in_u (phi01 (phi01 u.1 (- i.0 1)) 1) (- 1 1)))))))
; 11. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 (phi01 u.1 (- i.0 1)) 1) (phi01 u.1 (- i.0 1)))))
; 12. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 (phi01 u.1 (- i.0 1)) 1) (phi01 (phi01 (phi01 u.1 (- i.0 1)) (- 1 1)) 1))))
; 13. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 (phi01 u.1 (- i.0 1)) 1) (phi01 (phi01 (phi01 u.1 (- i.0 1)) 1) (- 1 1)))))
(define-fun in_domain () Bool (in_u_plus u.1))

; each operator in the claim has a value wherever it is applied
(push 1)
(assert (not (and true (or (not (in_u_plus u.1)) (and (and (<= 0 i.0) (<= 0 (- i.0 1))) (or (not (<= (asc (phi01 u.1 i.0)) (asc (phi01 u.1 (- i.0 1))))) (and (<= 0 (- i.0 1)) (<= 0 i.0))))))))
(check-sat)
(pop 1)

; the claim follows
(push 1)
(assert (and in_domain (not (and (<= (asc (phi01 u.1 i.0)) (asc (phi01 u.1 (- i.0 1)))) (= (rigging_size (rho01 (phi01 u.1 (- i.0 1)))) (- (asc (phi01 u.1 (- i.0 1))) (asc (phi01 u.1 i.0))))))))
(check-sat)
(pop 1)
