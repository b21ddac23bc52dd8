; Claim: conjecture
; For u ∈ U⁺:
; asc(u) ≤ balls(u)
; Certificate format: 3
; Every query below must answer unsat.
(set-logic QF_LIA)
(declare-const cell Bool)
(declare-const spare_boxes.0 Int)
(declare-const violated.1 Bool)
(declare-const after_box.2 Bool)
(declare-const total.3 Int)
(define-fun invariant ((spare_boxes.0 Int) (violated.1 Bool) (after_box.2 Bool) (total.3 Int)) Bool (and (not violated.1) (or (and (not after_box.2) (and (<= 0 spare_boxes.0) (<= 0 total.3))) (and after_box.2 (and (<= 1 spare_boxes.0) (<= 0 total.3))))))
(define-fun lost ((spare_boxes.0 Int) (violated.1 Bool) (after_box.2 Bool) (total.3 Int)) Bool violated.1)
(define-fun holds ((spare_boxes.0 Int) (violated.1 Bool) (after_box.2 Bool) (total.3 Int)) Bool (or violated.1 (<= 0 total.3)))
; One tick: the registers after reading `cell`.
(declare-const spare_boxes.0.next Int)
(assert (= spare_boxes.0.next (+ (+ spare_boxes.0 (ite (not cell) 1 0)) (- (ite cell 1 0)))))
(define-fun violated.1.next () Bool (or violated.1 (and cell (<= spare_boxes.0 0))))
(define-fun after_box.2.next () Bool (or (not cell) (and after_box.2 (not cell))))
(declare-const total.3.next Int)
(assert (= total.3.next (+ total.3 (+ (ite cell 1 0) (- (ite (and after_box.2 cell) 1 0))))))
; The registers before the first cell.
(declare-const spare_boxes.0.first Int)
(assert (= spare_boxes.0.first 0))
(define-fun violated.1.first () Bool false)
(define-fun after_box.2.first () Bool false)
(declare-const total.3.first Int)
(assert (= total.3.first 0))

; the invariant holds at the start
(push 1)
(assert (not (or (lost spare_boxes.0.first violated.1.first after_box.2.first total.3.first) (invariant spare_boxes.0.first violated.1.first after_box.2.first total.3.first))))
(check-sat)
(pop 1)

; a tick keeps the invariant
(push 1)
(assert (and (invariant spare_boxes.0 violated.1 after_box.2 total.3) (not (lost spare_boxes.0 violated.1 after_box.2 total.3)) (not (lost spare_boxes.0.next violated.1.next after_box.2.next total.3.next)) (not (invariant spare_boxes.0.next violated.1.next after_box.2.next total.3.next))))
(check-sat)
(pop 1)

; cells that have left the domain stay outside it, where the claim asks nothing
(push 1)
(assert (and (lost spare_boxes.0 violated.1 after_box.2 total.3) (not (and (lost spare_boxes.0.next violated.1.next after_box.2.next total.3.next) (holds spare_boxes.0 violated.1 after_box.2 total.3)))))
(check-sat)
(pop 1)

; an empty box lowers the first debt that is left, and adds none before it
(push 1)
(assert (and (invariant spare_boxes.0 violated.1 after_box.2 total.3) (not (lost spare_boxes.0 violated.1 after_box.2 total.3)) (not (lost spare_boxes.0.next violated.1.next after_box.2.next total.3.next)) (not cell) (or false false )))
(check-sat)
(pop 1)

; the claim holds when nothing is owed
(push 1)
(assert (and (invariant spare_boxes.0 violated.1 after_box.2 total.3) (not (lost spare_boxes.0 violated.1 after_box.2 total.3)) true (not (holds spare_boxes.0 violated.1 after_box.2 total.3))))
(check-sat)
(pop 1)
