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
  - clauses: [4.20]
    kind: extraction
    where: table 4.1
    affects: [heat_creep_table]
    printed: "•8·σbp"
    read: "18·σbp"
    why:
      en: It ends the series 10, 15, as 8 ends 4, 6 for dry concrete; moist concrete cannot creep less.
      ru: Значение продолжает ряд 10, 15, как 8 — ряд 4, 6 для сухого бетона; влажный бетон не может ползти меньше.
    inferred: true
  - clauses: [4.20]
    kind: extraction
    where: table 4.1
    affects: [loss_heat_strain]
    printed: "(«л/— @-bi) д /Д А"
    read: "(αst − αbt)·Δts·Es·βs"
    why:
      en: The key to the table lists these five quantities, and only this product is a stress.
      ru: Эти пять величин перечислены в обозначениях к таблице, и только такое произведение даёт напряжение.
    inferred: true
  - clauses: [4.21]
    kind: extraction
    affects: [sigma_bp_settled]
    printed: "P/Ared, P·eop·ysp/Ired, M·ysp/Ired"
    read: "P/Ared + P·eop·ysp/Ired − M·ysp/Ired"
    why:
      en: The signs are lost. Own weight stretches the face that the prestress compresses.
      ru: Знаки утрачены. Собственный вес растягивает грань, которую сжимает обжатие.
  - clauses: [4.24]
    kind: extraction
    affects: [prestress_left]
    printed: "0,4-0,67?*"
    read: "0.4–0.6·Rs"
    why:
      en: The last characters are a misread Rs, without which the range would have no unit.
      ru: Последние знаки — искажённое Rs; без него у диапазона не было бы размерности.
