<?xml version="1.0" encoding="UTF-8"?>
<testsuites tests="1" failures="0" errors="0">
  <testsuite name="bbs_verify" tests="1" failures="0" errors="0" skipped="0">
    <testcase classname="Section 2.1" name="phi-shift">
      <system-out>statement: Φ10(u) = Λ(Φ01(u)) and Φ10(u) = Φ01(Λ(u))
domain: u ∈ U
verdict: proved for every length
induction: passed (every length, by an invariant, 5 queries)
rerun: python -m bbs_verify check phi-shift --max-n 16 --engines induction</system-out>
    </testcase>
  </testsuite>
</testsuites>
