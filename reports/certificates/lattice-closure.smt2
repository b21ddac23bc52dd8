; Claim: lattice-closure
; For u ∈ U⁺:
; T(u) ∈ U⁺ and Λ(u) ∈ U⁺ and Φ01(u) ∈ U⁺ and Φ10(u) ∈ U⁺
; Every query below must answer unsat.
(set-logic QF_LIA)
(declare-const cell Bool)
(declare-const spare_boxes.0 Int)
(declare-const violated.1 Bool)
(declare-const load.2 Int)
(declare-const spare_boxes.3 Int)
(declare-const violated.4 Bool)
(declare-const after_ball.5 Bool)
(declare-const spare_boxes.6 Int)
(declare-const violated.7 Bool)
(declare-const after_box.8 Bool)
(declare-const spare_boxes.9 Int)
(declare-const violated.10 Bool)
(declare-const spare_boxes.11 Int)
(declare-const violated.12 Bool)
(define-fun invariant ((spare_boxes.0 Int) (violated.1 Bool) (load.2 Int) (spare_boxes.3 Int) (violated.4 Bool) (after_ball.5 Bool) (spare_boxes.6 Int) (violated.7 Bool) (after_box.8 Bool) (spare_boxes.9 Int) (violated.10 Bool) (spare_boxes.11 Int) (violated.12 Bool)) Bool (and (not violated.1) (and (not violated.4) (or (and (not after_ball.5) (and (not violated.7) (or (and (not after_box.8) (and (not violated.10) (not violated.12) (and (= spare_boxes.0 0) (= load.2 0) (= spare_boxes.3 0) (= spare_boxes.6 0) (= spare_boxes.9 0) (= spare_boxes.11 0)))) (and after_box.8 (and (not violated.10) (not violated.12) (or (and (= spare_boxes.0 1) (= load.2 0) (= spare_boxes.3 1) (= spare_boxes.6 1) (= spare_boxes.9 0) (= spare_boxes.11 1)) (and (= load.2 0) (= (+ (* (- 1) spare_boxes.0) spare_boxes.3) 0) (= (+ (* (- 1) spare_boxes.0) spare_boxes.6) 0) (= (+ (* (- 1) spare_boxes.0) spare_boxes.9) (- 1)) (= (+ (* (- 1) spare_boxes.0) spare_boxes.11) 0) (<= 2 spare_boxes.0)) (and (= spare_boxes.0 1) (= (+ (* (- 2) load.2) spare_boxes.3) 1) (= spare_boxes.6 1) (= spare_boxes.9 0) (= spare_boxes.11 1) (<= 1 load.2)) (and (= (+ (* (- 1) spare_boxes.0) (* (- 2) load.2) spare_boxes.3) 0) (= (+ (* (- 1) spare_boxes.0) spare_boxes.6) 0) (= (+ (* (- 1) spare_boxes.0) spare_boxes.9) (- 1)) (= (+ (* (- 1) spare_boxes.0) spare_boxes.11) 0) (<= 2 spare_boxes.0) (<= 1 load.2) (<= 3 spare_boxes.3)))))))) (and after_ball.5 (and (not violated.7) (not after_box.8) (not violated.10) (not violated.12) (or (and (= spare_boxes.0 0) (= (+ (* (- 2) load.2) spare_boxes.3) 0) (= spare_boxes.6 2) (= spare_boxes.9 0) (= spare_boxes.11 1) (<= 1 load.2)) (and (= (+ (* (- 1) spare_boxes.0) (* (- 2) load.2) spare_boxes.3) 0) (= (+ (* (- 1) spare_boxes.0) spare_boxes.6) 2) (= (+ (* (- 1) spare_boxes.0) spare_boxes.9) 0) (= (+ (* (- 1) spare_boxes.0) spare_boxes.11) 1) (<= 1 spare_boxes.0) (<= 1 load.2) (<= 3 spare_boxes.3)))))))))
(define-fun lost ((spare_boxes.0 Int) (violated.1 Bool) (load.2 Int) (spare_boxes.3 Int) (violated.4 Bool) (after_ball.5 Bool) (spare_boxes.6 Int) (violated.7 Bool) (after_box.8 Bool) (spare_boxes.9 Int) (violated.10 Bool) (spare_boxes.11 Int) (violated.12 Bool)) Bool violated.1)
(define-fun holds ((spare_boxes.0 Int) (violated.1 Bool) (load.2 Int) (spare_boxes.3 Int) (violated.4 Bool) (after_ball.5 Bool) (spare_boxes.6 Int) (violated.7 Bool) (after_box.8 Bool) (spare_boxes.9 Int) (violated.10 Bool) (spare_boxes.11 Int) (violated.12 Bool)) Bool (or violated.1 (and (and (and (not violated.4) (not violated.7)) (not violated.10)) (not violated.12))))
(define-fun debt.d0 ((spare_boxes.0 Int) (violated.1 Bool) (load.2 Int) (spare_boxes.3 Int) (violated.4 Bool) (after_ball.5 Bool) (spare_boxes.6 Int) (violated.7 Bool) (after_box.8 Bool) (spare_boxes.9 Int) (violated.10 Bool) (spare_boxes.11 Int) (violated.12 Bool)) Int load.2)
(define-fun debt.d1 ((spare_boxes.0 Int) (violated.1 Bool) (load.2 Int) (spare_boxes.3 Int) (violated.4 Bool) (after_ball.5 Bool) (spare_boxes.6 Int) (violated.7 Bool) (after_box.8 Bool) (spare_boxes.9 Int) (violated.10 Bool) (spare_boxes.11 Int) (violated.12 Bool)) Int (ite after_ball.5 1 0))
(define-fun debt.d2 ((spare_boxes.0 Int) (violated.1 Bool) (load.2 Int) (spare_boxes.3 Int) (violated.4 Bool) (after_ball.5 Bool) (spare_boxes.6 Int) (violated.7 Bool) (after_box.8 Bool) (spare_boxes.9 Int) (violated.10 Bool) (spare_boxes.11 Int) (violated.12 Bool)) Int (ite (not after_box.8) 1 0))
; One tick: the registers after reading `cell`.
(define-fun wire.w14 () Bool (and (not cell) (<= 1 load.2)))
(define-fun wire.w15 () Bool (and (or cell (not cell)) wire.w14))
(define-fun wire.w16 () Bool (and (or cell (not cell)) after_ball.5))
(define-fun wire.w17 () Bool (and cell (not after_box.8)))
(define-fun wire.w18 () Bool (and cell after_ball.5))
(define-fun spare_boxes.0.next () Int (+ (+ spare_boxes.0 (ite (not cell) 1 0)) (* (- 1) (ite cell 1 0))))
(define-fun violated.1.next () Bool (or violated.1 (and cell (<= spare_boxes.0 0))))
(define-fun load.2.next () Int (ite cell (+ load.2 1) (ite (not cell) (ite (<= 1 load.2) (+ load.2 (- 1)) 0) load.2)))
(define-fun spare_boxes.3.next () Int (+ (+ spare_boxes.3 (ite (and (or cell (not cell)) (not wire.w14)) 1 0)) (* (- 1) (ite wire.w15 1 0))))
(define-fun violated.4.next () Bool (or violated.4 (and wire.w15 (<= spare_boxes.3 0))))
(define-fun after_ball.5.next () Bool (or cell (and after_ball.5 cell)))
(define-fun spare_boxes.6.next () Int (+ (+ spare_boxes.6 (ite (and (or cell (not cell)) (not after_ball.5)) 1 0)) (* (- 1) (ite wire.w16 1 0))))
(define-fun violated.7.next () Bool (or violated.7 (and wire.w16 (<= spare_boxes.6 0))))
(define-fun after_box.8.next () Bool (or (not cell) (and after_box.8 (not cell))))
(define-fun spare_boxes.9.next () Int (+ (+ spare_boxes.9 (ite (and (not cell) after_box.8) 1 0)) (* (- 1) (ite wire.w17 1 0))))
(define-fun violated.10.next () Bool (or violated.10 (and wire.w17 (<= spare_boxes.9 0))))
(define-fun spare_boxes.11.next () Int (+ (+ spare_boxes.11 (ite (and (not cell) (not after_ball.5)) 1 0)) (* (- 1) (ite wire.w18 1 0))))
(define-fun violated.12.next () Bool (or violated.12 (and wire.w18 (<= spare_boxes.11 0))))

