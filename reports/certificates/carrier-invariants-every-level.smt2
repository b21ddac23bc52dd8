; Claim: carrier-invariants-every-level
; For u ∈ U⁺, M ≥ 1, j ≥ 1:
; asc(Φ01^(j−1)(T_M(u))) = asc(Φ01^(j−1)(u))
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"measure": ["plus", ["plus", 0, ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "j"], 1]], "steps": [["claim", "general-invariants", "u", ["parameter", "M"], ["minus", ["parameter", "j"], 1]], ["claim", "carrier-lattice", "u", ["parameter", "M"]], ["claim", "lattice-start", "u"], ["claim", "lattice-levels", "u", ["minus", ["parameter", "j"], 1]], ["claim", "phi-shift-powers", "u", ["minus", ["parameter", "j"], 1]], ["claim", "shift-powers", ["phi01", "u", ["minus", ["parameter", "j"], 1]], ["minus", ["parameter", "j"], 1]], ["claim", "lattice-start", ["carrier", "u", ["parameter", "M"]]], ["claim", "lattice-levels", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]], ["claim", "phi-shift-powers", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]], ["claim", "shift-powers", ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]], ["minus", ["parameter", "j"], 1]], ["fact", "phi01, no step", ["minus", ["parameter", "j"], 1], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi01, the last step", ["minus", ["parameter", "j"], 1], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi01, the first step", ["minus", ["parameter", "j"], 1], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi01, no step", ["minus", ["parameter", "j"], 1], "u"], ["fact", "phi01, the last step", ["minus", ["parameter", "j"], 1], "u"], ["fact", "phi01, the first step", ["minus", ["parameter", "j"], 1], "u"], ["fact", "in_u, the first step", 1, "u"], ["fact", "phi10, no step", ["minus", ["parameter", "j"], 1], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi10, the last step", ["minus", ["parameter", "j"], 1], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi10, the first step", ["minus", ["parameter", "j"], 1], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi10, no step", ["minus", ["parameter", "j"], 1], "u"], ["fact", "phi10, the last step", ["minus", ["parameter", "j"], 1], "u"], ["fact", "phi10, the first step", ["minus", ["parameter", "j"], 1], "u"], ["fact", "in_u, the first step", ["minus", ["parameter", "j"], 1], "u"], ["fact", "in_u, the first step", 1, ["phi01", "u", ["minus", ["parameter", "j"], 1]]], ["fact", "shift, no step", ["minus", ["parameter", "j"], 1], ["phi01", "u", ["minus", ["parameter", "j"], 1]]], ["fact", "shift, the last step", ["minus", ["parameter", "j"], 1], ["phi01", "u", ["minus", ["parameter", "j"], 1]]], ["fact", "shift, the first step", ["minus", ["parameter", "j"], 1], ["phi01", "u", ["minus", ["parameter", "j"], 1]]], ["fact", "in_u, the first step", 1, ["shift", ["phi01", "u", ["minus", ["parameter", "j"], 1]], ["minus", ["parameter", "j"], 1]]], ["fact", "phi01, no step", 1, ["shift", ["phi01", "u", ["minus", ["parameter", "j"], 1]], ["minus", ["parameter", "j"], 1]]], ["fact", "phi01, the last step", 1, ["shift", ["phi01", "u", ["minus", ["parameter", "j"], 1]], ["minus", ["parameter", "j"], 1]]], ["fact", "phi01, the first step", 1, ["shift", ["phi01", "u", ["minus", ["parameter", "j"], 1]], ["minus", ["parameter", "j"], 1]]], ["fact", "phi01, no step", 1, ["phi01", "u", ["minus", ["parameter", "j"], 1]]], ["fact", "phi01, the last step", 1, ["phi01", "u", ["minus", ["parameter", "j"], 1]]], ["fact", "phi01, the first step", 1, ["phi01", "u", ["minus", ["parameter", "j"], 1]]], ["fact", "shift, no step", ["minus", ["parameter", "j"], 1], ["phi01", ["phi01", "u", ["minus", ["parameter", "j"], 1]], 1]], ["fact", "shift, the last step", ["minus", ["parameter", "j"], 1], ["phi01", ["phi01", "u", ["minus", ["parameter", "j"], 1]], 1]], ["fact", "shift, the first step", ["minus", ["parameter", "j"], 1], ["phi01", ["phi01", "u", ["minus", ["parameter", "j"], 1]], 1]], ["fact", "\u03c3, no step", ["rho10", ["phi01", "u", ["minus", ["parameter", "j"], 1]]], ["minus", ["parameter", "j"], 1]], ["fact", "\u03c3 twice", ["rho10", ["phi01", "u", ["minus", ["parameter", "j"], 1]]], ["minus", ["minus", ["parameter", "j"], 1], 1], 1], ["fact", "\u03c3 twice", ["rho10", ["phi01", "u", ["minus", ["parameter", "j"], 1]]], 1, ["minus", ["minus", ["parameter", "j"], 1], 1]], ["fact", "in_u, the first step", 1, ["carrier", "u", ["parameter", "M"]]], ["fact", "in_u, the first step", ["minus", ["parameter", "j"], 1], ["carrier", "u", ["parameter", "M"]]], ["fact", "in_u, the first step", 1, ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]]], ["fact", "shift, no step", ["minus", ["parameter", "j"], 1], ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]]], ["fact", "shift, the last step", ["minus", ["parameter", "j"], 1], ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]]], ["fact", "shift, the first step", ["minus", ["parameter", "j"], 1], ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]]], ["fact", "in_u, the first step", 1, ["shift", ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]], ["minus", ["parameter", "j"], 1]]], ["fact", "phi01, no step", 1, ["shift", ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]], ["minus", ["parameter", "j"], 1]]], ["fact", "phi01, the last step", 1, ["shift", ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]], ["minus", ["parameter", "j"], 1]]], ["fact", "phi01, the first step", 1, ["shift", ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]], ["minus", ["parameter", "j"], 1]]], ["fact", "phi01, no step", 1, ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]]], ["fact", "phi01, the last step", 1, ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]]], ["fact", "phi01, the first step", 1, ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]]], ["fact", "shift, no step", ["minus", ["parameter", "j"], 1], ["phi01", ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]], 1]], ["fact", "shift, the last step", ["minus", ["parameter", "j"], 1], ["phi01", ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]], 1]], ["fact", "shift, the first step", ["minus", ["parameter", "j"], 1], ["phi01", ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]], 1]], ["fact", "\u03c3, no step", ["rho10", ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]]], ["minus", ["parameter", "j"], 1]], ["fact", "\u03c3 twice", ["rho10", ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]]], ["minus", ["minus", ["parameter", "j"], 1], 1], 1], ["fact", "\u03c3 twice", ["rho10", ["phi01", ["carrier", "u", ["parameter", "M"]], ["minus", ["parameter", "j"], 1]]], 1, ["minus", ["minus", ["parameter", "j"], 1], 1]]]}}
(set-logic QF_UFLIA)
(declare-const M.0 Int)
(declare-const j.1 Int)
(declare-sort State 0)
(declare-const u.2 State)
(declare-fun in_u (State Int) Bool)
(declare-fun carrier (State Int) State)
(declare-fun phi10 (State Int) State)
(declare-fun asc (State) Int)
(declare-fun in_u_plus (State) Bool)
(declare-fun phi01 (State Int) State)
(declare-fun shift (State Int) State)
(declare-sort Sequence 0)
(declare-fun block_lengths (State) Sequence)
(declare-sort Rigging 0)
(declare-fun rho10 (State) Rigging)
(declare-fun sigma (Rigging Int) Rigging)
; the parameters
(assert (and (and true (<= 1 M.0)) (<= 1 j.1)))
; 1. general-invariants
(assert (or (not (and (and true (<= 0 M.0)) (<= 0 (- j.1 1)))) (and (and true (or (not (in_u u.2 1)) (and (<= 0 M.0) (<= 0 (- j.1 1))))) (or (not (in_u u.2 1)) (= (asc (phi10 (carrier u.2 M.0) (- j.1 1))) (asc (phi10 u.2 (- j.1 1))))))))
; 2. carrier-lattice
(assert (or (not (and true (<= 1 M.0))) (and (and true (or (not (in_u_plus u.2)) (<= 0 M.0))) (or (not (in_u_plus u.2)) (in_u_plus (carrier u.2 M.0))))))
; 3. lattice-start
(assert (or (not true) (and (and true (or (not (in_u_plus u.2)) true)) (or (not (in_u_plus u.2)) (in_u u.2 1)))))
; 4. lattice-levels
(assert (or (not (and true (<= 0 (- j.1 1)))) (and (and true (or (not (in_u_plus u.2)) (and (and (<= 0 (- j.1 1)) (or (not (in_u u.2 (- j.1 1))) (<= 0 (- j.1 1)))) (or (not (and (in_u u.2 (- j.1 1)) (in_u_plus (phi01 u.2 (- j.1 1))))) (<= 0 (- j.1 1)))))) (or (not (in_u_plus u.2)) (and (and (in_u u.2 (- j.1 1)) (in_u_plus (phi01 u.2 (- j.1 1)))) (in_u (phi01 u.2 (- j.1 1)) 1))))))
; 5. phi-shift-powers
(assert (or (not (and true (<= 0 (- j.1 1)))) (and (and (or (not (in_u u.2 1)) (<= 0 (- j.1 1))) (or (not (and (in_u u.2 1) (in_u u.2 (- j.1 1)))) (<= 0 (- j.1 1)))) (or (not (and (in_u u.2 1) (in_u u.2 (- j.1 1)))) (= (phi10 u.2 (- j.1 1)) (shift (phi01 u.2 (- j.1 1)) (- j.1 1)))))))
; 6. shift-powers
(assert (or (not (and true (<= 0 (- j.1 1)))) (and (and true (or (not (in_u (phi01 u.2 (- j.1 1)) 1)) (and (and (and (and (<= 0 (- j.1 1)) (or (not (in_u (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1)) (<= 0 (- j.1 1)))) (or (not (and (in_u (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1) (= (asc (shift (phi01 u.2 (- j.1 1)) (- j.1 1))) (asc (phi01 u.2 (- j.1 1)))))) (<= 0 (- j.1 1)))) (or (not (and (and (in_u (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1) (= (asc (shift (phi01 u.2 (- j.1 1)) (- j.1 1))) (asc (phi01 u.2 (- j.1 1))))) (= (block_lengths (shift (phi01 u.2 (- j.1 1)) (- j.1 1))) (block_lengths (phi01 u.2 (- j.1 1)))))) (<= 0 (- j.1 1)))) (or (not (and (and (and (in_u (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1) (= (asc (shift (phi01 u.2 (- j.1 1)) (- j.1 1))) (asc (phi01 u.2 (- j.1 1))))) (= (block_lengths (shift (phi01 u.2 (- j.1 1)) (- j.1 1))) (block_lengths (phi01 u.2 (- j.1 1))))) (= (phi01 (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1) (shift (phi01 (phi01 u.2 (- j.1 1)) 1) (- j.1 1))))) (<= 0 (- j.1 1)))))) (or (not (in_u (phi01 u.2 (- j.1 1)) 1)) (and (and (and (and (in_u (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1) (= (asc (shift (phi01 u.2 (- j.1 1)) (- j.1 1))) (asc (phi01 u.2 (- j.1 1))))) (= (block_lengths (shift (phi01 u.2 (- j.1 1)) (- j.1 1))) (block_lengths (phi01 u.2 (- j.1 1))))) (= (phi01 (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1) (shift (phi01 (phi01 u.2 (- j.1 1)) 1) (- j.1 1)))) (= (rho10 (shift (phi01 u.2 (- j.1 1)) (- j.1 1))) (sigma (rho10 (phi01 u.2 (- j.1 1))) (- j.1 1))))))))
; 7. lattice-start
(assert (or (not true) (and (and true (or (not (in_u_plus (carrier u.2 M.0))) true)) (or (not (in_u_plus (carrier u.2 M.0))) (in_u (carrier u.2 M.0) 1)))))
; 8. lattice-levels
(assert (or (not (and true (<= 0 (- j.1 1)))) (and (and true (or (not (in_u_plus (carrier u.2 M.0))) (and (and (<= 0 (- j.1 1)) (or (not (in_u (carrier u.2 M.0) (- j.1 1))) (<= 0 (- j.1 1)))) (or (not (and (in_u (carrier u.2 M.0) (- j.1 1)) (in_u_plus (phi01 (carrier u.2 M.0) (- j.1 1))))) (<= 0 (- j.1 1)))))) (or (not (in_u_plus (carrier u.2 M.0))) (and (and (in_u (carrier u.2 M.0) (- j.1 1)) (in_u_plus (phi01 (carrier u.2 M.0) (- j.1 1)))) (in_u (phi01 (carrier u.2 M.0) (- j.1 1)) 1))))))
; 9. phi-shift-powers
(assert (or (not (and true (<= 0 (- j.1 1)))) (and (and (or (not (in_u (carrier u.2 M.0) 1)) (<= 0 (- j.1 1))) (or (not (and (in_u (carrier u.2 M.0) 1) (in_u (carrier u.2 M.0) (- j.1 1)))) (<= 0 (- j.1 1)))) (or (not (and (in_u (carrier u.2 M.0) 1) (in_u (carrier u.2 M.0) (- j.1 1)))) (= (phi10 (carrier u.2 M.0) (- j.1 1)) (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)))))))
; 10. shift-powers
(assert (or (not (and true (<= 0 (- j.1 1)))) (and (and true (or (not (in_u (phi01 (carrier u.2 M.0) (- j.1 1)) 1)) (and (and (and (and (<= 0 (- j.1 1)) (or (not (in_u (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1)) (<= 0 (- j.1 1)))) (or (not (and (in_u (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1) (= (asc (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1))) (asc (phi01 (carrier u.2 M.0) (- j.1 1)))))) (<= 0 (- j.1 1)))) (or (not (and (and (in_u (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1) (= (asc (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1))) (asc (phi01 (carrier u.2 M.0) (- j.1 1))))) (= (block_lengths (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1))) (block_lengths (phi01 (carrier u.2 M.0) (- j.1 1)))))) (<= 0 (- j.1 1)))) (or (not (and (and (and (in_u (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1) (= (asc (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1))) (asc (phi01 (carrier u.2 M.0) (- j.1 1))))) (= (block_lengths (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1))) (block_lengths (phi01 (carrier u.2 M.0) (- j.1 1))))) (= (phi01 (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1) (shift (phi01 (phi01 (carrier u.2 M.0) (- j.1 1)) 1) (- j.1 1))))) (<= 0 (- j.1 1)))))) (or (not (in_u (phi01 (carrier u.2 M.0) (- j.1 1)) 1)) (and (and (and (and (in_u (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1) (= (asc (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1))) (asc (phi01 (carrier u.2 M.0) (- j.1 1))))) (= (block_lengths (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1))) (block_lengths (phi01 (carrier u.2 M.0) (- j.1 1))))) (= (phi01 (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1) (shift (phi01 (phi01 (carrier u.2 M.0) (- j.1 1)) 1) (- j.1 1)))) (= (rho10 (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1))) (sigma (rho10 (phi01 (carrier u.2 M.0) (- j.1 1))) (- j.1 1))))))))
; 11. by definition: phi01, no step
(assert (or (not (= (- j.1 1) 0)) (= (phi01 (carrier u.2 M.0) (- j.1 1)) (carrier u.2 M.0))))
; 12. by definition: phi01, the last step
(assert (or (< (- j.1 1) 1) (= (phi01 (carrier u.2 M.0) (- j.1 1)) (phi01 (phi01 (carrier u.2 M.0) (- (- j.1 1) 1)) 1))))
; 13. by definition: phi01, the first step
(assert (or (< (- j.1 1) 1) (= (phi01 (carrier u.2 M.0) (- j.1 1)) (phi01 (phi01 (carrier u.2 M.0) 1) (- (- j.1 1) 1)))))
; 14. by definition: phi01, no step
(assert (or (not (= (- j.1 1) 0)) (= (phi01 u.2 (- j.1 1)) u.2)))
; 15. by definition: phi01, the last step
(assert (or (< (- j.1 1) 1) (= (phi01 u.2 (- j.1 1)) (phi01 (phi01 u.2 (- (- j.1 1) 1)) 1))))
; 16. by definition: phi01, the first step
(assert (or (< (- j.1 1) 1) (= (phi01 u.2 (- j.1 1)) (phi01 (phi01 u.2 1) (- (- j.1 1) 1)))))
; 17. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u u.2 1)) (or (< 1 1) (= (in_u u.2 1) (and (in_u u.2 1) (in_u (phi01 u.2 1) (- 1 1)))))))
; 18. by definition: phi10, no step
(assert (or (not (= (- j.1 1) 0)) (= (phi10 (carrier u.2 M.0) (- j.1 1)) (carrier u.2 M.0))))
; 19. by definition: phi10, the last step
(assert (or (< (- j.1 1) 1) (= (phi10 (carrier u.2 M.0) (- j.1 1)) (phi10 (phi10 (carrier u.2 M.0) (- (- j.1 1) 1)) 1))))
; 20. by definition: phi10, the first step
(assert (or (< (- j.1 1) 1) (= (phi10 (carrier u.2 M.0) (- j.1 1)) (phi10 (phi10 (carrier u.2 M.0) 1) (- (- j.1 1) 1)))))
; 21. by definition: phi10, no step
(assert (or (not (= (- j.1 1) 0)) (= (phi10 u.2 (- j.1 1)) u.2)))
; 22. by definition: phi10, the last step
(assert (or (< (- j.1 1) 1) (= (phi10 u.2 (- j.1 1)) (phi10 (phi10 u.2 (- (- j.1 1) 1)) 1))))
; 23. by definition: phi10, the first step
(assert (or (< (- j.1 1) 1) (= (phi10 u.2 (- j.1 1)) (phi10 (phi10 u.2 1) (- (- j.1 1) 1)))))
; 24. by definition: in_u, the first step
(assert (and (or (not (= (- j.1 1) 0)) (in_u u.2 (- j.1 1))) (or (< (- j.1 1) 1) (= (in_u u.2 (- j.1 1)) (and (in_u u.2 1) (in_u (phi01 u.2 1) (- (- j.1 1) 1)))))))
; 25. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi01 u.2 (- j.1 1)) 1)) (or (< 1 1) (= (in_u (phi01 u.2 (- j.1 1)) 1) (and (in_u (phi01 u.2 (- j.1 1)) 1) (in_u (phi01 (phi01 u.2 (- j.1 1)) 1) (- 1 1)))))))
; 26. by definition: shift, no step
(assert (or (not (= (- j.1 1) 0)) (= (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) (phi01 u.2 (- j.1 1)))))
; 27. by definition: shift, the last step
(assert (or (< (- j.1 1) 1) (= (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) (shift (shift (phi01 u.2 (- j.1 1)) (- (- j.1 1) 1)) 1))))
; 28. by definition: shift, the first step
(assert (or (< (- j.1 1) 1) (= (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) (shift (shift (phi01 u.2 (- j.1 1)) 1) (- (- j.1 1) 1)))))
; 29. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1)) (or (< 1 1) (= (in_u (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1) (and (in_u (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1) (in_u (phi01 (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1) (- 1 1)))))))
; 30. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1) (shift (phi01 u.2 (- j.1 1)) (- j.1 1)))))
; 31. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1) (phi01 (phi01 (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) (- 1 1)) 1))))
; 32. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1) (phi01 (phi01 (shift (phi01 u.2 (- j.1 1)) (- j.1 1)) 1) (- 1 1)))))
; 33. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 (phi01 u.2 (- j.1 1)) 1) (phi01 u.2 (- j.1 1)))))
; 34. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 (phi01 u.2 (- j.1 1)) 1) (phi01 (phi01 (phi01 u.2 (- j.1 1)) (- 1 1)) 1))))
; 35. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 (phi01 u.2 (- j.1 1)) 1) (phi01 (phi01 (phi01 u.2 (- j.1 1)) 1) (- 1 1)))))
; 36. by definition: shift, no step
(assert (or (not (= (- j.1 1) 0)) (= (shift (phi01 (phi01 u.2 (- j.1 1)) 1) (- j.1 1)) (phi01 (phi01 u.2 (- j.1 1)) 1))))
; 37. by definition: shift, the last step
(assert (or (< (- j.1 1) 1) (= (shift (phi01 (phi01 u.2 (- j.1 1)) 1) (- j.1 1)) (shift (shift (phi01 (phi01 u.2 (- j.1 1)) 1) (- (- j.1 1) 1)) 1))))
; 38. by definition: shift, the first step
(assert (or (< (- j.1 1) 1) (= (shift (phi01 (phi01 u.2 (- j.1 1)) 1) (- j.1 1)) (shift (shift (phi01 (phi01 u.2 (- j.1 1)) 1) 1) (- (- j.1 1) 1)))))
; 39. by definition: σ, no step
(assert (or (not (= (- j.1 1) 0)) (= (sigma (rho10 (phi01 u.2 (- j.1 1))) (- j.1 1)) (rho10 (phi01 u.2 (- j.1 1))))))
; 40. by definition: σ twice
(assert (= (sigma (sigma (rho10 (phi01 u.2 (- j.1 1))) (- (- j.1 1) 1)) 1) (sigma (rho10 (phi01 u.2 (- j.1 1))) (+ (- (- j.1 1) 1) 1))))
; 41. by definition: σ twice
(assert (= (sigma (sigma (rho10 (phi01 u.2 (- j.1 1))) 1) (- (- j.1 1) 1)) (sigma (rho10 (phi01 u.2 (- j.1 1))) (+ 1 (- (- j.1 1) 1)))))
; 42. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (carrier u.2 M.0) 1)) (or (< 1 1) (= (in_u (carrier u.2 M.0) 1) (and (in_u (carrier u.2 M.0) 1) (in_u (phi01 (carrier u.2 M.0) 1) (- 1 1)))))))
; 43. by definition: in_u, the first step
(assert (and (or (not (= (- j.1 1) 0)) (in_u (carrier u.2 M.0) (- j.1 1))) (or (< (- j.1 1) 1) (= (in_u (carrier u.2 M.0) (- j.1 1)) (and (in_u (carrier u.2 M.0) 1) (in_u (phi01 (carrier u.2 M.0) 1) (- (- j.1 1) 1)))))))
; 44. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi01 (carrier u.2 M.0) (- j.1 1)) 1)) (or (< 1 1) (= (in_u (phi01 (carrier u.2 M.0) (- j.1 1)) 1) (and (in_u (phi01 (carrier u.2 M.0) (- j.1 1)) 1) (in_u (phi01 (phi01 (carrier u.2 M.0) (- j.1 1)) 1) (- 1 1)))))))
; 45. by definition: shift, no step
(assert (or (not (= (- j.1 1) 0)) (= (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) (phi01 (carrier u.2 M.0) (- j.1 1)))))
; 46. by definition: shift, the last step
(assert (or (< (- j.1 1) 1) (= (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) (shift (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- (- j.1 1) 1)) 1))))
; 47. by definition: shift, the first step
(assert (or (< (- j.1 1) 1) (= (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) (shift (shift (phi01 (carrier u.2 M.0) (- j.1 1)) 1) (- (- j.1 1) 1)))))
; 48. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1)) (or (< 1 1) (= (in_u (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1) (and (in_u (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1) (in_u (phi01 (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1) (- 1 1)))))))
; 49. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1) (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)))))
; 50. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1) (phi01 (phi01 (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) (- 1 1)) 1))))
; 51. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1) (phi01 (phi01 (shift (phi01 (carrier u.2 M.0) (- j.1 1)) (- j.1 1)) 1) (- 1 1)))))
; 52. by definition: phi01, no step
(assert (or (not (= 1 0)) (= (phi01 (phi01 (carrier u.2 M.0) (- j.1 1)) 1) (phi01 (carrier u.2 M.0) (- j.1 1)))))
; 53. by definition: phi01, the last step
(assert (or (< 1 1) (= (phi01 (phi01 (carrier u.2 M.0) (- j.1 1)) 1) (phi01 (phi01 (phi01 (carrier u.2 M.0) (- j.1 1)) (- 1 1)) 1))))
; 54. by definition: phi01, the first step
(assert (or (< 1 1) (= (phi01 (phi01 (carrier u.2 M.0) (- j.1 1)) 1) (phi01 (phi01 (phi01 (carrier u.2 M.0) (- j.1 1)) 1) (- 1 1)))))
; 55. by definition: shift, no step
(assert (or (not (= (- j.1 1) 0)) (= (shift (phi01 (phi01 (carrier u.2 M.0) (- j.1 1)) 1) (- j.1 1)) (phi01 (phi01 (carrier u.2 M.0) (- j.1 1)) 1))))
; 56. by definition: shift, the last step
(assert (or (< (- j.1 1) 1) (= (shift (phi01 (phi01 (carrier u.2 M.0) (- j.1 1)) 1) (- j.1 1)) (shift (shift (phi01 (phi01 (carrier u.2 M.0) (- j.1 1)) 1) (- (- j.1 1) 1)) 1))))
; 57. by definition: shift, the first step
(assert (or (< (- j.1 1) 1) (= (shift (phi01 (phi01 (carrier u.2 M.0) (- j.1 1)) 1) (- j.1 1)) (shift (shift (phi01 (phi01 (carrier u.2 M.0) (- j.1 1)) 1) 1) (- (- j.1 1) 1)))))
; 58. by definition: σ, no step
(assert (or (not (= (- j.1 1) 0)) (= (sigma (rho10 (phi01 (carrier u.2 M.0) (- j.1 1))) (- j.1 1)) (rho10 (phi01 (carrier u.2 M.0) (- j.1 1))))))
; 59. by definition: σ twice
(assert (= (sigma (sigma (rho10 (phi01 (carrier u.2 M.0) (- j.1 1))) (- (- j.1 1) 1)) 1) (sigma (rho10 (phi01 (carrier u.2 M.0) (- j.1 1))) (+ (- (- j.1 1) 1) 1))))
; 60. by definition: σ twice
(assert (= (sigma (sigma (rho10 (phi01 (carrier u.2 M.0) (- j.1 1))) 1) (- (- j.1 1) 1)) (sigma (rho10 (phi01 (carrier u.2 M.0) (- j.1 1))) (+ 1 (- (- j.1 1) 1)))))
(define-fun in_domain () Bool (in_u_plus u.2))

; each operator in the claim has a value wherever it is applied
(push 1)
(assert (not (and true (or (not (in_u_plus u.2)) (and (<= 0 M.0) (<= 0 (- j.1 1)))))))
(check-sat)
(pop 1)

; the claim follows
(push 1)
(assert (and in_domain (not (= (asc (phi01 (carrier u.2 M.0) (- j.1 1))) (asc (phi01 u.2 (- j.1 1)))))))
(check-sat)
(pop 1)
