errata:
  - clauses: [7.1.3]
    kind: reading
    printed: "As < As,min"
    read: 10.3.6 + 7.1
    affects: [under_minimum]
    why:
      en: A member under the minimum steel still fails 10.3.6, and is checked as plain besides. With plain set, only the second applies.
      ru: Элемент с армированием ниже минимального не проходит 10.3.6 и дополнительно проверяется как бетонный. Если задано plain, остаётся только второе.
  - clauses: [7.1.4]
    kind: reading
    printed: "σmt, σmc"
    read: σ = N/A; τ = 1.5·Q/A
    affects: [sigma_mt]
    why:
      en: The clause does not say where. The stresses are taken at the centroid, and a stretched zone that is not relied on carries no shear.
      ru: Место не указано. Напряжения берутся на уровне центра тяжести; растянутая зона, исключённая из работы, поперечную силу не воспринимает.
  - clauses: [5.2.4]
    kind: reading
    printed: e0 ≤ 0.65·y
    read: {en: "a massive member fails beyond it", ru: при большем эксцентриситете массивная конструкция не проходит}
    why:
      en: Clause 5.2.4 forbids more, while 5.2.5 sends any greater eccentricity to the check with stretched concrete. We take the stricter.
      ru: Пункт 5.2.4 запрещает больший эксцентриситет, а 5.2.5 отсылает при нём к расчёту с учётом растянутого бетона. Принято более строгое.
  - clauses: [7.1.9]
    kind: reading
    where: (7.3)
    affects: [N_plain, N_plain_tension]
    printed: N ≤ φ·Rb·A
    read: {en: "only if N < Ncr and e0·η ≤ 0.9·h/2", ru: "только при N < Ncr и e0·η ≤ 0,9·h/2"}
    why:
      en: Clause 7.1.8 asks for η with no exception, so φ does not pass a member that η buckles or leaves relying on stretched concrete.
      ru: Пункт 7.1.8 требует учитывать η без исключений, поэтому φ не применяется, если с учётом η элемент теряет устойчивость или требует работы растянутого бетона.
  - clauses: [7.1.10]
    kind: extraction
    printed: "Rbt·A, A/I·e0·η·yt − 1"
    read: Rbt·A/(A·e0·η·yt/I − 1)
    affects: [N_plain_tension]
    why:
      en: The fractions of (7.4) and (7.5) came apart; this is the elastic edge stress.
      ru: Дроби в (7.4) и (7.5) распались; это условие для упругого краевого напряжения.
  - clauses: [7.1.12]
    kind: extraction
    printed: b·2h/6
    read: b·h²/6
    affects: [M_plain]
    why:
      en: A modulus is a length cubed.
      ru: Момент сопротивления имеет размерность длины в кубе.
