errata:
  - clauses: [9.1.1]
    kind: misprint
    printed: σср
    read: σsp
    affects: [sigma_sp_max]
    why:
      en: The edition of 2018 has the symbol of prestress.
      ru: В редакции 2018 года стоит обозначение преднапряжения.
  - clauses: [9.1.3]
    kind: misprint
    printed: Δσsp1 − 0.03·σsp
    read: Δσsp1 = 0.03·σsp
    affects: [relaxation_of_bars]
    why:
      en: Formula (9.4) has the same form.
      ru: Формула (9.4) записана так же.
  - clauses: [9.1.4]
    kind: misprint
    printed: Δt = 62 °C
    read: Δt = 65 °C
    affects: [delta_t_curing]
    inferred: true
    why:
      en: The edition of 2018 has 65, which gives the greater loss.
      ru: В редакции 2018 года стоит 65; потери при этом больше.
  - clauses: [9.1.7]
    kind: extraction
    printed: 1 − 1/(ωx + δθ) e
    read: 1 − exp(−(ωx + δθ))
    affects: [loss_friction]
    why:
      en: The clause defines e as the base of the logarithm.
      ru: В пункте e определено как основание натуральных логарифмов.
  - clauses: [9.1.9]
    kind: extraction
    printed: 2·ysj
    read: ysj²
    affects: [k_creep]
    why:
      en: The term must have no dimension.
      ru: Слагаемое должно быть безразмерным.
  - clauses: [9.1.10]
    kind: misprint
    printed: 9.1.3–9.1.6; 9.1.3–9.1.8
    read: 9.1.3–9.1.7; 9.1.3–9.1.9
    affects: [loss_first, loss_summed]
    why:
      en: Clause 9.1.2 counts friction and creep too.
      ru: По п. 9.1.2 учитываются также трение и ползучесть.
  - clauses: [9.1.11]
    kind: extraction
    printed: + P·e0p·y/Ired + M·y/Ired
    read: ± P·e0p·y/Ired ± M·y/Ired
    affects: [sigma_bp]
    inferred: true
    why:
      en: Each moment compresses one face and stretches the other.
      ru: Каждый момент сжимает одну грань и растягивает другую.
  - clauses: [9.1.11]
    kind: reading
    printed: Ared, Ired
    read: Ared − ΔA, Ired − ΔI
    affects: [A_ungrouted]
    why:
      en: The clause is silent on ducts. Until they are grouted, neither they nor their tendons carry any of the compression.
      ru: О каналах в пункте не сказано. До инъецирования ни они, ни арматура в них обжатия не воспринимают.
  - clauses: [9.2.5]
    kind: reading
    printed: Rb,loc = φb·Rb
    read: Rb,loc = φb·min(Rb; Rb(p))
    affects: [transfer_share]
    why:
      en: The clause only cites 8.1. Anchors load the concrete at transfer, when it has the strength of 9.2.11.
      ru: В пункте дана лишь ссылка на 8.1. Анкеры нагружают бетон при обжатии, когда его сопротивление определяется по п. 9.2.11.
  - clauses: [9.2.7]
    kind: reading
    printed: Rs … 1.1·Rs
    read: (1.25 − 0.25·ξ/ξR)·Rs
    affects: [gamma_s3_allowed]
    why:
      en: The clause gives only the bounds. The course guide takes this formula from a design manual.
      ru: В пункте даны только границы. Формула взята из учебного пособия, которое следует пособию по проектированию.
  - clauses: [9.2.11]
    kind: extraction
    printed: + M/Np
    read: ± M/Np
    affects: [Np_ep]
    inferred: true
    why:
      en: The moment at transfer may act either way.
      ru: Момент в стадии обжатия может иметь любой знак.
  - clauses: [9.2.11]
    kind: misprint
    printed: h0·(1 + ξR)
    read: h0·(1 − ξR)
    affects: [x_transfer]
    why:
      en: Only so does (9.21) agree with (9.25), and meet (9.20) at ξR.
      ru: Только так формула (9.21) согласуется с (9.25) и совпадает с (9.20) при ξR.
  - clauses: [9.2.11]
    kind: misprint
    printed: Np·ep =
    read: Np·ep ≤
    affects: [transfer]
    why:
      en: Formula (9.23) is called a condition, as (9.18) is.
      ru: Формула (9.23) названа условием, как и (9.18).
  - clauses: [9.2.11]
    kind: reading
    printed: εb,ult = 0.003
    read: εb2 = 0.003
    affects: [xi_R_transfer]
    why:
      en: Formula (8.1) has no εb,ult.
      ru: В формуле (8.1) нет εb,ult.
  - clauses: [9.3.8]
    kind: extraction
    printed: + P·eяр
    read: ± P·eяр
    affects: [Mcrc_transfer]
    why:
      en: The clause explains both signs.
      ru: В пункте объяснены оба знака.
  - clauses: [9.3.9]
    kind: reading
    printed: Ncrc = Ared·Rbt,ser
    read: Ared·Rbt,ser ≤ Ncrc ≤ Ared·Rbt,ser + P
    affects: [Ncrc_prestressed]
    inferred: true
    why:
      en: Both editions only cite (8.127), though the pull must first undo the prestress. The sum with P is printed nowhere, so no check passes by it.
      ru: В обеих редакциях дана лишь ссылка на (8.127), хотя сила сначала должна погасить обжатие. Суммы с P в тексте нет, поэтому по ней ни одна проверка не признаётся выполненной.
  - clauses: [9.3.11]
    kind: extraction
    printed: M + Np·e0p
    read: M ± Np·e0p
    affects: [tendon_stress]
    why:
      en: The clause explains both signs.
      ru: В пункте объяснены оба знака.
  - clauses: [10.3.3]
    kind: misprint
    printed: 9.1.11
    read: 9.1.12
    why:
      en: The transfer length is defined in 9.1.12, as the edition of 2018 says.
      ru: Длина зоны передачи напряжений определена в п. 9.1.12, как и указано в редакции 2018 года.
