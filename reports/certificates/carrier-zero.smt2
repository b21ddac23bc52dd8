; Claim: carrier-zero
; For u ∈ U:
; T_0(u) = u
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"queue_length": 1, "invariant": "(or (and (not seen.0) (and (not violated.1) (not differ.3) (not overflowed.4) (not left_ahead.5) (not queue_used.6) (not queue_one.7) (= load.2 0))) (and seen.0 (and (not violated.1) (not differ.3) (not overflowed.4) (not left_ahead.5) (not queue_used.6) (not queue_one.7) (= load.2 0))))"}}
(set-logic QF_LIA)
(declare-const cell Bool)
(declare-const seen.0 Bool)
(declare-const violated.1 Bool)
(declare-const load.2 Int)
(declare-const differ.3 Bool)
(declare-const overflowed.4 Bool)
(declare-const left_ahead.5 Bool)
(declare-const queue_used.6 Bool)
(declare-const queue_one.7 Bool)
(define-fun invariant ((seen.0 Bool) (violated.1 Bool) (load.2 Int) (differ.3 Bool) (overflowed.4 Bool) (left_ahead.5 Bool) (queue_used.6 Bool) (queue_one.7 Bool)) Bool (or (and (not seen.0) (and (not violated.1) (not differ.3) (not overflowed.4) (not left_ahead.5) (not queue_used.6) (not queue_one.7) (= load.2 0))) (and seen.0 (and (not violated.1) (not differ.3) (not overflowed.4) (not left_ahead.5) (not queue_used.6) (not queue_one.7) (= load.2 0)))))
(define-fun lost ((seen.0 Bool) (violated.1 Bool) (load.2 Int) (differ.3 Bool) (overflowed.4 Bool) (left_ahead.5 Bool) (queue_used.6 Bool) (queue_one.7 Bool)) Bool violated.1)
(define-fun holds ((seen.0 Bool) (violated.1 Bool) (load.2 Int) (differ.3 Bool) (overflowed.4 Bool) (left_ahead.5 Bool) (queue_used.6 Bool) (queue_one.7 Bool)) Bool (or violated.1 (and (and (not differ.3) (not overflowed.4)) (not queue_one.7))))
(define-fun debt.d0 ((seen.0 Bool) (violated.1 Bool) (load.2 Int) (differ.3 Bool) (overflowed.4 Bool) (left_ahead.5 Bool) (queue_used.6 Bool) (queue_one.7 Bool)) Int load.2)
; One tick: the registers after reading `cell`.
(define-fun wire.w9 () Bool (and cell (<= (+ load.2 1) 0)))
(define-fun wire.w10 () Bool (and (not differ.3) (not overflowed.4)))
(define-fun wire.w11 () Bool (or (and (not cell) (<= 1 load.2)) (and cell (not wire.w9))))
(define-fun wire.w12 () Bool (and (or cell (not cell)) wire.w11))
(define-fun wire.w13 () Bool (and (or cell (not cell)) (not wire.w11)))
(define-fun wire.w14 () Bool (ite queue_used.6 left_ahead.5 (or wire.w12 wire.w13)))
(define-fun wire.w15 () Bool (ite wire.w14 wire.w12 cell))
(define-fun wire.w16 () Bool (or queue_one.7 (and (not queue_used.6) wire.w15)))
(define-fun wire.w17 () Bool (ite wire.w14 (not cell) wire.w13))
(define-fun wire.w18 () Bool (ite wire.w14 cell wire.w12))
(define-fun wire.w19 () Bool (ite wire.w16 wire.w17 wire.w18))
(define-fun wire.w20 () Bool (ite wire.w14 wire.w13 (not cell)))
(define-fun wire.w21 () Bool (and queue_used.6 (or wire.w15 wire.w20)))
(define-fun wire.w22 () Bool (and wire.w21 (not (or wire.w18 wire.w17))))
(define-fun wire.w23 () Bool (and (and wire.w10 (not wire.w19)) (not wire.w22)))
(define-fun wire.w24 () Bool (or wire.w18 wire.w17))
(define-fun seen.0.next () Bool (or seen.0 (or cell (not cell))))
(define-fun violated.1.next () Bool (or violated.1 (and cell (not seen.0))))
(declare-const load.2.next Int)
(assert (= load.2.next (ite wire.w9 (+ load.2 1) (ite (not cell) (ite (<= 1 load.2) (+ load.2 (- 1)) 0) load.2))))
(define-fun queue_used.6.next () Bool (and wire.w23 (ite wire.w24 wire.w21 (or queue_used.6 (or wire.w15 wire.w20)))))
(define-fun queue_one.7.next () Bool (and wire.w23 (ite wire.w24 (and queue_used.6 wire.w15) wire.w16)))
(define-fun left_ahead.5.next () Bool (and wire.w14 (and wire.w23 (ite wire.w24 wire.w21 (or queue_used.6 (or wire.w15 wire.w20))))))
(define-fun differ.3.next () Bool (or differ.3 (and wire.w10 wire.w19)))
(define-fun overflowed.4.next () Bool (or overflowed.4 (and wire.w10 wire.w22)))
; The registers before the first cell.
(define-fun seen.0.first () Bool false)
(define-fun violated.1.first () Bool false)
(declare-const load.2.first Int)
(assert (= load.2.first 0))
(define-fun differ.3.first () Bool false)
(define-fun overflowed.4.first () Bool false)
(define-fun left_ahead.5.first () Bool false)
(define-fun queue_used.6.first () Bool false)
(define-fun queue_one.7.first () Bool false)

