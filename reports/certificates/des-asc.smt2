; Claim: des-asc
; For u ∈ U:
; des(u) = asc(u)
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"queue_length": 1, "invariant": "(or (and (not seen.0) (and (not violated.1) (not after_ball.2) (not after_box.3) (= total.4 0))) (and seen.0 (and (not violated.1) (or (and (not after_ball.2) (and after_box.3 (= total.4 0))) (and after_ball.2 (and (not after_box.3) (= total.4 0)))))))"}}
(set-logic QF_LIA)
(declare-const cell Bool)
(declare-const seen.0 Bool)
(declare-const violated.1 Bool)
(declare-const after_ball.2 Bool)
(declare-const after_box.3 Bool)
(declare-const total.4 Int)
(define-fun invariant ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (after_box.3 Bool) (total.4 Int)) Bool (or (and (not seen.0) (and (not violated.1) (not after_ball.2) (not after_box.3) (= total.4 0))) (and seen.0 (and (not violated.1) (or (and (not after_ball.2) (and after_box.3 (= total.4 0))) (and after_ball.2 (and (not after_box.3) (= total.4 0))))))))
(define-fun lost ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (after_box.3 Bool) (total.4 Int)) Bool violated.1)
(define-fun holds ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (after_box.3 Bool) (total.4 Int)) Bool (or violated.1 (= total.4 0)))
; One tick: the registers after reading `cell`.
(define-fun seen.0.next () Bool (or seen.0 (or cell (not cell))))
(define-fun violated.1.next () Bool (or violated.1 (and cell (not seen.0))))
(define-fun after_ball.2.next () Bool (or cell (and after_ball.2 cell)))
(define-fun after_box.3.next () Bool (or (not cell) (and after_box.3 (not cell))))
(declare-const total.4.next Int)
(assert (= total.4.next (+ total.4 (+ (ite (and after_box.3 cell) 1 0) (- (ite (and (not after_ball.2) cell) 1 0))))))
; The registers before the first cell.
(define-fun seen.0.first () Bool false)
(define-fun violated.1.first () Bool false)
(define-fun after_ball.2.first () Bool false)
(define-fun after_box.3.first () Bool false)
(declare-const total.4.first Int)
(assert (= total.4.first 0))

; the invariant holds at the start
(push 1)
(assert (not (or (lost seen.0.first violated.1.first after_ball.2.first after_box.3.first total.4.first) (invariant seen.0.first violated.1.first after_ball.2.first after_box.3.first total.4.first))))
(check-sat)
(pop 1)

; a tick keeps the invariant
(push 1)
(assert (and (invariant seen.0 violated.1 after_ball.2 after_box.3 total.4) (not (lost seen.0 violated.1 after_ball.2 after_box.3 total.4)) (not (lost seen.0.next violated.1.next after_ball.2.next after_box.3.next total.4.next)) (not (invariant seen.0.next violated.1.next after_ball.2.next after_box.3.next total.4.next))))
(check-sat)
(pop 1)

; cells that have left the domain stay outside it, where the claim asks nothing
(push 1)
(assert (and (lost seen.0 violated.1 after_ball.2 after_box.3 total.4) (not (and (lost seen.0.next violated.1.next after_ball.2.next after_box.3.next total.4.next) (holds seen.0 violated.1 after_ball.2 after_box.3 total.4)))))
(check-sat)
(pop 1)

; an empty box lowers the first debt that is left, and adds none before it
(push 1)
(assert (and (invariant seen.0 violated.1 after_ball.2 after_box.3 total.4) (not (lost seen.0 violated.1 after_ball.2 after_box.3 total.4)) (not (lost seen.0.next violated.1.next after_ball.2.next after_box.3.next total.4.next)) (not cell) (or false false )))
(check-sat)
(pop 1)

; the claim holds when nothing is owed
(push 1)
(assert (and (invariant seen.0 violated.1 after_ball.2 after_box.3 total.4) (not (lost seen.0 violated.1 after_ball.2 after_box.3 total.4)) true (not (holds seen.0 violated.1 after_ball.2 after_box.3 total.4))))
(check-sat)
(pop 1)
