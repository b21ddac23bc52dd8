; Claim: maj-comaj
; For u ∈ U:
; maj(u) = comaj(u) + balls(u)
; Certificate format: 4
; Every query below must answer unsat.
; Plan: {"lemmas": [], "proof": {"queue_length": 1, "invariant": "(or (and (not seen.0) (and (not violated.1) (not after_ball.2) (not after_box.4) (and (= site.3 0) (= total.5 0)))) (and seen.0 (and (not violated.1) (or (and (not after_ball.2) (and after_box.4 (and (= total.5 0) (<= 1 site.3)))) (and after_ball.2 (and (not after_box.4) (and (= (+ (* (- 1) site.3) total.5) (- 1)) (<= 2 site.3))))))))"}}
(set-logic QF_LIA)
(declare-const cell Bool)
(declare-const seen.0 Bool)
(declare-const violated.1 Bool)
(declare-const after_ball.2 Bool)
(declare-const site.3 Int)
(declare-const after_box.4 Bool)
(declare-const total.5 Int)
(define-fun invariant ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (site.3 Int) (after_box.4 Bool) (total.5 Int)) Bool (or (and (not seen.0) (and (not violated.1) (not after_ball.2) (not after_box.4) (and (= site.3 0) (= total.5 0)))) (and seen.0 (and (not violated.1) (or (and (not after_ball.2) (and after_box.4 (and (= total.5 0) (<= 1 site.3)))) (and after_ball.2 (and (not after_box.4) (and (= (+ (* (- 1) site.3) total.5) (- 1)) (<= 2 site.3)))))))))
(define-fun lost ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (site.3 Int) (after_box.4 Bool) (total.5 Int)) Bool violated.1)
(define-fun holds ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (site.3 Int) (after_box.4 Bool) (total.5 Int)) Bool (or violated.1 (= total.5 0)))
(define-fun debt.d0 ((seen.0 Bool) (violated.1 Bool) (after_ball.2 Bool) (site.3 Int) (after_box.4 Bool) (total.5 Int)) Int (ite after_ball.2 1 0))
; One tick: the registers after reading `cell`.
(define-fun seen.0.next () Bool (or seen.0 (or cell (not cell))))
(define-fun violated.1.next () Bool (or violated.1 (and cell (not seen.0))))
(define-fun after_ball.2.next () Bool (or cell (and after_ball.2 cell)))
(declare-const site.3.next Int)
(assert (= site.3.next (+ site.3 (ite (or cell (not cell)) 1 0))))
(define-fun after_box.4.next () Bool (or (not cell) (and after_box.4 (not cell))))
(declare-const total.5.next Int)
(assert (= total.5.next (+ total.5 (+ (+ (ite (and after_box.4 cell) (+ site.3 (- 1)) 0) (ite cell 1 0)) (- (ite (and after_ball.2 (not cell)) (+ site.3 (- 1)) 0))))))
; The registers before the first cell.
(define-fun seen.0.first () Bool false)
(define-fun violated.1.first () Bool false)
(define-fun after_ball.2.first () Bool false)
(declare-const site.3.first Int)
(assert (= site.3.first 0))
(define-fun after_box.4.first () Bool false)
(declare-const total.5.first Int)
(assert (= total.5.first 0))

; the invariant holds at the start
(push 1)
(assert (not (or (lost seen.0.first violated.1.first after_ball.2.first site.3.first after_box.4.first total.5.first) (invariant seen.0.first violated.1.first after_ball.2.first site.3.first after_box.4.first total.5.first))))
(check-sat)
(pop 1)

; a tick keeps the invariant
(push 1)
(assert (and (invariant seen.0 violated.1 after_ball.2 site.3 after_box.4 total.5) (not (lost seen.0 violated.1 after_ball.2 site.3 after_box.4 total.5)) (not (lost seen.0.next violated.1.next after_ball.2.next site.3.next after_box.4.next total.5.next)) (not (invariant seen.0.next violated.1.next after_ball.2.next site.3.next after_box.4.next total.5.next))))
(check-sat)
(pop 1)

; cells that have left the domain stay outside it, where the claim asks nothing
(push 1)
(assert (and (lost seen.0 violated.1 after_ball.2 site.3 after_box.4 total.5) (not (and (lost seen.0.next violated.1.next after_ball.2.next site.3.next after_box.4.next total.5.next) (holds seen.0 violated.1 after_ball.2 site.3 after_box.4 total.5)))))
(check-sat)
(pop 1)

; an empty box lowers the first debt that is left, and adds none before it
(push 1)
(assert (and (invariant seen.0 violated.1 after_ball.2 site.3 after_box.4 total.5) (not (lost seen.0 violated.1 after_ball.2 site.3 after_box.4 total.5)) (not (lost seen.0.next violated.1.next after_ball.2.next site.3.next after_box.4.next total.5.next)) (not cell) (or false false (and true (not (and (<= 0 (debt.d0 seen.0.next violated.1.next after_ball.2.next site.3.next after_box.4.next total.5.next)) (or (< (debt.d0 seen.0.next violated.1.next after_ball.2.next site.3.next after_box.4.next total.5.next) (debt.d0 seen.0 violated.1 after_ball.2 site.3 after_box.4 total.5)) (= 0 (debt.d0 seen.0.next violated.1.next after_ball.2.next site.3.next after_box.4.next total.5.next)))))))))
(check-sat)
(pop 1)

; the claim holds when nothing is owed
(push 1)
(assert (and (invariant seen.0 violated.1 after_ball.2 site.3 after_box.4 total.5) (not (lost seen.0 violated.1 after_ball.2 site.3 after_box.4 total.5)) true (= 0 (debt.d0 seen.0 violated.1 after_ball.2 site.3 after_box.4 total.5)) (not (holds seen.0 violated.1 after_ball.2 site.3 after_box.4 total.5))))
(check-sat)
(pop 1)
