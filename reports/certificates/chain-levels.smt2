; Claim: chain-levels
; For u ∈ U(k + n), k ≥ 0, n ≥ 0:
; u ∈ U(k) and Φ01^k(u) ∈ U(n)
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"measure": ["plus", ["plus", 0, ["minus", ["parameter", "k"], 0]], ["minus", ["parameter", "n"], 0]], "steps": [["itself", "", ["phi01", "u", 1], ["minus", ["parameter", "k"], 1], ["parameter", "n"]], ["fact", "in_u, the first step", ["plus", ["parameter", "k"], ["parameter", "n"]], "u"], ["fact", "in_u, the first step", ["parameter", "k"], "u"], ["fact", "phi01, no step", ["parameter", "k"], "u"], ["fact", "phi01, the last step", ["parameter", "k"], "u"], ["fact", "phi01, the first step", ["parameter", "k"], "u"], ["fact", "in_u, the first step", ["parameter", "n"], ["phi01", "u", ["parameter", "k"]]], ["fact", "phi01, no step", 1, "u"], ["fact", "phi01, the last step", 1, "u"], ["fact", "phi01, the first step", 1, "u"], ["fact", "in_u, the first step", ["plus", ["minus", ["parameter", "k"], 1], ["parameter", "n"]], ["phi01", "u", 1]], ["fact", "in_u, the first step", ["minus", ["parameter", "k"], 1], ["phi01", "u", 1]], ["fact", "phi01, no step", ["minus", ["parameter", "k"], 1], ["phi01", "u", 1]], ["fact", "phi01, the last step", ["minus", ["parameter", "k"], 1], ["phi01", "u", 1]], ["fact", "phi01, the first step", ["minus", ["parameter", "k"], 1], ["phi01", "u", 1]], ["fact", "in_u, the first step", ["parameter", "n"], ["phi01", ["phi01", "u", 1], ["minus", ["parameter", "k"], 1]]]]}}
(set-logic QF_UFLIA)
(declare-const k.0 Int)
(declare-const n.1 Int)
(declare-sort State 0)
(declare-const u.2 State)
(declare-fun phi01 (State Int) State)
(declare-fun in_u (State Int) Bool)
; the parameters
(assert (and (and true (<= 0 k.0)) (<= 0 n.1)))
; 1. the induction hypothesis
(assert (or (not (and (and (and true (<= 0 (- k.0 1))) (<= 0 n.1)) (and (<= 0 (+ (+ 0 (- (- k.0 1) 0)) (- n.1 0))) (< (+ (+ 0 (- (- k.0 1) 0)) (- n.1 0)) (+ (+ 0 (- k.0 0)) (- n.1 0)))))) (and (and (<= 0 (+ (- k.0 1) n.1)) (or (not (in_u (phi01 u.2 1) (+ (- k.0 1) n.1))) (and (<= 0 (- k.0 1)) (or (not (in_u (phi01 u.2 1) (- k.0 1))) (and (<= 0 (- k.0 1)) (<= 0 n.1)))))) (or (not (in_u (phi01 u.2 1) (+ (- k.0 1) n.1))) (and (in_u (phi01 u.2 1) (- k.0 1)) (in_u (phi01 (phi01 u.2 1) (- k.0 1)) n.1))))))
; 2. by definition: in_u, the first step
(assert (and (or (not (= (+ k.0 n.1) 0)) (in_u u.2 (+ k.0 n.1))) (or (< (+ k.0 n.1) 1) (= (in_u u.2 (+ k.0 n.1)) (and (in_u u.2 1) (in_u (phi01 u.2 1) (- (+ k.0 n.1) 1)))))))
; 3. by definition: in_u, the first step
(assert (and (or (not (= k.0 0)) (in_u u.2 k.0)) (or (< k.0 1) (= (in_u u.2 k.0) (and (in_u u.2 1) (in_u (phi01 u.2 1) (- k.0 1)))))))
; 4. by definition: phi01, no step
(assert (or (not (= k.0 0)) (= (phi01 u.2 k.0) u.2)))
; 5. by definition: phi01, the last step
(assert (or (< k.0 1) (= (phi01 u.2 k.0) (phi01 (phi01 u.2 (- k.0 1)) 1))))
; 6. by definition: phi01, the first step
(assert (or (< k.0 1) (= (phi01 u.2 k.0) (phi01 (phi01 u.2 1) (- k.0 1)))))
; 7. by definition: in_u, the first step
(assert (and (or (not (= n.1 0)) (in_u (phi01 u.2 k.0) n.1)) (or (< n.1 1) (= (in_u (phi01 u.2 k.0) n.1) (and (in_u (phi01 u.2 k.0) 1) (in_u (phi01 (phi01 u.2 k.0) 1) (- n.1 1)))))))
; 8. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 u.2 1) u.2)))
; 9. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 u.2 1) (phi01 (phi01 u.2 (- 1 1)) 1))))
; 10. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 u.2 1) (phi01 (phi01 u.2 1) (- 1 1)))))
; 11. by definition: in_u, the first step
(assert (and (or (not (= (+ (- k.0 1) n.1) 0)) (in_u (phi01 u.2 1) (+ (- k.0 1) n.1))) (or (< (+ (- k.0 1) n.1) 1) (= (in_u (phi01 u.2 1) (+ (- k.0 1) n.1)) (and (in_u (phi01 u.2 1) 1) (in_u (phi01 (phi01 u.2 1) 1) (- (+ (- k.0 1) n.1) 1)))))))
; 12. by definition: in_u, the first step
(assert (and (or (not (= (- k.0 1) 0)) (in_u (phi01 u.2 1) (- k.0 1))) (or (< (- k.0 1) 1) (= (in_u (phi01 u.2 1) (- k.0 1)) (and (in_u (phi01 u.2 1) 1) (in_u (phi01 (phi01 u.2 1) 1) (- (- k.0 1) 1)))))))
; 13. by definition: phi01, no step
(assert (or (not (= (- k.0 1) 0)) (= (phi01 (phi01 u.2 1) (- k.0 1)) (phi01 u.2 1))))
; 14. by definition: phi01, the last step
(assert (or (< (- k.0 1) 1) (= (phi01 (phi01 u.2 1) (- k.0 1)) (phi01 (phi01 (phi01 u.2 1) (- (- k.0 1) 1)) 1))))
; 15. by definition: phi01, the first step
(assert (or (< (- k.0 1) 1) (= (phi01 (phi01 u.2 1) (- k.0 1)) (phi01 (phi01 (phi01 u.2 1) 1) (- (- k.0 1) 1)))))
; 16. by definition: in_u, the first step
(assert (and (or (not (= n.1 0)) (in_u (phi01 (phi01 u.2 1) (- k.0 1)) n.1)) (or (< n.1 1) (= (in_u (phi01 (phi01 u.2 1) (- k.0 1)) n.1) (and (in_u (phi01 (phi01 u.2 1) (- k.0 1)) 1) (in_u (phi01 (phi01 (phi01 u.2 1) (- k.0 1)) 1) (- n.1 1)))))))
(define-fun in_domain () Bool (in_u u.2 (+ k.0 n.1)))

; each operator in the claim has a value wherever it is applied
(push 1)
(assert (not (and (<= 0 (+ k.0 n.1)) (or (not (in_u u.2 (+ k.0 n.1))) (and (<= 0 k.0) (or (not (in_u u.2 k.0)) (and (<= 0 k.0) (<= 0 n.1))))))))
(check-sat)
(pop 1)

; the claim follows
(push 1)
(assert (and in_domain (not (and (in_u u.2 k.0) (in_u (phi01 u.2 k.0) n.1)))))
(check-sat)
(pop 1)
