clause: "8.1.11"
title: {en: Effective width of a flange, ru: Расчётная ширина полки}
summary:
  en: >-
    Each overhang counts up to a sixth of the span. A free overhang also counts only up to six or three times its
    thickness, and not at all when very thin. A slab between ribs counts up to half the clear distance, and when thin
    and without cross ribs, up to six times its thickness.
  ru: >-
    Каждый свес учитывается не более чем на 1/6 пролёта. Консольный свес, кроме того, ограничен шестью или тремя
    толщинами полки, а очень тонкий не учитывается. Плита между рёбрами учитывается до середины расстояния в свету,
    а тонкая плита без поперечных рёбер — не более чем на шесть толщин.
topics: [strength, bending]

quantities:
  overhang_limit:
    title: {en: longest overhang for this kind of flange, ru: наибольший свес для этого типа полки}
    symbol: b_ov,max
    unit: mm
    for: member
    formula: >-
      if flange == cantilever then (if hf >= 0.1 * h then 6 * hf else if hf >= 0.05 * h then 3 * hf else 0)
      else if flange == cross_ribbed or hf >= 0.1 * h then rib_gap / 2
      else min(6 * hf, rib_gap / 2)
  bf_effective:
    title: {en: effective width of the flange, ru: расчётная ширина полки}
    symbol: b'_f,ef
    unit: mm
    for: member
    formula: b + 2 * max(0, min((bf - b) / 2, span / 6, overhang_limit))

example_member: {type: beam, b: 200, h: 600, bf: 2000, span: 6000}
examples:
  - {given: {hf: 60}, values: {bf_effective: 920}, working: 200 + 2·6·60}
  - {given: {hf: 59}, values: {bf_effective: 554}, working: 200 + 2·3·59}
  - {given: {hf: 30}, values: {bf_effective: 380}, working: 200 + 2·3·30}
  - {given: {hf: 29.5}, values: {bf_effective: 200}, working: 29.5 < 0.05·600}
  - {given: {hf: 60, flange: continuous}, values: {bf_effective: 2000}, working: 200 + 2·900}
  - {given: {hf: 59, flange: continuous}, values: {bf_effective: 908}, working: 200 + 2·6·59}
  - {given: {hf: 59, flange: continuous, rib_gap: 500}, values: {bf_effective: 700}, working: 200 + 500}
  - {given: {hf: 40, flange: cross_ribbed, rib_gap: 1200}, values: {bf_effective: 1400}, working: 200 + 1200}
  - {given: {hf: 100, flange: continuous, span: 3000}, values: {bf_effective: 1200}, working: 200 + 2·3000/6}
  - {given: {hf: 100, bf: 600, rib_gap: 3000}, values: {bf_effective: 600}, working: 200 + 2·200}
