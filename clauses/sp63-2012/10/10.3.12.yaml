clause: "10.3.12"
title: {en: Least diameter of stirrups, ru: Наименьший диаметр хомутов}
summary:
  en: >-
    Tied stirrups are at least 6 mm, and in compressed members at least a quarter of the largest longitudinal bar.
    In welded cages the limit comes from the welding standard, which is not encoded.
  ru: >-
    Хомуты вязаных каркасов должны быть не тоньше 6 мм, а в сжатых элементах — и не тоньше четверти наибольшего продольного
    стержня. В сварных каркасах диаметр определяется условиями сварки и не проверяется.
topics: [detailing, stirrups]

quantities:
  dsw_min:
    title: {en: least diameter of tied stirrups, ru: наименьший диаметр вязаных хомутов}
    symbol: d_sw,min
    unit: mm
    for: member
    formula: if compressed then max(0.25 * d_largest, 6 mm) else 6 mm

rules:
  diameter:
    title: {en: Diameter of the stirrups, ru: Диаметр хомутов}
    when: stirrups_placed and not welded
    require: dsw >= dsw_min

unchecked:
  welded_stirrups:
    when: given(welded) and welded
    message: {en: Diameter of welded cross bars (10.3.12), ru: Диаметр поперечных стержней сварных каркасов (10.3.12)}

example_member: {type: column, bottom: 2d28, top: 2d20}
examples:
  - {given: {stirrups: 2d8@200}, expect: {diameter: pass 0.875}, working: 7/8}
  - {given: {stirrups: 2d6@200}, expect: {diameter: fail 1.1667}, working: 7/6}
  - {given: {stirrups: 2d5@200, bottom: 2d20}, expect: {diameter: fail 1.2}, working: 6/5}
  - {given: {type: beam, stirrups: 2d6@200}, expect: {diameter: pass 1}, working: 6/6}
  - {given: {stirrups: 2d5@200 B500 welded}, expect: {diameter: not_applicable}, working: —}
