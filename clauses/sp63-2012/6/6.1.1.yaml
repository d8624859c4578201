clause: "6.1.1"
title: {en: Kinds of concrete, ru: Виды бетона}
summary:
  en: Heavy concrete weighs 2200 to 2500 kg/m³, and fine-grained concrete 1800 to 2200. Checked when a D mark is given.
  ru: Плотность тяжёлого бетона — 2200–2500 кг/м³, мелкозернистого — 1800–2200. Проверяется, если задана марка D.
topics: [detailing, materials]

quantities:
  is_fine_grained:
    title: {en: fine-grained concrete, ru: мелкозернистый бетон}
    type: condition
    formula: concrete_kind in (fine_a, fine_b)
  is_dense:
    title: {en: "heavy, fine-grained or self-stressing concrete", ru: "тяжёлый, мелкозернистый или напрягающий бетон"}
    type: condition
    formula: concrete_kind in (heavy, self_stressing, fine_a, fine_b)
  is_cellular:
    title: {en: cellular concrete, ru: ячеистый бетон}
    type: condition
    formula: concrete_kind in (cellular, cellular_non_autoclaved)

rules:
  density:
    title: {en: The density suits the kind of concrete, ru: Плотность соответствует виду бетона}
    when: given(density) and concrete_kind in (heavy, fine_a, fine_b)
    require: >-
      if is_fine_grained then density >= 1800 kg/m3 and density <= 2200 kg/m3
      else density >= 2200 kg/m3 and density <= 2500 kg/m3

example_member: {type: beam, concrete_kind: heavy}
examples:
  - {given: {concrete: B25 D2200}, expect: {density: pass}, working: 2200 ≥ 2200}
  - {given: {concrete: B25 D2500}, expect: {density: pass}, working: 2500 ≤ 2500}
  - {given: {concrete: B25 D2190}, expect: {density: fail}, working: 2190 < 2200}
  - {given: {concrete: B25 D2510}, expect: {density: fail}, working: 2510 > 2500}
  - {given: {concrete: B25 D1800, concrete_kind: fine_a}, expect: {density: pass}, working: 1800 ≥ 1800}
  - {given: {concrete: B25 D2200, concrete_kind: fine_b}, expect: {density: pass}, working: 2200 ≤ 2200}
  - {given: {concrete: B25 D1790, concrete_kind: fine_a}, expect: {density: fail}, working: 1790 < 1800}
  - {given: {concrete: B25 D2210, concrete_kind: fine_a}, expect: {density: fail}, working: 2210 > 2200}
