; Claim: maj-recursion
; For u ∈ U:
; maj(u) = maj(Φ10(u)) + des(u)² + Σ ρ10(u)
; Every query below must answer unsat.
(set-logic QF_LIA)
(declare-const cell Bool)
(declare-const seen.0 Bool)
(declare-const violated.1 Bool)
(declare-const after_ball.2 Bool)
(declare-const site.3 Int)
(declare-const after_ball.4 Bool)
(declare-const site.5 Int)
(declare-const total.6 Int)
(declare-const waiting_pair.7 Bool)
(declare-const position.8 Int)
(declare-const total.9 Int)
(define-fun invariant ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (site.3 Int) (after_ball.4 Bool) (site.5 Int) (total.6 Int) (waiting_pair.7 Bool) (position.8 Int) (total.9 Int)) Bool (or (and (not seen.0) (and (not violated.1) (not after_ball.2) (not after_ball.4) (not waiting_pair.7) (and (= site.3 0) (= site.5 0) (= total.6 0) (= position.8 (- 1)) (= total.9 0)))) (and seen.0 (and (not violated.1) (or (and (not after_ball.2) (or (and (not after_ball.4) (and (not waiting_pair.7) (and (= (+ (* (- 1) site.3) site.5 (* 2 total.6)) 0) (= (+ (* (- 1) site.3) (* 2 total.6) position.8) (- 1)) (= total.9 0) (<= 1 site.3) (<= 1 site.5) (<= 0 total.6)))) (and after_ball.4 (and waiting_pair.7 (and (= (+ (* (- 1) site.3) site.5 (* 2 total.6)) 0) (= (+ (* (- 1) site.3) (* 2 total.6) position.8) (- 1)) (= (+ site.3 (* (- 2) total.6) total.9) 1) (<= 3 site.3) (<= 2 site.5) (<= 1 total.6)))))) (and after_ball.2 (or (and (not after_ball.4) (and (not waiting_pair.7) (and (= (+ (* (- 1) site.3) site.5 (* 2 total.6)) 1) (= (+ (* (- 1) site.3) (* 2 total.6) position.8) 0) (= (+ (* (- 2) total.6) total.9) (- 1)) (<= 2 site.3) (<= 1 site.5) (<= 1 total.6)))) (and after_ball.4 (and (not waiting_pair.7) (and (= (+ (* (- 1) site.3) site.5 (* 2 total.6)) 1) (= (+ (* (- 1) site.3) (* 2 total.6) position.8) 0) (= (+ (* (- 2) total.6) total.9) (- 1)) (<= 3 site.3) (<= 2 site.5) (<= 1 total.6)))))))))))
(define-fun lost ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (site.3 Int) (after_ball.4 Bool) (site.5 Int) (total.6 Int) (waiting_pair.7 Bool) (position.8 Int) (total.9 Int)) Bool violated.1)
(define-fun holds ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (site.3 Int) (after_ball.4 Bool) (site.5 Int) (total.6 Int) (waiting_pair.7 Bool) (position.8 Int) (total.9 Int)) Bool (or violated.1 (= total.9 0)))
(define-fun debt.d0 ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (site.3 Int) (after_ball.4 Bool) (site.5 Int) (total.6 Int) (waiting_pair.7 Bool) (position.8 Int) (total.9 Int)) Int (ite after_ball.2 1 0))
(define-fun debt.d1 ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (site.3 Int) (after_ball.4 Bool) (site.5 Int) (total.6 Int) (waiting_pair.7 Bool) (position.8 Int) (total.9 Int)) Int (ite after_ball.4 1 0))
(define-fun debt.d2 ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (site.3 Int) (after_ball.4 Bool) (site.5 Int) (total.6 Int) (waiting_pair.7 Bool) (position.8 Int) (total.9 Int)) Int (ite waiting_pair.7 1 0))
; One tick: the registers after reading `cell`.
(define-fun wire.w11 () Bool (and cell after_ball.2))
(define-fun wire.w12 () Bool (and (not cell) (not after_ball.2)))
(define-fun wire.w13 () Bool (and (not after_ball.2) cell))
(define-fun wire.w14 () Int (ite wire.w13 1 0))
(define-fun wire.w15 () Bool (and (not cell) after_ball.2))
(define-fun seen.0.next () Bool (or seen.0 (or cell (not cell))))
(define-fun violated.1.next () Bool (or violated.1 (and cell (not seen.0))))
(define-fun after_ball.2.next () Bool (or cell (and after_ball.2 cell)))
(define-fun site.3.next () Int (+ site.3 (ite (or cell (not cell)) 1 0)))
(define-fun after_ball.4.next () Bool (or wire.w11 (and after_ball.4 (not wire.w12))))
(define-fun site.5.next () Int (+ site.5 (ite (or wire.w11 wire.w12) 1 0)))
(define-fun total.6.next () Int (+ total.6 wire.w14))
(define-fun waiting_pair.7.next () Bool (or (and wire.w15 after_ball.4) (and waiting_pair.7 (not (or cell (not cell))))))
(define-fun position.8.next () Int (+ position.8 (ite (or wire.w11 wire.w12) 1 0)))
(define-fun total.9.next () Int (+ total.9 (+ (+ (+ (ite (and after_ball.4 wire.w12) (+ site.5 (- 1)) 0) (+ (+ (ite wire.w13 wire.w14 0) (ite wire.w13 total.6 0)) (ite wire.w13 total.6 0))) (ite (or (and wire.w15 (not after_ball.4)) (and (and waiting_pair.7 cell) (not after_ball.2))) position.8 0)) (* (- 1) (ite (and after_ball.2 (not cell)) (+ site.3 (- 1)) 0)))))

