clause: "6.1.1"
title: {en: Kinds of concrete, ru: Виды бетона}
summary:
  en: >-
    Self-stressing concrete counts as heavy, with its range of density. Lightweight concrete is named up to 1400 kg/m³;
    since tables 6.1 and 6.5 still reach D2000, a denser one is only pointed out.
  ru: >-
    Напрягающий бетон отнесён к тяжёлому, с тем же диапазоном плотности. Лёгкий бетон назван до 1400 кг/м³; поскольку
    таблицы 6.1 и 6.5 по-прежнему доходят до D2000, более плотный бетон лишь отмечается в отчёте.
topics: [detailing, materials]

rules:
  density:
    replaces: sp63/6.1.1/density
    when: given(density) and is_dense
  light_density:
    title: {en: Density of lightweight concrete, ru: Плотность лёгкого бетона}
    level: recommended
    when: given(density) and concrete_kind == light and within_scope_for_certain
    require: density <= 1400 kg/m3

quantities:
  within_scope_for_certain:
    title: {en: the member is certainly within the code's scope, ru: элемент заведомо в области применения}
    type: condition
    quiet: true
    for: member
    formula: known(within_scope) and within_scope

example_member: {type: beam}
examples:
  - {given: {concrete: B30 Sp1.2 D2200}, expect: {density: pass, light_density: not_applicable}, working: 2200 ≥ 2200}
  - {given: {concrete: B30 Sp1.2 D2100}, expect: {density: fail}, working: 2100 < 2200}
  - {given: {concrete: B15 D1400, concrete_kind: light}, expect: {light_density: pass 1}, working: 1400/1400}
  - {given: {concrete: B15 D1600, concrete_kind: light}, expect: {light_density: fail 1.1429}, working: 1600/1400}
