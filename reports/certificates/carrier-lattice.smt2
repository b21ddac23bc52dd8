; Claim: carrier-lattice
; For u ∈ U⁺, M ≥ 1:
; T_M(u) ∈ U⁺
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"queue_length": 1, "invariant": "(and (not violated.1) (not violated.4) (or (and (= (+ (* (- 1) spare_boxes.0) (* (- 2) load.2) spare_boxes.3) 0) (<= 0 spare_boxes.0) (<= 0 load.2) (<= 0 spare_boxes.3) (<= 1 M.p0) (<= 1 (+ (* (- 1) load.2) M.p0)) (<= 1 (+ (* (- 1) load.2) (* (- 1) spare_boxes.3) M.p0))) (and (= (+ (* (- 1) spare_boxes.0) (* (- 2) load.2) spare_boxes.3) 0) (= (+ (* (- 1) spare_boxes.0) (* (- 3) load.2) M.p0) 0) (<= 0 spare_boxes.0) (<= 0 load.2) (<= 1 spare_boxes.3)) (and (= (+ (* (- 1) spare_boxes.0) (* (- 2) load.2) spare_boxes.3) 0) (<= 0 spare_boxes.0) (<= 0 load.2) (<= 2 spare_boxes.3) (<= 1 M.p0) (<= 0 (+ (* (- 1) load.2) M.p0)) (<= 1 (+ load.2 spare_boxes.3 (* (- 1) M.p0))))))"}}
(set-logic QF_LIA)
(declare-const cell Bool)
(declare-const spare_boxes.0 Int)
(declare-const violated.1 Bool)
(declare-const load.2 Int)
(declare-const spare_boxes.3 Int)
(declare-const violated.4 Bool)
(declare-const M.p0 Int)
(assert (>= M.p0 1))
(define-fun invariant ((spare_boxes.0 Int) (violated.1 Bool) (load.2 Int) (spare_boxes.3 Int) (violated.4 Bool) (M.p0 Int)) Bool (and (not violated.1) (not violated.4) (or (and (= (+ (* (- 1) spare_boxes.0) (* (- 2) load.2) spare_boxes.3) 0) (<= 0 spare_boxes.0) (<= 0 load.2) (<= 0 spare_boxes.3) (<= 1 M.p0) (<= 1 (+ (* (- 1) load.2) M.p0)) (<= 1 (+ (* (- 1) load.2) (* (- 1) spare_boxes.3) M.p0))) (and (= (+ (* (- 1) spare_boxes.0) (* (- 2) load.2) spare_boxes.3) 0) (= (+ (* (- 1) spare_boxes.0) (* (- 3) load.2) M.p0) 0) (<= 0 spare_boxes.0) (<= 0 load.2) (<= 1 spare_boxes.3)) (and (= (+ (* (- 1) spare_boxes.0) (* (- 2) load.2) spare_boxes.3) 0) (<= 0 spare_boxes.0) (<= 0 load.2) (<= 2 spare_boxes.3) (<= 1 M.p0) (<= 0 (+ (* (- 1) load.2) M.p0)) (<= 1 (+ load.2 spare_boxes.3 (* (- 1) M.p0)))))))
(define-fun lost ((spare_boxes.0 Int) (violated.1 Bool) (load.2 Int) (spare_boxes.3 Int) (violated.4 Bool) (M.p0 Int)) Bool violated.1)
(define-fun holds ((spare_boxes.0 Int) (violated.1 Bool) (load.2 Int) (spare_boxes.3 Int) (violated.4 Bool) (M.p0 Int)) Bool (or violated.1 (and (<= 0 M.p0) (not violated.4))))
(define-fun debt.d0 ((spare_boxes.0 Int) (violated.1 Bool) (load.2 Int) (spare_boxes.3 Int) (violated.4 Bool) (M.p0 Int)) Int load.2)
; One tick: the registers after reading `cell`.
(define-fun wire.w7 () Bool (and cell (<= (+ load.2 1) M.p0)))
(define-fun wire.w8 () Bool (or (and (not cell) (<= 1 load.2)) (and cell (not wire.w7))))
(define-fun wire.w9 () Bool (and (or cell (not cell)) wire.w8))
(declare-const spare_boxes.0.next Int)
(assert (= spare_boxes.0.next (+ (+ spare_boxes.0 (ite (not cell) 1 0)) (- (ite cell 1 0)))))
(define-fun violated.1.next () Bool (or violated.1 (and cell (<= spare_boxes.0 0))))
(declare-const load.2.next Int)
(assert (= load.2.next (ite wire.w7 (+ load.2 1) (ite (not cell) (ite (<= 1 load.2) (+ load.2 (- 1)) 0) load.2))))
(declare-const spare_boxes.3.next Int)
(assert (= spare_boxes.3.next (+ (+ spare_boxes.3 (ite (and (or cell (not cell)) (not wire.w8)) 1 0)) (- (ite wire.w9 1 0)))))
(define-fun violated.4.next () Bool (or violated.4 (and wire.w9 (<= spare_boxes.3 0))))
; The registers before the first cell.
(declare-const spare_boxes.0.first Int)
(assert (= spare_boxes.0.first 0))
(define-fun violated.1.first () Bool false)
(declare-const load.2.first Int)
(assert (= load.2.first 0))
(declare-const spare_boxes.3.first Int)
(assert (= spare_boxes.3.first 0))
(define-fun violated.4.first () Bool false)

; the invariant holds at the start
(push 1)
(assert (not (or (lost spare_boxes.0.first violated.1.first load.2.first spare_boxes.3.first violated.4.first M.p0) (invariant spare_boxes.0.first violated.1.first load.2.first spare_boxes.3.first violated.4.first M.p0))))
(check-sat)
(pop 1)

; a tick keeps the invariant
(push 1)
(assert (and (invariant spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 M.p0) (not (lost spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 M.p0)) (not (lost spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next M.p0)) (not (invariant spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next M.p0))))
(check-sat)
(pop 1)

; cells that have left the domain stay outside it, where the claim asks nothing
(push 1)
(assert (and (lost spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 M.p0) (not (and (lost spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next M.p0) (holds spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 M.p0)))))
(check-sat)
(pop 1)

; an empty box lowers the first debt that is left, and adds none before it
(push 1)
(assert (and (invariant spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 M.p0) (not (lost spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 M.p0)) (not (lost spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next M.p0)) (not cell) (or false false (and true (not (and (<= 0 (debt.d0 spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next M.p0)) (or (< (debt.d0 spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next M.p0) (debt.d0 spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 M.p0)) (= 0 (debt.d0 spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next M.p0)))))))))
(check-sat)
(pop 1)

; the claim holds when nothing is owed
(push 1)
(assert (and (invariant spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 M.p0) (not (lost spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 M.p0)) true (= 0 (debt.d0 spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 M.p0)) (not (holds spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 M.p0))))
(check-sat)
(pop 1)
