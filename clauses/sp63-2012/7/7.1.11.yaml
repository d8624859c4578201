clause: "7.1.11"
title: {en: Critical force of a plain member, ru: Критическая сила бетонного элемента}
summary:
  en: >-
    The stiffness is that of 8.1.15 without the bars, with moments taken about the less compressed face. A force that
    reaches the critical one fails the member.
  ru: >-
    Жёсткость определяется по 8.1.15 без арматуры, моменты берутся относительно менее сжатой грани. Если сила достигает
    критической, элемент не проходит.
topics: [strength, bending]

quantities:
  N_critical_plain:
    title: {en: critical force, ru: условная критическая сила}
    symbol: N_cr
    unit: kN
    number: "7.7"
    formula: pi^2 * k_concrete_stiffness * Eb * I_plane / l0_plane^2
  plain_buckles:
    title: {en: the force reaches the critical one, ru: сила достигает критической}
    type: condition
    formula: deflection_counts and N >= N_critical_plain
  plain_stands:
    title: {en: the member does not buckle, ru: элемент не теряет устойчивость}
    type: condition
    quiet: true
    for: load
    formula: not any(known(plain_buckles) and plain_buckles for bending_plane if plane_exists)

rules:
  stability:
    title: {en: Stability of a plain member, ru: Устойчивость бетонного элемента}
    for: [load, bending_plane]
    when: plain_compressed and deflection_counts
    require: N < N_critical_plain
    covers: [N, M, Mz]

example_member: {type: wall, plain: true, h: 150, l0: 2700, concrete: B15, pour_height: 1000}
examples:
  - {given: {loads: [{N: 700, N_long: 650}]}, expect: {stability: pass 0.4432}, working: "φ_l = 1.9286; π²·0.15/(1.9286·0.45)·24000·2.8125e8/2700² = 1579.5"}
  - {given: {loads: [{N: 1523.08}]}, expect: {stability: pass 1}, working: φ_l = 2; N_cr = 1523.09}
  - {given: {loads: [{N: 1600}]}, expect: {stability: fail 1.0505}, working: 1600/1523.09}
  - {given: {h: 700, loads: [{N: 700}]}, expect: {stability: not_applicable}, working: λ = 13.4}
  - {given: {loads: [{N: -10}, {M: 1}]}, expect: {stability: not_applicable}, working: N ≤ 0}
