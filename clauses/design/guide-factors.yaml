clause: guide_factors
title: {en: Factors that only the guide applies, ru: "Коэффициенты, которые учитывает только справочник"}
summary:
  en: >-
    The fields eccentricity_factor, freeze_thaw and pile_concreting lower a member's strength through the guide.
    Without it they would go unheeded, so a member that has one of them is out of scope.
  ru: >-
    Поля eccentricity_factor, freeze_thaw и pile_concreting снижают несущую способность по правилам справочника.
    Без него они остались бы неучтёнными, поэтому элемент с любым из них оказывается вне области применения.
topics: [strength]

fields:
  eccentricity_factor:
    title: {en: factor on the accidental eccentricity, ru: коэффициент к случайному эксцентриситету}
    symbol: k_e
    min: 1
    max: 10
    overrides: true

quantities:
  guide_factors_applied:
    title: {en: the guide's factors are applied, ru: коэффициенты справочника учтены}
    type: condition
    quiet: true
    for: member
    formula: false

demands:
  guide_factors:
    when: (given(eccentricity_factor) or given(freeze_thaw) or given(pile_concreting)) and not guide_factors_applied
    message:
      en: "eccentricity_factor, freeze_thaw and pile_concreting take effect only with the code guide"
      ru: "поля eccentricity_factor, freeze_thaw и pile_concreting действуют только вместе с документом guide"

examples:
  - {given: {type: pile, pile_concreting: slurry}, expect: {guide_factors: raised}, working: —}
  - {given: {type: pile}, expect: {guide_factors: quiet}, working: —}
