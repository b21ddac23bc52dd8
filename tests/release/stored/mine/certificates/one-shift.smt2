; Claim: one-shift
; For u ∈ U:
; balls(Λ(u)) = balls(u)
; Every query below must answer unsat.
(set-logic QF_LIA)
(declare-const cell Bool)
(declare-const seen.0 Bool)
(declare-const violated.1 Bool)
(declare-const after_ball.2 Bool)
(declare-const total.3 Int)
(define-fun invariant ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (total.3 Int)) Bool (or (and (not seen.0) (and (not violated.1) (not after_ball.2) (= total.3 0))) (and seen.0 (and (not violated.1) (or (and (not after_ball.2) (= total.3 0)) (and after_ball.2 (= total.3 1)))))))
(define-fun lost ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (total.3 Int)) Bool violated.1)
(define-fun holds ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (total.3 Int)) Bool (or violated.1 (= total.3 0)))
(define-fun debt.d0 ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (total.3 Int)) Int (ite after_ball.2 1 0))
; One tick: the registers after reading `cell`.
(define-fun seen.0.next () Bool (or seen.0 (or cell (not cell))))
(define-fun violated.1.next () Bool (or violated.1 (and cell (not seen.0))))
(define-fun after_ball.2.next () Bool (or cell (and after_ball.2 cell)))
(define-fun total.3.next () Int (+ total.3 (+ (ite cell 1 0) (* (- 1) (ite (and (or cell (not cell)) after_ball.2) 1 0)))))

; the invariant holds at the start
(push 1)
(assert (not (or (lost false false false 0) (invariant false false false 0))))
(check-sat)
(pop 1)

; a tick keeps the invariant
(push 1)
(assert (and (invariant seen.0 violated.1 after_ball.2 total.3) (not (lost seen.0 violated.1 after_ball.2 total.3)) (not (lost seen.0.next violated.1.next after_ball.2.next total.3.next)) (not (invariant seen.0.next violated.1.next after_ball.2.next total.3.next))))
(check-sat)
(pop 1)

; cells that have left the domain stay outside it, where the claim asks nothing
(push 1)
(assert (and (lost seen.0 violated.1 after_ball.2 total.3) (not (and (lost seen.0.next violated.1.next after_ball.2.next total.3.next) (holds seen.0 violated.1 after_ball.2 total.3)))))
(check-sat)
(pop 1)

; an empty box lowers the first debt that is left, and adds none before it
(push 1)
(assert (and (invariant seen.0 violated.1 after_ball.2 total.3) (not (lost seen.0 violated.1 after_ball.2 total.3)) (not (lost seen.0.next violated.1.next after_ball.2.next total.3.next)) (not cell) (or false false (and true (not (and (<= 0 (debt.d0 seen.0.next violated.1.next after_ball.2.next total.3.next)) (or (< (debt.d0 seen.0.next violated.1.next after_ball.2.next total.3.next) (debt.d0 seen.0 violated.1 after_ball.2 total.3)) (= 0 (debt.d0 seen.0.next violated.1.next after_ball.2.next total.3.next)))))))))
(check-sat)
(pop 1)

; the claim holds when nothing is owed
(push 1)
(assert (and (invariant seen.0 violated.1 after_ball.2 total.3) (not (lost seen.0 violated.1 after_ball.2 total.3)) true (= 0 (debt.d0 seen.0 violated.1 after_ball.2 total.3)) (not (holds seen.0 violated.1 after_ball.2 total.3))))
(check-sat)
(pop 1)
