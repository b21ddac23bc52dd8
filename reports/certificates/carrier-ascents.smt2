; Claim: carrier-ascents
; For u ∈ U, M ≥ 1:
; asc(T_M(u)) = asc(u)
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"queue_length": 1, "invariant": "(or (and (not seen.0) (and (not violated.1) (not after_box.3) (not after_box.4) (and (= load.2 0) (= total.5 0) (<= 1 M.p0)))) (and seen.0 (and (not violated.1) (or (and (not after_box.3) (or (and (not after_box.4) (and (= total.5 0) (= (+ (* (- 1) load.2) M.p0) 0) (<= 1 load.2))) (and after_box.4 (and (= total.5 0) (<= 0 load.2) (<= 1 M.p0) (<= 1 (+ (* (- 1) load.2) M.p0)))))) (and after_box.3 (or (and (not after_box.4) (or (and (= total.5 1) (<= 1 load.2) (<= 3 M.p0) (<= 2 (+ (* (- 1) load.2) M.p0))) (and (= total.5 1) (= (+ (* (- 1) load.2) M.p0) 1) (<= 1 load.2)) (and (= total.5 1) (= (+ (* (- 1) load.2) M.p0) 0) (<= 1 load.2)))) (and after_box.4 (and (= load.2 0) (= total.5 0) (<= 1 M.p0)))))))))"}}
(set-logic QF_LIA)
(declare-const cell Bool)
(declare-const seen.0 Bool)
(declare-const violated.1 Bool)
(declare-const load.2 Int)
(declare-const after_box.3 Bool)
(declare-const after_box.4 Bool)
(declare-const total.5 Int)
(declare-const M.p0 Int)
(assert (>= M.p0 1))
(define-fun invariant ((seen.0 Bool) (violated.1 Bool) (load.2 Int) (after_box.3 Bool) (after_box.4 Bool) (total.5 Int) (M.p0 Int)) Bool (or (and (not seen.0) (and (not violated.1) (not after_box.3) (not after_box.4) (and (= load.2 0) (= total.5 0) (<= 1 M.p0)))) (and seen.0 (and (not violated.1) (or (and (not after_box.3) (or (and (not after_box.4) (and (= total.5 0) (= (+ (* (- 1) load.2) M.p0) 0) (<= 1 load.2))) (and after_box.4 (and (= total.5 0) (<= 0 load.2) (<= 1 M.p0) (<= 1 (+ (* (- 1) load.2) M.p0)))))) (and after_box.3 (or (and (not after_box.4) (or (and (= total.5 1) (<= 1 load.2) (<= 3 M.p0) (<= 2 (+ (* (- 1) load.2) M.p0))) (and (= total.5 1) (= (+ (* (- 1) load.2) M.p0) 1) (<= 1 load.2)) (and (= total.5 1) (= (+ (* (- 1) load.2) M.p0) 0) (<= 1 load.2)))) (and after_box.4 (and (= load.2 0) (= total.5 0) (<= 1 M.p0))))))))))
(define-fun lost ((seen.0 Bool) (violated.1 Bool) (load.2 Int) (after_box.3 Bool) (after_box.4 Bool) (total.5 Int) (M.p0 Int)) Bool violated.1)
(define-fun holds ((seen.0 Bool) (violated.1 Bool) (load.2 Int) (after_box.3 Bool) (after_box.4 Bool) (total.5 Int) (M.p0 Int)) Bool (or violated.1 (and (<= 0 M.p0) (= total.5 0))))
(define-fun debt.d0 ((seen.0 Bool) (violated.1 Bool) (load.2 Int) (after_box.3 Bool) (after_box.4 Bool) (total.5 Int) (M.p0 Int)) Int load.2)
; One tick: the registers after reading `cell`.
(define-fun wire.w8 () Bool (and cell (<= (+ load.2 1) M.p0)))
(define-fun wire.w9 () Bool (or (and (not cell) (<= 1 load.2)) (and cell (not wire.w8))))
(define-fun wire.w10 () Bool (and (or cell (not cell)) wire.w9))
(define-fun seen.0.next () Bool (or seen.0 (or cell (not cell))))
(define-fun violated.1.next () Bool (or violated.1 (and cell (not seen.0))))
(declare-const load.2.next Int)
(assert (= load.2.next (ite wire.w8 (+ load.2 1) (ite (not cell) (ite (<= 1 load.2) (+ load.2 (- 1)) 0) load.2))))
(define-fun after_box.3.next () Bool (or (and (or cell (not cell)) (not wire.w9)) (and after_box.3 (not wire.w10))))
(define-fun after_box.4.next () Bool (or (not cell) (and after_box.4 (not cell))))
(declare-const total.5.next Int)
(assert (= total.5.next (+ total.5 (+ (ite (and after_box.4 cell) 1 0) (- (ite (and after_box.3 wire.w10) 1 0))))))
; The registers before the first cell.
(define-fun seen.0.first () Bool false)
(define-fun violated.1.first () Bool false)
(declare-const load.2.first Int)
(assert (= load.2.first 0))
(define-fun after_box.3.first () Bool false)
(define-fun after_box.4.first () Bool false)
(declare-const total.5.first Int)
(assert (= total.5.first 0))

