; Claim: rigging-count
; For u ∈ U:
; #ρ01(u) = asc(u) − asc(Φ01(u)) and asc(Φ01(u)) ≤ asc(u)
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"queue_length": 1, "invariant": "(or (and (not seen.0) (and (not violated.1) (not after_box.2) (not after_box.3) (not waiting_pair.4) (and (= total.5 0) (= total.6 0)))) (and seen.0 (and (not violated.1) (or (and (not after_box.2) (or (and (not after_box.3) (and (not waiting_pair.4) (and (= (* (- 1) total.5) 0) (<= 0 total.6)))) (and after_box.3 (and waiting_pair.4 (and (= total.5 1) (<= 1 total.6)))))) (and after_box.2 (or (and (not after_box.3) (and (not waiting_pair.4) (and (= total.5 0) (<= 0 total.6)))) (and after_box.3 (and (not waiting_pair.4) (and (= total.5 0) (<= 0 total.6))))))))))"}}
(set-logic QF_LIA)
(declare-const cell Bool)
(declare-const seen.0 Bool)
(declare-const violated.1 Bool)
(declare-const after_box.2 Bool)
(declare-const after_box.3 Bool)
(declare-const waiting_pair.4 Bool)
(declare-const total.5 Int)
(declare-const total.6 Int)
(define-fun invariant ((seen.0 Bool) (violated.1 Bool) (after_box.2 Bool) (after_box.3 Bool) (waiting_pair.4 Bool) (total.5 Int) (total.6 Int)) Bool (or (and (not seen.0) (and (not violated.1) (not after_box.2) (not after_box.3) (not waiting_pair.4) (and (= total.5 0) (= total.6 0)))) (and seen.0 (and (not violated.1) (or (and (not after_box.2) (or (and (not after_box.3) (and (not waiting_pair.4) (and (= (* (- 1) total.5) 0) (<= 0 total.6)))) (and after_box.3 (and waiting_pair.4 (and (= total.5 1) (<= 1 total.6)))))) (and after_box.2 (or (and (not after_box.3) (and (not waiting_pair.4) (and (= total.5 0) (<= 0 total.6)))) (and after_box.3 (and (not waiting_pair.4) (and (= total.5 0) (<= 0 total.6)))))))))))
(define-fun lost ((seen.0 Bool) (violated.1 Bool) (after_box.2 Bool) (after_box.3 Bool) (waiting_pair.4 Bool) (total.5 Int) (total.6 Int)) Bool violated.1)
(define-fun holds ((seen.0 Bool) (violated.1 Bool) (after_box.2 Bool) (after_box.3 Bool) (waiting_pair.4 Bool) (total.5 Int) (total.6 Int)) Bool (or violated.1 (and (= total.5 0) (<= 0 total.6))))
(define-fun debt.d0 ((seen.0 Bool) (violated.1 Bool) (after_box.2 Bool) (after_box.3 Bool) (waiting_pair.4 Bool) (total.5 Int) (total.6 Int)) Int (ite (not after_box.2) 1 0))
(define-fun debt.d1 ((seen.0 Bool) (violated.1 Bool) (after_box.2 Bool) (after_box.3 Bool) (waiting_pair.4 Bool) (total.5 Int) (total.6 Int)) Int (ite waiting_pair.4 1 0))
; One tick: the registers after reading `cell`.
(define-fun wire.w8 () Bool (and cell (not after_box.2)))
(define-fun wire.w9 () Bool (and cell after_box.2))
(define-fun wire.w10 () Int (ite (and after_box.2 cell) 1 0))
(define-fun wire.w11 () Int (ite (and after_box.3 wire.w8) 1 0))
(define-fun seen.0.next () Bool (or seen.0 (or cell (not cell))))
(define-fun violated.1.next () Bool (or violated.1 (and cell (not seen.0))))
(define-fun after_box.2.next () Bool (or (not cell) (and after_box.2 (not cell))))
(define-fun after_box.3.next () Bool (or (and (not cell) after_box.2) (and after_box.3 (not wire.w8))))
(define-fun waiting_pair.4.next () Bool (or (and wire.w9 after_box.3) (and waiting_pair.4 (not (or cell (not cell))))))
(declare-const total.5.next Int)
(assert (= total.5.next (+ total.5 (+ (+ wire.w10 (- wire.w11)) (- (ite (or (and wire.w9 (not after_box.3)) (and (and waiting_pair.4 (not cell)) (not after_box.2))) 1 0))))))
(declare-const total.6.next Int)
(assert (= total.6.next (+ total.6 (+ wire.w10 (- wire.w11)))))
; The registers before the first cell.
(define-fun seen.0.first () Bool false)
(define-fun violated.1.first () Bool false)
(define-fun after_box.2.first () Bool false)
(define-fun after_box.3.first () Bool false)
(define-fun waiting_pair.4.first () Bool false)
(declare-const total.5.first Int)
(assert (= total.5.first 0))
(declare-const total.6.first Int)
(assert (= total.6.first 0))

