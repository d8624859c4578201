errata:
  - clauses: [4.16]
    kind: misprint
    affects: [e_accidental]
    printed: "h/10"
    read: "h/30"
    why:
      en: SP 63 has h/30, and with h/10 the case of 7.16, e0 ≤ h/30, could never arise.
      ru: В СП 63 стоит h/30, а при h/10 случай 7.16 (e0 ≤ h/30) был бы невозможен.
    inferred: true
  - clauses: [4.16]
    kind: reading
    affects: [e_initial]
    printed: "e = e0·η + (h0 − a')/2 + et"
    read: "e = (e0 + et)·η + (h0 − a')/2"
    why:
      en: 4.16 and 7.3 put the bow into e0, and (7.15) adds it after η. The first is the safer.
      ru: В 4.16 и 7.3 прогиб входит в e0, а в (7.15) добавляется после η. Первое идёт в запас.
  - clauses: [4.9]
    kind: reading
    printed: "учитывать изменения … свойств бетона и арматуры"
    read: "Rb,tem, Rst, Rswt"
    why:
      en: >-
        4.7 keeps the calculations of SP 63, and 9.17 and 9.19 detail stirrups for a torque. No temperature is named for
        these checks, so the least favourable is taken.
      ru: >-
        По 4.7 расчёты СП 63 сохраняются, а в 9.17 и 9.19 даны требования к хомутам при кручении. Температура для этих
        проверок не названа, поэтому принята наименее выгодная.
