; Claim: lattice-start
; For u ∈ U⁺:
; u ∈ U
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"queue_length": 1, "invariant": "(and (not violated.1) (or (and (not seen.2) (and (not violated.3) (= spare_boxes.0 0))) (and seen.2 (and (not violated.3) (<= 0 spare_boxes.0)))))"}}
(set-logic QF_LIA)
(declare-const cell Bool)
(declare-const spare_boxes.0 Int)
(declare-const violated.1 Bool)
(declare-const seen.2 Bool)
(declare-const violated.3 Bool)
(define-fun invariant ((spare_boxes.0 Int) (violated.1 Bool) (seen.2 Bool) (violated.3 Bool)) Bool (and (not violated.1) (or (and (not seen.2) (and (not violated.3) (= spare_boxes.0 0))) (and seen.2 (and (not violated.3) (<= 0 spare_boxes.0))))))
(define-fun lost ((spare_boxes.0 Int) (violated.1 Bool) (seen.2 Bool) (violated.3 Bool)) Bool violated.1)
(define-fun holds ((spare_boxes.0 Int) (violated.1 Bool) (seen.2 Bool) (violated.3 Bool)) Bool (or violated.1 (not violated.3)))
; One tick: the registers after reading `cell`.
(declare-const spare_boxes.0.next Int)
(assert (= spare_boxes.0.next (+ (+ spare_boxes.0 (ite (not cell) 1 0)) (- (ite cell 1 0)))))
(define-fun violated.1.next () Bool (or violated.1 (and cell (<= spare_boxes.0 0))))
(define-fun seen.2.next () Bool (or seen.2 (or cell (not cell))))
(define-fun violated.3.next () Bool (or violated.3 (and cell (not seen.2))))
; The registers before the first cell.
(declare-const spare_boxes.0.first Int)
(assert (= spare_boxes.0.first 0))
(define-fun violated.1.first () Bool false)
(define-fun seen.2.first () Bool false)
(define-fun violated.3.first () Bool false)

; the invariant holds at the start
(push 1)
(assert (not (or (lost spare_boxes.0.first violated.1.first seen.2.first violated.3.first) (invariant spare_boxes.0.first violated.1.first seen.2.first violated.3.first))))
(check-sat)
(pop 1)

; a tick keeps the invariant
(push 1)
(assert (and (invariant spare_boxes.0 violated.1 seen.2 violated.3) (not (lost spare_boxes.0 violated.1 seen.2 violated.3)) (not (lost spare_boxes.0.next violated.1.next seen.2.next violated.3.next)) (not (invariant spare_boxes.0.next violated.1.next seen.2.next violated.3.next))))
(check-sat)
(pop 1)

; cells that have left the domain stay outside it, where the claim asks nothing
(push 1)
(assert (and (lost spare_boxes.0 violated.1 seen.2 violated.3) (not (and (lost spare_boxes.0.next violated.1.next seen.2.next violated.3.next) (holds spare_boxes.0 violated.1 seen.2 violated.3)))))
(check-sat)
(pop 1)

; an empty box lowers the first debt that is left, and adds none before it
(push 1)
(assert (and (invariant spare_boxes.0 violated.1 seen.2 violated.3) (not (lost spare_boxes.0 violated.1 seen.2 violated.3)) (not (lost spare_boxes.0.next violated.1.next seen.2.next violated.3.next)) (not cell) (or false false )))
(check-sat)
(pop 1)

; the claim holds when nothing is owed
(push 1)
(assert (and (invariant spare_boxes.0 violated.1 seen.2 violated.3) (not (lost spare_boxes.0 violated.1 seen.2 violated.3)) true (not (holds spare_boxes.0 violated.1 seen.2 violated.3))))
(check-sat)
(pop 1)
