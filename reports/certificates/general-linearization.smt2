; Claim: general-linearization
; For u ∈ U, M ≥ 0, i ≥ 1:
; ρ10(Φ10^(i−1)(T_M(u))) = σ^(min(i, M))(ρ10(Φ10^(i−1)(u)))
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"measure": ["plus", ["plus", 0, ["minus", ["parameter", "M"], 0]], ["minus", ["parameter", "i"], 1]], "steps": [["claim", "carrier-zero", "u"], ["claim", "first-sites", "u", ["parameter", "M"]], ["claim", "rho-shift", ["carrier", "u", ["parameter", "M"]]], ["claim", "rho-carrier", "u", ["parameter", "M"]], ["claim", "phi10-steps", "u", ["parameter", "M"]], ["claim", "phi10-powers", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "i"], 2]], ["claim", "rho10-lambda", ["phi10", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "i"], 2]]], ["itself", "", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1], ["minus", ["parameter", "i"], 1]], ["fact", "in_u, the first step", 1, "u"], ["fact", "phi10, no step", ["minus", ["parameter", "i"], 1], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi10, the last step", ["minus", ["parameter", "i"], 1], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi10, the first step", ["minus", ["parameter", "i"], 1], ["carrier", "u", ["parameter", "M"]]], ["fact", "phi10, no step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "phi10, the last step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "phi10, the first step", ["minus", ["parameter", "i"], 1], "u"], ["fact", "\u03c3, no step", ["rho10", ["phi10", "u", ["minus", ["parameter", "i"], 1]]], ["minimum", ["parameter", "i"], ["parameter", "M"]]], ["fact", "\u03c3 twice", ["rho10", ["phi10", "u", ["minus", ["parameter", "i"], 1]]], ["minus", ["minimum", ["parameter", "i"], ["parameter", "M"]], 1], 1], ["fact", "\u03c3 twice", ["rho10", ["phi10", "u", ["minus", ["parameter", "i"], 1]]], 1, ["minus", ["minimum", ["parameter", "i"], ["parameter", "M"]], 1]], ["fact", "shift, no step", 1, "u"], ["fact", "shift, the last step", 1, "u"], ["fact", "shift, the first step", 1, "u"], ["fact", "in_u, the first step", 2, ["shift", "u", 1]], ["fact", "in_u, the first step", 2, ["evolve", "u"]], ["fact", "in_u, the first step", 2, ["carrier", "u", ["parameter", "M"]]], ["fact", "\u03c3, no step", ["rho01", ["carrier", "u", ["parameter", "M"]]], 1], ["fact", "\u03c3 twice", ["rho01", ["carrier", "u", ["parameter", "M"]]], ["minus", 1, 1], 1], ["fact", "\u03c3 twice", ["rho01", ["carrier", "u", ["parameter", "M"]]], 1, ["minus", 1, 1]], ["fact", "phi10, no step", 1, "u"], ["fact", "phi10, the last step", 1, "u"], ["fact", "phi10, the first step", 1, "u"], ["fact", "in_u, the first step", 1, ["phi10", "u", 1]], ["fact", "in_u, the first step", 1, ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "phi10, no step", 1, ["shift", "u", 1]], ["fact", "phi10, the last step", 1, ["shift", "u", 1]], ["fact", "phi10, the first step", 1, ["shift", "u", 1]], ["fact", "shift, no step", 1, ["phi10", "u", 1]], ["fact", "shift, the last step", 1, ["phi10", "u", 1]], ["fact", "shift, the first step", 1, ["phi10", "u", 1]], ["fact", "phi10, no step", 1, ["carrier", "u", ["parameter", "M"]]], ["fact", "phi10, the last step", 1, ["carrier", "u", ["parameter", "M"]]], ["fact", "phi10, the first step", 1, ["carrier", "u", ["parameter", "M"]]], ["fact", "shift, no step", 1, ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "shift, the last step", 1, ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "shift, the first step", 1, ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "phi10, no step", ["minus", ["parameter", "i"], 2], ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "phi10, the last step", ["minus", ["parameter", "i"], 2], ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "phi10, the first step", ["minus", ["parameter", "i"], 2], ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "in_u, the first step", 1, ["phi10", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "i"], 2]]], ["fact", "phi10, no step", ["minus", ["parameter", "i"], 2], ["shift", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], 1]], ["fact", "phi10, the last step", ["minus", ["parameter", "i"], 2], ["shift", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], 1]], ["fact", "phi10, the first step", ["minus", ["parameter", "i"], 2], ["shift", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], 1]], ["fact", "shift, no step", 1, ["phi10", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "i"], 2]]], ["fact", "shift, the last step", 1, ["phi10", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "i"], 2]]], ["fact", "shift, the first step", 1, ["phi10", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "i"], 2]]], ["fact", "\u03c3, no step", ["rho10", ["phi10", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "i"], 2]]], 1], ["fact", "\u03c3 twice", ["rho10", ["phi10", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "i"], 2]]], ["minus", 1, 1], 1], ["fact", "\u03c3 twice", ["rho10", ["phi10", ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]], ["minus", ["parameter", "i"], 2]]], 1, ["minus", 1, 1]], ["fact", "phi10, no step", ["minus", ["minus", ["parameter", "i"], 1], 1], ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "phi10, the last step", ["minus", ["minus", ["parameter", "i"], 1], 1], ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "phi10, the first step", ["minus", ["minus", ["parameter", "i"], 1], 1], ["carrier", ["phi10", "u", 1], ["minus", ["parameter", "M"], 1]]], ["fact", "phi10, no step", ["minus", ["minus", ["parameter", "i"], 1], 1], ["phi10", "u", 1]], ["fact", "phi10, the last step", ["minus", ["minus", ["parameter", "i"], 1], 1], ["phi10", "u", 1]], ["fact", "phi10, the first step", ["minus", ["minus", ["parameter", "i"], 1], 1], ["phi10", "u", 1]], ["fact", "\u03c3, no step", ["rho10", ["phi10", ["phi10", "u", 1], ["minus", ["minus", ["parameter", "i"], 1], 1]]], ["minimum", ["minus", ["parameter", "i"], 1], ["minus", ["parameter", "M"], 1]]], ["fact", "\u03c3 twice", ["rho10", ["phi10", ["phi10", "u", 1], ["minus", ["minus", ["parameter", "i"], 1], 1]]], ["minus", ["minimum", ["minus", ["parameter", "i"], 1], ["minus", ["parameter", "M"], 1]], 1], 1], ["fact", "\u03c3 twice", ["rho10", ["phi10", ["phi10", "u", 1], ["minus", ["minus", ["parameter", "i"], 1], 1]]], 1, ["minus", ["minimum", ["minus", ["parameter", "i"], 1], ["minus", ["parameter", "M"], 1]], 1]]]}}
(set-logic QF_UFLIA)
(declare-const M.0 Int)
(declare-const i.1 Int)
(declare-sort State 0)
(declare-const u.2 State)
(declare-fun in_u (State Int) Bool)
(declare-fun carrier (State Int) State)
(declare-fun shift (State Int) State)
(declare-fun evolve (State) State)
(declare-sort Rigging 0)
(declare-fun rho10 (State) Rigging)
(declare-fun rho01 (State) Rigging)
(declare-fun sigma (Rigging Int) Rigging)
(declare-fun phi10 (State Int) State)
(declare-const minimum.3 Int)
(assert (= minimum.3 (ite (<= (- i.1 1) (- M.0 1)) (- i.1 1) (- M.0 1))))
(declare-fun phi01 (State Int) State)
(declare-const minimum.4 Int)
(assert (= minimum.4 (ite (<= i.1 M.0) i.1 M.0)))
; the parameters
(assert (and (and true (<= 0 M.0)) (<= 1 i.1)))
; 1. carrier-zero
(assert (or (not true) (and (and true (or (not (in_u u.2 1)) true)) (or (not (in_u u.2 1)) (= (carrier u.2 0) u.2)))))
; 2. first-sites
(assert (or (not (and true (<= 1 M.0))) (and (and true (or (not (in_u u.2 1)) (or (not (and (in_u (shift u.2 1) 2) (in_u (evolve u.2) 2))) (<= 0 M.0)))) (or (not (in_u u.2 1)) (and (and (in_u (shift u.2 1) 2) (in_u (evolve u.2) 2)) (in_u (carrier u.2 M.0) 2))))))
; 3. rho-shift
(assert (or (not true) (and (and true (or (not (in_u (carrier u.2 M.0) 2)) true)) (or (not (in_u (carrier u.2 M.0) 2)) (= (rho10 (carrier u.2 M.0)) (sigma (rho01 (carrier u.2 M.0)) 1))))))
; 4. rho-carrier
(assert (or (not (and true (<= 1 M.0))) (and (and true (or (not (in_u u.2 1)) (<= 0 M.0))) (or (not (in_u u.2 1)) (= (rho10 u.2) (rho01 (carrier u.2 M.0)))))))
; 5. phi10-steps
(assert (or (not (and true (<= 1 M.0))) (and (and true (or (not (in_u u.2 1)) (and (or (not (in_u (phi10 u.2 1) 1)) (<= 0 (- M.0 1))) (or (not (and (and (in_u (phi10 u.2 1) 1) (in_u (carrier (phi10 u.2 1) (- M.0 1)) 1)) (= (phi10 (shift u.2 1) 1) (shift (phi10 u.2 1) 1)))) (and (<= 0 M.0) (<= 0 (- M.0 1))))))) (or (not (in_u u.2 1)) (and (and (and (in_u (phi10 u.2 1) 1) (in_u (carrier (phi10 u.2 1) (- M.0 1)) 1)) (= (phi10 (shift u.2 1) 1) (shift (phi10 u.2 1) 1))) (= (phi10 (carrier u.2 M.0) 1) (shift (carrier (phi10 u.2 1) (- M.0 1)) 1)))))))
; 6. phi10-powers
(assert (or (not (and true (<= 0 (- i.1 2)))) (and (and true (or (not (in_u (carrier (phi10 u.2 1) (- M.0 1)) 1)) (and (<= 0 (- i.1 2)) (or (not (in_u (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) 1)) (<= 0 (- i.1 2)))))) (or (not (in_u (carrier (phi10 u.2 1) (- M.0 1)) 1)) (and (in_u (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) 1) (= (phi10 (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (- i.1 2)) (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) 1)))))))
; 7. rho10-lambda
(assert (or (not true) (and (and true (or (not (in_u (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) 1)) true)) (or (not (in_u (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) 1)) (= (rho10 (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) 1)) (sigma (rho10 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2))) 1))))))
; 8. the induction hypothesis
(assert (or (not (and (and (and true (<= 0 (- M.0 1))) (<= 1 (- i.1 1))) (and (<= 0 (+ (+ 0 (- (- M.0 1) 0)) (- (- i.1 1) 1))) (< (+ (+ 0 (- (- M.0 1) 0)) (- (- i.1 1) 1)) (+ (+ 0 (- M.0 0)) (- i.1 1)))))) (and (and true (or (not (in_u (phi10 u.2 1) 1)) (and (<= 0 (- M.0 1)) (<= 0 (- (- i.1 1) 1))))) (or (not (in_u (phi10 u.2 1) 1)) (= (rho10 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- (- i.1 1) 1))) (sigma (rho10 (phi10 (phi10 u.2 1) (- (- i.1 1) 1))) minimum.3))))))
; 9. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u u.2 1)) (or (< 1 1) (= (in_u u.2 1) (and (in_u u.2 1) (in_u (phi01 u.2 1) (- 1 1)))))))
; 10. by definition: phi10, no step
(assert (or (not (= (- i.1 1) 0)) (= (phi10 (carrier u.2 M.0) (- i.1 1)) (carrier u.2 M.0))))
; 11. by definition: phi10, the last step
(assert (or (< (- i.1 1) 1) (= (phi10 (carrier u.2 M.0) (- i.1 1)) (phi10 (phi10 (carrier u.2 M.0) (- (- i.1 1) 1)) 1))))
; 12. by definition: phi10, the first step
(assert (or (< (- i.1 1) 1) (= (phi10 (carrier u.2 M.0) (- i.1 1)) (phi10 (phi10 (carrier u.2 M.0) 1) (- (- i.1 1) 1)))))
; 13. by definition: phi10, no step
(assert (or (not (= (- i.1 1) 0)) (= (phi10 u.2 (- i.1 1)) u.2)))
; 14. by definition: phi10, the last step
(assert (or (< (- i.1 1) 1) (= (phi10 u.2 (- i.1 1)) (phi10 (phi10 u.2 (- (- i.1 1) 1)) 1))))
; 15. by definition: phi10, the first step
(assert (or (< (- i.1 1) 1) (= (phi10 u.2 (- i.1 1)) (phi10 (phi10 u.2 1) (- (- i.1 1) 1)))))
; 16. by definition: σ, no step
(assert (or (not (= minimum.4 0)) (= (sigma (rho10 (phi10 u.2 (- i.1 1))) minimum.4) (rho10 (phi10 u.2 (- i.1 1))))))
; 17. by definition: σ twice
(assert (= (sigma (sigma (rho10 (phi10 u.2 (- i.1 1))) (- minimum.4 1)) 1) (sigma (rho10 (phi10 u.2 (- i.1 1))) (+ (- minimum.4 1) 1))))
; 18. by definition: σ twice
(assert (= (sigma (sigma (rho10 (phi10 u.2 (- i.1 1))) 1) (- minimum.4 1)) (sigma (rho10 (phi10 u.2 (- i.1 1))) (+ 1 (- minimum.4 1)))))
; 19. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift u.2 1) u.2)))
; 20. by definition: shift, the last step
(assert (or (< 1 1) (= (shift u.2 1) (shift (shift u.2 (- 1 1)) 1))))
; 21. by definition: shift, the first step
(assert (or (< 1 1) (= (shift u.2 1) (shift (shift u.2 1) (- 1 1)))))
; 22. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (shift u.2 1) 2)) (or (< 2 1) (= (in_u (shift u.2 1) 2) (and (in_u (shift u.2 1) 1) (in_u (phi01 (shift u.2 1) 1) (- 2 1)))))))
; 23. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (evolve u.2) 2)) (or (< 2 1) (= (in_u (evolve u.2) 2) (and (in_u (evolve u.2) 1) (in_u (phi01 (evolve u.2) 1) (- 2 1)))))))
; 24. by definition: in_u, the first step
(assert (and (or (not (= 2 0)) (in_u (carrier u.2 M.0) 2)) (or (< 2 1) (= (in_u (carrier u.2 M.0) 2) (and (in_u (carrier u.2 M.0) 1) (in_u (phi01 (carrier u.2 M.0) 1) (- 2 1)))))))
; 25. by definition: σ, no step
(assert (or (not (= 1 0)) (= (sigma (rho01 (carrier u.2 M.0)) 1) (rho01 (carrier u.2 M.0)))))
; 26. by definition: σ twice
(assert (= (sigma (sigma (rho01 (carrier u.2 M.0)) (- 1 1)) 1) (sigma (rho01 (carrier u.2 M.0)) (+ (- 1 1) 1))))
; 27. by definition: σ twice
(assert (= (sigma (sigma (rho01 (carrier u.2 M.0)) 1) (- 1 1)) (sigma (rho01 (carrier u.2 M.0)) (+ 1 (- 1 1)))))
; 28. by definition: phi10, no step
(assert (or (not (= 1 0)) (= (phi10 u.2 1) u.2)))
; 29. by definition: phi10, the last step
(assert (or (< 1 1) (= (phi10 u.2 1) (phi10 (phi10 u.2 (- 1 1)) 1))))
; 30. by definition: phi10, the first step
(assert (or (< 1 1) (= (phi10 u.2 1) (phi10 (phi10 u.2 1) (- 1 1)))))
; 31. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi10 u.2 1) 1)) (or (< 1 1) (= (in_u (phi10 u.2 1) 1) (and (in_u (phi10 u.2 1) 1) (in_u (phi01 (phi10 u.2 1) 1) (- 1 1)))))))
; 32. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (carrier (phi10 u.2 1) (- M.0 1)) 1)) (or (< 1 1) (= (in_u (carrier (phi10 u.2 1) (- M.0 1)) 1) (and (in_u (carrier (phi10 u.2 1) (- M.0 1)) 1) (in_u (phi01 (carrier (phi10 u.2 1) (- M.0 1)) 1) (- 1 1)))))))
; 33. by definition: phi10, no step
(assert (or (not (= 1 0)) (= (phi10 (shift u.2 1) 1) (shift u.2 1))))
; 34. by definition: phi10, the last step
(assert (or (< 1 1) (= (phi10 (shift u.2 1) 1) (phi10 (phi10 (shift u.2 1) (- 1 1)) 1))))
; 35. by definition: phi10, the first step
(assert (or (< 1 1) (= (phi10 (shift u.2 1) 1) (phi10 (phi10 (shift u.2 1) 1) (- 1 1)))))
; 36. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (phi10 u.2 1) 1) (phi10 u.2 1))))
; 37. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (phi10 u.2 1) 1) (shift (shift (phi10 u.2 1) (- 1 1)) 1))))
; 38. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (phi10 u.2 1) 1) (shift (shift (phi10 u.2 1) 1) (- 1 1)))))
; 39. by definition: phi10, no step
(assert (or (not (= 1 0)) (= (phi10 (carrier u.2 M.0) 1) (carrier u.2 M.0))))
; 40. by definition: phi10, the last step
(assert (or (< 1 1) (= (phi10 (carrier u.2 M.0) 1) (phi10 (phi10 (carrier u.2 M.0) (- 1 1)) 1))))
; 41. by definition: phi10, the first step
(assert (or (< 1 1) (= (phi10 (carrier u.2 M.0) 1) (phi10 (phi10 (carrier u.2 M.0) 1) (- 1 1)))))
; 42. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (carrier (phi10 u.2 1) (- M.0 1)))))
; 43. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (shift (shift (carrier (phi10 u.2 1) (- M.0 1)) (- 1 1)) 1))))
; 44. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (shift (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (- 1 1)))))
; 45. by definition: phi10, no step
(assert (or (not (= (- i.1 2) 0)) (= (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) (carrier (phi10 u.2 1) (- M.0 1)))))
; 46. by definition: phi10, the last step
(assert (or (< (- i.1 2) 1) (= (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) (phi10 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- (- i.1 2) 1)) 1))))
; 47. by definition: phi10, the first step
(assert (or (< (- i.1 2) 1) (= (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) (phi10 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) 1) (- (- i.1 2) 1)))))
; 48. by definition: in_u, the first step
(assert (and (or (not (= 1 0)) (in_u (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) 1)) (or (< 1 1) (= (in_u (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) 1) (and (in_u (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) 1) (in_u (phi01 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) 1) (- 1 1)))))))
; 49. by definition: phi10, no step
(assert (or (not (= (- i.1 2) 0)) (= (phi10 (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (- i.1 2)) (shift (carrier (phi10 u.2 1) (- M.0 1)) 1))))
; 50. by definition: phi10, the last step
(assert (or (< (- i.1 2) 1) (= (phi10 (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (- i.1 2)) (phi10 (phi10 (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (- (- i.1 2) 1)) 1))))
; 51. by definition: phi10, the first step
(assert (or (< (- i.1 2) 1) (= (phi10 (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) (- i.1 2)) (phi10 (phi10 (shift (carrier (phi10 u.2 1) (- M.0 1)) 1) 1) (- (- i.1 2) 1)))))
; 52. by definition: shift, no step
(assert (or (not (= 1 0)) (= (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) 1) (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)))))
; 53. by definition: shift, the last step
(assert (or (< 1 1) (= (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) 1) (shift (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) (- 1 1)) 1))))
; 54. by definition: shift, the first step
(assert (or (< 1 1) (= (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) 1) (shift (shift (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2)) 1) (- 1 1)))))
; 55. by definition: σ, no step
(assert (or (not (= 1 0)) (= (sigma (rho10 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2))) 1) (rho10 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2))))))
; 56. by definition: σ twice
(assert (= (sigma (sigma (rho10 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2))) (- 1 1)) 1) (sigma (rho10 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2))) (+ (- 1 1) 1))))
; 57. by definition: σ twice
(assert (= (sigma (sigma (rho10 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2))) 1) (- 1 1)) (sigma (rho10 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- i.1 2))) (+ 1 (- 1 1)))))
; 58. by definition: phi10, no step
(assert (or (not (= (- (- i.1 1) 1) 0)) (= (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- (- i.1 1) 1)) (carrier (phi10 u.2 1) (- M.0 1)))))
; 59. by definition: phi10, the last step
(assert (or (< (- (- i.1 1) 1) 1) (= (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- (- i.1 1) 1)) (phi10 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- (- (- i.1 1) 1) 1)) 1))))
; 60. by definition: phi10, the first step
(assert (or (< (- (- i.1 1) 1) 1) (= (phi10 (carrier (phi10 u.2 1) (- M.0 1)) (- (- i.1 1) 1)) (phi10 (phi10 (carrier (phi10 u.2 1) (- M.0 1)) 1) (- (- (- i.1 1) 1) 1)))))
; 61. by definition: phi10, no step
(assert (or (not (= (- (- i.1 1) 1) 0)) (= (phi10 (phi10 u.2 1) (- (- i.1 1) 1)) (phi10 u.2 1))))
; 62. by definition: phi10, the last step
(assert (or (< (- (- i.1 1) 1) 1) (= (phi10 (phi10 u.2 1) (- (- i.1 1) 1)) (phi10 (phi10 (phi10 u.2 1) (- (- (- i.1 1) 1) 1)) 1))))
; 63. by definition: phi10, the first step
(assert (or (< (- (- i.1 1) 1) 1) (= (phi10 (phi10 u.2 1) (- (- i.1 1) 1)) (phi10 (phi10 (phi10 u.2 1) 1) (- (- (- i.1 1) 1) 1)))))
; 64. by definition: σ, no step
(assert (or (not (= minimum.3 0)) (= (sigma (rho10 (phi10 (phi10 u.2 1) (- (- i.1 1) 1))) minimum.3) (rho10 (phi10 (phi10 u.2 1) (- (- i.1 1) 1))))))
; 65. by definition: σ twice
(assert (= (sigma (sigma (rho10 (phi10 (phi10 u.2 1) (- (- i.1 1) 1))) (- minimum.3 1)) 1) (sigma (rho10 (phi10 (phi10 u.2 1) (- (- i.1 1) 1))) (+ (- minimum.3 1) 1))))
; 66. by definition: σ twice
(assert (= (sigma (sigma (rho10 (phi10 (phi10 u.2 1) (- (- i.1 1) 1))) 1) (- minimum.3 1)) (sigma (rho10 (phi10 (phi10 u.2 1) (- (- i.1 1) 1))) (+ 1 (- minimum.3 1)))))
(define-fun in_domain () Bool (in_u u.2 1))

; each operator in the claim has a value wherever it is applied
(push 1)
(assert (not (and true (or (not (in_u u.2 1)) (and (<= 0 M.0) (<= 0 (- i.1 1)))))))
(check-sat)
(pop 1)

; the claim follows
(push 1)
(assert (and in_domain (not (= (rho10 (phi10 (carrier u.2 M.0) (- i.1 1))) (sigma (rho10 (phi10 u.2 (- i.1 1))) minimum.4)))))
(check-sat)
(pop 1)
