clause: "9.1.1"
title: {en: Greatest prestress, ru: Наибольшее преднапряжение}
summary:
  en: Bars are tensioned to at most 0.9 of their characteristic strength; wire and strand, to 0.8.
  ru: Стержни натягивают не более чем до 0,9 нормативного сопротивления, проволоку и канаты — до 0,8.
topics: [strength]

quantities:
  Rsn_tensioning:
    title: {en: characteristic strength of the tendons as they are tensioned, ru: нормативное сопротивление арматуры при натяжении}
    symbol: R_s,n
    unit: MPa
    for: bars
    formula: Rs_ser
  sigma_sp_max:
    title: {en: greatest prestress, ru: наибольшее преднапряжение}
    symbol: σ_sp,max
    unit: MPa
    for: bars
    formula: (if is_wire or is_strand or steel in (B500, Vr500) then 0.8 else 0.9) * Rsn_tensioning

rules:
  greatest:
    title: {en: Prestress before losses, ru: Преднапряжение без потерь}
    for: bars
    when: is_tendon
    require: sigma_sp <= sigma_sp_max

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, Rbp: 24}
examples:
  - {given: {}, expect: {greatest: pass 0.8333}, working: 600/720}
  - {given: {prestress: 720}, expect: {greatest: pass 1}, working: 720/720}
  - {given: {bottom: 4d15 K1500, prestress: 1260}, expect: {greatest: fail 1.05}, working: 1260/1200}
  - {given: {bottom: 8d5 Vr1400}, values: {sigma_sp_max bottom: 1120}, working: 0.8·1400}
  - {given: {bottom: 8d5 B500}, values: {sigma_sp_max bottom: 400}, working: 0.8·500}
