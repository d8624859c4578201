clause: "4.17"
title: {en: Heated prestressed members, ru: Нагреваемые преднапряжённые элементы}
summary:
  en: >-
    They are checked by the rules of SP 63 for prestress, with heated strengths and the further losses of 4.20.
    Tensioning and transfer come before the heating. Tendons in the compressed zone are left out of scope, since for
    them it is unsafe to count a loss that may not yet have happened.
  ru: >-
    Такие элементы проверяются по правилам СП 63 для преднапряжения с сопротивлениями при нагреве и дополнительными потерями по п.
    4.20. Натяжение и обжатие происходят до нагрева. Напрягаемая арматура в сжатой зоне не проверяется: для неё
    учёт потерь, которые могли ещё не проявиться, идёт не в запас.
topics: [strength, heat]

reasons:
  heated_prestress:
    en: >-
      a heated prestressed member is checked only in bending and shear, by formulas and without xi_R_tabulated; its tension
      zone must have tendons alone, and its compressed zone no tendons and a temperature within table 5.6
    ru: >-
      нагреваемый преднапряжённый элемент проверяется только на изгиб и поперечную силу, по предельным усилиям и без поля xi_R_tabulated;
      в растянутой зоне должна быть только напрягаемая арматура, а в сжатой — только ненапрягаемая, при температуре бетона в пределах таблицы 5.6

quantities:
  heated_by_formulas:
    title: {en: the member needs only the formulas for bending, ru: для элемента достаточно формул для изгиба}
    type: condition
    for: member
    formula: >-
      not (model_pinned or service_by_model or xi_R_tabulated or any(true for passive)) and all(bent_in_plane for load)
  heated_prestress_covered:
    title: {en: the rules for heated prestress reach this member, ru: к элементу применимы правила для преднапряжения при нагреве}
    type: condition
    for: member
    formula: >-
      prestress_covered and ((heated_by_formulas and all(not tendons_compressed and (known(eps_b2) or not
      known(t_strained)) for load if state == uls)) or out_of_scope(heated_prestress))

rules:
  transfer_strength: {adopts: sp63/6.1.6/transfer_strength}
  prestressed_class: {adopts: sp63/6.2.4/prestressed_class}
  greatest: {adopts: sp63/9.1.1/greatest}
  prestress_scope: {adopts: sp63/9.2.1/scope}
  transfer: {adopts: sp63/9.2.11/transfer}
  tendon_stress: {adopts: sp63/9.3.11/tendon_stress}
  end_cover: {adopts: sp63/10.3.3/end_cover}
  duct_cover: {adopts: sp63/10.3.4/duct_cover}
  duct_side_cover: {adopts: sp63/10.3.4/duct_side_cover}
  ducts_fit: {adopts: sp63/10.3.4/ducts_fit}
  groove_cover: {adopts: sp63/10.3.4/groove_cover}
  strands: {adopts: sp63/10.3.6/strands}
  end_spacing: {adopts: sp63/10.3.20/spacing}
  end_length: {adopts: sp63/10.3.20/length}

example_member:
  {type: beam, construction: precast, b: 300, h: 600, span: 12000, concrete: B30, bottom: 3d20 A800, top: 2d12 A400, a: 50, a_top: 40,
   prestress: 600, tensioning: mechanical, tendon_length: 12000, Rbp: 24, t_b: 100}
examples:
  - {given: {t_b: 150, loads: [{M: 100}, {state: sls, M: -1}]}, expect: {prestress_scope: pass, greatest: pass 0.8333}, working: 600/(0.9·800)}
  - {given: {loads: [{M: -10}]}, values: {heated_prestress_covered: out_of_scope}, working: —}
  - {given: {method: deformation_model}, values: {heated_prestress_covered: out_of_scope}, working: —}
  - {given: {composition: 2, t_b: 250, t_s: 100, loads: [{M: 100}]}, values: {heated_prestress_covered: out_of_scope}, working: 250 > 200}
  - {given: {xi_R_tabulated: true}, values: {heated_prestress_covered: out_of_scope}, working: —}
  - {given: {ordinary_bars: [{d: 12}]}, values: {heated_prestress_covered: out_of_scope}, working: —}
  - {given: {loads: [{N: -100}]}, values: {heated_prestress_covered: out_of_scope}, working: —}
