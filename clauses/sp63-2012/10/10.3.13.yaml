clause: "10.3.13"
title: {en: Spacing of stirrups for shear, ru: Шаг хомутов по поперечной силе}
summary:
  en: >-
    Where the concrete alone cannot carry the shear, stirrups are at most half the effective depth and 300 mm apart.
    Elsewhere a beam from 150 mm deep, or a ribbed slab from 300 mm, still needs them at three quarters of the effective
    depth and 500 mm. The need is judged by (8.56). Without loads it is not asked of columns, or of plates without stirrups.
  ru: >-
    Где бетон один не воспринимает поперечную силу, шаг хомутов не больше половины рабочей высоты и 300 мм. На остальных
    участках балкам высотой от 150 мм и часторебристым плитам от 300 мм хомуты всё равно нужны, с шагом до трёх четвертей
    рабочей высоты и 500 мм. Потребность в хомутах оценивается по (8.56). Для колонн и для плит без хомутов она без усилий
    не проверяется.
topics: [detailing, stirrups]

quantities:
  shear_told:
    title: {en: there are ultimate rows of any kind, ru: заданы усилия первой группы}
    type: condition
    quiet: true
    for: member
    formula: is_loaded or any(state == uls for shell_load)
  exceeds_concrete:
    - &exceeds
      title: {en: the concrete alone cannot carry the shear, ru: один бетон не воспринимает поперечную силу}
      type: condition
      for: load
      formula: >-
        if evenly_round and known(Qb_round) then false
        else (Q != 0 and (if shear_checked then Q_shear > Q_concrete else unknown(stirrups_by_design)))
        or (Qy != 0 and (if shear_checked and is_linear then any(Q_shear > Q_concrete for plane if second_plane)
                         else unknown(stirrups_by_design)))
    - {<<: *exceeds, for: shell_load, formula: sum(Q_shear / Qb_min for plane if Q_shear > 0) > 1}
  stirrups_by_design:
    title: {en: shear needs the stirrups, ru: поперечная арматура нужна по расчёту}
    type: condition
    for: member
    givable: true
    formula: >-
      if shear_told
      then any(exceeds_concrete for load if state == uls) or any(exceeds_concrete for shell_load if state == uls)
      else unknown(stirrups_by_design)
  shear_steel_due:
    title: {en: shear steel is due, ru: требуется расчётная поперечная арматура}
    type: condition
    for: member
    formula: (type == beam or shear_told or given(stirrups_by_design) or (is_plate and type != wall and stirrups_placed)) and stirrups_by_design
  nominal_stirrups_due:
    title: {en: stirrups are due whatever the shear, ru: хомуты нужны независимо от расчёта}
    type: condition
    for: member
    formula: type == beam and (depth >= 300 mm or (depth >= 150 mm and not ribbed_slab))
  sw_by_design:
    title: {en: greatest spacing of stirrups that shear needs, ru: наибольший шаг расчётных хомутов}
    symbol: s_w,des
    unit: mm
    formula: min(0.5 * h0_shear, 300 mm)
  sw_for_shear:
    title: {en: greatest spacing of the stirrups, ru: наибольший шаг хомутов}
    symbol: s_w,max
    unit: mm
    for: member
    formula: if nominal_stirrups_due and not stirrups_by_design then min(0.75 * h0_shear, 500 mm) else sw_by_design

rules:
  present:
    title: {en: There are stirrups, ru: Наличие поперечной арматуры}
    when: not plain and (nominal_stirrups_due or shear_steel_due)
    require: has_stirrups
  spacing:
    title: {en: Spacing of the stirrups, ru: Шаг хомутов}
    when: not plain and has_stirrups and (nominal_stirrups_due or shear_steel_due)
    require: sw <= sw_for_shear