; the invariant holds at the start
(push 1)
(assert (not (or (lost seen.0.first violated.1.first load.2.first differ.3.first overflowed.4.first left_ahead.5.first queue_used.6.first queue_one.7.first) (invariant seen.0.first violated.1.first load.2.first differ.3.first overflowed.4.first left_ahead.5.first queue_used.6.first queue_one.7.first))))
(check-sat)
(pop 1)

; a tick keeps the invariant
(push 1)
(assert (and (invariant seen.0 violated.1 load.2 differ.3 overflowed.4 left_ahead.5 queue_used.6 queue_one.7) (not (lost seen.0 violated.1 load.2 differ.3 overflowed.4 left_ahead.5 queue_used.6 queue_one.7)) (not (lost seen.0.next violated.1.next load.2.next differ.3.next overflowed.4.next left_ahead.5.next queue_used.6.next queue_one.7.next)) (not (invariant seen.0.next violated.1.next load.2.next differ.3.next overflowed.4.next left_ahead.5.next queue_used.6.next queue_one.7.next))))
(check-sat)
(pop 1)

; cells that have left the domain stay outside it, where the claim asks nothing
(push 1)
(assert (and (lost seen.0 violated.1 load.2 differ.3 overflowed.4 left_ahead.5 queue_used.6 queue_one.7) (not (and (lost seen.0.next violated.1.next load.2.next differ.3.next overflowed.4.next left_ahead.5.next queue_used.6.next queue_one.7.next) (holds seen.0 violated.1 load.2 differ.3 overflowed.4 left_ahead.5 queue_used.6 queue_one.7)))))
(check-sat)
(pop 1)

; an empty box lowers the first debt that is left, and adds none before it
(push 1)
(assert (and (invariant seen.0 violated.1 load.2 differ.3 overflowed.4 left_ahead.5 queue_used.6 queue_one.7) (not (lost seen.0 violated.1 load.2 differ.3 overflowed.4 left_ahead.5 queue_used.6 queue_one.7)) (not (lost seen.0.next violated.1.next load.2.next differ.3.next overflowed.4.next left_ahead.5.next queue_used.6.next queue_one.7.next)) (not cell) (or false false (and true (not (and (<= 0 (debt.d0 seen.0.next violated.1.next load.2.next differ.3.next overflowed.4.next left_ahead.5.next queue_used.6.next queue_one.7.next)) (or (< (debt.d0 seen.0.next violated.1.next load.2.next differ.3.next overflowed.4.next left_ahead.5.next queue_used.6.next queue_one.7.next) (debt.d0 seen.0 violated.1 load.2 differ.3 overflowed.4 left_ahead.5 queue_used.6 queue_one.7)) (= 0 (debt.d0 seen.0.next violated.1.next load.2.next differ.3.next overflowed.4.next left_ahead.5.next queue_used.6.next queue_one.7.next)))))))))
(check-sat)
(pop 1)

; the claim holds when nothing is owed
(push 1)
(assert (and (invariant seen.0 violated.1 load.2 differ.3 overflowed.4 left_ahead.5 queue_used.6 queue_one.7) (not (lost seen.0 violated.1 load.2 differ.3 overflowed.4 left_ahead.5 queue_used.6 queue_one.7)) true (= 0 (debt.d0 seen.0 violated.1 load.2 differ.3 overflowed.4 left_ahead.5 queue_used.6 queue_one.7)) (not (holds seen.0 violated.1 load.2 differ.3 overflowed.4 left_ahead.5 queue_used.6 queue_one.7))))
(check-sat)
(pop 1)
