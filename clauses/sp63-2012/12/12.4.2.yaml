clause: "12.4.2"
title: {en: Load on the strengthening, ru: Нагрузка на элементы усиления}
summary:
  en: >-
    Once half of the concrete section or of the working steel is lost, the member counts for nothing, and its strengthening
    is designed for the whole load. Other rules take the sizes and bars in the file as those that remain.
  ru: >-
    При потере половины сечения бетона или рабочей арматуры сам элемент не учитывается, и усиление рассчитывают на всю нагрузку.
    Остальные правила считают заданные в файле размеры и стержни сохранившимися.
topics: [strength, existing]

fields:
  concrete_lost: {title: {en: part of the concrete section destroyed, ru: разрушенная доля сечения бетона}, symbol: Δ_b, <<: &share {unit: "%", min: 0, max: 100, least: {default: 1}}, derived: 0}
  steel_lost: {title: {en: part of the working steel lost, ru: утраченная доля рабочей арматуры}, symbol: Δ_s, <<: *share, derived: 0}
  strengthening_share: {title: {en: part of the load for which the strengthening is designed, ru: "доля нагрузки, на которую рассчитано усиление"}, symbol: p, <<: *share}

quantities:
  badly_damaged:
    title: {en: the member is badly damaged, ru: элемент сильно повреждён}
    type: condition
    for: member
    formula: concrete_lost >= 50 % or steel_lost >= 50 %

rules:
  full_load:
    title: {en: The strengthening of a badly damaged member takes the whole load, ru: Усиление сильно повреждённого элемента рассчитано на всю нагрузку}
    when: badly_damaged
    require: strengthening_share >= 100 %

demands:
  strengthening:
    when: badly_damaged
    message:
      en: what remains of the member may not be counted, and no rule checks the strengthening that carries the load instead
      ru: сохранившуюся часть элемента учитывать нельзя, а усиление, которое несёт нагрузку вместо неё, ни одним правилом не проверяется

example_member: {type: beam}
examples:
  - {given: {concrete_lost: 50, strengthening_share: 100}, expect: {full_load: pass 1, strengthening: raised}, working: 100/100}
  - {given: {steel_lost: 50, strengthening_share: 80}, expect: {full_load: fail 1.25}, working: 100/80}
  - {given: {concrete_lost: 49, steel_lost: 49}, expect: {full_load: not_applicable, strengthening: quiet}, working: 49 < 50}
  - {given: {}, values: {concrete_lost: 0, steel_lost: 0}, working: no damage is told}