; the invariant holds at the start
(push 1)
(assert (not (or (lost 0 false 0 0 false false 0 false false 0 false 0 false) (invariant 0 false 0 0 false false 0 false false 0 false 0 false))))
(check-sat)
(pop 1)

; a tick keeps the invariant
(push 1)
(assert (and (invariant spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12) (not (lost spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12)) (not (lost spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next after_ball.5.next spare_boxes.6.next violated.7.next after_box.8.next spare_boxes.9.next violated.10.next spare_boxes.11.next violated.12.next)) (not (invariant spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next after_ball.5.next spare_boxes.6.next violated.7.next after_box.8.next spare_boxes.9.next violated.10.next spare_boxes.11.next violated.12.next))))
(check-sat)
(pop 1)

; cells that have left the domain stay outside it, where the claim asks nothing
(push 1)
(assert (and (lost spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12) (not (and (lost spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next after_ball.5.next spare_boxes.6.next violated.7.next after_box.8.next spare_boxes.9.next violated.10.next spare_boxes.11.next violated.12.next) (holds spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12)))))
(check-sat)
(pop 1)

; an empty box lowers the first debt that is left, and adds none before it
(push 1)
(assert (and (invariant spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12) (not (lost spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12)) (not (lost spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next after_ball.5.next spare_boxes.6.next violated.7.next after_box.8.next spare_boxes.9.next violated.10.next spare_boxes.11.next violated.12.next)) (not cell) (or false false (and true (not (and (<= 0 (debt.d0 spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next after_ball.5.next spare_boxes.6.next violated.7.next after_box.8.next spare_boxes.9.next violated.10.next spare_boxes.11.next violated.12.next)) (or (< (debt.d0 spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next after_ball.5.next spare_boxes.6.next violated.7.next after_box.8.next spare_boxes.9.next violated.10.next spare_boxes.11.next violated.12.next) (debt.d0 spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12)) (= 0 (debt.d0 spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next after_ball.5.next spare_boxes.6.next violated.7.next after_box.8.next spare_boxes.9.next violated.10.next spare_boxes.11.next violated.12.next)))))) (and true (= 0 (debt.d0 spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12)) (not (and (<= 0 (debt.d1 spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next after_ball.5.next spare_boxes.6.next violated.7.next after_box.8.next spare_boxes.9.next violated.10.next spare_boxes.11.next violated.12.next)) (or (< (debt.d1 spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next after_ball.5.next spare_boxes.6.next violated.7.next after_box.8.next spare_boxes.9.next violated.10.next spare_boxes.11.next violated.12.next) (debt.d1 spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12)) (= 0 (debt.d1 spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next after_ball.5.next spare_boxes.6.next violated.7.next after_box.8.next spare_boxes.9.next violated.10.next spare_boxes.11.next violated.12.next)))))) (and true (= 0 (debt.d0 spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12)) (= 0 (debt.d1 spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12)) (not (and (<= 0 (debt.d2 spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next after_ball.5.next spare_boxes.6.next violated.7.next after_box.8.next spare_boxes.9.next violated.10.next spare_boxes.11.next violated.12.next)) (or (< (debt.d2 spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next after_ball.5.next spare_boxes.6.next violated.7.next after_box.8.next spare_boxes.9.next violated.10.next spare_boxes.11.next violated.12.next) (debt.d2 spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12)) (= 0 (debt.d2 spare_boxes.0.next violated.1.next load.2.next spare_boxes.3.next violated.4.next after_ball.5.next spare_boxes.6.next violated.7.next after_box.8.next spare_boxes.9.next violated.10.next spare_boxes.11.next violated.12.next)))))))))
(check-sat)
(pop 1)

; the claim holds when nothing is owed
(push 1)
(assert (and (invariant spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12) (not (lost spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12)) true (= 0 (debt.d0 spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12)) (= 0 (debt.d1 spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12)) (= 0 (debt.d2 spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12)) (not (holds spare_boxes.0 violated.1 load.2 spare_boxes.3 violated.4 after_ball.5 spare_boxes.6 violated.7 after_box.8 spare_boxes.9 violated.10 spare_boxes.11 violated.12))))
(check-sat)
(pop 1)
