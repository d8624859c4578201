code: snip-2.03.01-84
uses: [sp63]
name: {en: SNiP 2.03.01-84*, ru: СНиП 2.03.01-84*}
title:
  en: Concrete and reinforced-concrete structures; the formation of cracks only
  ru: Бетонные и железобетонные конструкции; только образование трещин
notice:
  en: >-
    SNiP 2.03.01-84* is known only from a paper by Fedorov, Krasovitsky and Levitsky, and only the formation of cracks is
    checked by it. Strengths and losses of prestress are those of SP 63 unless Rbt_ser and P_snip are given.
  ru: >-
    СНиП 2.03.01-84* известен только по статье Фёдорова, Красовицкого и Левитского; по нему проверяется лишь образование
    трещин. Сопротивления и потери преднапряжения взяты по СП 63, если не заданы Rbt_ser и P_snip.
within: within_scope