example_member: {type: beam, b: 300, h: 600, cover: 35, bottom: 3d20, top: 2d14, concrete: B25}
examples:
  - {given: {stirrups: 2d8@200}, expect: {present: pass, spacing: pass 0.7207}, working: 200/277.5}
  - {given: {stirrups: 2d8@350}, expect: {spacing: no_data}, working: 277.5 < 350 < 416}
  - {given: {stirrups: 2d8@350, stirrups_by_design: true}, expect: {spacing: fail 1.2613}, working: 350/277.5}
  - {given: {stirrups: 2d8@400, h: 500}, expect: {spacing: fail 1.1722}, working: 400/341.25}
  - {given: {stirrups: 2d8@300, h: 900, stirrups_by_design: true}, expect: {spacing: pass 1}, working: 300/300}
  - {given: {stirrups: 2d8@500, h: 900, stirrups_by_design: false}, expect: {spacing: pass 1}, working: 500/500}
  - {given: {stirrups: 2d8@350, loads: [{M: 50, Q: 78.67125}]}, expect: {spacing: pass 0.8408}, working: Q_b1 = 0.5·0.945·300·555 = 78.67; 350/416.25}
  - {given: {stirrups: 2d8@350, loads: [{M: 50, Q: -79}]}, expect: {spacing: fail 1.2613}, working: 79 > 78.67}
  - {given: {stirrups: 2d8@350, loads: [{M: 50, Q: 70, N: -85.05}]}, expect: {spacing: fail 1.2613}, working: 70 > 0.75·78.67}
  - {given: {stirrups: 2d8@350, loads: [{M: 50, Q: 100, q: 20}]}, expect: {spacing: pass 0.8408}, working: 100 − 20·1.665 < 78.67}
  - {given: {stirrups: 2d8@350, loads: [{M: 50, Qy: 72.2925}]}, values: {stirrups_by_design: false}, working: 0.5·0.945·600·255 = 72.29}
  - {given: {stirrups: 2d8@350, loads: [{M: 50, Qy: -72.4}]}, values: {stirrups_by_design: true}, working: 72.4 > 72.29}
  - {given: {type: column, b: , h: , D: 400, bottom: , top: , bars: 6d20, loads: [{Q: 100}]}, values: {stirrups_by_design: unknown}, working: —}
  - {given: {type: column, b: , h: , D: 400, bottom: , top: , bars: 6d20, loads: [{Qy: 100}]}, values: {stirrups_by_design: unknown}, working: —}
  - {given: {type: column, b: , h: , D: 400, bottom: , top: , bars: 6d20, loads: [{Q: 29}]}, values: {stirrups_by_design: false}, working: 29 < 0.5·0.945·282.8·218.9}
  - {given: &plate {type: slab, b: , h: 200, bottom: , top: , bottom_x: d10@200, bottom_y: d10@200, stirrups: none, Rbt: 1, shell_loads: [{Qx: 40, Qy: 37.5}]}, expect: {present: not_applicable}, working: 40/80 + 37.5/75 = 1}
  - {given: {<<: *plate, shell_loads: [{Qx: 40.1, Qy: 37.5}]}, expect: {present: fail}, working: 40.1/80 + 37.5/75 > 1}
  - {given: {<<: *plate, shell_loads: , loads: [{Qy: 1}]}, values: {stirrups_by_design: unknown}, working: —}
  - {given: {stirrups: none, h: 150}, expect: {present: fail, spacing: not_applicable}, working: 150 ≥ 150}
  - {given: {stirrups: none, h: 149, stirrups_by_design: false}, expect: {present: not_applicable}, working: 149 < 150}
  - {given: {stirrups: none, h: 299, ribbed_slab: true, stirrups_by_design: false}, expect: {present: not_applicable}, working: 299 < 300}
  - {given: {stirrups: none, h: 300, ribbed_slab: true}, expect: {present: fail}, working: 300 ≥ 300}
  - {given: {type: slab, b: , h: 200, bottom: , top: , bottom_x: d12@200, stirrups: none}, expect: {present: not_applicable}, working: —}
  - {given: {type: slab, b: , h: 200, bottom: , top: , bottom_x: d12@200, stirrups: none, loads: [{M: 5, Q: 80}]}, expect: {present: fail}, working: 80 > 0.5·0.945·159 = 75.1}
  - {given: {type: slab, b: , h: 200, bottom: , top: , bottom_x: d12@200, bottom_y: d12@200, tension: bottom, stirrups: d8@100x100}, expect: {spacing: no_data}, working: 100 > 73.5}
  - {given: {stirrups: 2d8@350, loads: [{M: 50}]}, expect: {spacing: pass 0.8408}, working: Q = 0; 350/416.25}
  - {given: {loads: [{N: 100, M: 10}]}, values: {stirrups_by_design: false}, working: no shear}
  - {given: {type: column, b: , h: , D: 400, cover: , bottom: , top: , bars: 6d20, loads: [{N: 1}]}, values: {stirrups_by_design: false}, working: Q = 0}
  - {given: {top: , stirrups: 2d8@200}, expect: {spacing: pass 0.7207}, working: 200/277.5}
