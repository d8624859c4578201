clause: "Б.3"
title: {en: Thickness of an embedded plate, ru: Толщина пластины закладной детали}
summary:
  en: The plate must be thick enough not to be torn by an anchor of the diameter that the forces need.
  ru: Толщина пластины должна исключать вырыв из неё анкера того диаметра, который требуется по расчёту.
topics: [strength, connections]

quantities:
  dan_needed:
    title: {en: anchor diameter that the forces need, ru: требуемый по расчёту диаметр анкера}
    symbol: d_an,cal
    unit: mm
    for: embedded_plate
    formula: anchor_d * sqrt(anchors_used)

rules:
  thickness:
    title: {en: Thickness of the plate, ru: Толщина пластины}
    for: embedded_plate
    require: plate_t >= 0.25 * dan_needed * Rs / Rsq

example_member: {type: column, Rb: 16, Rs: 400}
examples:
  - {given: {embedded_plates: [{d: 20, rows: 2, per_row: 2, pull: 125.6637, t: 8, Rsq: 125}]}, expect: {thickness: pass 1}, working: d = 20·√0.25; 0.25·10·400/125/8}
  - {given: {embedded_plates: [{d: 10, rows: 2, per_row: 2, pull: 125.6637, t: 6, Rsq: 125}]}, expect: {thickness: fail 1.3333}, working: 8/6}
