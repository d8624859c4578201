contents: [
  Г.1, Г.2
]

entries:
  Г.1:
    state: damaged
    title: {en: Curved stress-strain law, ru: Криволинейная диаграмма}
    reason:
      en: Our copy has lost the roots, signs and hats of (Г.2)-(Г.4).
      ru: В нашей копии утрачены корни, знаки и надстрочные значки в (Г.2)–(Г.4).
  Г.2:
    state: damaged
    title: {en: Parameters of the curved law, ru: Параметры криволинейной диаграммы}
    reason:
      en: Peak values cannot be told from running ones, and the root in (Г.10) is a guess.
      ru: Значения в вершине неотличимы от текущих, а корень в (Г.10) можно только угадать.