; the invariant holds at the start
(push 1)
(assert (not (or (lost false false false 0 false 0 0 false (- 1) 0) (invariant false false false 0 false 0 0 false (- 1) 0))))
(check-sat)
(pop 1)

; a tick keeps the invariant
(push 1)
(assert (and (invariant seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9) (not (lost seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9)) (not (lost seen.0.next violated.1.next after_ball.2.next site.3.next after_ball.4.next site.5.next total.6.next waiting_pair.7.next position.8.next total.9.next)) (not (invariant seen.0.next violated.1.next after_ball.2.next site.3.next after_ball.4.next site.5.next total.6.next waiting_pair.7.next position.8.next total.9.next))))
(check-sat)
(pop 1)

; cells that have left the domain stay outside it, where the claim asks nothing
(push 1)
(assert (and (lost seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9) (not (and (lost seen.0.next violated.1.next after_ball.2.next site.3.next after_ball.4.next site.5.next total.6.next waiting_pair.7.next position.8.next total.9.next) (holds seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9)))))
(check-sat)
(pop 1)

; an empty box lowers the first debt that is left, and adds none before it
(push 1)
(assert (and (invariant seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9) (not (lost seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9)) (not (lost seen.0.next violated.1.next after_ball.2.next site.3.next after_ball.4.next site.5.next total.6.next waiting_pair.7.next position.8.next total.9.next)) (not cell) (or false false (and true (not (and (<= 0 (debt.d0 seen.0.next violated.1.next after_ball.2.next site.3.next after_ball.4.next site.5.next total.6.next waiting_pair.7.next position.8.next total.9.next)) (or (< (debt.d0 seen.0.next violated.1.next after_ball.2.next site.3.next after_ball.4.next site.5.next total.6.next waiting_pair.7.next position.8.next total.9.next) (debt.d0 seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9)) (= 0 (debt.d0 seen.0.next violated.1.next after_ball.2.next site.3.next after_ball.4.next site.5.next total.6.next waiting_pair.7.next position.8.next total.9.next)))))) (and true (= 0 (debt.d0 seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9)) (not (and (<= 0 (debt.d1 seen.0.next violated.1.next after_ball.2.next site.3.next after_ball.4.next site.5.next total.6.next waiting_pair.7.next position.8.next total.9.next)) (or (< (debt.d1 seen.0.next violated.1.next after_ball.2.next site.3.next after_ball.4.next site.5.next total.6.next waiting_pair.7.next position.8.next total.9.next) (debt.d1 seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9)) (= 0 (debt.d1 seen.0.next violated.1.next after_ball.2.next site.3.next after_ball.4.next site.5.next total.6.next waiting_pair.7.next position.8.next total.9.next)))))) (and true (= 0 (debt.d0 seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9)) (= 0 (debt.d1 seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9)) (not (and (<= 0 (debt.d2 seen.0.next violated.1.next after_ball.2.next site.3.next after_ball.4.next site.5.next total.6.next waiting_pair.7.next position.8.next total.9.next)) (or (< (debt.d2 seen.0.next violated.1.next after_ball.2.next site.3.next after_ball.4.next site.5.next total.6.next waiting_pair.7.next position.8.next total.9.next) (debt.d2 seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9)) (= 0 (debt.d2 seen.0.next violated.1.next after_ball.2.next site.3.next after_ball.4.next site.5.next total.6.next waiting_pair.7.next position.8.next total.9.next)))))))))
(check-sat)
(pop 1)

; the claim holds when nothing is owed
(push 1)
(assert (and (invariant seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9) (not (lost seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9)) true (= 0 (debt.d0 seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9)) (= 0 (debt.d1 seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9)) (= 0 (debt.d2 seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9)) (not (holds seen.0 violated.1 after_ball.2 site.3 after_ball.4 site.5 total.6 waiting_pair.7 position.8 total.9))))
(check-sat)
(pop 1)
