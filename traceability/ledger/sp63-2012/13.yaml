contents: [
  13.1, 13.2, 13.3
]

entries:
  13.1:
    state: informative
    title: {en: Basis of fatigue checks, ru: Предпосылки расчёта на выносливость}
    reason:
      en: It says when one is due and assumes a cracked elastic section.
      ru: Указано, когда нужен расчёт и что сечение упругое, с трещинами.
  13.2:
    state: manual
    title: {en: "Fatigue, where loads repeat", ru: Выносливость при многократно повторяющихся нагрузках}
    reason:
      en: The code gives no fatigue strengths to compare the stresses with.
      ru: В своде правил нет сопротивлений по выносливости, с которыми сравнивают напряжения.
    types: [beam, slab, podium_slab]
  13.3:
    state: informative
    title: {en: Fatigue strengths, ru: Сопротивления по выносливости}
    reason:
      en: It says what they depend on and gives no values.
      ru: Сказано, от чего они зависят; значений нет.
