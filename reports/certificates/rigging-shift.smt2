; Claim: rigging-shift
; For u ∈ U(i + 1), i ≥ 1:
; ρ10(Φ10^(i−1)(u)) = σ^i(ρ01(Φ01^(i−1)(u)))
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"measure": ["plus", 0, ["minus", ["parameter", "i"], 1]], "steps": [["claim", "chain-levels", "u", ["minus", ["parameter", "i"], 1], 2], ["claim", "phi-shift-powers", "u", ["minus", ["parameter", "i"], 1]], ["claim", "shift-powers", ["phi01", "u", ["minus", ["parameter", "i"], 1]], ["minus", ["parameter", "i"], 1]], ["claim", "rho-shift", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "in_u, the first step", 1, "u"], ["fact", "in_u, the first step", ["plus", ["parameter", "i"], 1], "u"], ["fact", "phi10, no step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "phi10, the last step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "phi10, the first step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "phi01, no step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "phi01, the last step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "phi01, the first step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "\u03c3, no step", ["rho01", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["parameter", "i"]], ["fact", "\u03c3 twice", ["rho01", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["minus", ["parameter", "i"], 1], 1], ["fact", "\u03c3 twice", ["rho01", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], 1, ["minus", ["parameter", "i"], 1]], ["fact", "in_u, the first step", ["plus", ["minus", ["parameter", "i"], 1], 2], "u"], ["fact", "in_u, the first step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "in_u, the first step", 2, ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "shift, no step", ["minus", ["parameter", "i"], 1], ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "shift, the last step", ["minus", ["parameter", "i"], 1], ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "shift, the first step", ["minus", ["parameter", "i"], 1], ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "in_u, the first step", 1, ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "in_u, the first step", 1, ["shift", ["phi01", "u", ["minus", ["parameter", "i"], 1]], ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, no step", 1, ["shift", ["phi01", "u", ["minus", ["parameter", "i"], 1]], ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, the last step", 1, ["shift", ["phi01", "u", ["minus", ["parameter", "i"], 1]], ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, the first step", 1, ["shift", ["phi01", "u", ["minus", ["parameter", "i"], 1]], ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, no step", 1, ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, the last step", 1, ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "phi01, the first step", 1, ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["fact", "shift, no step", ["minus", ["parameter", "i"], 1], ["phi01", ["phi01", "u", ["minus", ["parameter", "i"], 1]], 1]], ["fact", "shift, the last step", ["minus", ["parameter", "i"], 1], ["phi01", ["phi01", "u", ["minus", ["parameter", "i"], 1]], 1]], ["fact", "shift, the first step", ["minus", ["parameter", "i"], 1], ["phi01", ["phi01", "u", ["minus", ["parameter", "i"], 1]], 1]], ["fact", "\u03c3, no step", ["rho10", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["minus", ["parameter", "i"], 1]], ["fact", "\u03c3 twice", ["rho10", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["minus", ["minus", ["parameter", "i"], 1], 1], 1], ["fact", "\u03c3 twice", ["rho10", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], 1, ["minus", ["minus", ["parameter", "i"], 1], 1]], ["fact", "\u03c3, no step", ["rho01", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], 1], ["fact", "\u03c3 twice", ["rho01", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], ["minus", 1, 1], 1], ["fact", "\u03c3 twice", ["rho01", ["phi01", "u", ["minus", ["parameter", "i"], 1]]], 1, ["minus", 1, 1]]]}}
(set-logic QF_UFLIA)
(declare-const i.0 Int)
(declare-sort State 0)
(declare-const u.1 State)
(declare-fun in_u (State Int) Bool)
(declare-fun phi01 (State Int) State)
(declare-fun phi10 (State Int) State)
(declare-fun shift (State Int) State)
(declare-fun asc (State) Int)
(declare-sort Sequence 0)
(declare-fun block_lengths (State) Sequence)
(declare-sort Rigging 0)
(declare-fun rho10 (State) Rigging)
(declare-fun sigma (Rigging Int) Rigging)
(declare-fun rho01 (State) Rigging)
; the parameters
(assert (and true (<= 1 i.0)))
; 1. chain-levels
(assert (or (not (and (and true (<= 0 (- i.0 1))) (<= 0 2))) (and (and (<= 0 (+ (- i.0 1) 2)) (or (not (in_u u.1 (+ (- i.0 1) 2))) (and (<= 0 (- i.0 1)) (or (not (in_u u.1 (- i.0 1))) (and (<= 0 (- i.0 1)) (<= 0 2)))))) (or (not (in_u u.1 (+ (- i.0 1) 2))) (and (in_u u.1 (- i.0 1)) (in_u (phi01 u.1 (- i.0 1)) 2))))))
; 2. phi-shift-powers
(assert (or (not (and true (<= 0 (- i.0 1)))) (and (and (or (not (in_u u.1 1)) (<= 0 (- i.0 1))) (or (not (and (in_u u.1 1) (in_u u.1 (- i.0 1)))) (<= 0 (- i.0 1)))) (or (not (and (in_u u.1 1) (in_u u.1 (- i.0 1)))) (= (phi10 u.1 (- i.0 1)) (shift (phi01 u.1 (- i.0 1)) (- i.0 1)))))))
; 3. shift-powers
(assert (or (not (and true (<= 0 (- i.0 1)))) (and (and true (or (not (in_u (phi01 u.1 (- i.0 1)) 1)) (and (and (and (and (<= 0 (- i.0 1)) (or (not (in_u (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1)) (<= 0 (- i.0 1)))) (or (not (and (in_u (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1) (= (asc (shift (phi01 u.1 (- i.0 1)) (- i.0 1))) (asc (phi01 u.1 (- i.0 1)))))) (<= 0 (- i.0 1)))) (or (not (and (and (in_u (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1) (= (asc (shift (phi01 u.1 (- i.0 1)) (- i.0 1))) (asc (phi01 u.1 (- i.0 1))))) (= (block_lengths (shift (phi01 u.1 (- i.0 1)) (- i.0 1))) (block_lengths (phi01 u.1 (- i.0 1)))))) (<= 0 (- i.0 1)))) (or (not (and (and (and (in_u (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1) (= (asc (shift (phi01 u.1 (- i.0 1)) (- i.0 1))) (asc (phi01 u.1 (- i.0 1))))) (= (block_lengths (shift (phi01 u.1 (- i.0 1)) (- i.0 1))) (block_lengths (phi01 u.1 (- i.0 1))))) (= (phi01 (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1) (shift (phi01 (phi01 u.1 (- i.0 1)) 1) (- i.0 1))))) (<= 0 (- i.0 1)))))) (or (not (in_u (phi01 u.1 (- i.0 1)) 1)) (and (and (and (and (in_u (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1) (= (asc (shift (phi01 u.1 (- i.0 1)) (- i.0 1))) (asc (phi01 u.1 (- i.0 1))))) (= (block_lengths (shift (phi01 u.1 (- i.0 1)) (- i.0 1))) (block_lengths (phi01 u.1 (- i.0 1))))) (= (phi01 (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1) (shift (phi01 (phi01 u.1 (- i.0 1)) 1) (- i.0 1)))) (= (rho10 (shift (phi01 u.1 (- i.0 1)) (- i.0 1))) (sigma (rho10 (phi01 u.1 (- i.0 1))) (- i.0 1))))))))
; 4. rho-shift
(assert (or (not true) (and (and true (or (not (in_u (phi01 u.1 (- i.0 1)) 2)) true)) (or (not (in_u (phi01 u.1 (- i.0 1)) 2)) (= (rho10 (phi01 u.1 (- i.0 1))) (sigma (rho01 (phi01 u.1 (- i.0 1))) 1))))))
; 5. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u u.1 1)) (or (< 1 1) (= (in_u u.1 1) (and (in_u u.1 1) (in_u (phi01 u.1 1) (- 1 1)))))))
; 6. by definition: in_u, the first step
(assert (and (or (not (= (+ i.0 1) 0)) (in_u u.1 (+ i.0 1))) (or (< (+ i.0 1) 1) (= (in_u u.1 (+ i.0 1)) (and (in_u u.1 1) (in_u (phi01 u.1 1) (- (+ i.0 1) 1)))))))
; 7. by definition: phi10, no step
(assert (or (not (= (- i.0 1) 0)) (= (phi10 u.1 (- i.0 1)) u.1)))
; 8. by definition: phi10, the last step
(assert (or (< (- i.0 1) 1) (= (phi10 u.1 (- i.0 1)) (phi10 (phi10 u.1 (- (- i.0 1) 1)) 1))))
; 9. by definition: phi10, the first step
(assert (or (< (- i.0 1) 1) (= (phi10 u.1 (- i.0 1)) (phi10 (phi10 u.1 1) (- (- i.0 1) 1)))))
; 10. by definition: phi01, no step
(assert (or (not (= (- i.0 1) 0)) (= (phi01 u.1 (- i.0 1)) u.1)))
; 11. by definition: phi01, the last step
(assert (or (< (- i.0 1) 1) (= (phi01 u.1 (- i.0 1)) (phi01 (phi01 u.1 (- (- i.0 1) 1)) 1))))
; 12. by definition: phi01, the first step
(assert (or (< (- i.0 1) 1) (= (phi01 u.1 (- i.0 1)) (phi01 (phi01 u.1 1) (- (- i.0 1) 1)))))
; 13. by definition: σ, no step
(assert (or (not (= i.0 0)) (= (sigma (rho01 (phi01 u.1 (- i.0 1))) i.0) (rho01 (phi01 u.1 (- i.0 1))))))
; 14. by definition: σ twice
(assert (= (sigma (sigma (rho01 (phi01 u.1 (- i.0 1))) (- i.0 1)) 1) (sigma (rho01 (phi01 u.1 (- i.0 1))) (+ (- i.0 1) 1))))
; 15. by definition: σ twice
(assert (= (sigma (sigma (rho01 (phi01 u.1 (- i.0 1))) 1) (- i.0 1)) (sigma (rho01 (phi01 u.1 (- i.0 1))) (+ 1 (- i.0 1)))))
; 16. by definition: in_u, the first step
(assert (and (or (not (= (+ (- i.0 1) 2) 0)) (in_u u.1 (+ (- i.0 1) 2))) (or (< (+ (- i.0 1) 2) 1) (= (in_u u.1 (+ (- i.0 1) 2)) (and (in_u u.1 1) (in_u (phi01 u.1 1) (- (+ (- i.0 1) 2) 1)))))))
; 17. by definition: in_u, the first step
(assert (and (or (not (= (- i.0 1) 0)) (in_u u.1 (- i.0 1))) (or (< (- i.0 1) 1) (= (in_u u.1 (- i.0 1)) (and (in_u u.1 1) (in_u (phi01 u.1 1) (- (- i.0 1) 1)))))))
; 18. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (phi01 u.1 (- i.0 1)) 2)) (or (< 2 1) (= (in_u (phi01 u.1 (- i.0 1)) 2) (and (in_u (phi01 u.1 (- i.0 1)) 1) (in_u (phi01 (phi01 u.1 (- i.0 1)) 1) (- 2 1)))))))
; 19. by definition: shift, no step
(assert (or (not (= (- i.0 1) 0)) (= (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) (phi01 u.1 (- i.0 1)))))
; 20. by definition: shift, the last step
(assert (or (< (- i.0 1) 1) (= (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) (shift (shift (phi01 u.1 (- i.0 1)) (- (- i.0 1) 1)) 1))))
; 21. by definition: shift, the first step
(assert (or (< (- i.0 1) 1) (= (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) (shift (shift (phi01 u.1 (- i.0 1)) 1) (- (- i.0 1) 1)))))
; 22. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi01 u.1 (- i.0 1)) 1)) (or (< 1 1) (= (in_u (phi01 u.1 (- i.0 1)) 1) (and (in_u (phi01 u.1 (- i.0 1)) 1) (in_u (phi01 (phi01 u.1 (- i.0 1)) 1) (- 1 1)))))))
; 23. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1)) (or (< 1 1) (= (in_u (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1) (and (in_u (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1) (in_u (phi01 (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1) (- 1 1)))))))
; 24. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1) (shift (phi01 u.1 (- i.0 1)) (- i.0 1)))))
; 25. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1) (phi01 (phi01 (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) (- 1 1)) 1))))
; 26. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1) (phi01 (phi01 (shift (phi01 u.1 (- i.0 1)) (- i.0 1)) 1) (- 1 1)))))
; 27. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 (phi01 u.1 (- i.0 1)) 1) (phi01 u.1 (- i.0 1)))))
; 28. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 (phi01 u.1 (- i.0 1)) 1) (phi01 (phi01 (phi01 u.1 (- i.0 1)) (- 1 1)) 1))))
; 29. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 (phi01 u.1 (- i.0 1)) 1) (phi01 (phi01 (phi01 u.1 (- i.0 1)) 1) (- 1 1)))))
; 30. by definition: shift, no step
(assert (or (not (= (- i.0 1) 0)) (= (shift (phi01 (phi01 u.1 (- i.0 1)) 1) (- i.0 1)) (phi01 (phi01 u.1 (- i.0 1)) 1))))
; 31. by definition: shift, the last step
(assert (or (< (- i.0 1) 1) (= (shift (phi01 (phi01 u.1 (- i.0 1)) 1) (- i.0 1)) (shift (shift (phi01 (phi01 u.1 (- i.0 1)) 1) (- (- i.0 1) 1)) 1))))
; 32. by definition: shift, the first step
(assert (or (< (- i.0 1) 1) (= (shift (phi01 (phi01 u.1 (- i.0 1)) 1) (- i.0 1)) (shift (shift (phi01 (phi01 u.1 (- i.0 1)) 1) 1) (- (- i.0 1) 1)))))
; 33. by definition: σ, no step
(assert (or (not (= (- i.0 1) 0)) (= (sigma (rho10 (phi01 u.1 (- i.0 1))) (- i.0 1)) (rho10 (phi01 u.1 (- i.0 1))))))
; 34. by definition: σ twice
(assert (= (sigma (sigma (rho10 (phi01 u.1 (- i.0 1))) (- (- i.0 1) 1)) 1) (sigma (rho10 (phi01 u.1 (- i.0 1))) (+ (- (- i.0 1) 1) 1))))
; 35. by definition: σ twice
(assert (= (sigma (sigma (rho10 (phi01 u.1 (- i.0 1))) 1) (- (- i.0 1) 1)) (sigma (rho10 (phi01 u.1 (- i.0 1))) (+ 1 (- (- i.0 1) 1)))))
; 36. by definition: σ, no step
(assert (or (not (= 1 0)) (= (sigma (rho01 (phi01 u.1 (- i.0 1))) 1) (rho01 (phi01 u.1 (- i.0 1))))))
; 37. by definition: σ twice
(assert (= (sigma (sigma (rho01 (phi01 u.1 (- i.0 1))) (- 1 1)) 1) (sigma (rho01 (phi01 u.1 (- i.0 1))) (+ (- 1 1) 1))))
; 38. by definition: σ twice
(assert (= (sigma (sigma (rho01 (phi01 u.1 (- i.0 1))) 1) (- 1 1)) (sigma (rho01 (phi01 u.1 (- i.0 1))) (+ 1 (- 1 1)))))
(define-fun in_domain () Bool (and (in_u u.1 1) (in_u u.1 (+ i.0 1))))

; each operator in the claim has a value wherever it is applied
(push 1)
(assert (not (and (or (not (in_u u.1 1)) (<= 0 (+ i.0 1))) (or (not (and (in_u u.1 1) (in_u u.1 (+ i.0 1)))) (<= 0 (- i.0 1))))))
(check-sat)
(pop 1)

; the claim follows
(push 1)
(assert (and in_domain (not (= (rho10 (phi10 u.1 (- i.0 1))) (sigma (rho01 (phi01 u.1 (- i.0 1))) i.0)))))
(check-sat)
(pop 1)
