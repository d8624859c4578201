clause: "8.1.17"
title: {en: Effective length, ru: Расчётная длина}
summary:
  en: >-
    The effective length of a column or wall comes from an analysis of the frame, and is then given as l0. For a member of constant section
    it may be its length times a factor from 0.5 to 2, by how the ends are held. For a mainly bent member it is
    assumed to be the length or span, doubled for a cantilever; without either, 20 depths of a beam or 30 of a slab.
  ru: >-
    Расчётную длину колонны или стены находят из расчёта рамы и задают полем l0. Для элемента постоянного сечения её можно получить,
    умножив длину на коэффициент от 0,5 до 2 по условиям закрепления концов. Для преимущественно изгибаемого элемента
    она принимается равной длине или пролёту (для консоли — удвоенному), а без них — 20 высотам балки или 30 толщинам плиты.
topics: [detailing, slenderness]

tables:
  length_factor:
    title: {en: effective length factor, ru: коэффициент расчётной длины}
    keys: [supports]
    rows:
      pinned_pinned: 1.0
      cantilever: 2.0
      pinned_fixed: 0.7
      pinned_flexible: 0.9
      sway_pinned_fixed: 1.5
      sway_pinned_flexible: 2.0
      fixed_fixed: 0.5
      flexible_flexible: 0.8
      sway_fixed_fixed: 0.8
      sway_flexible_flexible: 1.2

quantities:
  l0_bent:
    title: {en: effective length of a mainly bent member, ru: расчётная длина преимущественно изгибаемого элемента}
    symbol: l_0
    unit: mm
    for: member
    formula: >-
      if given(length) then length else if given(span) then (if is_cantilever then 2 * span else span)
      else if is_plate then 30 * h else 20 * h
  l0:
    title: {en: effective length, ru: расчётная длина}
    symbol: l_0
    unit: mm
    for: member
    givable: true
    formula: >-
      if any(N > 0 for load) and not compressed and not (given(length) and given(supports)) then assume(l0, l0_bent)
      else if given(length) or given(supports) then length_factor[supports] * length else unknown(l0)
  l0_z:
    title: {en: effective length across b, ru: расчётная длина из плоскости M}
    symbol: l_0,z
    unit: mm
    for: member
    givable: true
    formula: l0
  slenderness:
    title: {en: slenderness in the plane of M, ru: гибкость в плоскости M}
    symbol: λ
    for: member
    formula: l0 / i
  slenderness_z:
    title: {en: slenderness across b, ru: гибкость из плоскости M}
    symbol: λ_z
    for: member
    formula: l0_z / i_z
  slenderness_max:
    title: {en: greater slenderness, ru: наибольшая гибкость}
    symbol: λ_max
    for: member
    formula: if is_plate then slenderness else max(slenderness, slenderness_z)

example_member: {type: column, b: 300, h: 400}
examples:
  - {given: {length: 2950, supports: pinned_fixed}, values: {l0: 2065, l0_z: 2065}, working: 0.7·2950}
  - {given: {length: 3000, supports: sway_flexible_flexible}, values: {l0: 3600}, working: 1.2·3000}
  - {given: {length: 3000}, values: {l0: unknown}, working: —}
  - {given: {l0: 6000, l0_z: 3000}, values: {slenderness: 51.9615, slenderness_z: 34.641, slenderness_max: 51.9615}, working: 6000·√12/400; 3000·√12/300}
  - {given: {l0: 6000}, values: {slenderness_max: 69.282}, working: 6000·√12/300}
  - {given: {type: beam, length: 5000, span: 6000, loads: [{N: 5}]}, values: {l0: 5000}, working: l_0 = l}
  - {given: {type: beam, length: 5000, supports: fixed_fixed, loads: [{N: 5}]}, values: {l0: 2500}, working: 0.5·5000}
  - {given: {type: beam, span: 6000, loads: [{N: 5}]}, values: {l0: 6000}, working: l_0 = L}
  - {given: {type: beam, span: 2000, supports: cantilever, loads: [{N: 5}]}, values: {l0: 4000}, working: 2·2000}
  - {given: {type: beam, loads: [{N: 5}]}, values: {l0: 8000}, working: 20·400}
  - {given: {type: slab, b: , h: 200, loads: [{N: 5}]}, values: {l0: 6000}, working: 30·200}
  - {given: {type: beam, span: 6000, loads: [{N: 61}]}, values: {l0: unknown}, working: 61 > 0.5·300·400}
  - {given: {type: beam, span: 6000, loads: [{M: 5}]}, values: {l0: unknown}, working: N = 0}
  - {given: {type: beam, span: 6000, loads: [{N: 0.0005}]}, values: {l0: 6000}, working: l_0 = L}