; the invariant holds at the start
(push 1)
(assert (not (or (lost seen.0.first violated.1.first after_box.2.first after_box.3.first waiting_pair.4.first total.5.first total.6.first) (invariant seen.0.first violated.1.first after_box.2.first after_box.3.first waiting_pair.4.first total.5.first total.6.first))))
(check-sat)
(pop 1)

; a tick keeps the invariant
(push 1)
(assert (and (invariant seen.0 violated.1 after_box.2 after_box.3 waiting_pair.4 total.5 total.6) (not (lost seen.0 violated.1 after_box.2 after_box.3 waiting_pair.4 total.5 total.6)) (not (lost seen.0.next violated.1.next after_box.2.next after_box.3.next waiting_pair.4.next total.5.next total.6.next)) (not (invariant seen.0.next violated.1.next after_box.2.next after_box.3.next waiting_pair.4.next total.5.next total.6.next))))
(check-sat)
(pop 1)

; cells that have left the domain stay outside it, where the claim asks nothing
(push 1)
(assert (and (lost seen.0 violated.1 after_box.2 after_box.3 waiting_pair.4 total.5 total.6) (not (and (lost seen.0.next violated.1.next after_box.2.next after_box.3.next waiting_pair.4.next total.5.next total.6.next) (holds seen.0 violated.1 after_box.2 after_box.3 waiting_pair.4 total.5 total.6)))))
(check-sat)
(pop 1)

; an empty box lowers the first debt that is left, and adds none before it
(push 1)
(assert (and (invariant seen.0 violated.1 after_box.2 after_box.3 waiting_pair.4 total.5 total.6) (not (lost seen.0 violated.1 after_box.2 after_box.3 waiting_pair.4 total.5 total.6)) (not (lost seen.0.next violated.1.next after_box.2.next after_box.3.next waiting_pair.4.next total.5.next total.6.next)) (not cell) (or false false (and true (not (and (<= 0 (debt.d0 seen.0.next violated.1.next after_box.2.next after_box.3.next waiting_pair.4.next total.5.next total.6.next)) (or (< (debt.d0 seen.0.next violated.1.next after_box.2.next after_box.3.next waiting_pair.4.next total.5.next total.6.next) (debt.d0 seen.0 violated.1 after_box.2 after_box.3 waiting_pair.4 total.5 total.6)) (= 0 (debt.d0 seen.0.next violated.1.next after_box.2.next after_box.3.next waiting_pair.4.next total.5.next total.6.next)))))) (and true (= 0 (debt.d0 seen.0 violated.1 after_box.2 after_box.3 waiting_pair.4 total.5 total.6)) (not (and (<= 0 (debt.d1 seen.0.next violated.1.next after_box.2.next after_box.3.next waiting_pair.4.next total.5.next total.6.next)) (or (< (debt.d1 seen.0.next violated.1.next after_box.2.next after_box.3.next waiting_pair.4.next total.5.next total.6.next) (debt.d1 seen.0 violated.1 after_box.2 after_box.3 waiting_pair.4 total.5 total.6)) (= 0 (debt.d1 seen.0.next violated.1.next after_box.2.next after_box.3.next waiting_pair.4.next total.5.next total.6.next)))))))))
(check-sat)
(pop 1)

; the claim holds when nothing is owed
(push 1)
(assert (and (invariant seen.0 violated.1 after_box.2 after_box.3 waiting_pair.4 total.5 total.6) (not (lost seen.0 violated.1 after_box.2 after_box.3 waiting_pair.4 total.5 total.6)) true (= 0 (debt.d0 seen.0 violated.1 after_box.2 after_box.3 waiting_pair.4 total.5 total.6)) (= 0 (debt.d1 seen.0 violated.1 after_box.2 after_box.3 waiting_pair.4 total.5 total.6)) (not (holds seen.0 violated.1 after_box.2 after_box.3 waiting_pair.4 total.5 total.6))))
(check-sat)
(pop 1)
