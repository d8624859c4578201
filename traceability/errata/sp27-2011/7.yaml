errata:
  - clauses: [7.7]
    kind: extraction
    affects: [xi_R_table]
    printed: "0,37 0,36 0,30 0.33"
    read: "Вр1200 0.37; Вр1300, Вр1400 0.36; Вр1500 0.30; К1400, К1500 0.33"
    why:
      en: There are 13 values for 15 classes. They are assigned by the formula for prestressed steel.
      ru: На 15 классов приходится 13 значений. Они распределены по формуле для напрягаемой арматуры.
    inferred: true
  - clauses: [7.8]
    kind: misprint
    printed: "h'f > 0,05h"
    read: "h'f < 0.05h"
    why:
      en: In 7.10 the case for ignoring the overhangs is reversed; the other cases cover thicker flanges.
      ru: >-
        В 7.10 условие, при котором свесы не учитывают, записано наоборот: более толстые полки охвачены другими
        случаями.
  - clauses: [7.16]
    kind: misprint
    affects: [N_short_column]
    printed: "N ="
    read: "N ≤"
    why:
      en: It is a condition of strength.
      ru: Это условие прочности.
  - clauses: [7.24]
    kind: misprint
    printed: "qsw ≥ 0,25·Rbtt·b·h0"
    read: "qsw ≥ 0.25·Rbtt·b"
    why:
      en: Formula (7.37) compares a force per length with a force.
      ru: В формуле (7.37) усилие на единицу длины сравнивается с силой.
  - clauses: [7.24]
    kind: reading
    printed: "h0 ≤ c ≤ 2h0"
    read: "c ≥ 0"
    why:
      en: Projections are searched as in SP 63, beyond these bounds too, which is the safer.
      ru: Проекция ищется как в СП 63, в том числе за этими пределами, что идёт в запас.
  - clauses: [7.33]
    kind: misprint
    printed: "Mb = Rbt·Wb·h0"
    read: "Mb = Rbtt·Wb·h0"
    why:
      en: 5.12 lists formula (7.59) among those that take the heated strength.
      ru: В 5.12 формула (7.59) названа среди тех, где берётся сопротивление нагретого бетона.
  - clauses: [7.7]
    kind: reading
    affects: [xi_R]
    printed: "по формуле (7.4) и по таблице 7.1"
    read: "(7.4)"
    why:
      en: The code offers both. The formula follows the temperature, so the table is used only on request or beyond table 5.6.
      ru: >-
        В своде правил даны оба способа. Формула учитывает температуру, поэтому таблица применяется только по указанию или
        за пределами таблицы 5.6.
  - clauses: [7.24]
    kind: reading
    where: (7.38)
    affects: [shear, shear_across]
    printed: "Qb = 4·φb2·h0²·qsw/c"
    read: {en: bounded as in the chosen edition of SP 63, ru: с границами по выбранной редакции СП 63}
    why:
      en: The formula for light stirrups states no bounds. Those of (7.31) are reduced with it by the edition of 2012, and kept by that of 2018.
      ru: У формулы для слабых хомутов границы не указаны. По редакции 2012 года границы (7.31) снижаются вместе с ней, по редакции 2018 года сохраняются.
