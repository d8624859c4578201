source: Course guide to a multi-storey civil building, chapters 3 and 4
codes: [sp63-2012]
member:
  {type: beam, construction: precast, h: 220, bf: 1460, span: 5690, a: 30, concrete: B20, steel: A600, gamma_b1: 1, top: none,
   ribbed_slab: true, prestress: 480, tensioning: electrothermal, curing_difference: 0, Rbp: 10}
cases:
  course-slab-1-strength:
    title: {en: "Hollow-core slab, variant 1: strength", ru: "Многопустотная плита, вариант 1: прочность"}
    member: {b: 377, hf: 30.5, flange: continuous, bf_bottom: 1490, hf_bottom: 30.5, bottom: 6d10, stirrups: none, loads: [{M: 44.03, Q: 30.95}]}
    compare:
      - quantity: xi_R short
        printed: 0.435
        ours: 0.43818
        reason:
          en: The guide applies γsp before the losses, and 9.2.8 after them.
          ru: В пособии γsp введён до вычета потерь, а по п. 9.2.8 — после.
      - {quantity: bf_effective, printed: 1460, ours: 1460}
      - {quantity: gamma_s3 short, printed: 1.1, ours: 1.1}
      - {rule: 8.1.8/bending, printed: pass, ours: pass 0.8976}
      - {quantity: Q_strut short, printed: 247.1, ours: 247.12}
      - {quantity: Qb1 short, printed: 32.2, ours: 32.233}
      - {rule: 9.1.1/greatest, printed: pass, ours: pass 0.8889}
      - rule: 6.1.6/transfer_strength
        printed: pass
        ours: fail 1.5
        reason:
          en: The guide adopts 10 MPa, half of the class, and overlooks the floor of 15 MPa.
          ru: В пособии принято 10 МПа — половина класса, а минимум 15 МПа не учтён.
      - rule: 10.3.3/end_cover
        printed: pass
        ours: fail 1.6
        reason: &end_cover
          en: The guide does not check the ends, and mentions neither the bearing plate nor the meshes that would waive 40 mm.
          ru: Концы плиты в пособии не проверяются; об опорной детали и сетках, позволяющих отступить от 40 мм, не сказано.

  course-slab-1-end:
    title: {en: "Hollow-core slab, variant 1: the inclined section at a support", ru: "Многопустотная плита, вариант 1: наклонное сечение у опоры"}
    member:
      {b: 377, hf: 30.5, bf_bottom: 1490, hf_bottom: 30.5, bottom: 6d10, stirrups: none,
       inclined_sections: [{Q: 30.95, q: 10.88, offset: 45, length: 90}]}
    compare:
      - rule: 8.1.35/moment
        printed: pass
        ours: fail 1.8647
        reason:
          en: The guide makes no such check. We take a bearing of 90 mm and no end anchors, so the tendons develop a sixth of their strength.
          ru: В пособии такой проверки нет. Приняты опирание 90 мм и отсутствие анкеров; арматура развивает шестую часть прочности.

  course-slab-1-service:
    title: {en: "Hollow-core slab, variant 1: losses, cracking and deflection", ru: "Многопустотная плита, вариант 1: потери, трещины и прогиб"}
    member: {b: 459, hf: 38.5, bf_bottom: 1490, hf_bottom: 38.5, M_transfer: 20.64, bottom: 6d10, loads: [{state: sls, M: 37.27, M_long: 31.36}]}
    compare:
      - {quantity: A_red bottom, printed: 182640, ours: 1.8264e5}
      - {quantity: I_red bottom, printed: 1082368000, ours: 1.0824e9}
      - {quantity: y_red bottom, printed: 108, ours: 107.92}
      - {quantity: W_red bottom, printed: 10021900, ours: 1.0029e7}
      - {quantity: e_core bottom, printed: 54.9, ours: 54.912}
      - {quantity: loss_relaxation bottom, printed: 14.4, ours: 14.4}
      - {quantity: loss_shrinkage bottom, printed: 34, ours: 34}
      - {quantity: P_first, printed: 219.3, ours: 219.41}
      - {quantity: sigma_bp bottom, printed: 2.9, ours: 2.9061}
      - {rule: 9.1.11/compression bottom, printed: pass, ours: pass 0.3229}
      - quantity: loss_creep bottom
        printed: 35.67
        ours: 11.643
        reason:
          en: The guide leaves out the slab's own weight, and in variant 1 takes the stress at the face. The floor of 100 MPa hides both.
          ru: В пособии не учтён собственный вес, а в варианте 1 напряжение взято у грани. Минимум 100 МПа скрывает и то и другое.
      - {quantity: loss_total bottom, printed: 100, ours: 100}
      - {quantity: P_final, printed: 178.98, ours: 179.07}
      - quantity: Mcrc bottom short
        printed: 40.7
        ours: 44.265
        reason:
          en: The guide takes Wpl = 1.25·Wred from a manual; we integrate by 8.2.10.
          ru: В пособии принято Wpl = 1,25·Wred; здесь момент сопротивления вычислен по п. 8.2.10.
      - quantity: deflection bottom long
        printed: 7.5
        ours: 7.4148
        reason:
          en: The guide keeps the short-term ratio of the moduli.
          ru: В пособии сохранён коэффициент приведения для непродолжительной нагрузки.

  course-slab-2-strength:
    title: {en: "Hollow-core slab, variant 2: strength", ru: "Многопустотная плита, вариант 2: прочность"}
    member: {b: 377, hf: 30.5, flange: continuous, bf_bottom: 1490, hf_bottom: 30.5, bottom: 6d12, stirrups: 4d5@100 B500 welded, loads: [{M: 64.96}, {Q: 45.66, q: 16.05}]}
    compare:
      - {rule: 8.1.8/bending, printed: pass, ours: pass 0.9379}
      - {quantity: Q_strut short 2, printed: 247.1, ours: 247.12}
      - {quantity: Qb1 short 2, printed: 32.23, ours: 32.233}
      - {quantity: qsw_min short 2, printed: 84.8, ours: 84.825}
      - quantity: qsw
        printed: 234
        ours: 235.62
        reason:
          en: The guide rounds the area of the legs to 78 mm².
          ru: В пособии площадь ветвей округлена до 78 мм².
      - rule: 10.3.13/spacing
        printed: pass
        ours: fail 1.0526
        reason:
          en: Stirrups that shear needs may be at most 0.5·h0 = 95 mm apart.
          ru: Шаг расчётных хомутов — не больше 0,5·h0 = 95 мм.
      - rule: 8.1.33/shear
        printed: pass
        ours: fail 1.1327
        reason:
          en: Stirrups at too wide a spacing do not count.
          ru: Хомуты со слишком большим шагом не учитываются.
      - rule: 10.3.3/end_cover
        printed: pass
        ours: fail 1.6667
        reason: *end_cover

  course-slab-2-service:
    title: {en: "Hollow-core slab, variant 2: losses, cracks and deflection", ru: "Многопустотная плита, вариант 2: потери, трещины и прогиб"}
    member: {b: 459, hf: 38.5, bf_bottom: 1490, hf_bottom: 38.5, M_transfer: 20.64, bottom: 6d12, loads: [{state: sls, M: 55.48, M_long: 37.72}]}
    compare:
      - {quantity: A_red bottom, printed: 184148, ours: 1.8415e5}
      - {quantity: y_red bottom, printed: 107.3, ours: 107.29}
      - quantity: I_red bottom
        printed: 1084577300
        ours: 1.0915e9
        reason:
          en: Unexplained; the guide's own rectangles give our figure.
          ru: Не объяснено; по размерам из пособия получается наше значение.
      - {quantity: loss_relaxation bottom, printed: 14.4, ours: 14.4}
      - {quantity: loss_shrinkage bottom, printed: 34, ours: 34}
      - {quantity: P_first, printed: 316.14, ours: 315.95}
      - quantity: loss_creep bottom
        printed: 40.59
        ours: 23.291
        reason:
          en: The guide leaves out the slab's own weight, and in variant 1 takes the stress at the face. The floor of 100 MPa hides both.
          ru: В пособии не учтён собственный вес, а в варианте 1 напряжение взято у грани. Минимум 100 МПа скрывает и то и другое.
      - {quantity: P_final, printed: 258.02, ours: 257.86}
      - quantity: Mcrc bottom short
        printed: 51.17
        ours: 55.378
        reason:
          en: The guide takes Wpl = 1.25·Wred from a manual; we integrate by 8.2.10.
          ru: В пособии принято Wpl = 1,25·Wred; здесь момент сопротивления вычислен по п. 8.2.10.
      - quantity: sigma_s_crack bottom short
        printed: 142.4
        ours: 113.23
        reason:
          en: The guide reads a manual's table and takes ψs = 1; we solve the cracked section and use (8.137).
          ru: В пособии взята таблица и ψs = 1; здесь рассчитано сечение с трещиной и применена формула (8.137).
      - {rule: 9.3.11/tendon_stress, printed: pass, ours: pass 0.5147}
      - {quantity: xt_elastic bottom short, printed: 52.6, ours: 52.663}
      - {quantity: A_bt bottom short, printed: 67290, ours: 67234}
      - {quantity: l_s bottom short, printed: 400, ours: 400}
      - quantity: acrc_short short
        printed: 0.142
        ours: 0.023291
        reason:
          en: The guide reads a manual's table and takes ψs = 1; we solve the cracked section and use (8.137).
          ru: В пособии взята таблица и ψs = 1; здесь рассчитано сечение с трещиной и применена формула (8.137).
      - quantity: deflection bottom long
        printed: 13.2
        ours: 10.909
        reason:
          en: The guide reads a manual's table and takes ψs = 1; we solve the cracked section and use (8.137).
          ru: В пособии взята таблица и ψs = 1; здесь рассчитано сечение с трещиной и применена формула (8.137).
