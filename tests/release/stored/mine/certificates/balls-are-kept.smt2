; Claim: balls-are-kept
; For u ∈ U, M ≥ 1:
; balls(T_M(u)) = balls(u)
; Every query below must answer unsat.
(set-logic QF_LIA)
(declare-const cell Bool)
(declare-const seen.0 Bool)
(declare-const violated.1 Bool)
(declare-const load.2 Int)
(declare-const total.3 Int)
(declare-const M.p0 Int)
(assert (>= M.p0 1))
(define-fun invariant ((seen.0 Bool) (violated.1 Bool) (load.2 Int) (total.3 Int) (M.p0 Int)) Bool (or (and (not seen.0) (and (not violated.1) (and (= load.2 0) (= total.3 0) (<= 1 M.p0)))) (and seen.0 (and (not violated.1) (or (and (= load.2 0) (= total.3 0) (<= 1 M.p0)) (and (= (+ (* (- 1) load.2) total.3) 0) (<= 1 load.2) (<= 2 M.p0) (<= 1 (+ (* (- 1) load.2) M.p0))) (and (= (+ (* (- 1) load.2) total.3) 0) (= (+ (* (- 1) load.2) M.p0) 0) (<= 1 load.2)))))))
(define-fun lost ((seen.0 Bool) (violated.1 Bool) (load.2 Int) (total.3 Int) (M.p0 Int)) Bool violated.1)
(define-fun holds ((seen.0 Bool) (violated.1 Bool) (load.2 Int) (total.3 Int) (M.p0 Int)) Bool (or violated.1 (and (<= 0 M.p0) (= total.3 0))))
(define-fun debt.d0 ((seen.0 Bool) (violated.1 Bool) (load.2 Int) (total.3 Int) (M.p0 Int)) Int load.2)
; One tick: the registers after reading `cell`.
(define-fun wire.w6 () Bool (and cell (<= (+ load.2 1) M.p0)))
(define-fun seen.0.next () Bool (or seen.0 (or cell (not cell))))
(define-fun violated.1.next () Bool (or violated.1 (and cell (not seen.0))))
(define-fun load.2.next () Int (ite wire.w6 (+ load.2 1) (ite (not cell) (ite (<= 1 load.2) (+ load.2 (- 1)) 0) load.2)))
(define-fun total.3.next () Int (+ total.3 (+ (ite cell 1 0) (* (- 1) (ite (and (or cell (not cell)) (or (and (not cell) (<= 1 load.2)) (and cell (not wire.w6)))) 1 0)))))

; the invariant holds at the start
(push 1)
(assert (not (or (lost false false 0 0 M.p0) (invariant false false 0 0 M.p0))))
(check-sat)
(pop 1)

; a tick keeps the invariant
(push 1)
(assert (and (invariant seen.0 violated.1 load.2 total.3 M.p0) (not (lost seen.0 violated.1 load.2 total.3 M.p0)) (not (lost seen.0.next violated.1.next load.2.next total.3.next M.p0)) (not (invariant seen.0.next violated.1.next load.2.next total.3.next M.p0))))
(check-sat)
(pop 1)

; cells that have left the domain stay outside it, where the claim asks nothing
(push 1)
(assert (and (lost seen.0 violated.1 load.2 total.3 M.p0) (not (and (lost seen.0.next violated.1.next load.2.next total.3.next M.p0) (holds seen.0 violated.1 load.2 total.3 M.p0)))))
(check-sat)
(pop 1)

; an empty box lowers the first debt that is left, and adds none before it
(push 1)
(assert (and (invariant seen.0 violated.1 load.2 total.3 M.p0) (not (lost seen.0 violated.1 load.2 total.3 M.p0)) (not (lost seen.0.next violated.1.next load.2.next total.3.next M.p0)) (not cell) (or false false (and true (not (and (<= 0 (debt.d0 seen.0.next violated.1.next load.2.next total.3.next M.p0)) (or (< (debt.d0 seen.0.next violated.1.next load.2.next total.3.next M.p0) (debt.d0 seen.0 violated.1 load.2 total.3 M.p0)) (= 0 (debt.d0 seen.0.next violated.1.next load.2.next total.3.next M.p0)))))))))
(check-sat)
(pop 1)

; the claim holds when nothing is owed
(push 1)
(assert (and (invariant seen.0 violated.1 load.2 total.3 M.p0) (not (lost seen.0 violated.1 load.2 total.3 M.p0)) true (= 0 (debt.d0 seen.0 violated.1 load.2 total.3 M.p0)) (not (holds seen.0 violated.1 load.2 total.3 M.p0))))
(check-sat)
(pop 1)
