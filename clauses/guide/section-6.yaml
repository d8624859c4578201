clause: "6"
title: {en: Accidental eccentricity, ru: Случайный эксцентриситет}
summary:
  en: >-
    The eccentricity is that of SP 63. Since members are built further out of line than it allows for, the author suggests
    at least 1.5 times as much. That is an option: eccentricity_factor.
  ru: >-
    Эксцентриситет определяется по СП 63. Фактические отклонения на стройке обычно больше, поэтому автор предлагает увеличивать
    его хотя бы в 1,5 раза. Увеличение задаётся полем eccentricity_factor.
topics: [strength]

quantities:
  e_accidental:
    replaces: true
    where: given(eccentricity_factor)
    title: {en: accidental eccentricity, ru: случайный эксцентриситет}
    symbol: e_a
    unit: mm
    for: bending_plane
    formula: eccentricity_factor * previous
  ea_layer:
    replaces: true
    where: given(eccentricity_factor)
    title: {en: accidental eccentricity, ru: случайный эксцентриситет}
    symbol: e_a
    unit: mm
    for: layer
    formula: eccentricity_factor * previous
  guide_factors_applied:
    replaces: true
    title: {en: the guide's factors are applied, ru: коэффициенты справочника учтены}
    type: condition
    quiet: true
    for: member
    formula: true

example_member: {type: column, b: 400, h: 400, length: 3600, loads: [{N: 1000}]}
examples:
  - {given: {}, values: {e_accidental: 13.333, guide_factors_applied: true}, working: 400/30}
  - {given: {eccentricity_factor: 1.5}, values: {e_accidental: 20}, working: 1.5·400/30}
  - {given: {type: wall, b: , h: 200, loads: , eccentricity_factor: 1.5, shell_loads: [{Nx: 1000}]}, values: {ea_layer: 15}, working: 1.5·10}
