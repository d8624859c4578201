errata:
  - clauses: [6.2]
    kind: extraction
    affects: [alpha_wind]
    printed: "11,6 y/v"
    read: "11.6·√v"
    why:
      en: Our source has lost every root sign, and the fragment has its shape.
      ru: В нашем источнике утрачены все знаки корня, а обрывок повторяет его форму.
    inferred: true
  - clauses: [6.5, 6.6]
    kind: misprint
    affects: [alpha_e_table, alpha_i_table]
    printed: "Вт/(м °С)"
    read: "Вт/(м²·°C)"
    why:
      en: A surface's heat transfer is per square metre, as in 6.2.
      ru: Коэффициент теплоотдачи относится к квадратному метру, как в 6.2.
  - clauses: [6.12]
    kind: reading
    printed: "равномерно нагретым"
    read: "tb = ti"
    why:
      en: The clause does not name the temperature. That of the working space is the highest possible.
      ru: Температура в пункте не названа. Температура рабочего пространства — наибольшая возможная.
  - clauses: [6.13]
    kind: misprint
    affects: [lining_conductivity_table]
    printed: "49: 0,01 0,03 …; 53: 0,241"
    read: "49: —; 53: 0.24"
    why:
      en: Item 49 starts below still air, so it is left empty. Item 53 has a stray digit.
      ru: >-
        Позиция 49 начинается со значений ниже, чем у неподвижного воздуха, и оставлена пустой. В позиции 53 лишняя
        цифра.
  - clauses: [6.19]
    kind: extraction
    affects: [As_heated]
    printed: "а ="
    read: "α = Est/Eb"
    why:
      en: The formula is blank, but the text reduces heated bars to unheated concrete.
      ru: Формула пуста, но по тексту нагретую арматуру приводят к ненагретому бетону.
    inferred: true
  - clauses: [6.23]
    kind: extraction
    affects: [alpha_stm]
    printed: "αbt + (αst − αbt)"
    read: "αbt + (αst − αbt)·ψs"
    why:
      en: The next sentence defines ψs, which the formula would otherwise not use.
      ru: Следующая фраза определяет ψs, который иначе в формулу не входил бы.
  - clauses: [6.27]
    kind: reading
    affects: [joint_step_max]
    printed: "70, 120, 300 … °C"
    read: "50 … 1000 °C"
    why:
      en: >-
        The notes say neither how to read between their steps nor how to combine them. Temperature is interpolated from
        no cut at 50 °C, and the corrections are multiplied.
      ru: >-
        В примечаниях не сказано, как поступать между ступенями и как сочетать поправки. По температуре принята
        интерполяция от нуля при 50 °C, поправки перемножаются.
  - clauses: [5.22, 6.8]
    kind: reading
    affects: [still_moist]
    printed: "до 100 °С"
    read: {en: moist if it can stay at 100 °C or under, ru: "слой влажный, если он может не нагреться выше 100 °С"}
    why:
      en: >-
        Near 100 °C a layer can balance both moist and dry. Heating starts from cold, so the moist state is found. The
        dried one, in which that layer's hot face is hotter, needs a check without moist.
      ru: >-
        Вблизи 100 °С баланс возможен и для влажного, и для сухого слоя. Нагрев идёт от холодного состояния, поэтому
        находится влажное. У высохшего слоя горячая грань горячее; для него нужен расчёт без поля moist.
