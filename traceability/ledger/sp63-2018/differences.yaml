# The rest is inherited, under the numbers that clauses/sp63-2018/document.yaml gives it.
contents: [5.1.15, 6.1.8, 10.4.7, 10.4.10, 10.4.13, 10.4.14, Б.4, В.27, К.5.1]

entries:
  5.1.15:
    state: informative
    title: {en: Polymer composite bars, ru: Композитная полимерная арматура}
    reason: {en: A pointer to SP 295.1325800., ru: Ссылка на СП 295.1325800.}
  6.1.8:
    state: manual
    title: {en: Frost mark by SP 28.13330, ru: Марка по морозостойкости по СП 28.13330}
    reason:
      en: This edition gives no figure; compare the F of concrete that freezes and thaws with that code.
      ru: В этой редакции значений нет; марку F бетона, который замерзает и оттаивает, сверьте с названным сводом правил.
    types: [all]
    when: may_freeze
  10.4.7:
    state: manual
    title: {en: More steel at wall ends and openings, ru: Усиление у торцов и проёмов стен}
    reason: {en: "A rule on the layout over the whole wall, with no figure.", ru: "Требование к раскладке по всей стене, без числовых значений."}
    types: [wall]
  10.4.10:
    state: manual
    title: {en: Least top and bottom steel over the whole slab, ru: Минимальная верхняя и нижняя арматура по всей площади плиты}
    reason: {en: Only a plan shows how far the basic meshes reach., ru: Границы основных сеток видны только на плане.}
    types: [slab, roof_slab, podium_slab, raft]
  10.4.14:
    state: partial
    title: {en: U-bars along the edges of thick plates, ru: П-образные детали по краям толстых плит}
    reason:
      en: Only a drawing shows the U-bars.
      ru: П-образные детали видны только на чертеже.
    types: [slab, roof_slab, podium_slab, raft]
    when: is_thick_plate
  Б.4:
    state: manual
    title: {en: Break-out of concrete at embedded plates, ru: Выкалывание и откалывание бетона у закладных деталей}
    reason:
      en: It must be checked where all anchors are in tension or the shear points at an edge, but no formula is given.
      ru: Проверка нужна, если растянуты все анкеры или сдвиг направлен к краю, но формул в пункте нет.
    types: [all]
    when: has_embedded_plates
  В.27:
    state: manual
    title: {en: Scientific support for class KS-3, ru: Научно-техническое сопровождение для КС-3}
    reason: {en: A specialist organisation must oversee the analysis., ru: Расчёт должна сопровождать специализированная организация.}
    types: [all]
    when: is_ks3
  К.5.1:
    state: informative
    title: {en: Quality control of couplers, ru: Контроль качества муфтовых соединений}
    reason: {en: It points to SP 70.13330 and to the clauses after it., ru: Отсылает к СП 70.13330 и к следующим пунктам.}
