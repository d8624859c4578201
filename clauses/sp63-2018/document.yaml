code: sp63-2018
extends: sp63-2012
name: {en: SP 63.13330.2018, ru: СП 63.13330.2018}
title:
  en: Concrete and reinforced-concrete structures, first printing
  ru: Бетонные и железобетонные конструкции, первоначальная редакция
notice:
  en: >-
    SP 63.13330.2018 is applied as first printed: svod has no text of its amendments 1 and 2. A warning is given where
    their steel strengths, known only at second hand, would change a result.
  ru: >-
    СП 63.13330.2018 применён в первоначальной редакции: текстом изменений № 1 и 2 svod не располагает. Если известные
    из вторых рук сопротивления арматуры по этим изменениям меняют результат, выводится предупреждение.
second_hand: second_hand_values
withdraws: [6.1.8, 6.1.29, И, Л]
renumbers:
  {К: И, М: К, М.2: К.2.1, М.3: К.3.1, Н: Л, 11.5.5.1: К.5.2, 11.5.5.2: К.5.3, 11.5.5.3: К.5.4, 11.5.5.4: К.5.5,
   11.5.5.5: К.5.6, 11.5.5.6: К.5.7, table 11.1: table К.3}
