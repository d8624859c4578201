contents: [
  Г.1, Г.2
]

entries:
  Г.1:
    state: partial
    title: {en: Curved diagram of concrete, ru: Криволинейная диаграмма бетона}
    reason:
      en: It serves for the strength of compressed concrete. The tangent modulus of (Г.4) is not needed, and no parameters are given for steel.
      ru: Применяется к сжатому бетону в расчёте прочности. Касательный модуль по (Г.4) не требуется, а для арматуры параметры не даны.
  Г.2:
    state: partial
    title: {en: Parameters of the curved diagram, ru: Параметры криволинейной диаграммы}
    reason:
      en: >-
        Tension, (Г.9) and (Г.10), is left out: the root in (Г.10) is inferred, and its 0.007 is 0.07 in a public program. So is
        cellular concrete, whose printed λ gives several times the strain of heavy concrete.
      ru: >-
        Растяжение, (Г.9) и (Г.10), не рассматривается: корень в (Г.10) восстановлен по смыслу, а вместо 0,007 в открытой программе
        стоит 0,07. Не рассматривается и ячеистый бетон: с напечатанным λ его деформация в разы больше, чем у тяжёлого.
