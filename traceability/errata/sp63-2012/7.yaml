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
