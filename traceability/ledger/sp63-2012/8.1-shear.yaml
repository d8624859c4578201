contents: [
  8.1.31, 8.1.32, 8.1.33, 8.1.34, 8.1.35, 8.1.36, 8.1.37, 8.1.38, 8.1.39, 8.1.40, 8.1.41, 8.1.42, 8.1.43, 8.1.44,
  8.1.45, 8.1.46, 8.1.47, 8.1.48, 8.1.49, 8.1.50, 8.1.51, 8.1.52, 8.1.53, 8.1.54, 8.1.55, 8.1.56, 8.1.57, 8.1.58,
  8.1.59
]

entries:
  8.1.31:
    state: informative
    title: {en: The model of inclined sections, ru: Модель наклонных сечений}
    reason: {en: It describes the three checks that 8.1.32-8.1.35 state., ru: "Описывает три проверки, формулы которых даны в 8.1.32–8.1.35."}
  8.1.36:
    state: informative
    title: {en: The model of spatial sections, ru: Модель пространственных сечений}
    reason: {en: It describes the checks of torsion that 8.1.37-8.1.42 state., ru: "Описывает проверки на кручение, формулы которых даны в 8.1.37–8.1.42."}
  8.1.39:
    state: informative
    title: {en: Torsion with bending on the concrete, ru: Кручение с изгибом по бетону}
    reason: {en: "It points to (8.66), which is checked under any torque.", ru: "Отсылает к условию (8.66), которое проверяется при любом кручении."}
  8.1.43:
    state: informative
    title: {en: When local compression is checked, ru: Когда проверяют местное сжатие}
    reason: {en: It only chooses between 8.1.44 and 8.1.45., ru: Содержит только выбор между 8.1.44 и 8.1.45.}
  8.1.53:
    state: informative
    title: {en: What slab elements are checked for, ru: На что рассчитывают элементы плит}
    reason: {en: "It lists the checks that 8.1.46-8.1.52, 8.1.54 and 8.1.55 state.", ru: "Перечисляет проверки, данные в 8.1.46–8.1.52, 8.1.54 и 8.1.55."}
  8.1.56:
    state: informative
    title: {en: What wall elements are checked for, ru: На что рассчитывают элементы стен}
    reason: {en: It lists the forces that 8.1.57 and 8.1.58 check., ru: "Перечисляет усилия, проверяемые по 8.1.57 и 8.1.58."}