; the invariant holds at the start
(push 1)
(assert (not (or (lost seen.0.first violated.1.first load.2.first after_box.3.first after_box.4.first total.5.first M.p0) (invariant seen.0.first violated.1.first load.2.first after_box.3.first after_box.4.first total.5.first M.p0))))
(check-sat)
(pop 1)

; a tick keeps the invariant
(push 1)
(assert (and (invariant seen.0 violated.1 load.2 after_box.3 after_box.4 total.5 M.p0) (not (lost seen.0 violated.1 load.2 after_box.3 after_box.4 total.5 M.p0)) (not (lost seen.0.next violated.1.next load.2.next after_box.3.next after_box.4.next total.5.next M.p0)) (not (invariant seen.0.next violated.1.next load.2.next after_box.3.next after_box.4.next total.5.next M.p0))))
(check-sat)
(pop 1)

; cells that have left the domain stay outside it, where the claim asks nothing
(push 1)
(assert (and (lost seen.0 violated.1 load.2 after_box.3 after_box.4 total.5 M.p0) (not (and (lost seen.0.next violated.1.next load.2.next after_box.3.next after_box.4.next total.5.next M.p0) (holds seen.0 violated.1 load.2 after_box.3 after_box.4 total.5 M.p0)))))
(check-sat)
(pop 1)

; an empty box lowers the first debt that is left, and adds none before it
(push 1)
(assert (and (invariant seen.0 violated.1 load.2 after_box.3 after_box.4 total.5 M.p0) (not (lost seen.0 violated.1 load.2 after_box.3 after_box.4 total.5 M.p0)) (not (lost seen.0.next violated.1.next load.2.next after_box.3.next after_box.4.next total.5.next M.p0)) (not cell) (or false false (and true (not (and (<= 0 (debt.d0 seen.0.next violated.1.next load.2.next after_box.3.next after_box.4.next total.5.next M.p0)) (or (< (debt.d0 seen.0.next violated.1.next load.2.next after_box.3.next after_box.4.next total.5.next M.p0) (debt.d0 seen.0 violated.1 load.2 after_box.3 after_box.4 total.5 M.p0)) (= 0 (debt.d0 seen.0.next violated.1.next load.2.next after_box.3.next after_box.4.next total.5.next M.p0)))))))))
(check-sat)
(pop 1)

; the claim holds when nothing is owed
(push 1)
(assert (and (invariant seen.0 violated.1 load.2 after_box.3 after_box.4 total.5 M.p0) (not (lost seen.0 violated.1 load.2 after_box.3 after_box.4 total.5 M.p0)) true (= 0 (debt.d0 seen.0 violated.1 load.2 after_box.3 after_box.4 total.5 M.p0)) (not (holds seen.0 violated.1 load.2 after_box.3 after_box.4 total.5 M.p0))))
(check-sat)
(pop 1)
